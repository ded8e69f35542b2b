import type { DealerPositionView } from '#shared/protocol/views/admin';
import { moneyText, type Money } from '#shared/units/money';
import { formatAverage } from '#shared/units/price';
import { tradedValue } from '../../clearing/settlementPrice';
import { groupBy } from '../../collections';
import type { Contract } from '../../listing/contract';
import type { Member } from '../../membership/member';
import { Amount } from './dealerBook';

function positionView(user: string, contract: Contract, bought: Amount, sold: Amount): DealerPositionView {
  const { underlying, mark } = contract;
  const average = ({ ticks, lots }: Amount) =>
    lots > 0 ? formatAverage(ticks, lots, underlying.scale) : null;
  const value = ({ ticks, lots }: Amount): Money => tradedValue(contract, ticks, lots);
  const netLots = bought.lots - sold.lots;
  return {
    user,
    contract: contract.symbol,
    boughtLots: bought.lots,
    buyAverage: average(bought),
    buyValue: moneyText(value(bought)),
    soldLots: sold.lots,
    sellAverage: average(sold),
    sellValue: moneyText(value(sold)),
    netLots,
    netValue: moneyText(value(sold).minus(value(bought))),
    profit: moneyText(underlying.valueOfTicks(sold.ticks - bought.ticks + netLots * mark)),
    currency: underlying.spec.quoteCurrency,
  };
}

/** What each user has traded today, whichever client it was for and whoever settles it. */
export function dealerPositions(member: Member): DealerPositionView[] {
  const fills = member.trades.slice().flatMap((trade) =>
    (['buy', 'sell'] as const).flatMap((side) => {
      const { order } = trade[side];
      return order?.account.member === member && !trade.annulled ? { user: order.user, side, trade } : [];
    }),
  );
  return [...groupBy(fills, ({ user }) => user)].flatMap(([user, own]) =>
    [...groupBy(own, ({ trade }) => trade.contract)].map(([contract, inContract]) => {
      const sides = { buy: new Amount(), sell: new Amount() };
      for (const { side, trade } of inContract) sides[side].add(trade.lots, trade.lots * trade.price);
      return positionView(user, contract, sides.buy, sides.sell);
    }),
  );
}
