export type OutputCell = string | number | boolean | null | undefined;
export type OutputRow = readonly OutputCell[];

const STARTS_LIKE_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const SIGNED_NUMBER = /^[-+](\d[\d,]*(\.\d+)?|\.\d+)(e[-+]?\d+|%)?$/i;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. A signed number is left alone. */
function guardFormula(text: string): string {
  return STARTS_LIKE_FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes the guard, so that our own files read back as they were. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && STARTS_LIKE_FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}

function lineOf(row: OutputRow, separator: string, needsQuotes: RegExp): string {
  return row
    .map((cell) => {
      if (cell === undefined || cell === null) return '';
      const text = guardFormula(String(cell));
      return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    })
    .join(separator);
}

/** CSV, each line ended as Windows ends it. Semicolons and tabs are quoted too: some spreadsheets split on them. */
export const toCsv = (rows: readonly OutputRow[]): string =>
  rows.map((row) => `${lineOf(row, ',', /[",;\t\r\n]/)}\r\n`).join('');

/** Excel reads UTF-8 only after a byte-order mark, so other than ASCII gets one. */
export const markedForExcel = (csv: string): string => (/\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv);

/** CSV to save for a spreadsheet. */
export const toCsvFile = (rows: readonly OutputRow[]): string => markedForExcel(toCsv(rows));

/** Tab-separated text, as spreadsheets take it from the clipboard. */
export const toTsv = (rows: readonly OutputRow[]): string =>
  rows.map((row) => lineOf(row, '\t', /["\t\r\n]/)).join('\n');
