import { Refusal } from '#shared/protocol/refusal';
import { displayLots } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { legSide, sideName, type Order, type Side } from '../matching/order';
import type { Account } from '../membership/account';
import { dollars } from './goldChecks';

/** The lots of a position, signed, that no delivery has blocked. */
export function unblockedLots({ gold }: Exchange, account: Account, contract: Contract): number {
  const netLots = account.positions.get(contract)?.netLots ?? 0;
  return (
    Math.sign(netLots) * Math.max(0, Math.abs(netLots) - gold.deliveries.claimOn(account, contract).blocked)
  );
}

/** The lots that a further order on `side` could close, after delivery and the client's other open orders. */
function closableLots(
  exchange: Exchange,
  account: Account,
  contract: Contract,
  side: Side,
  replaces?: Order,
): number {
  const position = account.positions.get(contract);
  const open = (side > 0 ? position?.openBuyLots : position?.openSellLots) ?? 0;
  return Math.max(0, -side * unblockedLots(exchange, account, contract) - open + (replaces?.remaining ?? 0));
}

/** Square-off mode takes only orders that close positions, and nothing may close lots that are blocked for delivery. */
export function checkGoldOrder(exchange: Exchange, order: Order, replaces?: Order): void {
  const { deliveries, shortfalls } = exchange.gold;
  const { account, remaining, filled } = order;
  const debtor = shortfalls.squaringOff(account.member);
  for (const { contract, sign } of order.contract.legs) {
    const side = legSide(order.side, sign);
    const { blocked } = deliveries.claimOn(account, contract);
    const meetsBlock = blocked > 0 && side * (account.positions.get(contract)?.netLots ?? 0) < 0;
    if (!debtor && !meetsBlock) continue;
    const closable = closableLots(exchange, account, contract, side, replaces);
    if (remaining <= closable) continue;
    const nearest = closable > 0 ? [String(filled + closable)] : undefined;
    const room = `${account.code} can ${sideName(side)} ${displayLots(closable)} of ${contract.symbol}.`;
    if (debtor) {
      const owed = dollars(debtor.margin.USD.cash.neg());
      const message = `Member ${debtor.code} is in square-off mode until it pays ${owed}, so orders may only close positions. ${room}`;
      throw new Refusal('SQUARE_OFF_MODE', message, 'lots', nearest);
    }
    const message = `A delivery intention blocks ${displayLots(blocked)} of the position. With its open orders, ${room}`;
    throw new Refusal('POSITION_BLOCKED', message, 'lots', nearest);
  }
}
