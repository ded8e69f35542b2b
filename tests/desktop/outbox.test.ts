import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Outbox } from '#main/desktop/outbox';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const updates = { type: 'updates', updates: [] };
const reply = (id) => ({ id, ok: true });

function waitingFor(outbox, id, heard) {
  const answers = [];
  outbox.awaitReply(id, heard, (letters) => answers.push(letters.map(([serial]) => serial)));
  return answers;
}

it('hands over the reply together with everything before it that the page has not heard', () => {
  const outbox = new Outbox();
  for (const message of [updates, updates, reply(6)]) outbox.post(message);
  const answers = waitingFor(outbox, 7, 1);
  outbox.post(updates);
  expect(answers).toEqual([]);
  expect(outbox.post(reply(7))).toEqual([5, '{"id":7,"ok":true}']);
  outbox.post(updates);
  vi.runAllTimers();
  expect(answers).toEqual([[2, 3, 4, 5]]);
});

it('does not wait for a reply that has already gone', () => {
  const outbox = new Outbox();
  outbox.post(reply(7));
  expect(waitingFor(outbox, 7, 0)).toEqual([[1]]);
});

it('lets the page go on when the reply is slow', () => {
  const outbox = new Outbox();
  const answers = waitingFor(outbox, 7, 0);
  vi.advanceTimersByTime(30);
  outbox.post(reply(7));
  expect(answers).toEqual([[]]);
});

it('hands over nothing to a page that is further behind than it remembers', () => {
  const outbox = new Outbox();
  for (let i = 0; i < 100; i++) outbox.post(updates);
  outbox.post(reply(7));
  expect(waitingFor(outbox, 7, 0)).toEqual([[]]);
});
