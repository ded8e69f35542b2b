import fs from 'node:fs';
import { dirname } from 'node:path';

/** TextDecoder drops the byte-order mark that a Windows editor may add. */
export const readJsonFile = (file: string): unknown =>
  JSON.parse(new TextDecoder().decode(fs.readFileSync(file)));

/** Replaces a file in one step, so that a crash leaves either the old or the new. Only its owner can read it. */
export function writeJsonFile(file: string, value: unknown): void {
  const draft = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(dirname(file), { recursive: true });
  const descriptor = fs.openSync(draft, 'w', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, `${JSON.stringify(value, null, 2)}\n`);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
