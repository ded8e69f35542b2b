import { Gunzip, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Refusal } from '#shared/protocol/refusal';
import { MAX_FILE_BYTES, MAX_WORKBOOK_BYTES, tooLarge } from '#shared/tables/limits';
import { unreadable } from '#shared/tables/sheet';
import { paced, piecesOf } from './pace';

/** Small enough that even the most compressed piece unpacks in a moment. */
const PIECE_BYTES = 4096;
const MAX_ENTRIES = 2000;
/** What macOS and Windows add to a zip by themselves. */
const SYSTEM_ENTRY = /\/$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

export type Parts = ReadonlyMap<string, Uint8Array>;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const damaged = (): Refusal => unreadable('The file is damaged, cut short or locked with a password.');

async function unpacking<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : damaged();
  }
}

function declaredSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let entries = 0;
  unzipSync(zip, {
    filter: ({ name, originalSize }) => {
      if (++entries > MAX_ENTRIES) throw unreadable(`The zip holds more than ${MAX_ENTRIES} files.`);
      if (!SYSTEM_ENTRY.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** No entry may outgrow the size that it declared, so the declared sizes bound the work. */
async function extract(zip: Uint8Array, sizes: ReadonlyMap<string, number>): Promise<Parts> {
  const parts = new Map<string, Uint8Array>();
  const started = new Set<string>();
  const unzip = new Unzip((entry) => {
    const size = sizes.get(entry.name);
    if (size === undefined) return;
    if (started.has(entry.name)) throw damaged();
    started.add(entry.name);
    const bytes = new Uint8Array(size);
    let length = 0;
    entry.ondata = (error, piece, isLast) => {
      if (error || length + piece.length > size) throw damaged();
      bytes.set(piece, length);
      length += piece.length;
      if (isLast && length === size) parts.set(entry.name, bytes);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  await paced(piecesOf(zip, PIECE_BYTES), (piece) => unzip.push(piece));
  unzip.push(new Uint8Array(), true);
  if (parts.size < sizes.size) throw damaged();
  return parts;
}

/** A workbook's XML parts, or the one file of any other zip. */
export function openZip(zip: Uint8Array): Promise<{ workbook: Parts } | { file: Uint8Array }> {
  return unpacking(async () => {
    const sizes = declaredSizes(zip);
    if (sizes.has('[Content_Types].xml') || sizes.has('xl/workbook.xml')) {
      const xml = [...sizes].filter(([name]) => /\.(xml|rels)$/i.test(name));
      const total = xml.reduce((sum, [, size]) => sum + size, 0);
      if (total > MAX_WORKBOOK_BYTES) throw tooLarge('Unpacked, the workbook', MAX_WORKBOOK_BYTES);
      return { workbook: await extract(zip, new Map(xml)) };
    }
    if (sizes.has('mimetype')) throw unreadable('This is an OpenDocument file. Save it as .xlsx or CSV.');
    if (sizes.size !== 1) throw unreadable(`The zip holds ${sizes.size} files. Import one file at a time.`);
    if (Math.max(...sizes.values()) > MAX_FILE_BYTES) throw tooLarge('Unpacked, the file', MAX_FILE_BYTES);
    const [file = new Uint8Array()] = (await extract(zip, sizes)).values();
    return { file };
  });
}

export function openGzip(packed: Uint8Array): Promise<Uint8Array> {
  return unpacking(async () => {
    const pieces: Uint8Array[] = [];
    let length = 0;
    const gunzip = new Gunzip((piece) => {
      length += piece.length;
      if (length > MAX_FILE_BYTES) throw tooLarge('Unpacked, the file', MAX_FILE_BYTES);
      pieces.push(piece);
    });
    await paced(piecesOf(packed, PIECE_BYTES), (piece) => gunzip.push(piece));
    gunzip.push(new Uint8Array(), true);
    return Buffer.concat(pieces);
  });
}
