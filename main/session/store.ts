import fs from 'node:fs';
import Database from 'libsql';
import { summarise, type DayRecord, type DaySummary } from '#main/exchange/clearing/dayRecord';
import type { Steps } from '#main/exchange/steps';
import type { SimulationInput } from '#main/market/simulation';
import type { Instant } from '#shared/units/time';
import {
  APPLICATION_ID,
  CAUSES,
  claimNewFile,
  fileRefusal,
  FORMAT_VERSION,
  guardFile,
  inspectSessionFile,
} from './fileGuards';
import type { History } from './history';
import { packing, unpacking } from './packing';
import type { JournalEntry, Pace, SavedState } from './savedState';

const SCHEMA = `
  PRAGMA session.application_id = ${APPLICATION_ID};
  PRAGMA session.user_version = ${FORMAT_VERSION};
  CREATE TABLE session.journal (sequence INTEGER PRIMARY KEY, at INTEGER NOT NULL, input TEXT NOT NULL);
  CREATE TABLE session.snapshot (id INTEGER PRIMARY KEY, after_sequence INTEGER NOT NULL, state BLOB NOT NULL);
  CREATE TABLE session.clock (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, speed REAL NOT NULL, paused INTEGER NOT NULL);
  CREATE TABLE session.days (date TEXT PRIMARY KEY, summary TEXT NOT NULL, record BLOB NOT NULL);
`;

const ENTRIES_IN_STEP = 1000;

interface JournalRow {
  sequence: number;
  at: number;
  input: string;
}

export interface PackedDay {
  summary: DaySummary;
  record: Buffer;
}

export function* packingDay(day: DayRecord): Steps<PackedDay> {
  return { summary: summarise(day), record: yield* packing(day) };
}

/** What one transaction stores. */
export interface Batch {
  journal: JournalEntry[];
  days: PackedDay[];
  time: Instant;
  pace: Pace;
}

/** On POSIX, closing any descriptor of a file drops the process's locks on it, so these must not be inspected. */
const openFiles = new Set<string>();

const realPath = (file: string): string => (fs.existsSync(file) ? fs.realpathSync.native(file) : file);

/** Fills a new file, and leaves none behind if that fails. */
function intoNewFile<T>(file: string, fill: () => T): T {
  return guardFile('create', file, () => {
    claimNewFile(file);
    try {
      return fill();
    } catch (thrown) {
      for (const suffix of ['', '-wal', '-journal']) fs.rmSync(file + suffix, { force: true });
      throw thrown;
    }
  });
}

/**
 * A session's SQLite database, in a file or in memory.
 *
 * It is attached to an empty connection, not opened directly: libsql keeps a closed connection's file and
 * lock until its statements are garbage collected, whereas DETACH folds in the log and lets go at once.
 */
export class SessionStore implements History {
  private readonly db = new Database(':memory:');
  private readonly statements = new Map<string, Database.Statement>();
  private readonly realPath: string | null;
  private daySummaries: DaySummary[] = [];
  private lastDayRead: DayRecord | undefined;

  private constructor(readonly file: string | null) {
    this.realPath = file === null ? null : realPath(file);
    // The lock is held until the session closes: that is how a second opener is turned away.
    this.db.exec('PRAGMA locking_mode = EXCLUSIVE');
    this.run('ATTACH ? AS session', file ?? ':memory:');
    if (this.realPath !== null) openFiles.add(this.realPath);
  }

  static create(file: string | null, first: Batch, snapshot: Buffer): SessionStore {
    const fill = () =>
      new SessionStore(file).prepared((store) =>
        // Before the switch to a log, so that the header names the application even after a crash.
        store.transaction(() => {
          store.db.exec(SCHEMA);
          store.insert(first);
          store.insertSnapshot(snapshot, 0);
        }),
      );
    return file === null ? fill() : intoNewFile(file, fill);
  }

  static open(file: string): SessionStore {
    return guardFile('open', file, () => {
      if (openFiles.has(realPath(file))) throw new Error(CAUSES.inUse);
      inspectSessionFile(file);
      return new SessionStore(file).prepared((store) => {
        const rows = store.rows<{ summary: string }>('SELECT summary FROM days ORDER BY date');
        store.daySummaries = rows.map(({ summary }) => JSON.parse(summary) as DaySummary);
      });
    });
  }

  get name(): string {
    return this.file ?? 'the session';
  }

  isAt(file: string): boolean {
    return this.realPath === realPath(file);
  }

