import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { classroom } from '../support/classroom';
import { hosting, scratchFolder } from '../support/hosting';
import { drillText, OCT, openScenario } from '../support/market';

const SCENARIO = `title: A test
date: 2023-10-03
time: 10:00
ends: 10:30
market: empty
contracts: [USDINR23OCTFUT]
collateral: { INR: 500000 }
clients:
  - client: 007
positions:
  - { client: 007, contract: USDINR23OCTFUT, lots: -20, price: 83.2500 }
exposures:
  - { underlying: USDINR, lots: 40 }
events:
  - at: 10:10
    news: "Flash: the dollar rises"
    shock: { underlying: USDINR, percent: 1 }
  - at: 10:05
    command: { type: collateral.withdraw, currency: INR, amount: 100000 }
  - at: 10:15
    command: { type: collateral.withdraw, currency: INR, amount: 900000 }
goals:
  - text: Sell 5
    by: 10:20
    trade: { contract: USDINR23OCTFUT, side: sell, lots: 5 }
  - text: Half hedged
    when: always
    hedge: { least: 45 }
  - text: Cancel nothing
    avoid: { type: order.cancelled, reason: USER }
  - text: Gain
    result: { least: 30000 }
debrief: The answer.
`;

describe('a scenario file', () => {
  it("is as the manual's example has it", async () => {
    const manual = readFileSync(new URL('../../docs/drills.md', import.meta.url), 'utf8');
    const [, text] = /```yaml\r?\n(.*?)```/s.exec(manual);
    expect(await hosting().ask('scenario', { text })).toMatchObject({ ends: '2023-10-03T12:00:00' });
  });

  it.each([
    ['title: A test', 'title: A: test', /^Line 1: .*colon in quotes/],
    ['date: 2023-10-03', 'date: 2023-02-30', /^Line 2: "date" must be a date/],
    ['ends: 10:30', 'ends: 09:30', /^Line 4: It must end after its start/],
    ['ends: 10:30', 'ends: 25:30', /^Line 4: There is no such time as 25:30/],
    ['market: empty', 'markt: empty', /^Line 5: There is no setting "markt"/],
    ['market: empty', 'title: Again', /^Line 5: .*unique/],
    ['[USDINR23OCTFUT]', '[USDINR23SEPFUT]', /^Line 6: USDINR23SEPFUT expired/],
    ['INR: 500000', 'INR: 5 lakh', /^Line 7: "collateral.INR" must be an amount/],
    ['  - client: 007', '\t- client: 007', /^Line 9: Tabs/],
    ['{ client: 007, c', '{ client: 7, c', /^Line 11: There is no client "7". They are: 007/],
    ['lots: -20', 'lots: 1.5', /^Line 11: .*whole number of lots/],
    ['price: 83.2500', 'price: 832500', /^Line 11: 832500 is not plausible/],
    ['underlying: USDINR, lots', 'underlying: GOLD, lots', /^Line 13: An exposure must be priced in INR/],
    ['at: 10:10', 'at: 11:10', /^Line 15: 3 Oct 2023 at 11:10 is outside the scenario/],
    ['percent: 1', 'basisPoints: 1', /^Line 17: .*"percent" alone/],
    ['type: collateral.withdraw', 'type: file.export', /^Line 19: The exchange has no command "file.export"/],
    ['currency: INR, amount: 100000', 'currency: INR', /^Line 19: "amount" is missing/],
    ['side: sell', 'side: short', /^Line 25: .*must be one of: buy, sell/],
    ['{ least: 45 }', '{ least: 45, most: 5 }', /^Line 28: "least" is above "most"/],
    ['reason: USER', 'cause: USER', /^Line 30: order.cancelled has no field "cause"/],
    ['    result: { least: 30000 }\n', '', /^Line 31: A goal needs exactly one of/],
    [SCENARIO, '', /^Line 1: A scenario is a list/],
    ['market: empty', `market:\n  ${'- '.repeat(20_000)}x`, /^Line \d+: /],
    [SCENARIO, 'a: &a [*a]', /^Line 1: Its anchors/],
  ])('is refused by line and cause, and leaves the session alone (%#)', async (good, bad, message) => {
    const { send, host } = hosting();
    const reply = await send({ type: 'drill.start', text: SCENARIO.replace(good, bad) });
    expect(reply).toMatchObject({ reason: 'SCENARIO_INVALID', message: expect.stringMatching(message) });
    expect(host.session).toBeUndefined();
  });

  it('starts from a file as Notepad saves it, paused, and survives reopening', async () => {
    const { accept, ask } = hosting();
    const [path, file] = ['case.yaml', 'case.sauda'].map((name) => join(scratchFolder(), name));
    writeFileSync(path, `\ufeff${SCENARIO.replaceAll('\n', '\r\n')}`, 'utf16le');
    await accept({ type: 'drill.start', path, file }, { type: 'clock.advance', to: '2023-10-03T10:12:00' });
    const drill = await ask('drill', { member: 'DESK' });
    expect(drill).toMatchObject({ title: 'A test', debrief: null, passed: null });
    expect(JSON.stringify(drill)).not.toMatch(/10:15|withdraw|seed/);
    await accept({ type: 'session.open', file });
    expect(await ask('drill', { member: 'DESK' })).toEqual(drill);
    expect(await ask('status')).toMatchObject({ paused: true, file });
  });

  it('lists the shipped drills, and starts one by name', async () => {
    const { ask, send } = hosting();
    const drills = await ask('drills');
    expect(drills.map(({ drill }) => drill)).toContain('gold-delivery');
    expect(await send({ type: 'drill.start', drill: 'gold-delivery' })).toMatchObject({ ok: true });
    expect(await ask('positions', { member: 'DESK' })).toMatchObject([{ client: 'JEWELLER', netLots: 2 }]);
    expect((await send({ type: 'drill.start', drill: '../x' })).message).toMatch(/They are: first-orders, /);
    expect((await send({ type: 'drill.begin', text: SCENARIO })).message).toMatch(/needs a fresh session/);
  });
});

