import fs from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { version } from '../../package.json';

/** A full log is set aside as the one before, so the two never hold much more than twice this. */
const MAX_LOG_BYTES = 1024 * 1024;
const MAX_ENTRY_LENGTH = 8000;

/** The installation's log file. Failing to write it is never a reason for anything else to fail. */
export class Log {
  readonly file: string;

  constructor(private readonly dataFolder: string) {
    this.file = join(dataFolder, 'sauda.log');
  }

  write(...parts: unknown[]): void {
    try {
      fs.mkdirSync(this.dataFolder, { recursive: true });
      if ((fs.statSync(this.file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) {
        fs.renameSync(this.file, join(this.dataFolder, 'sauda.previous.log'));
      }
      fs.appendFileSync(
        this.file,
        `${new Date().toISOString()} ${format(...parts).slice(0, MAX_ENTRY_LENGTH)}\n`,
      );
    } catch {
      // There is nowhere left to say so.
    }
  }

  /** Notes this launch, and from now on keeps a copy of whatever the process reports as an error. */
  capture(): void {
    const { node, electron } = process.versions;
    const runtime = electron ? `Electron ${electron}` : `Node ${node}`;
    this.write(`Sauda TWS ${version} started on ${process.platform} ${process.arch}, ${runtime}.`);
    const print = console.error.bind(console);
    console.error = (...parts: unknown[]) => {
      this.write(...parts);
      print(...parts);
    };
    process.on('uncaughtExceptionMonitor', (error) => this.write(error));
  }
}
