import { randomUUID } from 'node:crypto';
import { Readable, type Transform } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { constants, createDeflate, createInflate, deflateSync, inflateSync } from 'node:zlib';
import type { Steps } from '#main/exchange/steps';
import { DEEPEST_LIST, isRecord, jsonPieces, PIECE_LENGTH } from './json';

// Snapshots and settled days are stored as compressed JSON, whose checksum shows up damage. A long list is written
// a run of items to a line, with a tab first. That is still JSON, and it can also be read a line at a time.

const ZLIB_OPTIONS = { level: constants.Z_BEST_SPEED, chunkSize: PIECE_LENGTH };

/** `value` must not change until the last step. */
export const encoding = (value: unknown): Steps<string[]> => jsonPieces(value, ['\n\t', '\n']);

/** Leaves the work to another thread, if whoever runs the steps will wait for it. */
function* offloaded<Result>(elsewhere: () => Promise<Result>, here: () => Result): Steps<Result> {
  const outcome: { result?: Result } = {};
  yield async () => (outcome.result = await elsewhere());
  return outcome.result ?? here();
}

async function through(zlib: Transform, pieces: (string | Buffer)[]): Promise<Buffer[]> {
  const output: Buffer[] = [];
  for await (const piece of Readable.from(pieces).pipe(zlib)) output.push(piece as Buffer);
  return output;
}

export const compress = async (pieces: string[]): Promise<Buffer> =>
  Buffer.concat(await through(createDeflate(ZLIB_OPTIONS), pieces));

export function* packing(value: unknown): Steps<Buffer> {
  const pieces = yield* encoding(value);
  return yield* offloaded(
    () => compress(pieces),
    () => deflateSync(pieces.join(''), ZLIB_OPTIONS),
  );
}

function* linesIn(pieces: Buffer[]): Generator<string> {
  const decoder = new StringDecoder();
  let line = '';
  for (const piece of pieces) {
    const [rest = '', ...others] = decoder.write(piece).split('\n');
    line += rest;
    for (const other of others) {
      yield line;
      line = other;
    }
  }
  yield line;
}

export function* unpacking<Value>(packed: Buffer): Steps<Value> {
  const pieces = yield* offloaded(
    () => through(createInflate(ZLIB_OPTIONS), [packed]),
    () => [inflateSync(packed, ZLIB_OPTIONS)],
  );
  // Each run is read by itself, and a name that no stored text can have takes its place in the outline.
  const runs = new Map<unknown, unknown[]>();
  let outline = '';
  for (const line of linesIn(pieces)) {
    const name = line.startsWith('\t') && randomUUID();
    if (name) runs.set(name, JSON.parse(`[${line}]`) as unknown[]);
    outline += name ? `"${name}"` : line;
    yield;
  }
  const restored = (value: unknown, depth: number): unknown => {
    if (Array.isArray(value) && runs.has(value[0]))
      return ([] as unknown[]).concat(...value.map((name) => runs.get(name)));
    if (isRecord(value) && depth < DEEPEST_LIST)
      for (const [key, field] of Object.entries(value)) value[key] = restored(field, depth + 1);
    return value;
  };
  return restored(JSON.parse(outline), 0) as Value;
}
