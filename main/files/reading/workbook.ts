import { MAX_ROWS, tooManyRows } from '#shared/tables/limits';
import { unreadable, type Cell, type Sheet } from '#shared/tables/sheet';
import type { Parts } from './archive';
import { readCellFormats, type CellFormat } from './cellFormats';
import { visitXml, type Attributes, type XmlVisitor } from './xml';

const MAX_COLUMNS = 256;
/** Counts the empty cells before a row's last one too, since they take memory all the same. */
const MAX_CELLS = 10_000_000;
const NO_CELLS: readonly Cell[] = [];

export interface NamedSheet extends Sheet {
  readonly name?: string;
}

/** Gathers a string's runs of text, without the pronunciation guides that Japanese Excel adds. */
function richText(onString: (text: string) => void): Required<XmlVisitor> {
  let runs = '';
  let inGuide = false;
  return {
    open(name) {
      if (name === 'rPh') inGuide = true;
    },
    close(name, text) {
      if (name === 'rPh') inGuide = false;
      else if (name === 't' && !inGuide) runs += text;
      else if (name === 'si' || name === 'is') {
        onString(
          runs.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
        );
        runs = '';
      }
    },
  };
}

/** `C7` is column 2 of row 6. */
function placeOf(reference: string): { column: number; row: number } {
  const [, letters = '', digits = ''] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) - 1 };
}

interface Lookups {
  strings: readonly string[];
  formats: readonly (CellFormat | undefined)[];
  cellsLeft: number;
}

function valueOf({ t: type, s: style }: Attributes, text: string, { strings, formats }: Lookups): Cell {
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if ((type !== undefined && type !== 'n') || text === '') return text;
  return formats[Number(style)]?.(Number(text)) ?? Number(text);
}

async function readRows(part: Uint8Array | undefined, lookups: Lookups): Promise<(readonly Cell[])[]> {
  const rows: Cell[][] = [];
  let row = -1;
  let column = -1;
  let cell: Attributes = {};
  let isFormula = false;

  const put = (value: Cell, at = row): void => {
    if (value === '' || column < 0 || column >= MAX_COLUMNS) return;
    if (!(at >= 0 && at < MAX_ROWS)) throw tooManyRows();
    const cells = (rows[at] ??= []);
    lookups.cellsLeft -= Math.max(1, column + 1 - cells.length);
    if (lookups.cellsLeft < 0) throw unreadable('The workbook has more cells than the limit of one crore.');
    while (cells.length < column) cells.push('');
    cells[column] = value;
  };
  /** Cells merged down a column, such as one date beside four rates, each mean the top one. */
  const fillDown = (area: string): void => {
    const [first, last] = area.split(':').map(placeOf);
    if (!first || first.column !== last?.column) return;
    column = first.column;
    const value = rows[first.row]?.[column] ?? '';
    for (let at = first.row + 1; at <= last.row && rows[at]; at++) put(value, at);
  };

  const inline = richText(put);
  await visitXml(part, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? placeOf(attributes.r).column : column + 1;
      } else if (name === 'row') {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
      } else if (name === 'f') isFormula = true;
      else if (name === 'mergeCell') fillDown(attributes.ref ?? '');
      else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === 'v') {
        put(valueOf(cell, text, lookups));
        isFormula &&= text === '' && cell.t !== 'str';
      } else if (name === 'c') {
        // A program that writes formulas need not work them out. Such a cell must not pass for an empty one.
        if (isFormula) put('#formula without a result');
        isFormula = false;
      } else inline.close(name, text);
    },
  });
  return Array.from(rows, (cells) => cells ?? NO_CELLS);
}

/** The visible sheets of an .xlsx workbook. */
export async function readWorkbook(parts: Parts): Promise<NamedSheet[]> {
  const book = parts.get('xl/workbook.xml');
  if (!book)
    throw unreadable('This is an Office file, but not an .xlsx workbook. Save it as one, or as CSV.');

  const related = new Map<string, Uint8Array | undefined>();
  await visitXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_, { Id = '', Type = '', Target = '' }) {
      const part = parts.get(Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
      related.set(Id, part).set(Type.slice(Type.lastIndexOf('/') + 1), part);
    },
  });

  const visible = new Map<Uint8Array | undefined, string | undefined>();
  let is1904 = false;
  await visitXml(book, {
    open(name, attributes) {
      if (name === 'workbookPr') is1904 = attributes.date1904 === '1' || attributes.date1904 === 'true';
      if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      visible.set(related.get(id), attributes.name);
    },
  });

  const strings: string[] = [];
  await visitXml(
    related.get('sharedStrings'),
    richText((text) => strings.push(text)),
  );
  const lookups = {
    strings,
    formats: await readCellFormats(related.get('styles'), is1904),
    cellsLeft: MAX_CELLS,
  };
  const sheets: NamedSheet[] = [];
  for (const [part, name] of visible) sheets.push({ name, rows: await readRows(part, lookups) });
  return sheets;
}
