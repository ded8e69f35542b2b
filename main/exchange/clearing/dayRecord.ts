import type { ContractKind, Family, OptionType, Venue } from '#shared/protocol/fields';
import type {
  AssignmentView,
  ChargeView,
  ClosingMarginView,
  ClosingPositionView,
  LedgerEntryView,
  ObligationView,
  SettlementMethod,
} from '#shared/protocol/views/clearing';
import type { OrderView, TradeView } from '#shared/protocol/views/trading';
import { Money, moneyText, type Currency, type QuoteCurrency } from '#shared/units/money';
import { formatPrice, priceDecimal, type PriceScale, type Ticks } from '#shared/units/price';
import type { Steps } from '../steps';

export type TradingRow = [
  open: Ticks,
  high: Ticks,
  low: Ticks,
  close: Ticks,
  lots: number,
  valueTicks: number,
  trades: number,
];

/** A tuple, because a day has thousands. Read them with `settledContracts`. */
export type ContractRow = [
  symbol: string,
  kind: Exclude<ContractKind, 'option'> | OptionType,
  strike: Ticks,
  base: Ticks,
  lower: Ticks,
  upper: Ticks,
  price: string,
  method: SettlementMethod,
  working: string,
  openInterest: number,
  previousOpenInterest: number,
  trading?: TradingRow,
];

/** One expiry of one underlying, with the terms that it had on the day. */
export interface SeriesRecord {
  underlying: string;
  family: Family;
  venue: Venue;
  expiry: string;
  weekly: boolean;
  scale: PriceScale;
  quoteCurrency: QuoteCurrency;
  /** A future's lot is worth `valueOffset + multiplier × price`, and an option's `multiplier × price`. */
  multiplier: number;
  valueOffset: number;
  underlyingPrice: string;
  /** The settlement currency for one unit of the quote currency. */
  conversionRate: string;
  /** How the working of each of its options at a theoretical price begins. */
  optionModel: string;
  contracts: ContractRow[];
}

export interface ClientRecord {
  member: string;
  memberName: string;
  /** The member itself, if it clears its own trades. */
  clearingMember: string;
  client: string;
  name: string;
  pan: string;
  clientType: TradeView['clientType'];
}

/** A member's cash and cover at the end of the day, before the day's obligations are paid. */
export interface BalanceRecord {
  member: string;
  currency: Currency;
  cash: string;
  collateral: string;
  margin: string;
}

export interface FixingRecord {
  underlying: string;
  price: string;
}

/** A member's profit since the session began, through one day. The last point is at settlement prices. */
export interface ProfitRecord {
  member: string;
  currency: Currency;
  points: [minuteOfDay: number, profit: string][];
}

/** What is stored of a settled day. Session files hold it, so fields can be added but never changed. */
export interface DayRecord {
  date: string;
  provisional: boolean;
  /** Of the venues that traded. */
  series: SeriesRecord[];
  obligations: ObligationView[];
  charges: ChargeView[];
  assignments: AssignmentView[];
  clients: ClientRecord[];
  trades: TradeView[];
  orders: OrderView[];
  positions: ClosingPositionView[];
  margins: ClosingMarginView[];
  balances: BalanceRecord[];
  fixings: FixingRecord[];
  /** Since the previous settled day, so a Monday's has the weekend's too. */
  ledger: LedgerEntryView[];
  profits: ProfitRecord[];
}

export interface SettledContract {
  contract: string;
  series: SeriesRecord;
  kind: ContractKind;
  optionType: OptionType | null;
  strike: string | null;
  basePrice: string;
  /** As the band stood at the close. */
  lowerBand: string;
  upperBand: string;
  price: string;
  method: SettlementMethod;
  working: string;
  /** At the close, before expiry takes it away. */
  openInterest: number;
  previousOpenInterest: number;
  /** `value` is in the quote currency: the lots' value for a future, else the premium or price difference. */
  trading: {
    open: string;
    high: string;
    low: string;
    close: string;
    lots: number;
    trades: number;
    value: string;
  } | null;
}

function tradingOf(series: SeriesRecord, isFuture: boolean, row: TradingRow): SettledContract['trading'] {
  const [open, high, low, close, lots, valueTicks, trades] = row;
  const text = (price: Ticks): string => formatPrice(price, series.scale);
  const offset = new Money(isFuture ? series.valueOffset : 0).times(lots);
  const value = moneyText(priceDecimal(valueTicks, series.scale).times(series.multiplier).plus(offset));
  return { open: text(open), high: text(high), low: text(low), close: text(close), lots, trades, value };
}

function settledContract(series: SeriesRecord, row: ContractRow): SettledContract {
  const [contract, kind, strike, base, lower, upper, price, method, working, ...activity] = row;
  const [openInterest, previousOpenInterest, trading] = activity;
  const isOption = kind === 'call' || kind === 'put';
  return {
    contract,
    series,
    kind: isOption ? 'option' : kind,
    optionType: isOption ? kind : null,
    strike: strike === 0 ? null : formatPrice(strike, series.scale),
    basePrice: formatPrice(base, series.scale),
    lowerBand: formatPrice(lower, series.scale),
    upperBand: formatPrice(upper, series.scale),
    price,
    method,
    working: isOption && method === 'theoretical' ? series.optionModel + working : working,
    openInterest,
    previousOpenInterest,
    trading: trading ? tradingOf(series, kind === 'future', trading) : null,
  };
}

export function* settledContracts(allSeries: readonly SeriesRecord[]): Steps<SettledContract[]> {
  const contracts: SettledContract[] = [];
  for (const series of allSeries) {
    for (const row of series.contracts) contracts.push(settledContract(series, row));
    yield;
  }
  return contracts;
}

/** A series with only its future, and whatever else traded or is held. */
export const activePart = (series: SeriesRecord): SeriesRecord => ({
  ...series,
  contracts: series.contracts.filter((row) => row[1] === 'future' || row[9] > 0 || row[11] !== undefined),
});

/** The little of a day that stays in memory, for the queries that span the whole session. */
export interface DaySummary {
  date: string;
  /** By contract, for those that traded: open, high, low, close and lots, with spaces between. */
  candles: Record<string, string>;
  ledger: LedgerEntryView[];
  /** Thinned to the first point, those on the hour and the last. */
  profits: ProfitRecord[];
}

export function summarise({ date, series, ledger, profits }: DayRecord): DaySummary {
  const candles: DaySummary['candles'] = {};
  for (const { scale, contracts } of series) {
    for (const row of contracts) {
      const trading = row[11];
      if (!trading) continue;
      candles[row[0]] = [...trading.slice(0, 4).map((price) => formatPrice(price, scale)), trading[4]].join(
        ' ',
      );
    }
  }
  const thinned = profits.map(({ points, ...account }) => ({
    ...account,
    points: points.filter(
      ([minute], index) => minute % 60 === 0 || index === 0 || index === points.length - 1,
    ),
  }));
  return { date, candles, ledger, profits: thinned };
}
