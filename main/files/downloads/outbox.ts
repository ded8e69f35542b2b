import fs from 'node:fs';
import { fileRefusal } from '#main/session/fileGuards';
import { bringUpTo } from '../disk';

const RETRY_MS = 1000;
/** Rows become bytes this much at a time, since a whole day's would be one long task. */
const PIECE_LENGTH = 2 ** 18;

/** A file's intended content, which may grow, and how much of it is known to be on disk. */
export class OutgoingFile {
  rows = 0;
  rowsWritten = 0;
  private readonly written: Buffer[] = [];
  private unwritten: Buffer[];
  /** Rows that come after `unwritten`. */
  private latest = '';
  private sizeOnDisk: number | undefined;

  constructor(
    readonly path: string,
    readonly member: string,
    text: string,
  ) {
    this.unwritten = [Buffer.from(text)];
  }

  addRow(line: string): void {
    this.latest += line;
    this.rows++;
    if (this.latest.length > PIECE_LENGTH) this.encodeLatest();
  }

  write(): void {
    this.encodeLatest();
    const added = Buffer.concat(this.unwritten);
    const isAsLeft =
      this.sizeOnDisk !== undefined &&
      fs.statSync(this.path, { throwIfNoEntry: false })?.size === this.sizeOnDisk;
    if (isAsLeft) fs.appendFileSync(this.path, added);
    else bringUpTo(this.path, this.written.length > 0 ? Buffer.concat([...this.written, added]) : added);
    this.sizeOnDisk = (this.sizeOnDisk ?? 0) + added.length;
    this.written.push(added);
    this.unwritten = [];
    this.rowsWritten = this.rows;
  }

  private encodeLatest(): void {
    if (this.latest) this.unwritten.push(Buffer.from(this.latest));
    this.latest = '';
  }
}

/** Writes files, and keeps trying those that it cannot, as when a spreadsheet has one locked. */
export class Outbox {
  private readonly waiting = new Map<string, { file: OutgoingFile; problem: string }>();
  private timer: NodeJS.Timeout | undefined;

  send(file: OutgoingFile): void {
    try {
      file.write();
      this.waiting.delete(file.path);
    } catch (thrown) {
      this.waiting.set(file.path, { file, problem: fileRefusal('save', file.path, thrown).message });
      this.timer ??= setTimeout(() => this.retry(), RETRY_MS).unref();
    }
  }

  retry(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const { file } of [...this.waiting.values()]) this.send(file);
  }

  problemOf(member: string): string | null {
    return [...this.waiting.values()].find(({ file }) => file.member === member)?.problem ?? null;
  }

  /** Stops trying a member's files. */
  drop(member: string): void {
    for (const [path, { file }] of this.waiting) if (file.member === member) this.waiting.delete(path);
  }

  /** Tries once more, and no further. */
  close(): void {
    this.retry();
    clearTimeout(this.timer);
  }
}
