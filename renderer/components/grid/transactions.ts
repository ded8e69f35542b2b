/** Splits changed rows into new and known ones. Of several versions of one row, the last wins. */
export function toTransaction<Row>(
  rows: Row[],
  rowId: (row: Row) => string,
  isKnown: (id: string) => boolean,
): { add: Row[]; update: Row[] } {
  const transaction = { add: [] as Row[], update: [] as Row[] };
  for (const [id, row] of new Map(rows.map((each) => [rowId(each), each]))) {
    transaction[isKnown(id) ? 'update' : 'add'].push(row);
  }
  return transaction;
}
