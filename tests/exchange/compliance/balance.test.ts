import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLEARING_HOUSE } from '#main/exchange/membership/members';
import { finish } from '#main/exchange/steps';
import { formatInstant } from '#shared/units/time';
import { OCT } from '../../support/exchange';
import { activeMarket, crowdOrder } from './support';

const MEMBERS = ['A', 'B', 'C', 'D'];
const FUND_PAN = 'AAATF1234F';

const member = fc.constantFrom(...MEMBERS);
const side = fc.constantFrom('buy', 'sell');
const pick = fc.nat(50);
const order = fc.record({
  do: fc.constant('trade'),
  member,
  other: fc.constantFrom(...MEMBERS, 'crowd'),
  side,
  lots: fc.integer({ min: 25, max: 60 }),
  price: fc.constantFrom('80.7525', '83.2400', '83.2600', '85.7475'),
  cpCode: fc.constantFrom(undefined, 'REAL', 'SIMULATED'),
});
const step = fc.oneof(
  { weight: 4, arbitrary: order },
  fc.record({ do: fc.constant('modify'), pick, side }),
  fc.record({ do: fc.constant('takeUp'), pick, side, approve: fc.boolean() }),
  fc.record({ do: fc.constant('request'), pick, side, agree: fc.boolean() }),
  fc.record({ do: fc.constant('impose'), pick, outcome: fc.constantFrom('annulled', 'priceReset') }),
  fc.record({ do: fc.constant('wait') }),
);

function start() {
  const desk = activeMarket();
  for (const each of MEMBERS) {
    desk.addClient('SPARE', { member: `M${each}` });
    desk.ok({ type: 'client.add', member: `M${each}`, client: 'FUND', clientType: 'INST', pan: FUND_PAN });
  }
  desk.ok({ type: 'cpCode.add', cpCode: 'REAL', pan: FUND_PAN, clearingMember: 'MD' });
  desk.ok({ type: 'cpCode.add', cpCode: 'SIMULATED', pan: FUND_PAN });
  return desk;
}

/** A step that the rules refuse is simply lost. */
function perform(desk, step) {
  const { trades, clock } = desk.exchange;
  const trade = [...trades.today].at(-1 - ((step.pick ?? 0) % Math.max(1, trades.today.length - 20)));
  const own = step.side && {
    member: trade[step.side].booked.member.code,
    tradeId: trade.id,
    side: step.side,
  };
  const opposite = step.side === 'buy' ? 'sell' : 'buy';
  if (step.do === 'trade') {
    if (step.other === 'crowd') crowdOrder(desk, opposite, step.lots, step.price);
    else desk.place(opposite, step.other, step.lots, step.price);
    desk.place(
      step.side,
      step.member,
      step.lots,
      step.price,
      step.cpCode && { client: 'FUND', cpCode: step.cpCode },
    );
    desk.ok({ type: 'market.cancelOrders', contract: OCT });
  }
  if (step.do === 'modify') desk.send({ type: 'trade.modify', ...own, client: 'SPARE' });
  if (step.do === 'takeUp') desk.send({ type: 'giveUp.decide', ...own, member: 'MD', approve: step.approve });
  if (step.do === 'impose')
    desk.send({ type: 'annulment.impose', tradeIds: [trade.id], outcome: step.outcome, reason: 'Test' });
  if (step.do === 'wait') desk.advance(formatInstant(clock.now + 180_000));
  if (step.do === 'request') {
    const annulmentId = desk.send({ type: 'annulment.request', ...own }).result?.annulmentId;
    const counterparty = trade[opposite].booked.member.code;
    desk.send({
      type: 'annulment.answer',
      member: counterparty,
      annulmentId,
      agree: step.agree,
      reason: 'Test',
    });
    desk.send({ type: 'annulment.requestReview', member: own.member, annulmentId, reason: 'Test' });
  }
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

it('keeps positions and money in balance through any run of corrections', () => {
  const seen = new Set();
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 40 }), (steps) => {
    const desk = start();
    for (const each of steps) perform(desk, each);
    const state = desk.state();
    expect(desk.reopen().state() === state).toBe(true);
    desk.advance('2023-10-03T20:30:00');

    const { members, listing, trades, clearing } = desk.exchange;
    const contract = listing.require(OCT);
    const standing = [...trades.today].filter(({ annulled }) => !annulled);
    const signed = (account, trade) =>
      Number(trade.buy.account === account) - Number(trade.sell.account === account);
    for (const account of members.accounts) {
      const { netLots = 0, cashTicks = 0 } = account.positions.get(contract) ?? {};
      expect(netLots).toBe(sum(standing.map((trade) => signed(account, trade) * trade.lots)));
      expect(
        cashTicks + sum(standing.map((trade) => signed(account, trade) * trade.lots * trade.price)),
      ).toBe(0);
    }
    for (const trade of trades.today) {
      if (trade.annulled || trade.originalPrice !== null) seen.add(trade.annulled ? 'annulled' : 'reset');
      for (const { order, booked, giveUp } of [trade.buy, trade.sell]) {
        if (giveUp) seen.add(giveUp);
        if (order && order.account !== booked) seen.add('modified');
      }
    }
    const longs = members.accounts.map(({ positions }) => Math.max(0, positions.get(contract)?.netLots ?? 0));
    expect(contract.openInterest).toBe(sum(longs));
    expect(contract.stats.day.valueTicks).toBe(sum(standing.map(({ lots, price }) => lots * price)));
    // The clearing house takes any remainder, so the others must balance without it.
    const obligations = finish(clearing.provisionalDay()).obligations.filter(
      ({ member }) => member !== CLEARING_HOUSE,
    );
    expect(sum(obligations.map(({ amount }) => Math.round(amount * 100)))).toBe(0);
  });
  fc.assert(property, { seed: 6, numRuns: 5 });
  expect([...seen].sort()).toEqual(['annulled', 'approved', 'modified', 'rejected', 'reset']);
});
