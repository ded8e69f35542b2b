import { quoted, Refusal } from '../protocol/refusal';
import type { Day } from '../units/time';
import { looksMonthFirst, readDay } from './dates';
import { numberReadings } from './numbers';
import { cellText, nameKey, unreadable, type Cell } from './sheet';
import type { Table } from './table';
import { unguardFormula } from './write';

/** What people put in a cell that has no figure. */
const NO_FIGURE = /^(|[-–—]+|n\.?\/?a\.?|nil|null|none)$/i;
/** Another script read as Western text: a run of accented letters, or one beside a symbol. */
const GARBLED = /\P{ASCII}{3}|[À-ÿ][\u0080-¿ŒœŠšŽžŸƒˆ˜€†‡‰]|[ƒ\u0080-\u009F]/u;

const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1256',
  'gbk',
  'shift_jis',
  'euc-kr',
];
const FORMATTED_NUMBER = /^(\d[.,]\d+E\+\d+|\d{1,3}([,. ]\d{2,3})*[,. ]\d{3})$/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+|formula without a result)$/;

/** Each meaning with the other words for it. */
export type Choices<Value extends string> = Readonly<Record<Value, readonly string[]>>;

const YES_OR_NO: Choices<'yes' | 'no'> = { yes: ['y', 'true', '1'], no: ['n', 'false', '0'] };

/** One row of a table. Each reader refuses an empty or unreadable cell, naming the row, column and cause. */
export class Row<Key extends string> {
  constructor(
    private readonly table: Table<string>,
    /** As a spreadsheet numbers it. */
    readonly number: number,
    private readonly cells: readonly Cell[],
  ) {}

  /** `Row 7` */
  get place(): string {
    return this.placeOf(this.number);
  }

  placeOf(number: number): string {
    return this.table.sheet.ofRecords ? `Record ${number - 1}` : `Row ${number}`;
  }

  isColumn(key: string): boolean {
    return Object.hasOwn(this.table.layout.columns, key);
  }

  fault(key: Key, cause: string): Refusal {
    const column = `${this.table.sheet.ofRecords ? 'field' : 'column'} ${quoted(this.table.heading(key))}`;
    return unreadable(`${this.place}, ${column}: ${cause.replace(/\.$/, '')}.`);
  }

  /** The cell as it stands, whatever is in it. */
  typed(key: Key): string {
    return cellText(this.cell(key));
  }

  has(key: Key): boolean {
    const text = this.typed(key);
    return this.table.layout.columns[key]?.holds ? !NO_FIGURE.test(text) : text !== '';
  }

  text(key: Key): string {
    const text = this.typed(key);
    if (text === '') throw this.fault(key, 'it is empty');
    if (SPREADSHEET_ERROR.test(text))
      throw this.fault(key, `${quoted(text)} is a spreadsheet's error, not a value`);
    if (this.table.sheet.guessedEncoding && GARBLED.test(text)) {
      const cause = `${quoted(text)} is in a code page that the file does not name. Save it as UTF-8, or choose the encoding`;
      throw new Refusal('IMPORT_INVALID', this.fault(key, cause).message, 'encoding', CODE_PAGES);
    }
    return unguardFormula(text);
  }

  /** Text that names someone. Digits that a spreadsheet has rounded or grouped no longer do. */
  code(key: Key): string {
    const text = this.text(key).normalize('NFKC');
    if (!FORMATTED_NUMBER.test(text)) return text;
    throw this.fault(
      key,
      `${quoted(text)} is a code that a spreadsheet has made a number of. Format the column as text`,
    );
  }

  /** Plain decimal text, with no trailing zeros. */
  decimal(key: Key): string {
    return this.figure(key, false);
  }

  integer(key: Key): number {
    const value = Number(this.figure(key, true));
    if (!Number.isSafeInteger(value))
      throw this.fault(key, `${quoted(this.text(key))} is not a whole number`);
    return value;
  }

  day(key: Key): Day {
    const text = this.text(key);
    const day = readDay(text);
    if (!Number.isNaN(day)) return day;
    const cause = looksMonthFirst(text) ? 'has the month first' : 'is not a date';
    throw this.fault(key, `${quoted(text)} ${cause}. Write dates as 31/10/2023, 31 Oct 2023 or 2023-10-31`);
  }

  choice<Value extends string>(key: Key, choices: Choices<Value>): Value {
    const text = this.text(key);
    const values = Object.keys(choices) as Value[];
    const word = nameKey(text);
    const value = values.find((each) => [each, ...choices[each]].some((name) => nameKey(name) === word));
    if (value === undefined) throw this.fault(key, `${quoted(text)} is not one of ${values.join(', ')}`);
    return value;
  }

  flag(key: Key): boolean {
    return this.choice(key, YES_OR_NO) === 'yes';
  }

  private cell(key: Key, offset = 0): Cell | undefined {
    const position = this.table.positionOf(key);
    return position === undefined ? undefined : this.cells[position + offset];
  }

  private figure(key: Key, isWhole: boolean): string {
    const cell = this.cell(key);
    const text = this.text(key);
    const { '.': withPoint, ',': withComma } = numberReadings(typeof cell === 'number' ? cell : text);
    const either = withPoint ?? withComma;
    if (either === undefined) throw this.fault(key, `${quoted(text)} is not a number`);
    const next = cellText(this.cell(key, 1));
    if (this.table.isOverlong(this.cells) && /^-?\d+$/.test(text) && /^\d{2,}(\.\d+)?$/.test(next)) {
      throw this.fault(
        key,
        `${text},${next.slice(0, 20)} may be one number or two. Put a number with commas in quotes`,
      );
    }
    if (withPoint === undefined || withComma === undefined || withPoint === withComma) return either;

    const marks = this.table.decimalMarks();
    if (marks.size === 1) return marks.has('.') ? withPoint : withComma;
    if (marks.size === 0) {
      // With nothing to go by, read as India writes. A semicolon hints at a decimal comma, and so does 1.000 lots.
      const isDoubtful = text.includes(',') ? !isWhole && this.table.sheet.separator === ';' : isWhole;
      if (!isDoubtful) return withPoint;
    }
    throw this.fault(key, `${quoted(text)} could be ${withPoint} or ${withComma}. Write it without grouping`);
  }
}