describe('a class', () => {
  it('gets the same start and events, and each desk is judged on what it did', () => {
    const play = openScenario(SCENARIO, ['M1', 'M2']);
    const base = play.quote().basePrice;
    const order = (member, side, lots) => play.order(side, lots, OCT, { member, client: '007', price: base });
    play.until('10:06');
    expect(play.query('margin', { member: 'M2', currency: 'INR' }).collateral).toBe('400000.00');
    order('M1', 'sell', 5);
    const ref = order('M2', 'buy', 6);
    play.ok({ type: 'order.cancel', member: 'M2', ref });
    play.until('10:30');

    const { desks, problems } = play.query('drillResults');
    // The exposure is USD 40,000, and the dollar rose by 1% from 83.18. The future has not traded since.
    expect(desks.map(({ result }) => result)).toEqual(['33272.00', '33272.00']);
    expect(desks.map(({ goals }) => goals.map(({ status }) => status))).toEqual([
      ['met', 'met', 'met', 'met'],
      ['missed', 'missed', 'missed', 'met'],
    ]);
    expect(desks[1].goals[1]).toMatchObject({ progress: '37.5% hedged', judgedAt: '2023-10-03T10:06:00' });
    expect(problems).toEqual([
      expect.stringMatching(/^Line 20, M1: /),
      expect.stringMatching(/^Line 20, M2: /),
    ]);
    expect(play.query('drill', { member: 'M1' })).toMatchObject({
      passed: true,
      debrief: 'The answer.',
      news: [{ time: '2023-10-03T10:10:00', headline: 'Flash: the dollar rises' }],
    });
    expect(play.query('drillChart', { member: 'M2' }).fills).toMatchObject([{ side: 'buy', lots: 5 }]);
  });

  it('stays logged in as a drill starts, and each trainee sees only their own part', async () => {
    const { desk, accept, ask } = await classroom();
    const trainee = await desk(0);
    await accept({
      type: 'drill.start',
      text: SCENARIO.replace('- client: 007', '- { client: 007, clientType: OWN }'),
    });
    expect((await ask('drillResults')).desks).toMatchObject([{ name: 'One' }, { name: 'Two' }]);
    expect(await trainee.order('a', 'sell', { client: '007' })).toMatchObject({ ok: true });
    expect(await trainee.request({ type: 'query.drill', member: 'D01' })).toMatchObject({
      result: { title: 'A test' },
    });
    for (const request of [
      { type: 'query.drill', member: 'D02' },
      { type: 'query.drillResults' },
      { type: 'query.scenario', drill: 'roll' },
      { type: 'market.shock', underlying: 'USDINR', percent: 1 },
    ]) {
      expect(await trainee.request(request)).toMatchObject({ ok: false });
    }
  });

  it('has a stray order for each desk that meets the test for annulment', () => {
    const play = openScenario(drillText('8-fat-finger'), ['M1', 'M2', 'M3']).until('10:02');
    for (const member of ['M1', 'M2', 'M3']) {
      const [trade, ...others] = play.exchange.members.require(member).trades.slice();
      expect(others).toEqual([]);
      expect(trade.price - trade.previousPrice).toBeGreaterThan(0.03 * trade.contract.base);
    }
    expect(play.quote('EURINR23OCTFUT').last).toBeLessThan(87.5);
  });
});
