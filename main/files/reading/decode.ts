import { quoted } from '#shared/protocol/refusal';
import { unreadable } from '#shared/tables/sheet';

export interface DecodedText {
  text: string;
  guessedEncoding: boolean;
}

/** UTF-16 is known by its byte-order mark or, without one, by the zero in every other byte of Latin text. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  return first === 0 && second && third === 0 && fourth ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless streaming, some releases of Node read windows-1252 as Latin-1, which lacks the curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function checkIsText(text: string): void {
  const start = text.slice(0, 2000);
  const controls = start.replace(/[\P{Cc}\s]/gu, '').length;
  if (text.startsWith('%PDF') || controls > 5 + start.length / 20) {
    throw unreadable('This is not a text file or an .xlsx workbook. Save it as one of those.');
  }
}

/** Unicode is recognised. Anything else is read in `codePage`, or taken to be Western if none is named. */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  const wide = wideEncodingOf(bytes);
  const unicode = decodeAs(bytes, wide ?? 'utf-8');
  const encoding = wide ?? codePage ?? 'windows-1252';
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = unicode ?? decodeAs(bytes.subarray(hasUtf8Mark ? 3 : 0), encoding);
  if (text === undefined) throw unreadable(`The file cannot be read in the encoding ${quoted(encoding)}.`);
  checkIsText(text);
  return { text, guessedEncoding: unicode === undefined && codePage === undefined };
}
