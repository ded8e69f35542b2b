import fs from 'node:fs';
import path from 'node:path';
import { CAUSES, guardFile } from '#main/session/fileGuards';

/** Readers never see half a file, and a failure leaves the old one as it was. */
function replaceWhole(file: string, text: string): void {
  const draft = `${file}.${process.pid}.part`;
  try {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Writes to `target`, or into it under `name` if it is a folder. Returns the file's full path. */
export function exportTo(target: string, name: string, text: string): string {
  return guardFile('save', target, () => {
    const isFolder = fs.statSync(target, { throwIfNoEntry: false })?.isDirectory();
    const file = path.resolve(target, isFolder ? name : '');
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (/\.sauda(-wal|-shm)?$/i.test(file)) throw new Error('that is the name of a session file');
    if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
    if (existing && (existing.mode & 0o222) === 0) throw new Error(CAUSES.readOnly);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    replaceWhole(existing ? fs.realpathSync(file) : file, text);
    return file;
  });
}

/** Moves a file aside under the first unused backup name, which it returns. Null if there is no file. */
export function backUp(file: string): string | null {
  if (!fs.existsSync(file)) return null;
  if (!fs.statSync(file).isFile()) throw new Error(CAUSES.folder);
  const { dir, name, ext } = path.parse(file);
  for (let number = 1; ; number++) {
    const backup = path.join(dir, `${name}_backup${number}${ext}`);
    if (fs.existsSync(backup)) continue;
    fs.renameSync(file, backup);
    return backup;
  }
}

/**
 * Makes a file hold `wanted`. One that holds the start of it is added to, which also mends a write that was cut
 * short. One that holds anything else is someone's work, and is backed up first.
 */
export function bringUpTo(file: string, wanted: Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const present = fs.existsSync(file) ? fs.readFileSync(file) : Buffer.alloc(0);
  const isStart = present.equals(wanted.subarray(0, present.length));
  if (!isStart) backUp(file);
  const missing = wanted.subarray(isStart ? present.length : 0);
  if (missing.length > 0) fs.appendFileSync(file, missing);
}
