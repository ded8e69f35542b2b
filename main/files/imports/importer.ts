import type * as z from 'zod';
import type { Exchange } from '#main/exchange/exchange';
import { parseWith } from '#shared/protocol/parse';
import { attempt, quoted, Refusal } from '#shared/protocol/refusal';
import type { ExchangeRequest } from '#shared/protocol/requests';
import type { ImportPreview } from '#shared/protocol/requests/files';
import { MAX_IMPORTED_RECORDS } from '#shared/protocol/requests/imports';
import type { Layout } from '#shared/tables/header';
import type { Row } from '#shared/tables/row';
import { unreadable } from '#shared/tables/sheet';
import type { Table } from '#shared/tables/table';
import { counted } from '#shared/units/counts';
import { groupDigits } from '#shared/units/money';
import { paced } from '../reading/pace';

export const SAMPLE_ROWS = 200;

export interface ImportContext {
  readonly exchange: Exchange;
  readonly member: string | undefined;
  readonly isPreview: boolean;
}

/** A file that has been read and checked. `request` applies it, unless there is nothing to apply. */
export interface Reading extends Omit<ImportPreview, 'kind'> {
  request?: ExchangeRequest;
}

export interface Importer<Key extends string = string> {
  readonly layout: Layout<Key>;
  read(table: Table<Key>, context: ImportContext): Promise<Reading>;
}

export const defineImporter = <Key extends string>(importer: Importer<Key>): Importer => importer;

/** The first few of a list, for a message. */
export const someOf = (items: readonly string[]): string =>
  items
    .slice(0, 3)
    .map((item) => item.slice(0, 50))
    .join(', ') + (items.length > 3 ? ` and ${groupDigits(String(items.length - 3))} more` : '');

/** Runs one of the exchange's checks on a row. Its refusal keeps its reason, and gains the row and the column. */
export function checkRow<Key extends string, Result>(
  row: Row<Key>,
  fallback: Key,
  check: () => Result,
): Result {
  const outcome = attempt(check);
  if (!(outcome instanceof Refusal)) return outcome;
  const key = outcome.field !== undefined && row.isColumn(outcome.field) ? (outcome.field as Key) : fallback;
  throw new Refusal(
    outcome.reason,
    row.fault(key, outcome.message.replace(/^"\w+" must/, 'it must')).message,
  );
}

/** The form check of the request that will carry the record. */
export const checkForm = <Key extends string, Entry>(
  row: Row<Key>,
  key: Key,
  schema: z.ZodType<Entry>,
  entry: Entry,
): Entry => checkRow(row, key, () => parseWith(schema, entry));

/** Whose a row is: the member that it names, else the one given, else the session's only one. */
export function memberIn(row: Row<'member'>, { exchange, member }: ImportContext): string {
  const named = row.has('member') ? row.code('member') : undefined;
  if (named !== undefined && member !== undefined && named !== member) {
    throw row.fault('member', `${quoted(named)} is not ${member}, whose file this is`);
  }
  const { all } = exchange.members;
  const code = named ?? member ?? (all.length === 1 ? all[0]?.code : undefined);
  if (code === undefined)
    throw row.fault('member', 'it is not given. Name the member in the file or with the import');
  return checkRow(row, 'member', () => exchange.members.require(code)).code;
}

/** Reads each row to a record, or to undefined to pass over it. Two records may not share a name. */
export async function readRecords<Key extends string, Entry>(
  table: Table<Key>,
  nameColumn: NoInfer<Key>,
  nameOf: (entry: Entry) => string,
  read: (row: Row<Key>) => Entry | undefined,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const places = new Map<string, string>();
  await paced(table.rows(), (row) => {
    const entry = read(row);
    if (entry === undefined) return;
    const name = nameOf(entry);
    const earlier = places.get(name);
    if (earlier) throw row.fault(nameColumn, `${name} is also in ${earlier.toLowerCase()}`);
    places.set(name, row.place);
    if (entries.push(entry) > MAX_IMPORTED_RECORDS) {
      throw unreadable(`The file has more than the limit of ${counted(MAX_IMPORTED_RECORDS, 'record')}.`);
    }
  });
  return entries;
}
