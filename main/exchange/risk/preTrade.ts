import { Refusal } from '#shared/protocol/refusal';
import { displayLots } from '#shared/units/money';
import type { Exchange } from '../exchange';
import { legSide, type Order } from '../matching/order';
import { checkGoldMargin } from './goldPreTrade';
import { checkPositionLimits } from './positionLimits';

/**
 * The last of the checks, for one order or for the legs of a multi-leg order.
 * `changed` is the live order that a modify or a new quote would change.
 */
export function checkRisk(exchange: Exchange, orders: readonly Order[], changed?: Order): void {
  const first = orders[0];
  if (!first || first.account.simulated) return;
  const marginAccount = first.account.member.marginFor(first.contract);
  const isGold = marginAccount.currency === 'USD';
  // A quote that moves to another client frees nothing of that client's, but is still the same dealer's.
  const replaces = changed?.account === first.account ? changed : undefined;
  exchange.compliance.checkLimits(orders, changed);
  if (isGold) exchange.gold.checkOrders(orders, replaces);
  if (marginAccount.isRestricted) {
    for (const order of orders) {
      if (isGold) checkImmediate(order);
      else checkSquareUp(order, replaces);
    }
  }
  checkPositionLimits(exchange, orders, replaces);
  if (isGold) checkGoldMargin(exchange, orders, replaces);
}

function inMode(
  { account: { member }, contract }: Order,
  rule: string,
  field?: string,
  nearest?: string[],
): Refusal {
  const { riskReduction, head } = member.marginFor(contract);
  const who = riskReduction ? `Member ${member.code}` : `Clearing member ${head.member.code}`;
  return new Refusal('RISK_REDUCTION_MODE', `${who} is in risk reduction mode. ${rule}`, field, nearest);
}

function checkImmediate(order: Order): void {
  // A stop waits, whatever it does once it fires.
  if (order.retention !== 'ioc' || order.armed)
    throw inMode(order, 'IIBX then takes only IOC orders.', 'retention', ['ioc']);
}

/** BSE allows one live order for each client and contract, which must reduce the position and no more than close it. */
function checkSquareUp(order: Order, replaces: Order | undefined): void {
  const { account, remaining, filled } = order;
  for (const { contract, sign } of order.contract.legs) {
    const position = account.positions.get(contract);
    const closable = -legSide(order.side, sign) * (position?.netLots ?? 0);
    if (!position || closable <= 0) {
      throw inMode(
        order,
        `Only square-up orders are allowed, and this would not reduce ${account.code}'s position in ${contract.symbol}.`,
      );
    }
    if (position.openBuyLots + position.openSellLots > (replaces?.remaining ?? 0)) {
      throw inMode(
        order,
        `It allows one square-up order at a time, and ${account.code} has one in ${contract.symbol}.`,
      );
    }
    if (remaining > closable) {
      const rule = `A square-up order may be no larger than the position of ${displayLots(closable)} in ${contract.symbol}.`;
      throw inMode(order, rule, 'lots', [String(filled + closable)]);
    }
  }
}
