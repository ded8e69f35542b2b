import type { GreeksView } from '#shared/protocol/views/contracts';
import type { ExposureView } from '#shared/protocol/views/risk';
import { sumOf } from '#shared/units/counts';
import { moneyText, sumMoney, type Currency } from '#shared/units/money';

/** An underlying's total, a position beneath it (with `contract`), or a currency's total. */
export interface ExposureRow extends Partial<GreeksView> {
  id: string;
  name: string;
  currency: Currency;
  profit: string;
  underlying?: string;
  contract?: string;
  netLots?: number;
  deltaLots?: number;
}

export const exposureRows = (exposures: readonly ExposureView[]): ExposureRow[] =>
  exposures.flatMap(({ underlying, currency, deltaLots, greeks, profit, positions }) => [
    { id: underlying, name: underlying, underlying, currency, deltaLots, profit, ...greeks },
    ...positions.map(({ contract, netLots, greeks, profit }) => ({
      ...{ id: contract, name: contract, underlying, contract, currency, netLots, profit },
      ...greeks,
    })),
  ]);

/** Only theta and the what-if profit add up across underlyings; the other Greeks measure different things. */
export const currencyTotals = (exposures: readonly ExposureView[]): ExposureRow[] =>
  [...new Set(exposures.map(({ currency }) => currency))].map((currency) => {
    const own = exposures.filter((exposure) => exposure.currency === currency);
    return {
      id: currency,
      name: `Total, ${currency}`,
      currency,
      theta: sumOf(own, ({ greeks }) => greeks.theta),
      profit: moneyText(sumMoney(own.map(({ profit }) => profit))),
    };
  });
