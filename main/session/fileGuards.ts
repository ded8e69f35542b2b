import fs from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '#shared/protocol/refusal';

/** "SAUD", in the place where SQLite keeps the name of a file's application. */
export const APPLICATION_ID = 0x53415544;
/** Raise it whenever the tables, or what is stored in them, change in a way that older releases cannot read. */
export const FORMAT_VERSION = 1;

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const HEADER_OFFSET = { pageSize: 16, pageCount: 28, userVersion: 60, applicationId: 68 };

export const CAUSES = {
  foreign: 'it is not a Sauda TWS session',
  truncated: 'it is cut short, perhaps by a copy or download that did not finish',
  damaged: 'it is damaged',
  newer: 'it was saved by a newer version of Sauda TWS',
  inUse: 'it is already open in another window or program',
  readOnly: 'it or its folder is read-only',
  full: 'the disk is full',
  exists: 'it already exists, and a session never overwrites a file. Choose another name',
  missing: 'there is no such file',
  noFolder: 'its folder does not exist',
  folder: 'it is a folder',
  disk: 'the disk reported an error; it may be full or unplugged',
} as const;

/** Codes of the operating system, and the primary codes of SQLite. */
const CAUSE_OF_CODE: Record<string, string> = {
  EACCES: CAUSES.readOnly,
  EPERM: CAUSES.readOnly,
  EROFS: CAUSES.readOnly,
  SQLITE_READONLY: CAUSES.readOnly,
  EBUSY: CAUSES.inUse,
  SQLITE_BUSY: CAUSES.inUse,
  ENOSPC: CAUSES.full,
  EDQUOT: CAUSES.full,
  SQLITE_FULL: CAUSES.full,
  ENOENT: CAUSES.missing,
  ENOTDIR: CAUSES.noFolder,
  EISDIR: CAUSES.folder,
  SQLITE_CORRUPT: CAUSES.damaged,
  SQLITE_NOTADB: CAUSES.damaged,
  SQLITE_IOERR: CAUSES.disk,
};

export type FileAction = 'open' | 'create' | 'read' | 'save';

/** Says in a user's words why something could not be done with a file. */
export function fileRefusal(action: FileAction, file: string, thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;
  const { code = '', message } = thrown as NodeJS.ErrnoException;
  const cause = CAUSE_OF_CODE[code.split('_', 2).join('_')] ?? message;
  return new Refusal('FILE_ERROR', `Cannot ${action} ${file}: ${cause}.`);
}

/** Runs `work`, turning whatever goes wrong into a refusal that names the file. */
export function guardFile<T>(action: FileAction, file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw fileRefusal(action, file, thrown);
  }
}

/** SQLite needs the folder as well as the file, for its log. Mode bits are honoured even for root. */
function requireWritable(path: string): void {
  fs.accessSync(path, fs.constants.W_OK);
  const stats = fs.statSync(path);
  // Windows marks ordinary folders, such as Documents, read-only without meaning it.
  const meansIt = stats.isFile() || process.platform !== 'win32';
  if (meansIt && (stats.mode & 0o222) === 0) throw new Error(CAUSES.readOnly);
}

/** Takes `file` for a new session. An empty file holds nothing to lose, so it may be used. */
export function claimNewFile(file: string): void {
  if (!fs.existsSync(dirname(file))) throw new Error(CAUSES.noFolder);
  requireWritable(dirname(file));
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (!existing) return fs.writeFileSync(file, '', { flag: 'wx' });
  if (existing.isDirectory()) throw new Error(CAUSES.folder);
  if (!existing.isFile() || existing.size > 0) throw new Error(CAUSES.exists);
  requireWritable(file);
}

function readHeader(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    return header.subarray(0, fs.readSync(descriptor, header));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Judges a file by its header, so that SQLite never touches one that is not ours to change. */
export function inspectSessionFile(file: string): void {
  const stats = fs.statSync(file);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? CAUSES.folder : CAUSES.foreign);
  const header = readHeader(file);
  if (header.toString('latin1', 0, SQLITE_MAGIC.length) !== SQLITE_MAGIC) throw new Error(CAUSES.foreign);
  if (header.length < HEADER_BYTES) throw new Error(CAUSES.truncated);
  if (header.readUInt32BE(HEADER_OFFSET.applicationId) !== APPLICATION_ID) throw new Error(CAUSES.foreign);
  if (header.readUInt32BE(HEADER_OFFSET.userVersion) > FORMAT_VERSION) throw new Error(CAUSES.newer);

  // After a crash, pages that the file lacks may still be in the log beside it.
  const wholeSize =
    header.readUInt16BE(HEADER_OFFSET.pageSize) * header.readUInt32BE(HEADER_OFFSET.pageCount);
  if (stats.size < wholeSize && !fs.existsSync(`${file}-wal`)) throw new Error(CAUSES.truncated);
  requireWritable(file);
  requireWritable(dirname(file));
}
