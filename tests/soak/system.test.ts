import { expect, it } from 'vitest';
import { parseInstant } from '#shared/units/time';
import { fuzz, PARSERS } from './parsers';
import { runSystem } from './systemRun';

it.each([
  { market: 'empty', until: '2023-10-28T00:00:00', requestsAtATime: 60 },
  { market: 'simulated', until: '2023-10-27T10:00:00', requestsAtATime: 100 },
])('keeps every invariant under random requests in the $market market', async ({ until, ...settings }) => {
  const run = await runSystem({
    seed: '1',
    date: '2023-10-27',
    oddShare: 0.05,
    until: parseInstant(until),
    ...settings,
  });
  expect(run.findings).toEqual([]);
  expect(run.trades).toBeGreaterThan(20);
});

it.each(Object.keys(PARSERS))('gives damaged %s a result or a clear refusal', async (name) => {
  const inputs = name === 'scenarios' ? 40 : 200;
  const { read, refused, findings } = await fuzz(name, { seed: '1', inputs, thoroughShare: 0 });
  expect(findings).toEqual([]);
  expect(Math.min(read, refused)).toBeGreaterThan(0);
});
