import type { SideName } from '#shared/protocol/fields';
import type { DealerPositionView } from '#shared/protocol/views/admin';
import { moneyText, type Money } from '#shared/units/money';
import { formatAverage } from '#shared/units/price';
import { tradedValue } from '../../clearing/settlementPrice';
import type { Contract } from '../../listing/contract';
import type { Member } from '../../membership/member';
import { eachInSteps, type Steps } from '../../steps';
import { SIDES } from '../corrections/findTrade';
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
export function* dealerPositions(member: Member): Steps<DealerPositionView[]> {
  const byUser = new Map<string, Map<Contract, Record<SideName, Amount>>>();
  yield* eachInSteps(member.trades, (trade) => {
    for (const side of SIDES) {
      const { order } = trade[side];
      if (order?.account.member !== member || trade.annulled) continue;
      const byContract = byUser.get(order.user) ?? new Map<Contract, Record<SideName, Amount>>();
      const sides = byContract.get(trade.contract) ?? { buy: new Amount(), sell: new Amount() };
      sides[side].add(trade.lots, trade.lots * trade.price);
      byUser.set(order.user, byContract.set(trade.contract, sides));
    }
  });
  return [...byUser].flatMap(([user, byContract]) =>
    [...byContract].map(([contract, { buy, sell }]) => positionView(user, contract, buy, sell)),
  );
}
