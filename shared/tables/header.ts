import { quoted } from '../protocol/refusal';
import { cellText, nameKey, SEPARATORS, unreadable, type Cell } from './sheet';
import { firstRows } from './split';

export interface Column {
  /** What it may be headed, best first. The first is the name in templates and messages. */
  readonly names: readonly [string, ...string[]];
  readonly required?: boolean;
  /** Other columns, any of which makes up for the lack of this required one. */
  readonly unless?: readonly string[];
  readonly holds?: 'number' | 'date';
}

export interface Layout<Key extends string = string> {
  readonly columns: Readonly<Record<Key, Column>>;
  /** The order of the columns where there is no header. Without this a header is required. */
  readonly bareOrder?: readonly NoInfer<Key>[];
}

export interface Header<Key extends string> {
  /** -1 where there is no header row. */
  readonly rowIndex: number;
  readonly positions: ReadonlyMap<Key, number>;
  readonly missing: readonly Key[];
}

/** Title lines and export details may fill this many rows above the header. */
const HEADER_SEARCH_ROWS = 50;
const HEADER_SEARCH_COLUMNS = 500;

const keysOf = <Key extends string>({ columns }: Layout<Key>): Key[] => Object.keys(columns) as Key[];

/** A heading answers to its whole text, and then to its text without a unit or hint in brackets. */
function headingKeys(cell: Cell): string[] {
  const text = cellText(cell).slice(0, 100);
  return [nameKey(text), nameKey(text.replace(/\([^)]*\)|\[[^\]]*\]/g, ''))];
}

/** Where the column's best name stands among the headings. */
function positionsOf({ names }: Column, headings: readonly string[][]): number[] {
  for (const name of names.map(nameKey)) {
    for (const form of [0, 1]) {
      const found = headings.flatMap((keys, position) => (keys[form] === name ? [position] : []));
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** Any header with all the required columns beats one without, and then the more columns the better. */
export const headerScore = ({ positions, missing }: Header<string>): number =>
  positions.size === 0 ? 0 : positions.size + (missing.length === 0 ? 1000 : 0);

/** The row that names the most of a layout's columns. */
export function bestHeader<Key extends string>(
  rows: readonly (readonly Cell[])[],
  layout: Layout<Key>,
): Header<Key> {
  const required = keysOf(layout).filter((key) => layout.columns[key].required);
  let best: Header<Key> = { rowIndex: -1, positions: new Map(), missing: required };
  rows.slice(0, HEADER_SEARCH_ROWS).forEach((row, rowIndex) => {
    const headings = row.slice(0, HEADER_SEARCH_COLUMNS).map(headingKeys);
    const positions = new Map<Key, number>();
    for (const key of keysOf(layout)) {
      const [position] = positionsOf(layout.columns[key], headings);
      if (position !== undefined) positions.set(key, position);
    }
    const isMissing = (key: Key): boolean =>
      ![key, ...(layout.columns[key].unless ?? [])].some((each) => positions.has(each as Key));
    const header = { rowIndex, positions, missing: required.filter(isMissing) };
    if (headerScore(header) > headerScore(best)) best = header;
  });
  return best;
}

/** Finds the header, or refuses with what is missing from it. */
export function requireHeader<Key extends string>(
  rows: readonly (readonly Cell[])[],
  layout: Layout<Key>,
): Header<Key> {
  const header = bestHeader(rows, layout);
  const { rowIndex, positions, missing } = header;
  // A lone match is more likely a value, such as a client type of CLIENT, than a header.
  if (layout.bareOrder && (positions.size === 0 || (positions.size === 1 && missing.length > 0))) {
    return { rowIndex: -1, positions: new Map(layout.bareOrder.map((key, at) => [key, at])), missing: [] };
  }
  const names = missing.map((key) => quoted(layout.columns[key].names[0])).join(', ');
  if (positions.size === 0) throw unreadable(`No header row was found. One must name the columns ${names}.`);
  if (missing.length > 0) throw unreadable(`Row ${rowIndex + 1}: the header has no column ${names}.`);
  const headings = (rows[rowIndex] ?? []).slice(0, HEADER_SEARCH_COLUMNS).map(headingKeys);
  for (const key of positions.keys()) {
    const found = positionsOf(layout.columns[key], headings).map((position) => position + 1);
    if (found.length > 1) {
      const name = quoted(layout.columns[key].names[0]);
      throw unreadable(
        `Row ${rowIndex + 1}: columns ${found.slice(0, 2).join(' and ')} could each be ${name}. Keep one.`,
      );
    }
  }
  return header;
}

/** The separator that Excel's `sep=` line declares, else the one that reveals the best header. */
export function separatorOf(text: string, layouts: readonly Layout[]): string {
  const declared = /^"?sep=([\t,;|])/i.exec(text)?.[1];
  if (declared) return declared;
  let best = { separator: '', score: 0 };
  for (const separator of SEPARATORS) {
    const rows = firstRows(text, separator);
    const score = Math.max(...layouts.map((layout) => headerScore(bestHeader(rows, layout))));
    if (score > best.score) best = { separator, score };
  }
  // A comma may belong to a number or a date, so without a header it is the last resort.
  return best.separator || (['\t', ';', '|'].find((separator) => text.includes(separator)) ?? ',');
}
