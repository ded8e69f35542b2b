import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '#main/exchange/steps';
import { isSameJson, jsonOf, jsonPieces, PIECE_LENGTH, writingAhead } from '#main/session/json';

const rows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `राव "${id}"`, left: undefined }));

it('writes in pieces exactly what JSON.stringify does', () => {
  const lists = fc.record({ any: fc.jsonValue(), deep: fc.record({ list: fc.nat(800).map(rows) }) });
  fc.assert(
    fc.property(lists, (value) => finish(jsonPieces(value)).join('') === JSON.stringify(value)),
    { seed: 9, numRuns: 50 },
  );
});

it('sends a long result whole, in a reply or among other updates', () => {
  // The emoji lies across the end of the first piece.
  const result = { text: `${'x'.repeat(PIECE_LENGTH - 1)}😀\r\n₹`, rows: rows(20_000) };
  finish(writingAhead(result));
  const update = { subscription: 2, kind: 'result', result };
  for (const message of [
    { id: 1, ok: true, events: [], result },
    { type: 'updates', updates: [{ subscription: 1, kind: 'changes', rows: [] }, update, update] },
  ]) {
    const json = jsonOf(message);
    expect(Buffer.isBuffer(json)).toBe(true);
    expect(JSON.stringify(JSON.parse(json.toString()))).toBe(JSON.stringify(message));
    expect(isSameJson(json, jsonOf({ ...message }))).toBe(true);
    expect(isSameJson(json, jsonOf({ ...message, id: 2 }))).toBe(false);
  }
});
