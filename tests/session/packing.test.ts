import { deflateSync, inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { finish } from '#main/exchange/steps';
import { packing, unpacking } from '#main/session/packing';

/** Runs steps as a job does, waiting wherever they offer to. */
async function waited(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await value?.();
  }
}

const rows = (length) =>
  Array.from({ length }, (_, id) => ({ id, text: `₹ 😀 "\n\t${id}`.repeat(5), gap: undefined }));
const VALUE = {
  none: undefined,
  empty: {},
  lists: [249, 250, 251, 500, 501].map(rows),
  a: { exact: rows(500), b: { long: rows(9001), c: { d: { deep: rows(300) } } } },
  nested: Array.from({ length: 300 }, (_, i) => [[i], null]),
};
const AS_JSON = JSON.parse(JSON.stringify(VALUE));

it.each([
  ['at once', finish],
  ['in its own time', waited],
])('writes ordinary compressed JSON, and reads it back, %s', async (_how, run) => {
  const packed = await run(packing(VALUE));
  expect(JSON.parse(inflateSync(packed).toString())).toEqual(AS_JSON);
  expect(await run(unpacking(packed))).toEqual(AS_JSON);
  expect(await run(unpacking(deflateSync(JSON.stringify(VALUE))))).toEqual(AS_JSON);
});

it('notices damage and truncation', async () => {
  const packed = finish(packing(VALUE));
  const damaged = Buffer.from(packed).fill(7, 2000, 2004);
  for (const bytes of [damaged, packed.subarray(0, -2)]) {
    await expect(waited(unpacking(bytes))).rejects.toThrow();
    expect(() => finish(unpacking(bytes))).toThrow();
  }
});
