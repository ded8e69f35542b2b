import { requireHeader, separatorOf, type Header, type Layout } from './header';
import { markShownBy, type DecimalMark } from './numbers';
import { Row } from './row';
import { cellText, unreadable, type Cell, type Sheet } from './sheet';
import { rowBatches } from './split';

const TOTAL = /^(grand |sub-? ?)?totals?:?$/i;
const FOOTNOTE = /^(```|sep=|[*#©]|(source|notes?|disclaimer|generated|exported|printed|end of)\b)/i;
const RULED_LINE = /^:?[-=_]{3,}:?$/;
/** The decimal mark is judged from this many rows. */
const MARK_SEARCH_ROWS = 2000;

/** A sheet seen through a layout: its header found, and its rows of data told from everything around them. */
export class Table<Key extends string> {
  /** The totals and footnotes that `rows` has passed over. */
  readonly skippedRows: number[] = [];
  private readonly header: Header<Key>;
  private readonly headings: readonly string[];
  private readonly required: readonly Key[];
  private marks: Set<DecimalMark> | undefined;

  constructor(
    readonly sheet: Sheet,
    readonly layout: Layout<Key>,
  ) {
    if (sheet.rows.every((cells) => cells.every((cell) => cellText(cell) === ''))) {
      throw unreadable('There is nothing to read: it is empty.');
    }
    this.header = requireHeader(sheet.rows, layout);
    this.headings = (sheet.rows[this.header.rowIndex] ?? []).map(cellText);
    this.required = [...this.header.positions.keys()].filter((key) => layout.columns[key].required);
  }

  positionOf(key: Key): number | undefined {
    return this.header.positions.get(key);
  }

  has(key: Key): boolean {
    return this.header.positions.has(key);
  }

  /** The column's name as the file has it. */
  heading(key: Key): string {
    return this.headings[this.positionOf(key) ?? -1] ?? this.layout.columns[key].names[0];
  }

  /** The headings that name no column of the layout. */
  unusedHeadings(): string[] {
    const used = new Set(this.header.positions.values());
    return this.headings.filter((heading, position) => heading !== '' && !used.has(position));
  }

  /** Whether a comma that was meant as part of a value may have split it. */
  isOverlong(cells: readonly Cell[]): boolean {
    return (
      this.sheet.separator === ',' && cells.length > (this.headings.length || this.header.positions.size)
    );
  }

  /** The decimal marks that the table's numbers prove it to use. */
  decimalMarks(): ReadonlySet<DecimalMark> {
    if (this.marks) return this.marks;
    const { rowIndex, positions } = this.header;
    const rows = this.sheet.rows.slice(rowIndex + 1, rowIndex + 1 + MARK_SEARCH_ROWS);
    this.marks = new Set();
    for (const [key, position] of positions) {
      if (this.layout.columns[key].holds !== 'number') continue;
      for (const cells of rows) {
        const mark = typeof cells[position] === 'string' && markShownBy(cellText(cells[position]));
        if (mark) this.marks.add(mark);
      }
    }
    return this.marks;
  }

  *rows(): Generator<Row<Key>> {
    const { rows } = this.sheet;
    const width = this.headings.findLastIndex((heading) => heading !== '') + 1 || this.header.positions.size;
    let found = false;
    for (let index = this.header.rowIndex + 1; index < rows.length; index++) {
      const cells = rows[index] ?? [];
      const texts = cells.map(cellText);
      if (texts.every((text) => text === '' || RULED_LINE.test(text)) || this.repeatsHeader(texts)) continue;
      if (this.isTotalOrNote(texts) || (!found && this.isUnits(texts))) {
        this.skippedRows.push(index + 1);
        continue;
      }
      if (this.isOverlong(cells) && texts.slice(width).some((text) => text !== '')) {
        const cause = `it has ${cells.length} cells for ${width} columns`;
        throw unreadable(`Row ${index + 1}: ${cause}. Put any value that holds a comma in quotes.`);
      }
      found = true;
      yield new Row(this, index + 1, cells);
    }
    if (!found) throw unreadable('There are no rows below the header.');
  }

  private repeatsHeader(texts: readonly string[]): boolean {
    return this.headings.length > 0 && this.headings.every((heading, at) => heading === (texts[at] ?? ''));
  }

  /** A row that has only words, and only under columns of numbers. */
  private isUnits(texts: readonly string[]): boolean {
    const others = [...this.header.positions].filter(([key]) => this.layout.columns[key].holds !== 'number');
    return !texts.some((text) => /\d/.test(text)) && others.every(([, position]) => !texts[position]);
  }

  /** A client may be called Total, so the word alone is not enough: the row must also be unfit as data. */
  private isTotalOrNote(texts: readonly string[]): boolean {
    const at = texts.findIndex((text) => text !== '');
    const first = texts[at] ?? '';
    if (FOOTNOTE.test(first)) return texts.every((text, position) => position === at || text === '');
    if (!TOTAL.test(first)) return false;
    return this.required.some((key) => {
      const position = this.positionOf(key) ?? -1;
      return !texts[position] || (position === at && this.layout.columns[key].holds !== undefined);
    });
  }
}

/** Reads pasted text as a table. Throws a refusal if it has none. */
export function tableFromText<Key extends string>(text: string, layout: Layout<Key>): Table<Key> {
  const separator = separatorOf(text, [layout]);
  return new Table({ rows: [...rowBatches(text, separator)].flat(), separator }, layout);
}
