import { Refusal } from '#shared/protocol/refusal';
import { MAX_MESSAGE_BYTES } from '#shared/protocol/wire';

/** Windows PowerShell writes UTF-16. Without a mark it still shows, since a script begins with ASCII. */
export function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
    } else if ((start = Buffer.concat([start, chunk])).length >= 2) {
      decoder = new TextDecoder(encodingOf(start));
      yield decoder.decode(start, { stream: true });
    }
  }
  yield `${decoder ? decoder.decode() : start.toString()}\n`;
}

function checked(line: string): string | Refusal {
  if (line.length > MAX_MESSAGE_BYTES) {
    return new Refusal('INVALID_COMMAND', `The line is longer than ${MAX_MESSAGE_BYTES / 2 ** 20} MB.`);
  }
  if (line.includes('\uFFFD')) {
    return new Refusal('INVALID_COMMAND', 'The line is not valid UTF-8. Save the file as UTF-8.');
  }
  // This also takes off the byte-order marks that joining two files leaves in the middle.
  return line.trim();
}

/** The lines that are not blank, in groups as they arrive. One that cannot be read comes as its refusal. */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<(string | Refusal)[]> {
  let unfinished = '';
  for await (const text of decode(chunks)) {
    const lines = text.split(/[\r\n]/);
    // Past the limit, the rest of a line is not kept: it is going to be refused anyway.
    lines[0] = unfinished.length > MAX_MESSAGE_BYTES ? unfinished : unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield lines.map(checked).filter((line) => line !== '');
  }
}
