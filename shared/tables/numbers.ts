import { Money } from '../units/money';
import type { Cell } from './sheet';

export type DecimalMark = '.' | ',';

/** A number's value under each decimal mark with which it makes sense. `1,850` has two, `83,25` only one. */
export type Readings = Partial<Record<DecimalMark, string>>;

const PLAIN = /^(0|[1-9]\d{0,14})(\.\d{0,11}[1-9])?$/;
const UNIT_BEFORE = /^(rs\.?|inr|usd|us\$|[₹$])\s*/i;
const UNIT_AFTER = /\s*(%|\/-|lots?|rs\.?|inr|usd|[₹$])$/i;

/** Digits ungrouped, grouped in thousands, or grouped in lakhs and crores. */
const written = (group: string, mark: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3})` +
      `(?:${mark}(\\d*))?(e[-+]?\\d{1,2})?$`,
    'i',
  );
const FORMS = [
  ['.', written("[, '’]", '\\.')],
  [',', written("[. '’]", ',')],
] as const;

/** Spreadsheets keep 15 digits. What lies beyond them is binary noise, as in 83.00750000000001. */
const exact = (value: string | number): string => new Money(value).toSignificantDigits(15).toFixed();

function splitSign(text: string): { sign: string; digits: string } {
  const bare = (part: string): string => part.trim().replace(UNIT_BEFORE, '').replace(UNIT_AFTER, '');
  const signed = bare(text.normalize('NFKC').replace(/[−–]/g, '-'));
  const negative = /^-(.*)$|^\((.*)\)$|^(.*)-$/.exec(signed);
  if (negative) return { sign: '-', digits: bare(negative[1] ?? negative[2] ?? negative[3] ?? '') };
  return { sign: '', digits: bare(signed.replace(/^\+/, '')) };
}

/** Reads a number as people write it. The result is empty for anything else. */
export function numberReadings(cell: Cell): Readings {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { '.': exact(cell), ',': exact(cell) } : {};
  if (cell.length > 40) return {};
  if (cell.length < 16 && PLAIN.test(cell) && cell.at(-4) !== '.') {
    return cell.includes('.') ? { '.': cell } : { '.': cell, ',': cell };
  }
  const { sign, digits } = splitSign(cell);
  const readings: Readings = {};
  for (const [mark, form] of FORMS) {
    const [, whole = '', fraction = '', exponent = ''] = form.exec(digits) ?? [];
    if (whole || fraction)
      readings[mark] = exact(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  }
  return readings;
}

/** The decimal mark that a number proves its file to use, if it makes sense with only one. */
export function markShownBy(cell: Cell): DecimalMark | undefined {
  const readings = numberReadings(cell);
  if (readings[','] === undefined) return readings['.'] === undefined ? undefined : '.';
  return readings['.'] === undefined ? ',' : undefined;
}
