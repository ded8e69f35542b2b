import type { Steps } from '#main/exchange/steps';

const ITEMS_IN_RUN = 250;
/** Long lists lie no deeper than this. */
export const DEEPEST_LIST = 4;
export const PIECE_LENGTH = 2 ** 18;

/** The white space that goes before and after each run of a long list's items. */
type Spacing = readonly [string, string];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const insides = (value: unknown): string => JSON.stringify(value).slice(1, -1);

function* piecesOf(value: unknown, depth: number, spacing: Spacing): Generator<string> {
  if (Array.isArray(value) && value.length > ITEMS_IN_RUN) {
    const [before, after] = spacing;
    for (let start = 0; start < value.length; start += ITEMS_IN_RUN)
      yield `${start === 0 ? '[' : ','}${before}${insides(value.slice(start, start + ITEMS_IN_RUN))}${after}`;
    yield ']';
  } else if (typeof value === 'string' && value.length > PIECE_LENGTH) {
    yield '"';
    for (let start = 0; start < value.length; start += PIECE_LENGTH)
      yield insides(value.slice(start, start + PIECE_LENGTH));
    yield '"';
  } else if (isRecord(value) && depth < DEEPEST_LIST) {
    let separator = '';
    yield '{';
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${separator}${JSON.stringify(key)}:`;
      yield* piecesOf(field, depth + 1, spacing);
      separator = ',';
    }
    yield '}';
  } else {
    yield JSON.stringify(value);
  }
}

/** `value` must not change until the last step. The pieces stay apart, since joining them would be one long task. */
export function* jsonPieces(value: unknown, spacing: Spacing = ['', '']): Steps<string[]> {
  const pieces: string[] = [];
  let text = '';
  for (const piece of piecesOf(value, 0, spacing)) {
    text += piece;
    if (text.length < PIECE_LENGTH) continue;
    pieces.push(text);
    text = '';
    yield;
  }
  return [...pieces, text];
}

/** JSON as text, or as UTF-8 where it is long. */
export type Json = string | Buffer;

const written = new WeakMap<object, Buffer[]>();

/** Writes out a result that may be large, so that sending it is quick. It must never change afterwards. */
export function* writingAhead<Result extends object>(result: Result): Steps<Result> {
  const pieces = yield* jsonPieces(result);
  const bytes: Buffer[] = [];
  for (const piece of pieces) {
    bytes.push(Buffer.from(piece));
    yield;
  }
  if (pieces.length > 1) written.set(result, bytes);
  return result;
}

const bytesOf = (message: object): Buffer[] | undefined =>
  'result' in message ? written.get(message.result as object) : undefined;

const updatesIn = (message: object): object[] => ('updates' in message ? (message.updates as object[]) : []);

function partsOf(message: object): Json[] {
  const withLast = (name: string, parts: Json[]) => [
    `{${insides({ ...message, [name]: undefined })},"${name}":`,
    ...parts,
    '}',
  ];
  const bytes = bytesOf(message);
  if (bytes) return withLast('result', bytes);
  const updates = updatesIn(message).flatMap((update, index) => [index ? ',' : '[', ...partsOf(update)]);
  return updates.length > 0 ? withLast('updates', [...updates, ']']) : [JSON.stringify(message)];
}

/** A reply or a batch of updates, with whatever of it has been written ahead. */
export function jsonOf(message: object): Json {
  if (!bytesOf(message) && !updatesIn(message).some(bytesOf)) return JSON.stringify(message);
  return Buffer.concat(partsOf(message).map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
}

export const isSameJson = (a: Json, b: Json): boolean =>
  typeof a === 'string' || typeof b === 'string' ? a === b : a.equals(b);
