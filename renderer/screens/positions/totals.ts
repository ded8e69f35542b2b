import type { PositionView } from '#shared/protocol/views/trading';
import { moneyText, sumMoney } from '#shared/units/money';

export type PositionRow = Pick<PositionView, 'contract' | 'currency' | 'settlementCurrency' | 'dayProfit'> &
  Partial<PositionView>;

/**
 * A total for each settlement currency that has more than one row. A cross pair settles in rupees but is quoted
 * in dollars or yen, so with one among them only the day's profit can be added up.
 */
export function totalsOf(positions: PositionView[]): PositionRow[] {
  return (['INR', 'USD'] as const).flatMap((currency) => {
    const alike = positions.filter(({ settlementCurrency }) => settlementCurrency === currency);
    if (alike.length < 2) return [];
    const sum = (amount: 'realised' | 'unrealised' | 'dayProfit') =>
      moneyText(sumMoney(alike.map((position) => position[amount])));
    const quotedAlike = alike.every((position) => position.currency === currency);
    return {
      contract: `Total, ${currency}`,
      currency,
      settlementCurrency: currency,
      dayProfit: sum('dayProfit'),
      ...(quotedAlike && { realised: sum('realised'), unrealised: sum('unrealised') }),
    };
  });
}
