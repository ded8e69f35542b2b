import type { PositionView } from '#shared/protocol/views/trading';
import { moneyText, sumMoney } from '#shared/units/money';

type Amount = 'realised' | 'unrealised' | 'dayProfit';
type Total = Pick<PositionView, 'contract' | 'currency' | 'settlementCurrency' | Amount>;
export type PositionRow = Total & Partial<PositionView>;

function labelOf({ currency, settlementCurrency }: PositionView): string {
  if (currency !== settlementCurrency) return `All ${currency} crosses`;
  return currency === 'INR' ? 'All rupee contracts' : 'All gold';
}

/** One total for each way of quoting and settling, so that no sum ever mixes two currencies. A lone row needs none. */
export function totalsOf(positions: PositionView[]): Total[] {
  const firsts = new Map(positions.map((position) => [labelOf(position), position]));
  return [...firsts]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([label, { currency, settlementCurrency }]) => {
      const alike = positions.filter((position) => labelOf(position) === label);
      if (alike.length === 1) return [];
      const sum = (amount: Amount) => moneyText(sumMoney(alike.map((position) => position[amount])));
      const amounts = {
        realised: sum('realised'),
        unrealised: sum('unrealised'),
        dayProfit: sum('dayProfit'),
      };
      return { contract: label, currency, settlementCurrency, ...amounts };
    });
}
