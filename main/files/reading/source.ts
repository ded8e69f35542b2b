import fs from 'node:fs/promises';
import { fileRefusal } from '#main/session/fileGuards';
import { Refusal } from '#shared/protocol/refusal';
import { MAX_FILE_BYTES, tooLarge } from '#shared/tables/limits';

async function readPath(path: string): Promise<Uint8Array> {
  try {
    const stats = await fs.stat(path);
    // A pipe or a device has no size to judge, and may never end.
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
    if (stats.size > MAX_FILE_BYTES) throw tooLarge('The file', MAX_FILE_BYTES);
    return await fs.readFile(path);
  } catch (thrown) {
    throw fileRefusal('read', path, thrown);
  }
}

/** The bytes that a request names or carries. */
export async function bytesOf({ path, content }: { path?: string; content?: string }): Promise<Uint8Array> {
  if (path !== undefined && content === undefined) return readPath(path);
  if (content === undefined || path !== undefined) {
    throw new Refusal('INVALID_COMMAND', 'Give either "path" or "content".', 'path');
  }
  if (Buffer.byteLength(content, 'base64') > MAX_FILE_BYTES) throw tooLarge('The file', MAX_FILE_BYTES);
  if (/[^\w+/=\s-]/.test(content))
    throw new Refusal('INVALID_COMMAND', '"content" must be base64.', 'content');
  return Buffer.from(content, 'base64');
}
