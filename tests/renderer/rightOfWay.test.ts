import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { RightOfWay } from '../../renderer/connection/rightOfWay';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it('holds other work until the frame after the answer, and then does all of it in order', async () => {
  const way = new RightOfWay();
  const done = [];
  way.giveWay(() => done.push('before'));
  way.claim(Promise.resolve());
  for (const name of ['first', 'second']) way.giveWay(() => done.push(name));
  await vi.advanceTimersByTimeAsync(15);
  expect(done).toEqual(['before']);
  await vi.advanceTimersByTimeAsync(5);
  expect(done).toEqual(['before', 'first', 'second']);
});

it('lets go when no answer comes, however many more orders are sent', async () => {
  const way = new RightOfWay();
  const work = vi.fn();
  way.claim(new Promise(() => {}));
  way.giveWay(work);
  await vi.advanceTimersByTimeAsync(100);
  way.claim(new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(20);
  expect(work).toHaveBeenCalledOnce();
});
