import type { BondTerms } from '../pricing/bonds';
import type { Family, Venue } from '../protocol/fields';
import type { Currency, QuoteCurrency } from '../units/money';
import type { PriceScale, Ticks } from '../units/price';
import { parseDate, timeOfDay, yearOf, type Day } from '../units/time';
import type { Hours } from './calendar';
import type { ProductKey } from './productFigures';

export type RateCurrency = QuoteCurrency | 'EUR' | 'GBP';

export interface StrikeGrid {
  readonly step: Ticks;
  readonly eachSide: number;
}

export interface UnderlyingSpec {
  readonly symbol: string;
  readonly name: string;
  readonly family: Family;
  readonly venue: Venue;
  readonly product: ProductKey;
  readonly scale: PriceScale;
  readonly quoteCurrency: QuoteCurrency;
  /** A future's lot is worth `valueOffset + multiplier × price`. */
  readonly multiplier: number;
  readonly valueOffset: number;
  readonly lotText: string;
  /** Empty where there are no options. */
  readonly strikeGrids: readonly StrikeGrid[];
  /** The daily sigma that a session starts with. */
  readonly startingSigma: number;
  readonly baseCurrency?: RateCurrency;
  readonly bond?: BondTerms & { readonly issued: Day; readonly spotSymbol: string };
  readonly basket?: { readonly years: number; readonly couponPercent: number };
}

export const VENUES: Record<Venue, { readonly currency: Currency; readonly hours: Hours }> = {
  BSE: { currency: 'INR', hours: { opens: timeOfDay(9), closes: timeOfDay(17) } },
  IIBX: { currency: 'USD', hours: { opens: timeOfDay(9), closes: timeOfDay(23, 30) } },
};
export const VENUE_NAMES: readonly Venue[] = ['BSE', 'IIBX'];

const QUARTER_PAISA: PriceScale = { decimals: 4, tickUnits: 25 };
const QUARTERS: StrikeGrid = { step: 100, eachSide: 12 };
const TENTHS: StrikeGrid = { step: 40, eachSide: 30 };

const ON_BSE = {
  venue: 'BSE',
  scale: QUARTER_PAISA,
  quoteCurrency: 'INR',
  valueOffset: 0,
  strikeGrids: [],
} as const;

function rupeePair(base: Exclude<RateCurrency, 'INR'>, name: string, startingSigma: number): UnderlyingSpec {
  return {
    ...ON_BSE,
    symbol: `${base}INR`,
    product: `${base}INR`,
    name,
    family: 'currency',
    baseCurrency: base,
    multiplier: 1000,
    lotText: base === 'JPY' ? 'JPY 1,00,000, quoted for 100 yen' : `${base} 1,000`,
    strikeGrids: base === 'USD' ? [QUARTERS, TENTHS] : [QUARTERS],
    startingSigma,
  };
}

function crossPair(symbol: 'EURUSD' | 'GBPUSD' | 'USDJPY', base: RateCurrency, name: string): UnderlyingSpec {
  const inYen = symbol === 'USDJPY';
  return {
    ...ON_BSE,
    symbol,
    product: symbol,
    name,
    family: 'cross',
    baseCurrency: base,
    quoteCurrency: inYen ? 'JPY' : 'USD',
    scale: { decimals: inYen ? 2 : 4, tickUnits: 1 },
    multiplier: 1000,
    lotText: `${base} 1,000`,
    strikeGrids: [{ step: 25, eachSide: 3 }],
    startingSigma: 0.005,
  };
}

const BOND_LOT = {
  ...ON_BSE,
  product: 'bonds',
  multiplier: 2000,
  lotText: '2,000 bonds, Rs 2,00,000 of face value',
  startingSigma: 0.003,
} as const;

/** A government bond's symbol is its coupon's three digits, `GS`, and the year it matures. */
export function bondSpec(couponPercent: number, issued: Day, matures: Day): UnderlyingSpec {
  const digits = String(Math.round(couponPercent * 100));
  const year = yearOf(matures);
  return {
    ...BOND_LOT,
    symbol: `${digits}GS${year}`,
    name: `${couponPercent.toFixed(2)}% GOI ${year}`,
    family: 'bond',
    strikeGrids: [{ step: 100, eachSide: 8 }],
    bond: { couponPercent, issued, matures, spotSymbol: `${digits}GSEC${String(year).slice(2)}` },
  };
}

const bond = (couponPercent: number, issued: string, matures: string): UnderlyingSpec =>
  bondSpec(couponPercent, parseDate(issued), parseDate(matures));

const basket = (years: number): UnderlyingSpec => ({
  ...BOND_LOT,
  symbol: `NGS${years}Y`,
  name: `Notional ${years}-year 7% GOI bond`,
  family: 'basket',
  basket: { years, couponPercent: 7 },
});

export const UNDERLYINGS: readonly UnderlyingSpec[] = [
  rupeePair('USD', 'US dollar in rupees', 0.0025),
  rupeePair('EUR', 'Euro in rupees', 0.0047),
  rupeePair('GBP', 'Pound sterling in rupees', 0.0053),
  rupeePair('JPY', '100 Japanese yen in rupees', 0.0062),
  crossPair('EURUSD', 'EUR', 'Euro in US dollars'),
  crossPair('GBPUSD', 'GBP', 'Pound sterling in US dollars'),
  crossPair('USDJPY', 'USD', 'US dollar in yen'),
  bond(7.26, '2019-01-14', '2029-01-14'),
  bond(7.18, '2023-08-14', '2033-08-14'),
  bond(6.33, '2025-05-05', '2035-05-05'),
  bond(7.18, '2023-07-24', '2037-07-24'),
  bond(7.23, '2024-04-15', '2039-04-15'),
  basket(6),
  basket(13),
  {
    ...ON_BSE,
    symbol: '91DTB',
    name: '91-day Treasury bill',
    family: 'tbill',
    product: 'tbill',
    // 2000 × (100 − 0.25 × yield), with the price quoted as 100 − yield.
    multiplier: 500,
    valueOffset: 150_000,
    lotText: '2,000 bills, Rs 2,00,000 of face value, quoted as 100 − yield',
    startingSigma: 0.0001,
  },
  {
    ...ON_BSE,
    symbol: 'ONMIBOR',
    name: 'Overnight MIBOR, monthly average',
    family: 'mibor',
    product: 'mibor',
    multiplier: 41_100,
    lotText: "A month's interest on Rs 5 crore, quoted as a rate",
    startingSigma: 0.008,
  },
  {
    symbol: 'GOLD',
    name: 'Gold, US dollars a troy ounce',
    family: 'gold',
    venue: 'IIBX',
    product: 'gold',
    scale: { decimals: 2, tickUnits: 1 },
    quoteCurrency: 'USD',
    multiplier: 31.99,
    valueOffset: 0,
    lotText: '1 kg of 995 fineness, 31.99 troy ounces',
    strikeGrids: [],
    startingSigma: 0.009,
  },
];

/** The rupee pairs whose ratio is each cross pair. JPYINR is quoted for 100 yen. */
export const CROSS_RATIOS: Readonly<Record<string, { over: string; under: string; times: number }>> = {
  EURUSD: { over: 'EURINR', under: 'USDINR', times: 1 },
  GBPUSD: { over: 'GBPINR', under: 'USDINR', times: 1 },
  USDJPY: { over: 'USDINR', under: 'JPYINR', times: 100 },
};
