import type { SideName } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { Grade } from '#shared/protocol/views/gold';
import { displayGrade, whyIneligible } from '#shared/rulebook/goldDelivery';
import { displayLots, displayMoney, Money, NO_MONEY } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { heldByOrders } from '../risk/goldPreTrade';
import { standingOf } from '../risk/margin';

/** Far more than has ever been mined, and small enough for sums of it to stay exact. */
const MOST_LOTS = 1_000_000_000;

export const dollars = (amount: Money | string): string => displayMoney(amount, 'USD');

/** A refusal's `nearest`: the most lots that would pass, if any would. */
export const nearestLots = (lots: number): string[] | undefined => (lots > 0 ? [String(lots)] : undefined);

export function checkWholeLots(lots: number): void {
  if (Number.isInteger(lots) && lots >= 1 && lots <= MOST_LOTS) return;
  throw new Refusal(
    'LOTS_INVALID',
    `Lots must be a whole number of kilograms, at least 1, not ${lots}.`,
    'lots',
  );
}

export function requireGoldFuture({ listing }: Exchange, symbol: string): Contract {
  const contract = listing.require(symbol);
  if (contract.underlying.family === 'gold' && contract.kind === 'future') return contract;
  throw new Refusal('INVALID_COMMAND', `${symbol} is not a gold future.`, 'contract');
}

/** `doing` completes "Client A cannot …". */
export function checkEligible(account: Account, side: SideName, doing: string): void {
  const why = whyIneligible(account, side);
  if (why !== null)
    throw new Refusal('NOT_ELIGIBLE', `Client ${account.code} cannot ${doing}. ${why}`, 'client');
}

export function checkReceiptsHeld({ gold }: Exchange, account: Account, grade: Grade, lots: number): void {
  const held = gold.vault.heldBy(account, grade);
  if (held >= lots) return;
  const message = `Client ${account.code} holds receipts for ${displayLots(held)} of ${displayGrade(grade)}, not ${lots}.`;
  throw new Refusal('DELIVERY_QUANTITY', message, 'lots', nearestLots(held));
}

export function readPercent(percent: number | string, field: string): number {
  const value = Number(percent);
  if (value >= 0 && value <= 100) return value;
  throw new Refusal('INVALID_COMMAND', `${field} must be from 0 to 100, not ${percent}.`, field);
}

/** The least collateral that margin and open orders leave free: at a member, or at its clearing member. */
export function freeCollateral(exchange: Exchange, { margin: { USD } }: Member): Money {
  const standings = [...new Set([USD, USD.head])].map((account) => standingOf(exchange, account));
  return Money.min(
    ...standings.map(({ account, collateral, margin }) =>
      collateral.minus(margin.total).minus(heldByOrders(exchange, account)),
    ),
  );
}

/**
 * Why a member cannot pay out this much cash, if it cannot: it has too little, or its margin would be left
 * uncovered even after `released` of it is let go.
 */
export function whyUnaffordable(
  exchange: Exchange,
  member: Member,
  amount: Money,
  released = NO_MONEY,
): string | undefined {
  const { collateral } = exchange.gold;
  const { cash } = member.margin.USD;
  if (amount.gt(cash)) return `member ${member.code} has ${dollars(cash)} in cash`;
  const lost = collateral
    .worth(member)
    .total.minus(collateral.worth(member, { cash: cash.minus(amount) }).total);
  const short = lost.minus(released).minus(freeCollateral(exchange, member));
  return short.gt(0) ? `that would leave ${dollars(short)} of margin uncovered` : undefined;
}
