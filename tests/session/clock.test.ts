import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { SessionHost } from '#main/session/sessionHost';
import { SessionStore } from '#main/session/store';
import { formatTime } from '#shared/units/time';
import { FUTURE, hosting, opening, order, scratchFolder } from '../support/hosting';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe('a running clock', () => {
  async function running(start = {}) {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance', 'Date'] });
    const exchange = hosting(
      new SessionHost({ runningClock: { onFault: (message) => expect.fail(message) } }),
    );
    await exchange.accept(...opening(start));
    return { ...exchange, time: async () => (await exchange.ask('status')).time.slice(11) };
  }

  it.each([
    [1, '10:00:08'],
    [1.5, '10:00:12'],
    [600, '11:20:00'],
  ])('at %s× makes eight seconds into %s', async (speed, expected) => {
    const { accept, time } = await running();
    await accept({ type: 'clock.set', speed });
    vi.advanceTimersByTime(8000);
    expect(await time()).toBe(expected);
  });

  it('stands still while paused, and does not catch up afterwards', async () => {
    const { accept, time } = await running();
    await accept({ type: 'clock.set', paused: true });
    vi.advanceTimersByTime(8000);
    await accept({ type: 'clock.set', paused: false });
    vi.advanceTimersByTime(2000);
    expect(await time()).toBe('10:00:02');
  });

  it("ignores the computer's own clock, and its sleep", async () => {
    const { time } = await running();
    vi.setSystemTime(Date.now() + 86_400_000);
    vi.advanceTimersByTime(2000);
    expect(await time()).toBe('10:00:02');

    const awake = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => awake() + 8 * 3_600_000);
    vi.advanceTimersByTime(16);
    expect(await time()).toBe('10:00:03');
  });

  it("ignores a change of the computer's zone", async () => {
    const hashes = new Set();
    for (const [zone, offset] of Object.entries({ 'Asia/Kolkata': -330, 'Pacific/Honolulu': 600 })) {
      vi.stubEnv('TZ', 'UTC');
      const { accept, ask } = await running();
      vi.stubEnv('TZ', zone);
      expect(new Date().getTimezoneOffset()).toBe(offset);
      vi.advanceTimersByTime(2000);
      expect((await ask('status')).time).toBe('2023-10-03T10:00:02');

      await accept({ type: 'clock.set', paused: true }, { type: 'clock.advance', to: '2023-10-04T09:30:00' });
      expect(await ask('days')).toEqual(['2023-10-03']);
      hashes.add((await ask('state')).hash);
    }
    expect(hashes.size).toBe(1);
  });

  it('saves the time it has reached about once a second', async () => {
    await running({ file: join(scratchFolder(), 'desk.sauda') });
    const write = vi.spyOn(SessionStore.prototype, 'write');
    vi.advanceTimersByTime(3500);
    expect(write.mock.calls.map(([{ time }]) => formatTime(1000 * Math.round(time / 1000)))).toEqual([
      '10:00:01',
      '10:00:02',
      '10:00:03',
    ]);
  });
});

describe('a skip', () => {
  it.each([
    // 24 October 2023 is Dussehra, and the October future expires on Friday the 27th.
    ['2023-10-06', { type: 'clock.nextDay' }, '2023-10-09T09:00:00'],
    ['2023-10-23', { type: 'clock.nextDay' }, '2023-10-25T09:00:00'],
    ['2023-10-26', { type: 'clock.runToExpiry', contract: FUTURE }, '2023-10-30T09:00:00'],
    ['2023-10-03', { type: 'clock.advance', to: '2023-10-03T10:00:00' }, '2023-10-03T10:00:00'],
  ])('from %s by %j ends at %s', async (date, skip, time) => {
    expect((await hosting().accept(...opening({ date }), skip)).result).toEqual({ time });
  });

  it('replies with what happened on the way', async () => {
    const { events } = await hosting().accept(...opening(), order('a', 'A', 'buy', 5), {
      type: 'clock.nextDay',
    });
    expect(events.filter(({ type }) => type === 'order.cancelled')).toMatchObject([
      { ref: 'a', lots: 5, reason: 'END_OF_DAY' },
    ]);
  });

  it('cannot go back', async () => {
    const { send, accept } = hosting();
    await accept(...opening());
    const reply = await send({ type: 'clock.advance', to: '2023-10-03T09:59:59' });
    expect(reply).toMatchObject({ reason: 'INVALID_COMMAND', field: 'to' });
  });

  it('shows its progress, turns commands away, and stops where it is told to', async () => {
    const { send, accept, ask } = hosting();
    await accept(...opening());
    const to = '2090-01-02T10:00:00';
    const skip = send({ type: 'clock.advance', to });

    expect((await ask('status')).skipping).toEqual({ to, percent: 0 });
    expect(await send(order('a', 'A', 'buy', 1))).toMatchObject({ reason: 'SESSION_BUSY' });
    await accept({ type: 'clock.stopSkip' });
    const { time } = (await skip).result;
    expect(time > '2023-10-03T10:00:00' && time < to).toBe(true);
    expect(await ask('status')).toMatchObject({ time, skipping: null });
  });
});
