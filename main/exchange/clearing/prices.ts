import type { Money } from '#shared/units/money';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract, Strategy } from '../listing/contract';
import type { Series } from '../listing/series';
import type { Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import { closingAverage, modelOf, theoreticalFuture, theoreticalOption } from './dailyPrices';
import { finalPrice, intrinsicValue } from './finalPrices';
import { goldPrices } from './goldPrices';
import { settlementRate } from './outsideSources';
import { exactPrice, settlementText, type SettlementPrice } from './settlementPrice';

export interface PricedSeries {
  readonly isFinal: boolean;
  /** The settlement currency for one unit of the quote currency. */
  readonly rate: Money;
  readonly optionModel: string;
}

/** Today's settlement price of every contract at some venues. Finding them changes nothing. */
export class SettlementPrices {
  readonly series = new Map<Series, PricedSeries>();
  private readonly outrights = new Map<Contract, SettlementPrice>();

  private constructor(private readonly exchange: Exchange) {}

  static *finding(exchange: Exchange, venues: readonly VenueSession[]): Steps<SettlementPrices> {
    const prices = new SettlementPrices(exchange);
    const { underlyings, clock } = exchange;
    for (const underlying of underlyings.all) {
      if (!venues.includes(underlying.venue)) continue;
      const rate = settlementRate(exchange, underlying, clock.today);
      if (underlying.family === 'gold') {
        for (const [future, { ticks, method, working }] of goldPrices(exchange)) {
          prices.outrights.set(future, { price: ticks, method, working });
        }
      }
      for (const series of underlying.series) {
        const isFinal = series.expiry <= clock.today;
        let optionModel = '';
        if (isFinal) prices.priceAtExpiry(series);
        else if (underlying.family !== 'gold') optionModel = prices.priceForTheDay(series);
        prices.series.set(series, { isFinal, rate, optionModel });
        yield;
      }
    }
    return prices;
  }

  of(contract: Contract): SettlementPrice {
    if (contract.isStrategy()) return this.fromLegs(contract);
    return expectDefined(this.outrights.get(contract), 'a settlement price');
  }

  /** The settlement currency for one unit of the contract's quote currency. */
  rateOf({ series }: Contract): Money {
    return expectDefined(this.series.get(series), 'a conversion rate').rate;
  }

  private priceAtExpiry(series: Series): void {
    const final = finalPrice(this.exchange, series);
    this.outrights.set(series.future, final);
    for (const option of series.contracts) {
      if (option.kind === 'option') this.outrights.set(option, intrinsicValue(option, final.price));
    }
  }

  private priceForTheDay(series: Series): string {
    const { exchange, outrights } = this;
    const { future } = series;
    const model = modelOf(exchange, series);
    outrights.set(future, closingAverage(exchange, future) ?? theoreticalFuture(future, model));
    for (const option of series.contracts) {
      if (option.kind !== 'option') continue;
      outrights.set(option, closingAverage(exchange, option) ?? theoreticalOption(exchange, option, model));
    }
    return series.hasOptions ? model.optionWorking : '';
  }

  private fromLegs({ legs, kind }: Strategy): SettlementPrice {
    const [plus, other] = kind === 'spread' ? [legs[1], legs[0]] : legs;
    const first = this.of(plus.contract).price;
    const second = this.of(other.contract).price;
    const price =
      typeof first === 'number' && typeof second === 'number'
        ? first + other.sign * second
        : exactPrice(plus.contract, first).plus(exactPrice(other.contract, second).times(other.sign));
    const [firstName, secondName] = kind === 'spread' ? ['Far month', 'near month'] : ['Call', 'put'];
    const working =
      `${firstName} ${settlementText(plus.contract, first)} ${other.sign > 0 ? '+' : '−'} ` +
      `${secondName} ${settlementText(other.contract, second)}.`;
    return { price, method: 'legs', working };
  }
}
