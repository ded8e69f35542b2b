import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLines } from '#main/cli/lines';
import { MAX_MESSAGE_BYTES } from '#shared/protocol/wire';

async function linesOf(bytes: Buffer, chunkSize: number) {
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += chunkSize)
      yield bytes.subarray(start, start + chunkSize);
  }
  const lines = [];
  for await (const group of readLines(chunks())) lines.push(...group);
  return lines;
}

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

it('reads the same lines however they are encoded, ended and cut into chunks', async () => {
  const lines = ['{"name":"सौदा ₹"}', '{"name":"😀"}', '7'];
  const saved = fc.record({
    encode: fc.constantFrom(...ENCODERS),
    mark: fc.constantFrom('', '\uFEFF'),
    between: fc.constantFrom('\n', '\r\n', '\r', '\n\n', '\r\n \t\r\n'),
    end: fc.constantFrom('', '\n', '\r\n\r\n'),
    chunkSize: fc.integer({ min: 1, max: 40 }),
  });
  await fc.assert(
    fc.asyncProperty(saved, async ({ encode, mark, between, end, chunkSize }) => {
      expect(await linesOf(encode(mark + lines.join(between) + end), chunkSize)).toEqual(lines);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('refuses a line in a code page, rather than guess at it', async () => {
  const lines = await linesOf(Buffer.from('{"name":"José"}\n{}', 'latin1'), 64);
  expect(lines).toMatchObject([{ message: expect.stringContaining('UTF-8') }, '{}']);
});

it('refuses an endless line once, and reads on', async () => {
  const lines = await linesOf(Buffer.from(`${'x'.repeat(2 * MAX_MESSAGE_BYTES)}\n{}`), 65_536);
  expect(lines).toMatchObject([{ message: 'The line is longer than 28 MB.' }, '{}']);
});
