import { bucketOf } from '#shared/rulebook/series';
import { Money, NO_MONEY, sumMoney } from '#shared/units/money';
import type { Day } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import type { BondTrade, Underlying } from '../listing/underlying';
import { counted } from './settlementPrice';

/** Bond prices, yields and rates are published to four decimals. */
export const PUBLISHED_DECIMALS = 4;

const weightedByFace = (trades: readonly BondTrade[], figureOf: (price: string) => Money): Money =>
  trades
    .reduce((sum, { price, faceCrore }) => sum.plus(figureOf(price).times(faceCrore)), NO_MONEY)
    .div(sumMoney(trades.map(({ faceCrore }) => faceCrore)));

export interface BondPrice {
  readonly clean: Money;
  readonly fromTrades: boolean;
  readonly working: string;
}

/** A bond's average price on NDS-OM in the last two hours, or with too few trades its FIMMDA price. */
export function bondPrice(bond: Underlying, day: Day, leastTrades: number): BondPrice {
  const trades = bond.bondTrades.get(day) ?? [];
  const count = `${counted(trades.length, 'trade')} on NDS-OM in the last two hours`;
  if (trades.length < Math.max(1, leastTrades)) {
    const clean = new Money(bond.fixingOn(day));
    const shortOf = leastTrades > 1 ? `, fewer than ${leastTrades}` : '';
    return {
      clean,
      fromTrades: false,
      working: `${count}${shortOf}, so the FIMMDA price ${bond.fixingOn(day)}`,
    };
  }
  const clean = weightedByFace(trades, (price) => new Money(price)).toDecimalPlaces(PUBLISHED_DECIMALS);
  const face = sumMoney(trades.map(({ faceCrore }) => faceCrore)).toFixed();
  const working = `${count}, for Rs ${face} crore, averaged ${clean.toFixed(PUBLISHED_DECIMALS)}`;
  return { clean, fromTrades: true, working };
}

/** The bonds whose residual maturity on a day puts them in a notional bond's basket. */
function basketBonds({ underlyings }: Exchange, basket: Underlying, day: Day): Underlying[] {
  const bucket = basket.spec.basket?.years === 6 ? 'bonds6y' : 'bonds13y';
  return underlyings.all.filter(
    ({ spec: { bond } }) => bond && bond.issued <= day && bucketOf(bond.matures, day) === bucket,
  );
}

function bondYield(bond: Underlying, day: Day, leastTrades: number): { percent: Money; working: string } {
  const yieldAt = (price: string): Money =>
    new Money(expectDefined(bond.yieldAt(Number(price), day), `the yield of ${bond.symbol} at ${price}`));
  const trades = bond.bondTrades.get(day) ?? [];
  const fromTrades = trades.length >= Math.max(1, leastTrades);
  const percent = fromTrades ? weightedByFace(trades, yieldAt) : yieldAt(bond.fixingOn(day));
  const source = fromTrades ? counted(trades.length, 'NDS-OM trade') : `FIMMDA price ${bond.fixingOn(day)}`;
  return { percent, working: `${bond.symbol} ${percent.toFixed(6)}% (${source})` };
}

/** SEBI's average settlement yield, with equal weights. A fixing for the basket itself overrides its bonds. */
export function basketYield(
  exchange: Exchange,
  basket: Underlying,
  day: Day,
): { percent: Money; working: string } {
  const bonds = basketBonds(exchange, basket, day);
  if (basket.fixings.has(day) || bonds.length === 0) {
    const percent = new Money(basket.fixingOn(day)).toDecimalPlaces(PUBLISHED_DECIMALS);
    const source = basket.fixings.has(day)
      ? 'The yield set for the basket'
      : "With no bond in the basket, the market's yield";
    return { percent, working: `${source} is ${percent.toFixed(PUBLISHED_DECIMALS)}%` };
  }
  const yields = bonds.map((bond) => bondYield(bond, day, exchange.rules.settlement.ndsOmTrades));
  const percent = sumMoney(yields.map((each) => each.percent))
    .div(yields.length)
    .toDecimalPlaces(PUBLISHED_DECIMALS);
  const parts = yields.map(({ working }) => working).join(', ');
  return { percent, working: `The average yield of ${parts} is ${percent.toFixed(PUBLISHED_DECIMALS)}%` };
}

/** The settlement currency for one unit of an underlying's quote currency, at the day's reference rate. */
export function settlementRate({ underlyings }: Exchange, { family, spec }: Underlying, day: Day): Money {
  if (family !== 'cross') return new Money(1);
  const rate = new Money(underlyings.require(`${spec.quoteCurrency}INR`).fixingOn(day));
  return spec.quoteCurrency === 'JPY' ? rate.div(100) : rate;
}
