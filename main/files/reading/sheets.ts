import { quoted, Refusal } from '#shared/protocol/refusal';
import { bestHeader, headerScore, separatorOf, type Layout } from '#shared/tables/header';
import { MAX_ROWS, tooManyRows } from '#shared/tables/limits';
import { unreadable } from '#shared/tables/sheet';
import { rowBatches } from '#shared/tables/split';
import { isGzip, isZip, openGzip, openZip } from './archive';
import { decodeText } from './decode';
import { isJson, sheetFromJson } from './json';
import { paced } from './pace';
import { readWorkbook, type NamedSheet } from './workbook';

const isOldWorkbook = (bytes: Uint8Array): boolean =>
  bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11;

async function sheetFromText(
  bytes: Uint8Array,
  layouts: readonly Layout[],
  codePage?: string,
): Promise<NamedSheet> {
  const { text, guessedEncoding } = decodeText(bytes, codePage);
  if (isJson(text)) return { ...sheetFromJson(text), guessedEncoding };
  if (/^\s*<(!doctype|html|table|\?xml|div)/i.test(text)) {
    throw unreadable(
      'This is a web page or XML, whatever its name. Open it in a spreadsheet and save it as .xlsx or CSV.',
    );
  }
  const separator = separatorOf(text, layouts);
  const rows: string[][] = [];
  await paced(rowBatches(text, separator), (batch) => {
    if (rows.length + batch.length > MAX_ROWS + 1) throw tooManyRows();
    for (const row of batch) rows.push(row);
  });
  return { rows, separator, guessedEncoding };
}

/** A file's sheets, told by its content and never by its name. `layouts` are what it may hold. */
export async function readSheets(
  bytes: Uint8Array,
  layouts: readonly Layout[],
  codePage?: string,
): Promise<NamedSheet[]> {
  let content = isGzip(bytes) ? await openGzip(bytes) : bytes;
  for (let depth = 0; depth < 2 && isZip(content); depth++) {
    const opened = await openZip(content);
    if ('workbook' in opened) return readWorkbook(opened.workbook);
    content = opened.file;
  }
  if (isOldWorkbook(content)) {
    throw unreadable('This is an old .xls workbook, or one locked with a password. Save it as .xlsx or CSV.');
  }
  return [await sheetFromText(content, layouts, codePage)];
}

/** The one sheet with the layout's columns. Where none has them all, the nearest, so that the message can say why. */
export function sheetFor(sheets: readonly NamedSheet[], layout: Layout, name?: string): NamedSheet {
  if (name !== undefined) {
    const named = sheets.find((sheet) => sheet.name === name);
    if (named) return named;
    throw unreadable(`The file has no sheet ${quoted(name)}.`);
  }
  const ranked = sheets
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => ({ sheet, header: bestHeader(sheet.rows, layout) }))
    .sort((a, b) => headerScore(b.header) - headerScore(a.header));
  const fitting = ranked.filter(({ header }) => header.missing.length === 0).map(({ sheet }) => sheet);
  if (fitting.length > 1) {
    const message = `${fitting.length} sheets have these columns. Choose one, such as ${quoted(fitting[0]?.name ?? '')}.`;
    throw new Refusal(
      'IMPORT_INVALID',
      message,
      'sheet',
      fitting.map((sheet) => sheet.name ?? ''),
    );
  }
  return ranked[0]?.sheet ?? { rows: [] };
}
