import type { ClosingMarginView, ClosingPositionView } from '#shared/protocol/views/clearing';
import { moneyText } from '#shared/units/money';
import type { Ticks } from '#shared/units/price';
import { formatDate } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Series } from '../listing/series';
import type { Account } from '../membership/account';
import type { Position } from '../membership/position';
import { marginOf, standingOf } from '../risk/margin';
import { marginText } from '../risk/marginParts';
import { eachInSteps, mapInSteps, type Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import { orderView, tradeViews } from '../views/orders';
import { chargeView } from './charges';
import type {
  BalanceRecord,
  ClientRecord,
  ContractRow,
  DayRecord,
  FixingRecord,
  SeriesRecord,
} from './dayRecord';
import { dayResult, obligationView } from './obligations';
import type { PricedSeries, SettlementPrices } from './prices';
import type { Settlement } from './settlement';
import { exactPrice, settlementText, tradedValue } from './settlementPrice';

function contractRow(contract: Contract, prices: SettlementPrices): ContractRow {
  const { price, method, working } = prices.of(contract);
  const row: ContractRow = [
    contract.symbol,
    contract.kind === 'option' ? (contract.optionType ?? 'call') : contract.kind,
    contract.strike,
    contract.base,
    contract.lower,
    contract.upper,
    settlementText(contract, price),
    method,
    working,
    contract.openInterest,
    contract.previousOpenInterest,
  ];
  const { day } = contract.stats;
  if (day) row[11] = [day.open, day.high, day.low, day.close, day.lots, day.valueTicks, day.trades];
  return row;
}

/** The future and its spreads come first, then the rest by strike. */
function seriesRecord(
  series: Series,
  { rate, optionModel }: PricedSeries,
  prices: SettlementPrices,
): SeriesRecord {
  const { symbol, family, venue, scale, quoteCurrency, multiplier, valueOffset } = series.underlying.spec;
  return {
    underlying: symbol,
    family,
    venue,
    expiry: formatDate(series.expiry),
    weekly: series.weekly,
    scale,
    quoteCurrency,
    multiplier,
    valueOffset,
    underlyingPrice: series.underlying.spot.toFixed(scale.decimals),
    conversionRate: rate.toFixed(),
    optionModel,
    contracts: series.contracts.map((contract) => contractRow(contract, prices)).sort((a, b) => a[2] - b[2]),
  };
}

function closingPosition(position: Position, prices: SettlementPrices): ClosingPositionView {
  const { account, contract, openingLots, boughtLots, soldLots } = position;
  const { underlying } = contract;
  const { multiplier } = underlying.spec;
  const value = (ticks: Ticks, lots: number): string => moneyText(tradedValue(contract, ticks, lots));
  const rate = prices.rateOf(contract);
  const { price } = prices.of(contract);
  return {
    member: account.member.code,
    client: account.code,
    contract: contract.symbol,
    openingLots,
    openingValue: value(position.carriedTicks, openingLots),
    boughtLots,
    boughtValue: value(position.boughtTicks, boughtLots),
    soldLots,
    soldValue: value(position.soldTicks, soldLots),
    closingLots: position.netLots,
    settlementPrice: settlementText(contract, price),
    conversionRate: rate.toFixed(),
    dayProfit: moneyText(dayResult(position, exactPrice(contract, price)).times(multiplier).times(rate)),
    currency: underlying.venue.currency,
  };
}

const clientRecord = ({ member, code, name, holder, clientType }: Account): ClientRecord => ({
  member: member.code,
  memberName: member.name,
  clearingMember: (member.clearingMember ?? member).code,
  client: code,
  name,
  pan: holder.pan,
  clientType,
});

function fixingsOf({ underlyings, clock }: Exchange, prices: SettlementPrices): FixingRecord[] {
  return underlyings.all.flatMap((underlying) => {
    const { symbol, family, fixings, series } = underlying;
    if (!series.some((each) => prices.series.has(each))) return [];
    // A reference rate is needed every day, so where none was given the record shows what stood in for it.
    const price = family === 'currency' ? underlying.fixingOn(clock.today) : fixings.get(clock.today);
    return price === undefined ? [] : { underlying: symbol, price };
  });
}

/** Margins and cash as they stand. Taken last, so that they are those which the next day starts with. */
export function* recordCover(
  exchange: Exchange,
  venues: readonly VenueSession[],
): Steps<Pick<DayRecord, 'margins' | 'balances'>> {
  const margins: ClosingMarginView[] = [];
  const balances: BalanceRecord[] = [];
  for (const member of exchange.members.all) {
    for (const { currency } of venues) {
      const marginAccount = member.margin[currency];
      const { cash } = marginAccount;
      for (const account of member.accounts.values()) {
        if (account.positions.size === 0 && !marginAccount.unpaid.has(account)) continue;
        const parts = marginText(marginOf(exchange, account, currency));
        if (Number(parts.total) !== 0)
          margins.push({ member: member.code, client: account.code, currency, ...parts });
        yield;
      }
      const { collateral, margin } = standingOf(exchange, marginAccount);
      balances.push({
        member: member.code,
        currency,
        cash: moneyText(cash),
        collateral: moneyText(collateral),
        margin: moneyText(margin.total),
      });
    }
  }
  return { margins, balances };
}

/** Everything but `recordCover`'s part. Taken before positions are carried forward. */
export function* recordDay(
  exchange: Exchange,
  settlement: Settlement,
): Steps<Omit<DayRecord, 'provisional' | 'margins' | 'balances'>> {
  const { members, clock, clearing } = exchange;
  const { prices, holders, obligations, charges, assignments } = settlement;
  const held = [...holders.values()].flatMap(({ real }) => real);
  const positions = yield* mapInSteps(held, (position) => closingPosition(position, prices));
  const series: SeriesRecord[] = [];
  for (const [each, priced] of prices.series) {
    series.push(seriesRecord(each, priced, prices));
    yield;
  }
  const trades: DayRecord['trades'] = [];
  const orders: DayRecord['orders'] = [];
  const isSettled = ({ contract }: { contract: Contract }): boolean => prices.series.has(contract.series);
  for (const member of members.all) {
    yield* eachInSteps(
      member.trades,
      (trade) => isSettled(trade) && trades.push(...tradeViews(trade, member)),
    );
    yield* eachInSteps(member.orders, (order) => isSettled(order) && orders.push(orderView(order)));
  }
  return {
    date: formatDate(clock.today),
    series,
    obligations: obligations.map(obligationView),
    charges: charges.map(chargeView),
    assignments,
    clients: members.accounts.filter(({ simulated }) => !simulated).map(clientRecord),
    trades,
    orders,
    positions,
    fixings: fixingsOf(exchange, prices),
    ledger: [...clearing.funds.ledger],
    profits: clearing.profits.closeWith(positions),
  };
}
