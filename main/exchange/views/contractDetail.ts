import type { Family } from '#shared/protocol/fields';
import type { ContractDetailView } from '#shared/protocol/views/contracts';
import { CYCLES } from '#shared/rulebook/series';
import { displayLots, displayMoney } from '#shared/units/money';
import { priceNumber } from '#shared/units/price';
import { displayDate, displayInstant, formatInstant, formatTime } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { forwardOf, greeksOf, theoreticalOf } from '../listing/theoretical';
import { valueAt } from '../orders/previews';
import { contractView, spotText } from './contracts';
import { impliedVolatilityPercent } from './optionChain';

const FINAL_PRICES: Record<Family, string> = {
  currency: 'The reference rate on the day of expiry',
  cross: 'The ratio of the rupee reference rates on the day of expiry, with profits converted to rupees',
  bond: 'The NDS-OM average of the last two hours, or with fewer than five trades the FIMMDA price',
  basket: "The notional bond's price at the basket's average yield",
  tbill: "100 less that day's auction yield",
  mibor: 'The average of overnight MIBOR over every day of the month',
  gold: 'The closing spot price; in cash, unless a delivery intention is matched',
};

function bandText(exchange: Exchange, contract: Contract): string {
  if (contract.isStrategy()) return 'Any price that the legs can make up inside their own bands';
  if (contract.kind === 'option')
    return "Base ± (delta × the future's band + a cushion), relaxed as the price nears an edge";
  return `±${exchange.bands.percentFor(contract.series)}% of the base price at the open`;
}

function specification(exchange: Exchange, contract: Contract): ContractDetailView['specification'] {
  const { underlying, series } = contract;
  const { spec, venue } = underlying;
  const { today } = exchange.clock;
  const money = (ticks: number) => displayMoney(valueAt(contract, ticks, 1), spec.quoteCurrency);
  const tickValue = underlying.valueOfTicks(1);
  const clock = (instant: number) => formatTime(instant).slice(0, 5);
  const rows: Record<string, string | false> = {
    Underlying: spec.name,
    Venue: `${venue.name}, settled in ${venue.currency}`,
    'One lot': spec.lotText,
    Style: contract.kind === 'option' && 'European, with the premium paid the next business day',
    Tick: `${contract.priceText(1)}, worth ${spec.quoteCurrency === 'INR' ? 'Rs' : spec.quoteCurrency} ${tickValue.toFixed(Math.max(2, tickValue.decimalPlaces()))} a lot`,
    [contract.kind === 'future'
      ? 'Lot value at base'
      : contract.kind === 'spread'
        ? 'Difference a lot at base'
        : 'Premium a lot at base']: money(contract.base),
    'Largest order': displayLots(underlying.figures.maxLots),
    'Price band': bandText(exchange, contract),
    Hours: `${clock(venue.opensOn(today))} to ${clock(venue.closesOn(today))} IST`,
    'Last trading': displayInstant(series.lastTradingTime),
    'Final price': FINAL_PRICES[spec.family],
    'Final payment': displayDate(
      venue.calendar.addBusinessDays(series.expiry, CYCLES[spec.family].finalLagDays),
    ),
  };
  return Object.entries(rows).flatMap(([label, value]) => (value ? { label, value } : []));
}

function bondAnalytics({ underlying, series }: Contract): ContractDetailView['bond'] {
  const value = underlying.bondValueAt(underlying.level);
  if (!value) return undefined;
  const futuresYield = underlying.yieldAt(priceNumber(series.future.mark, underlying.scale), series.expiry);
  return {
    spotSymbol: underlying.spec.bond?.spotSymbol ?? underlying.symbol,
    cleanPrice: value.clean.toFixed(4),
    accrued: value.accrued.toFixed(4),
    yieldPercent: underlying.level.toFixed(4),
    futuresYieldPercent: futuresYield?.toFixed(4) ?? '',
    macaulayDuration: value.macaulayDuration.toFixed(2),
    modifiedDuration: value.modifiedDuration.toFixed(2),
    basisPointValue: (
      ((value.clean + value.accrued) * value.modifiedDuration * underlying.spec.multiplier) /
      10_000
    ).toFixed(2),
  };
}

export function contractDetailView(exchange: Exchange, contract: Contract): ContractDetailView {
  const { underlying, series } = contract;
  const forward = forwardOf(exchange, series);
  const bond = bondAnalytics(contract);
  return {
    ...contractView(contract),
    lastTradingTime: formatInstant(series.lastTradingTime),
    daysToExpiry: series.expiry - exchange.clock.today,
    spot: spotText(underlying),
    theoretical: theoreticalOf(exchange, contract).toFixed(underlying.scale.decimals),
    specification: specification(exchange, contract),
    ...(contract.kind === 'option' && {
      option: {
        ...greeksOf(exchange, contract, forward),
        impliedVolatilityPercent: impliedVolatilityPercent(exchange, contract, forward),
      },
    }),
    ...(bond && { bond }),
  };
}
