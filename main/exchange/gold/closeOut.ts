import { barValue, proRata } from '#shared/rulebook/goldDelivery';
import { sumOf } from '#shared/units/counts';
import { displayLots, Money, NO_MONEY, percentOf, roundMoney } from '#shared/units/money';
import { percentOfTicks, type Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import { clampToBand, type Contract } from '../listing/contract';
import { monthlyFutures } from '../listing/listing';
import { bestPrice } from '../matching/implied';
import { BUY, opposite, SELL, sideName, type Side } from '../matching/order';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { draftTerms } from '../orders/drafts';
import { goldOf } from './delivery';
import { dollars } from './goldChecks';
import { unblockedLots } from './orderChecks';

/** A defaulter's longs, or its shorts, in one contract. Lots blocked for delivery follow the delivery's own rules. */
export interface Parcel {
  readonly member: Member;
  readonly contract: Contract;
  /** Whoever takes the parcel over trades on this side. */
  readonly side: Side;
  readonly lots: number;
}

export interface Taker {
  readonly account: Account;
  readonly lots: number;
  readonly price: Ticks;
}

const heldOn = (exchange: Exchange, account: Account, contract: Contract, side: Side): number =>
  Math.max(0, side * unblockedLots(exchange, account, contract));

/** What an account holds against a parcel, and so could tear up. */
export const oppositeLots = (exchange: Exchange, account: Account, { contract, side }: Parcel): number =>
  heldOn(exchange, account, contract, opposite(side));

export function parcelsOf(exchange: Exchange, member: Member): Parcel[] {
  const accounts = [...member.accounts.values()];
  return monthlyFutures(goldOf(exchange))
    .flatMap((contract) =>
      ([BUY, SELL] as const).map((side) => {
        const lots = sumOf(accounts, (account) => heldOn(exchange, account, contract, side));
        return { member, contract, side, lots };
      }),
    )
    .filter(({ lots }) => lots > 0);
}

const lotsLeft = (exchange: Exchange, member: Member): number =>
  sumOf(parcelsOf(exchange, member), ({ lots }) => lots);

/** Runs one alternative over every parcel, and says what it achieved. `close` returns what it charged the defaulter. */
export function closeParcels(exchange: Exchange, member: Member, close: (parcel: Parcel) => Money): string {
  const before = lotsLeft(exchange, member);
  const charged = parcelsOf(exchange, member).reduce((sum, parcel) => sum.plus(close(parcel)), NO_MONEY);
  const left = lotsLeft(exchange, member);
  const cost = charged.isZero() ? '' : `, at a cost of ${dollars(charged)} in compensation and penalty`;
  return `Closed ${displayLots(before - left)}${cost}. ${left === 0 ? 'None is' : displayLots(left)} left.`;
}

/** Alternative 1: IOC orders of the largest size, no further through the book than a market order's protection. */
export function liquidate(exchange: Exchange, { member, contract, side }: Parcel): Money {
  const best = bestPrice(contract, side);
  if (best === undefined) return NO_MONEY;
  const limit = best - side * percentOfTicks(best, exchange.rules.orders.protectionPercent);
  const price = clampToBand(contract, limit);
  for (const account of member.accounts.values()) {
    for (let held = heldOn(exchange, account, contract, side); held > 0;) {
      const lots = Math.min(held, contract.underlying.figures.maxLots);
      let number = member.orders.length + 1;
      while (member.orders.has(`liquidation-${number}`)) number++;
      const terms = { side: sideName(opposite(side)), lots, price, retention: 'ioc' } as const;
      const order = draftTerms(exchange, contract, account, `liquidation-${number}`, terms);
      exchange.orders.place(order);
      held = order.remaining > 0 ? 0 : held - lots;
    }
  }
  return NO_MONEY;
}

/** Passes a parcel to takers in turn, off the market, until it runs out. Returns what each took. */
export function handOver(
  exchange: Exchange,
  { member, contract, side }: Parcel,
  takers: readonly Taker[],
): Taker[] {
  return takers.map((taker) => {
    let taken = 0;
    for (const account of member.accounts.values()) {
      const lots = Math.min(taker.lots - taken, heldOn(exchange, account, contract, side));
      if (lots === 0) continue;
      const [buyer, seller] = side === BUY ? [taker.account, account] : [account, taker.account];
      exchange.trades.transfer(contract, taker.price, lots, buyer, seller);
      taken += lots;
    }
    return { ...taker, lots: taken };
  });
}

export function compensationPercent({ rules }: Exchange, kind: 'voluntaryLimits' | 'partialLimits'): number {
  return rules.gold.shortfall.priceLimitPercent * rules.gold.shortfall[kind];
}

/** Alternatives 3 and 4: both sides' lots end at the last settlement price, and the defaulter pays for it. */
export function tearUp(
  exchange: Exchange,
  parcel: Parcel,
  holders: readonly Omit<Taker, 'price'>[],
  percent: number,
): Money {
  const { funds } = exchange.gold;
  const { member, contract } = parcel;
  const takers = holders.map((holder) => ({ ...holder, price: contract.base }));
  let charged = NO_MONEY;
  let value = NO_MONEY;
  for (const { account, lots, price } of handOver(exchange, parcel, takers)) {
    const worth = contract.underlying.valueOfTicks(price * lots);
    const compensation = roundMoney(percentOf(worth, percent));
    funds.pay(
      member,
      account.member,
      compensation,
      `Tear-up compensation, ${displayLots(lots)} of ${contract.symbol}`,
    );
    charged = charged.plus(compensation);
    value = value.plus(worth);
  }
  const penalty = roundMoney(percentOf(value, exchange.rules.gold.shortfall.tearUpPenaltyPercent));
  funds.pay(member, 'guaranteeFund', penalty, `Tear-up penalty, ${contract.symbol}`);
  return charged.plus(penalty);
}

/** Everyone else with an opposite position, simulated participants included. */
export const oppositeHolders = (exchange: Exchange, parcel: Parcel) =>
  exchange.members.accounts
    .filter(({ member }) => member !== parcel.member)
    .map((account) => ({ account, lots: oppositeLots(exchange, account, parcel) }))
    .filter(({ lots }) => lots > 0);

export function tearUpProRata(exchange: Exchange, parcel: Parcel): Money {
  const holders = oppositeHolders(exchange, parcel);
  const shares = proRata(
    holders.map(({ lots }) => lots),
    parcel.lots,
  );
  const chosen = holders.map(({ account }, i) => ({ account, lots: shares[i] ?? 0 }));
  return tearUp(exchange, parcel, chosen, compensationPercent(exchange, 'partialLimits'));
}

/** Calls on banks and sells pledged receipts, in the order they were lodged, until the debt is paid. */
export function realiseCollateral({ gold, rules, underlyings }: Exchange, member: Member): string {
  let raised = NO_MONEY;
  for (const item of gold.collateral.itemsOf(member)) {
    if (member.margin.USD.cash.gte(0)) break;
    const spot = new Money(underlyings.require('GOLD').fixingNow());
    const proceeds = item.kind === 'receipts' ? barValue(rules, spot, item) : new Money(item.amount);
    gold.collateral.remove(item);
    if (item.kind === 'receipts') gold.vault.add('outside', item, item.lots);
    gold.funds.pay('outside', member, proceeds, `Collateral realised: ${gold.collateral.describe(item)}`);
    raised = raised.plus(proceeds);
  }
  return `Raised ${dollars(raised)}. Cash is now ${dollars(member.margin.USD.cash)}.`;
}
