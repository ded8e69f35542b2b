import { Refusal } from '../protocol/refusal';

/** A number comes from a typed source, such as a workbook, so its decimal mark is never in doubt. */
export type Cell = string | number;

export const SEPARATORS = ['\t', ',', ';', '|'] as const;

/** A file's cells, before anything is known of what they mean. Row 1 is at index 0. */
export interface Sheet {
  readonly rows: readonly (readonly Cell[])[];
  /** Set where the cells were split from text. */
  readonly separator?: string;
  /** Set where the rows are JSON records under a header made from their fields. */
  readonly ofRecords?: boolean;
  /** Set where the text was not Unicode, and was taken to be in the Western code page. */
  readonly guessedEncoding?: boolean;
}

export const unreadable = (message: string): Refusal => new Refusal('IMPORT_INVALID', message);

/** A cell as one line of text, without the padding and invisible characters that copying leaves. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (!/[^ -~]|^ | $| {2}/.test(cell)) return cell;
  return cell
    .replace(/\p{Cc}\[[\d;]*m|[\u200B\u200E\u200F\u2060\uFEFF]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** What is left of a name when case, spaces and punctuation are set aside. */
export const nameKey = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
