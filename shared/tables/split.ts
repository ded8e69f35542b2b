// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient declaration cannot be imported
/// <reference path="./papaparse.d.ts" />
import Papa from 'papaparse';
import { unreadable } from './sheet';

const BATCH_CHARACTERS = 100_000;

/** Evens out line ends, and drops the spaces between a separator and an opening quote. */
function tidy(text: string, separator: string): string {
  const lines = text.replace(/\r\n?/g, '\n');
  if (!lines.includes(' "')) return lines;
  return lines.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

const parse = (text: string, separator: string, isCutShort: boolean) =>
  new Papa.Parser({ delimiter: separator, newline: '\n' }).parse(text, 0, isCutShort);

/** The first rows, for finding a header. A fault in their quoting is left for `rowBatches` to report. */
export const firstRows = (text: string, separator: string): string[][] =>
  parse(tidy(text.slice(0, BATCH_CHARACTERS / 4), separator), separator, false).data;

/** Splits text into rows a batch at a time, so that a caller can give way to other work in between. */
export function* rowBatches(source: string, separator: string): Generator<string[][]> {
  const text = tidy(source, separator);
  let rowsRead = 0;
  let length = BATCH_CHARACTERS;
  for (let start = 0; start < text.length;) {
    const isCutShort = start + length < text.length;
    const { data, errors, meta } = parse(text.slice(start, start + length), separator, isCutShort);
    const fault = errors.find(({ row }) => row < data.length);
    if (fault) {
      const cause = fault.code === 'MissingQuotes' ? 'is never closed' : 'is closed before the cell ends';
      throw unreadable(`Row ${rowsRead + fault.row + 1}: a quotation mark opens a cell and ${cause}.`);
    }
    yield data;
    if (!isCutShort) return;
    rowsRead += data.length;
    start += meta.cursor;
    length = data.length === 0 ? length * 2 : BATCH_CHARACTERS;
  }
}
