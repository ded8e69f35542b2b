import type { ColDef, ColDefField, ValueFormatterParams } from 'ag-grid-community';
import type { SideName } from '#shared/protocol/fields';
import { groupDigits, type QuoteCurrency } from '#shared/units/money';
import { calendarDate, clockTime, formatCount, SIDE_LABELS, signClass, withSign } from '../format';

export type Column<Row> = ColDef<Row>;

/** Anything AG Grid takes, such as `width` or `hide`, and `signed` for a sign and the colour of a gain or loss. */
type Options<Row> = Column<Row> & { signed?: boolean };

type Figure = string | number | null | undefined;

const numberOf = (value: Figure): number =>
  value === null || value === undefined ? -Infinity : Number(value);

/** Prices and money are decimal text, which must sort as numbers. Blanks sort lowest. */
export function compareFigures(a: Figure, b: Figure): number {
  const [x, y] = [numberOf(a), numberOf(b)];
  return x < y ? -1 : x > y ? 1 : 0;
}

const formatted =
  <Row, Value>(format: (value: Value, row: Row | undefined) => string) =>
  ({ value, data }: ValueFormatterParams<Row, Value>): string =>
    value === null || value === undefined ? '' : format(value, data);

export function textColumn<Row>(
  field: ColDefField<Row>,
  headerName: string,
  options: Column<Row> = {},
): Column<Row> {
  return { field, headerName, width: 90, ...options };
}

function figureColumn<Row>(
  field: ColDefField<Row>,
  headerName: string,
  format: (text: string, row: Row | undefined) => string,
  { signed, cellClass, ...options }: Options<Row>,
): Column<Row> {
  const extraClasses = typeof cellClass === 'function' ? [] : [cellClass ?? []].flat();
  return textColumn(field, headerName, {
    headerClass: 'ag-right-aligned-header',
    cellClass:
      typeof cellClass === 'function'
        ? (cell) => ['numeric', cellClass(cell) ?? []].flat()
        : ['numeric', ...extraClasses],
    cellClassRules: signed
      ? {
          up: ({ value }) => signClass(value as Figure) === 'up',
          down: ({ value }) => signClass(value as Figure) === 'down',
        }
      : undefined,
    comparator: compareFigures,
    valueFormatter: formatted<Row, string | number>((value, row) => {
      const text = format(String(value), row);
      return signed ? withSign(text) : text;
    }),
    ...options,
  });
}

/** Decimal text, shown as the exchange wrote it, with the contract's own decimals. */
export const priceColumn = <Row>(field: ColDefField<Row>, header: string, options: Options<Row> = {}) =>
  figureColumn(field, header, (text) => text, { width: 74, ...options });

/** Lots, or any other count. */
export const lotsColumn = <Row>(field: ColDefField<Row>, header: string, options: Options<Row> = {}) =>
  figureColumn(field, header, (text) => formatCount(Number(text)), { width: 60, ...options });

/** An order or trade number: aligned like a figure, but not grouped. */
export const idColumn = <Row>(field: ColDefField<Row>, header: string, options: Options<Row> = {}) =>
  figureColumn(field, header, (text) => text, { width: 72, cellClass: 'muted', ...options });

/** In lakhs and crores for rupees. With `currency`, any other currency is named in the cell. */
export function moneyColumn<Row>(
  field: ColDefField<Row>,
  header: string,
  { currency, ...options }: Options<Row> & { currency?: (row: Row) => QuoteCurrency } = {},
): Column<Row> {
  const format = (text: string, row: Row | undefined) => {
    const unit = (row && currency?.(row)) ?? 'INR';
    return unit === 'INR' ? groupDigits(text) : `${groupDigits(text, unit)} ${unit}`;
  };
  return figureColumn(field, header, format, { width: 104, ...options });
}

export const contractColumn = <Row>(field: ColDefField<Row>, options: Column<Row> = {}) =>
  textColumn(field, 'Contract', { width: 150, cellClass: 'grid-symbol', tooltipField: field, ...options });

export const sideColumn = <Row>(field: ColDefField<Row>, options: Column<Row> = {}) =>
  textColumn(field, 'Side', {
    width: 46,
    valueFormatter: formatted<Row, SideName>((side) => SIDE_LABELS[side]),
    cellClass: 'strong',
    cellClassRules: { buy: ({ value }) => value === 'buy', sell: ({ value }) => value === 'sell' },
    ...options,
  });

/** A code, shown by its label. */
export const labelColumn = <Row>(
  field: ColDefField<Row>,
  header: string,
  labels: Partial<Record<string, string>>,
  options: Column<Row> = {},
) =>
  textColumn(field, header, {
    valueFormatter: formatted<Row, string>((code) => labels[code] ?? code),
    ...options,
  });

export const timeColumn = <Row>(field: ColDefField<Row>, header = 'Time', options: Column<Row> = {}) =>
  textColumn(field, header, {
    width: 68,
    cellClass: 'muted',
    valueFormatter: formatted<Row, string>(clockTime),
    ...options,
  });

export const dateColumn = <Row>(field: ColDefField<Row>, header = 'Date', options: Column<Row> = {}) =>
  textColumn(field, header, { width: 92, valueFormatter: formatted<Row, string>(calendarDate), ...options });
