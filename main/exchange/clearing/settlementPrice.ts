import type { SettlementMethod } from '#shared/protocol/views/clearing';
import type { Money } from '#shared/units/money';
import { priceDecimal, type PriceScale, type Ticks } from '#shared/units/price';
import type { Contract } from '../listing/contract';

export interface SettlementPrice<Price extends Ticks | Money = Ticks | Money> {
  /** A daily price is on tick. A final one keeps its published decimals, so it is a decimal. */
  readonly price: Price;
  readonly method: SettlementMethod;
  readonly working: string;
}

export type DailyPrice = SettlementPrice<Ticks>;
export type FinalPrice = SettlementPrice<Money>;

export const exactPrice = ({ underlying }: Contract, price: Ticks | Money): Money =>
  typeof price === 'number' ? priceDecimal(price, underlying.scale) : price;

/** What lots worth `valueTicks` (price × lots) come to in the quote currency: for an option, the premium. */
export const tradedValue = ({ kind, underlying }: Contract, valueTicks: number, lots: number): Money =>
  underlying.valueOfTicks(valueTicks).plus(kind === 'future' ? lots * underlying.spec.valueOffset : 0);

/** With the contract's decimals, and any more that the figure has. */
export const decimalText = (price: Money, { decimals }: PriceScale): string =>
  price.toFixed(Math.max(decimals, price.decimalPlaces()));

export const settlementText = (contract: Contract, price: Ticks | Money): string =>
  typeof price === 'number' ? contract.priceText(price) : decimalText(price, contract.underlying.scale);

/** For workings: `1 trade`, `5 trades`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
