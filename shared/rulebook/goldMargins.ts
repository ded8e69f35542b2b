import { Money, NO_MONEY, percentOf } from '../units/money';
import type { Rules } from './figures';

/** Annexure 1: the rise, in percent, of a move of so many daily sigmas. */
export const varPercent = (sigma: number, sigmas: number): number => 100 * Math.expm1(sigmas * sigma);

/** VaR over the margin period of risk, or the floor if that is higher. */
export function initialPercent({ goldMargin, products }: Rules, sigma: number): number {
  const overPeriod = varPercent(sigma, goldMargin.sigmas) * Math.sqrt(goldMargin.riskDays);
  return Math.max(products.gold.marginFloorPercent, overPeriod);
}

export function deliveryPercent({ gold: { delivery } }: Rules, sigma: number): number {
  const overPeriod = varPercent(sigma, delivery.varSigmas) * Math.sqrt(delivery.varDays);
  return Math.max(delivery.marginFloorPercent, delivery.marginBasePercent + overPeriod);
}

type Slabs = Rules['gold']['concentration']['client'];

/** Annexure 2: the rate for a whole position that is `part` of `whole`. A slab includes its upper bound. */
export const concentrationPercent = (slabs: Slabs, part: Money, whole: Money): number =>
  slabs.findLast(({ abovePercent }) => part.gt(percentOf(whole, abovePercent)))?.marginPercent ?? 0;

/** Annexure 5: as much of the receipts' value as leaves cash and its equivalents their share of the total. */
export function receiptsCounted(cashEquivalents: Money, receipts: Money, cashPercent: number): Money {
  if (cashPercent <= 0) return receipts;
  const most = cashEquivalents.times(100 - cashPercent).div(cashPercent);
  return Money.max(NO_MONEY, Money.min(receipts, most.toDecimalPlaces(2, Money.ROUND_DOWN)));
}