  *loading(): Steps<SavedState> {
    const read = <Row>(sql: string, ...values: number[]): Row[] =>
      guardFile('open', this.name, () => this.rows<Row>(sql, ...values));
    const [clock] = read<{ time: number; speed: number; paused: number }>('SELECT * FROM clock');
    const [snapshot] = read<{ after_sequence: number; state: ArrayBuffer }>('SELECT * FROM snapshot');
    if (!clock || !snapshot) throw fileRefusal('open', this.name, new Error(CAUSES.damaged));

    const journal: JournalEntry[] = [];
    for (let after: number | undefined = snapshot.after_sequence; after !== undefined;) {
      const rows: JournalRow[] = read(
        'SELECT * FROM journal WHERE sequence > ? ORDER BY sequence LIMIT ?',
        after,
        ENTRIES_IN_STEP,
      );
      for (const { at, input } of rows) {
        journal.push({ at, input: guardFile('open', this.name, () => JSON.parse(input) as SimulationInput) });
        yield;
      }
      after = rows.at(-1)?.sequence;
    }
    return {
      snapshot: Buffer.from(snapshot.state),
      journal,
      time: clock.time,
      pace: { speed: clock.speed, paused: clock.paused === 1 },
    };
  }

  /** Stores all of a batch or none of it, and returns once the disk has it. */
  write(batch: Batch): void {
    guardFile('save', this.name, () => this.transaction(() => this.insert(batch)));
    this.daySummaries.push(...batch.days.map(({ summary }) => summary));
  }

  /** Replaces the snapshot with one that includes all but the last `laterEntries` of the journal. */
  writeSnapshot(snapshot: Buffer, laterEntries: number): void {
    guardFile('save', this.name, () => this.transaction(() => this.insertSnapshot(snapshot, laterEntries)));
  }

  copyTo(file: string): SessionStore {
    return intoNewFile(file, () => {
      this.run('VACUUM session INTO ?', file);
      return SessionStore.open(file);
    });
  }

  summaries(): readonly DaySummary[] {
    return this.daySummaries;
  }

  day(date: string): Steps<DayRecord | undefined> {
    const known = this.lastDayRead?.date === date ? this.lastDayRead : undefined;
    const sql = 'SELECT record FROM days WHERE date = ?';
    const [row] = known
      ? []
      : guardFile('read', this.name, () => this.rows<{ record: ArrayBuffer }>(sql, date));
    return this.reading(row ? Buffer.from(row.record) : known);
  }

  close(): void {
    if (this.realPath !== null) openFiles.delete(this.realPath);
    this.db.exec('DETACH session');
    this.db.close();
  }

  private *reading(day: Buffer | DayRecord | undefined): Steps<DayRecord | undefined> {
    if (!Buffer.isBuffer(day)) return day;
    try {
      return (this.lastDayRead = yield* unpacking<DayRecord>(day));
    } catch (thrown) {
      throw fileRefusal('read', this.name, thrown);
    }
  }

  private prepared(setUp: (store: SessionStore) => void): this {
    try {
      this.db.exec('PRAGMA session.synchronous = FULL');
      setUp(this);
      this.db.exec('PRAGMA session.journal_mode = WAL');
      // Only a write takes the lock for good.
      this.db.exec('BEGIN IMMEDIATE; COMMIT');
      return this;
    } catch (thrown) {
      this.close();
      throw thrown;
    }
  }

  private insert({ journal, days, time, pace }: Batch): void {
    for (const { at, input } of journal) {
      this.run('INSERT INTO journal (at, input) VALUES (?, ?)', at, JSON.stringify(input));
    }
    for (const { summary, record } of days) {
      this.run('INSERT INTO days VALUES (?, ?, ?)', summary.date, JSON.stringify(summary), record);
    }
    this.run('REPLACE INTO clock VALUES (1, ?, ?, ?)', time, pace.speed, Number(pace.paused));
  }

  private insertSnapshot(snapshot: Buffer, laterEntries: number): void {
    this.run(
      'REPLACE INTO snapshot SELECT 1, coalesce(max(sequence), 0) - ?, ? FROM journal',
      laterEntries,
      snapshot,
    );
    // A file keeps every input as its audit trail; in memory that would only grow. One entry keeps the count.
    if (this.file === null)
      this.run('DELETE FROM journal WHERE sequence < (SELECT after_sequence FROM snapshot)');
  }

  private transaction(work: () => void): void {
    this.db.exec('BEGIN');
    try {
      work();
      this.db.exec('COMMIT');
    } catch (thrown) {
      // After some failures, a full disk among them, SQLite has already rolled back.
      if (this.db.inTransaction) this.db.exec('ROLLBACK');
      throw thrown;
    }
  }

  private statement(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private run(sql: string, ...values: (string | number | Buffer)[]): void {
    this.statement(sql).run(values);
  }

  private rows<Row>(sql: string, ...values: (string | number)[]): Row[] {
    return this.statement(sql).all(values) as Row[];
  }
}
