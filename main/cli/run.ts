import { createReadStream } from 'node:fs';
import { Gateway } from '#main/gateway/gateway';
import { parseJson } from '#main/gateway/messages';
import { fileRefusal } from '#main/session/fileGuards';
import { jsonOf } from '#main/session/json';
import { SessionHost } from '#main/session/sessionHost';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { WireReply } from '#shared/protocol/wire';
import { readLines } from './lines';
import { onStopSignal } from './signals';

/** Lines that are ready together share one save, but no reply is held back for longer than this. */
const MAX_HOLD_MS = 20;

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>;
  } catch (thrown) {
    throw fileRefusal('read', file, thrown);
  }
}

/** Resolves once the reader has taken the text, so that a slow reader slows the run. */
async function print(text: string): Promise<void> {
  const error = await new Promise((resolve) => process.stdout.write(text, resolve));
  if (error) throw fileRefusal('save', 'the replies', error);
}

async function answerLines(gateway: Gateway, lines: (string | Refusal)[]): Promise<void> {
  let held: Promise<WireReply>[] = [];
  let heldSince = performance.now();
  const flush = async () => {
    const replies = await Promise.all(held);
    if (replies.length > 0) await print(replies.map((reply) => `${jsonOf(reply).toString()}\n`).join(''));
    held = [];
    heldSince = performance.now();
  };

  for (const line of lines) {
    const message = line instanceof Refusal ? line : attempt(() => parseJson(line));
    const reply = message instanceof Refusal ? Promise.resolve(message.toReply()) : gateway.request(message);
    // Earlier replies do not wait for a long skip or an import, and later lines do.
    const isLong = gateway.isBusy;
    if (isLong) await flush();
    held.push(reply);
    if (isLong || performance.now() - heldSince > MAX_HOLD_MS) await flush();
  }
  await flush();
}

/** `sauda run`: one line of reply for each command, in order. */
export async function run(file: string): Promise<void> {
  const gateway = new Gateway(new SessionHost());
  onStopSignal((status) => {
    gateway.close();
    process.exit(status);
  });
  // A failed write is dealt with where it was made; unheard, it would also end the process.
  process.stdout.on('error', () => undefined);
  try {
    for await (const lines of readLines(chunksOf(file))) await answerLines(gateway, lines);
  } finally {
    gateway.close();
  }
}
