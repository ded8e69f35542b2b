import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Gateway } from '#main/gateway/gateway';
import { SessionHost } from '#main/session/sessionHost';
import { formatInstant, HOUR_MS, MINUTE_MS, parseInstant } from '#shared/units/time';

const COMMANDS = 120;
/** It is kept this many commands behind, so that it always dies in the middle of something. */
const IN_FLIGHT = 6;

/** Deposits have no reference to guard them, so one that is lost or repeated changes the state for good. */
function scriptFor(below, isSimulated) {
  // Next to no time passes in a simulated market, so that most of the work there is a day's end and its snapshot.
  const start = { type: 'session.start', date: '2023-10-03', time: isSimulated ? '23:20:00' : '10:00:00' };
  const opening = [
    { ...start, market: isSimulated ? 'simulated' : 'empty', seed: below(1000) },
    { type: 'member.add', member: 'M1', collateral: { INR: '100000000', USD: '1000000' } },
    { type: 'client.add', member: 'M1', client: 'A', pan: 'AAAPA0001A' },
    { type: 'client.add', member: 'M1', client: 'B', pan: 'AAAPB0002B' },
    { type: 'price.setBase', contract: 'USDINR24MARFUT', price: '83.2500' },
  ];
  let now = parseInstant(`${start.date}T${start.time}`);
  const commands = Array.from({ length: isSimulated ? COMMANDS / 4 : COMMANDS }, (_, index) => {
    const kind = below(12);
    if (kind === 0 || (isSimulated && index === 20)) {
      now += isSimulated ? (index === 20 ? 50 : 1) * MINUTE_MS : 24 * HOUR_MS;
      return { type: 'clock.advance', to: formatInstant(now) };
    }
    if (kind < 5) return { type: 'collateral.deposit', member: 'M1', currency: 'USD', amount: '1' };
    const order = {
      type: 'order.place',
      ref: `r${index}`,
      member: 'M1',
      client: 'AB'[below(2)],
      lots: 1 + below(3),
    };
    const market = isSimulated
      ? { contract: 'GOLD23DECFUT', orderType: 'market' }
      : { contract: 'USDINR24MARFUT', price: '83.2500' };
    return { ...order, ...market, side: below(2) ? 'buy' : 'sell' };
  });
  return { opening, commands };
}

/** Feeds `sauda run` until it has answered `killAfter` commands, and kills it outright `delayMs` later. */
async function runUntilKilled(cli, opening, commands, killAfter, delayMs) {
  const child = spawn(process.execPath, [cli, 'run', '-'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  // Killing it closes the pipe under whatever is still being written.
  child.stdin.on('error', () => undefined);
  const write = (some) => child.stdin.write(some.map((command) => `${JSON.stringify(command)}\n`).join(''));
  let [acknowledged, sent] = [-opening.length, IN_FLIGHT];
  write([...opening, ...commands.slice(0, sent)]);
  for await (const line of createInterface(child.stdout)) {
    if (++acknowledged === killAfter) setTimeout(() => child.kill('SIGKILL'), delayMs);
    if (acknowledged > 0 && line.endsWith('}')) write(commands.slice(sent, ++sent));
  }
  await closed;
  return { acknowledged, sent: Math.min(sent, commands.length) };
}

/**
 * Kills a run at a moment drawn from `seed`, and reopens its file. The state must be exactly that of a twin which
 * has run every acknowledged command, and perhaps some that followed. Returns whether a day was ending at the kill.
 */
export async function killAndReopen(cli: string, folder: string, seed: number): Promise<boolean> {
  let state = (seed * 2_654_435_761) % 2_147_483_647 || 1;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const isSimulated = seed % 5 === 0;
  const { opening, commands } = scriptFor(below, isSimulated);
  const file = join(folder, `killed-${seed}.sauda`);
  const [killAfter, delayMs] = isSimulated
    ? [16 + below(5), below(250)]
    : [1 + below(commands.length - 30), below(60)];
  const { acknowledged, sent } = await runUntilKilled(
    cli,
    [{ ...opening[0], file }, ...opening.slice(1)],
    commands,
    killAfter,
    delayMs,
  );

  const [survivor, twin] = [new Gateway(new SessionHost()), new Gateway(new SessionHost())];
  const ask = async (gateway, type, fields = {}) =>
    (await gateway.request({ type: `query.${type}`, ...fields })).result;
  const dateAt = async (gateway) => (await ask(gateway, 'status')).time.slice(0, 10);
  try {
    const opened = await survivor.request({ type: 'session.open', file });
    assert.ok(opened.ok, `Seed ${seed}: ${opened.message}`);
    const [{ hash }, { time }] = [await ask(survivor, 'state'), await ask(survivor, 'status')];
    for (const command of [...opening, ...commands.slice(0, acknowledged)]) await twin.request(command);
    const wasEndingDay = commands[acknowledged]?.to?.startsWith(await dateAt(twin)) === false;

    for (let next = acknowledged; (await ask(twin, 'state')).hash !== hash; next++) {
      assert.ok(next < sent, `Seed ${seed}: the file matches no run of ${acknowledged} to ${sent} commands.`);
      // A skip may have been saved part of the way, at a moment that no request can name.
      if (commands[next].to > time) twin.host.session.advance(survivor.host.session.simulation.now);
      else await twin.request(commands[next]);
    }
    const days = await ask(twin, 'days');
    assert.deepEqual(await ask(survivor, 'days'), days, `Seed ${seed}: the stored days differ.`);
    for (const date of days) {
      assert.deepEqual(
        await ask(survivor, 'settlement', { date }),
        await ask(twin, 'settlement', { date }),
        `Seed ${seed}: ${date} differs.`,
      );
    }
    return wasEndingDay;
  } finally {
    survivor.close();
    twin.close();
  }
}
