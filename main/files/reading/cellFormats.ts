import { SERIAL_EPOCH } from '#shared/tables/dates';
import type { Cell } from '#shared/tables/sheet';
import { formatDate } from '#shared/units/time';
import { visitXml } from './xml';

/** Turns a stored number into what its cell shows, where that changes its meaning. */
export type CellFormat = (value: number) => Cell;

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
/** The formats that a workbook may use by number alone. */
const BUILT_IN: Readonly<Record<string, string>> = {
  9: '0%',
  10: '0%',
  14: 'd',
  15: 'd',
  16: 'd',
  17: 'y',
  22: 'd',
};

function formatOf(code: string, epoch: number): CellFormat | undefined {
  const pattern = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dy]/i.test(pattern)) {
    return (serial) =>
      serial >= 1 && serial <= LAST_SERIAL ? formatDate(epoch + Math.floor(serial + 1e-7)) : serial;
  }
  if (pattern.includes('%')) return (fraction) => fraction * 100;
  // A client code such as 0042 is stored as 42.
  if (/^00+$/.test(pattern)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(pattern.length, '0') : value;
  }
  return undefined;
}

/** The format of each cell style, in the order in which cells refer to them. */
export async function readCellFormats(
  styles: Uint8Array | undefined,
  is1904: boolean,
): Promise<(CellFormat | undefined)[]> {
  const epoch = SERIAL_EPOCH + (is1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const codes = new Map(Object.entries(BUILT_IN));
  const formats: (CellFormat | undefined)[] = [];
  let inCellStyles = false;
  await visitXml(styles, {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode.slice(0, 255));
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(formatOf(codes.get(numFmtId) ?? '', epoch));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}
