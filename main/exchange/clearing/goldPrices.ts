import type { SettlementMethod } from '#shared/protocol/views/clearing';
import { lineFor, movedWithSpot, priceOnLine, type CurvePoint } from '#shared/rulebook/goldTiers';
import { displayLots } from '#shared/units/money';
import { averageTick, nearestTick, type Ticks } from '#shared/units/price';
import { MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Tally } from '../listing/dayStats';

export interface GoldPrice {
  readonly ticks: Ticks;
  readonly method: SettlementMethod;
  readonly working: string;
}

type NamedPoint = CurvePoint & { readonly name: string };

const CLOSING_MINUTES = 30;

/** Tiers 1 to 3, which need a contract's own trades. */
function fromTrades({ rules, clock }: Exchange, { stats, underlying }: Contract): GoldPrice | undefined {
  const { goldTrades, goldDayTrades } = rules.settlement;
  const average = (
    method: SettlementMethod,
    { trades, lots, valueTicks }: Tally,
    when: string,
  ): GoldPrice => ({
    ticks: averageTick(valueTicks, lots),
    method,
    working: `${trades} trades for ${displayLots(lots)} ${when}, weighted by lots`,
  });
  if (!stats.day) return undefined;
  const closing = stats.since(underlying.venue.closesOn(clock.today) - CLOSING_MINUTES * MINUTE_MS);
  if (closing.lots > 0 && closing.trades >= goldTrades) {
    return average('tier1', closing, `in the last ${CLOSING_MINUTES} minutes`);
  }
  if (stats.day.trades >= goldTrades) {
    const last = { trades: 0, lots: 0, valueTicks: 0 };
    for (const { price, lots } of stats.tape(goldTrades)) {
      last.trades++;
      last.lots += lots;
      last.valueTicks += price * lots;
    }
    return average('tier2', last, "at the end of the day's trading");
  }
  return stats.day.trades >= goldDayTrades ? average('tier3', stats.day, 'in the whole day') : undefined;
}

/** Annexure 3's six tiers, for every gold future that does not expire today. It changes nothing. */
export function goldPrices(exchange: Exchange): Map<Contract, GoldPrice> {
  const underlying = exchange.underlyings.require('GOLD');
  const { today } = exchange.clock;
  const text = (price: Ticks): string => underlying.priceText(price);
  const spot = {
    name: 'spot',
    days: 0,
    price: nearestTick(Number(underlying.fixingOn(today)), underlying.scale),
  };
  const months = underlying.series.map(({ future, expiry }) => ({
    future,
    days: expiry - today,
    traded: fromTrades(exchange, future),
  }));
  // On its last day a contract settles at spot, so that is the point it gives the curve.
  const curve = months.flatMap(({ future, days, traded }): NamedPoint[] =>
    traded ? [days > 0 ? { name: future.symbol, days, price: traded.ticks } : spot] : [],
  );

  const untraded = (future: Contract, days: number): GoldPrice => {
    const staffPrice = exchange.gold.staffPrices.get(future.symbol);
    if (staffPrice !== undefined) {
      return { ticks: staffPrice, method: 'tier6', working: "Too few trades; the operator's price" };
    }
    if (curve.some((point) => point.days > 0)) {
      const [from, to] = lineFor(days, spot, curve);
      const describe = (point: NamedPoint): string =>
        `${point.name} (${text(point.price)}, day ${point.days})`;
      const working = `Day ${days} on the line through ${describe(from)} and ${describe(to)}`;
      return { ticks: priceOnLine(days, from, to), method: 'tier4', working };
    }
    const previousSpot = Math.max(1, nearestTick(underlying.previousClose, underlying.scale));
    return {
      ticks: movedWithSpot(future.base, previousSpot, spot.price),
      method: 'tier5',
      working: `${text(future.base)} × spot ${text(spot.price)} ÷ previous spot ${text(previousSpot)}`,
    };
  };
  return new Map(
    months
      .filter(({ days }) => days > 0)
      .map(({ future, days, traded }) => [future, traded ?? untraded(future, days)]),
  );
}
