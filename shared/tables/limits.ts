import type { Refusal } from '../protocol/refusal';
import { unreadable } from './sheet';

const MEGABYTE = 1024 * 1024;

/** Sixty times eight years of reference rates. It also bounds a file that comes out of a zip. */
export const MAX_FILE_BYTES = 20 * MEGABYTE;
/** A workbook's XML is about five times the size of the same table as CSV. */
export const MAX_WORKBOOK_BYTES = 100 * MEGABYTE;
/** As many as a spreadsheet holds. */
export const MAX_ROWS = 1_048_576;

export const tooLarge = (what: string, limitBytes: number): Refusal =>
  unreadable(`${what} is larger than the limit of ${limitBytes / MEGABYTE} MB.`);

export const tooManyRows = (): Refusal => unreadable('The file has more rows than the limit of 10,48,576.');
