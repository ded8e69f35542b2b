import { gzipSync, zipSync } from 'fflate';
import { workbook } from './workbook';

const isDate = (cell) => /^\d{4}-\d\d-\d\d$/.test(cell);
const isNumber = (cell) => /^-?\d+(\.\d+)?$/.test(cell);

export const text = (rows, separator = ',', end = '\n') =>
  rows
    .map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator) + end)
    .join('');

const everyCell = (rows, applies, change) =>
  rows.map((row) => row.map((cell) => (applies(cell) ? change(cell) : cell)));
const localDates = (rows, options) =>
  everyCell(rows, isDate, (cell) =>
    new Date(cell).toLocaleDateString('en-IN', { timeZone: 'UTC', ...options }),
  );
const localNumbers = (rows, locale) =>
  everyCell(rows, isNumber, (cell) =>
    Number(cell).toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 6 }),
  );
const utf16 = (content) => Buffer.from(`\uFEFF${content}`, 'utf16le');

const typed = (rows, epoch) =>
  everyCell(
    rows,
    (cell) => isDate(cell) || isNumber(cell),
    (cell) =>
      isNumber(cell)
        ? Number(cell)
        : { style: 'date', value: (Date.parse(cell) - Date.parse(epoch)) / 86_400_000 },
  );

/** The ways in which people save one table. Each takes rows of text, with dates as 2023-10-03. */
export const FORMS = {
  'a byte-order mark and CRLF': (rows) => `\uFEFF${text(rows, ',', '\r\n')}`,
  'old Mac line ends': (rows) => text(rows, ',', '\r'),
  "Excel's Unicode text": (rows) => utf16(text(rows, '\t', '\r\n')),
  'big-endian UTF-16': (rows) => utf16(text(rows)).swap16(),
  'UTF-16 without a mark': (rows) => Buffer.from(text(rows), 'utf16le'),
  'the Western code page': (rows) => Buffer.from(text(rows).replaceAll('’', '\x92'), 'latin1'),
  pipes: (rows) => text(rows, '|'),
  'semicolons and decimal commas': (rows) => text(localNumbers(rows, 'de-DE'), ';'),
  'Indian digit grouping': (rows) => text(localNumbers(rows, 'en-IN')),
  'quotes and spaces everywhere': (rows) =>
    rows.map((row) => row.map((cell) => ` " ${cell} "`).join(',')).join('\n'),
  'titles and blank rows': ([header, ...rows]) =>
    text([['Back office, Mumbai'], [], header, [], ...rows, ['', ''], []]),
  'headers in capitals, in reverse': ([header, ...rows]) =>
    text([header.map((name) => name.toUpperCase()), ...rows].map((row) => row.toReversed())),
  'a column more': (rows) =>
    text(rows.map((row, index) => [index === 0 ? 'Sr. No.' : String(index), ...row])),
  'dates as 3/10/23': (rows) => text(localDates(rows, { dateStyle: 'short' })),
  'dates as 3 Oct 2023': (rows) => text(localDates(rows, { dateStyle: 'medium' })),
  'dates with the weekday': (rows) => text(localDates(rows, { dateStyle: 'full' })),
  'a workbook': (rows) => workbook([{ name: 'Data', rows: typed(rows, '1899-12-30') }]),
  'an old Mac workbook, after a sheet of notes': (rows) =>
    workbook(
      [
        { name: 'Notes', rows: [['Prepared for the class']] },
        { name: 'Old', rows, hidden: true },
        { name: 'Data', rows: [['Title'], [], ...typed(rows, '1904-01-01')] },
      ],
      { is1904: true },
    ),
  'a zip': (rows) =>
    zipSync({ 'data.csv': Buffer.from(text(rows)), '__MACOSX/._data.csv': Buffer.from('x') }),
  'a gzip': (rows) => gzipSync(Buffer.from(text(rows))),
};
