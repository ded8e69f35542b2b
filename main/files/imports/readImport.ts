import type { Exchange } from '#main/exchange/exchange';
import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { ImportKind } from '#shared/protocol/requests/files';
import { bestHeader } from '#shared/tables/header';
import type { Sheet } from '#shared/tables/sheet';
import { Table } from '#shared/tables/table';
import { readSheets, sheetFor } from '../reading/sheets';
import { bytesOf } from '../reading/source';
import { GOLD_PRICES, MIBOR, REFERENCE_RATES } from './benchmarks';
import { BHAVCOPY } from './bhavcopy';
import { HOLIDAYS } from './holidays';
import { someOf, type Importer, type Reading } from './importer';
import { ORDERS } from './orders';
import { CLIENTS, USERS } from './people';
import { POSITIONS } from './positions';
import { WATCH_LISTS } from './watchLists';

/** Where a file's columns suit two kinds equally, the earlier is taken. */
const IMPORTERS: Record<ImportKind, Importer> = {
  referenceRates: REFERENCE_RATES,
  mibor: MIBOR,
  goldPrices: GOLD_PRICES,
  bhavcopy: BHAVCOPY,
  clients: CLIENTS,
  users: USERS,
  orders: ORDERS,
  positions: POSITIONS,
  holidays: HOLIDAYS,
  watchLists: WATCH_LISTS,
};
const KINDS = Object.keys(IMPORTERS) as ImportKind[];

/** The kind that accounts for the most of the file's columns. */
function recognise(sheets: readonly Sheet[]): ImportKind {
  let best: { kind?: ImportKind; columns: number } = { columns: 0 };
  for (const kind of KINDS) {
    for (const { rows } of sheets) {
      const { positions, missing } = bestHeader(rows, IMPORTERS[kind].layout);
      const columns = new Set(positions.values()).size;
      if (missing.length === 0 && columns > best.columns) best = { kind, columns };
    }
  }
  if (best.kind) return best.kind;
  throw new Refusal(
    'IMPORT_INVALID',
    'Its columns do not show what kind of file this is. Choose the kind.',
    'kind',
  );
}

/** Reads a file and checks it against the exchange. Changes nothing. */
export async function readImport(
  session: { readonly exchange: Exchange },
  request: RequestOf<'file.import' | 'file.preview'>,
): Promise<Reading & { kind: ImportKind }> {
  const { member } = request;
  if (member !== undefined) session.exchange.members.require(member);
  const layouts = (request.kind ? [request.kind] : KINDS).map((kind) => IMPORTERS[kind].layout);
  const sheets = await readSheets(await bytesOf(request), layouts, request.encoding);
  const kind = request.kind ?? recognise(sheets);
  const importer = IMPORTERS[kind];
  const table = new Table(sheetFor(sheets, importer.layout, request.sheet), importer.layout);
  const isPreview = request.type === 'file.preview';
  const reading = await importer.read(table, { exchange: session.exchange, member, isPreview });

  const skipped = table.skippedRows.map(String);
  if (skipped.length > 0) reading.warnings.push(`Passed over as a total or a note: row ${someOf(skipped)}.`);
  // In a file that someone typed, a column that is not read may be a misspelt one.
  const unused = ['clients', 'users', 'orders', 'positions'].includes(kind) ? table.unusedHeadings() : [];
  if (unused.length > 0) reading.warnings.push(`Columns not read: ${someOf(unused.map(quoted))}.`);
  return { kind, ...reading };
}
