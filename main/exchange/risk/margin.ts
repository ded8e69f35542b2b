import { Money, type Currency } from '#shared/units/money';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Underlying } from '../listing/underlying';
import type { Account } from '../membership/account';
import type { PositionFigures } from '../membership/position';
import { goldMargin, memberGoldMargin } from './goldMargin';
import type { MarginAccount } from './marginAccount';
import { addMargins, marginFrom, NO_MARGIN, type Margin, type PortfolioMargin } from './marginParts';
import { spanMargin } from './span';

/** A client's margins at one venue, netted within each underlying. `positions` may be a what-if. */
export function portfoliosOf(
  exchange: Exchange,
  account: Account,
  currency: Currency,
  positions: readonly PositionFigures[] = account.tradedPositions(),
): [Underlying, PortfolioMargin][] {
  const atVenue = positions.filter(({ contract }) => contract.underlying.venue.currency === currency);
  return [...groupBy(atVenue, ({ contract }) => contract.underlying)].map(([underlying, held]) => [
    underlying,
    underlying.family === 'gold'
      ? goldMargin(exchange, account, underlying, held)
      : spanMargin(exchange, underlying, held),
  ]);
}

/** One client's whole margin at a venue: its portfolios, what it has yet to pay, and its deliveries. */
export function marginOf(
  exchange: Exchange,
  account: Account,
  currency: Currency,
  positions?: readonly PositionFigures[],
): Margin {
  let margin = NO_MARGIN;
  if (positions || account.positions.size > 0) {
    for (const [, portfolio] of portfoliosOf(exchange, account, currency, positions))
      margin = addMargins(margin, portfolio.margin);
  }
  const unpaid = account.member.margin[currency].unpaid.get(account);
  if (unpaid) margin = addMargins(margin, marginFrom(unpaid));
  const delivery = currency === 'USD' ? exchange.gold.deliveryMarginOf(account) : undefined;
  return delivery?.gt(0) ? addMargins(margin, marginFrom({ delivery })) : margin;
}

export interface Standing {
  readonly account: MarginAccount;
  readonly margin: Margin;
  readonly collateral: Money;
  /** Those of the trading members that clear through it, which the figures above include. */
  readonly cleared: readonly Standing[];
}

/** A member's margin and collateral, worked out afresh. Clients add up, and never offset each other. */
export function standingOf(exchange: Exchange, account: MarginAccount): Standing {
  const isGold = account.currency === 'USD';
  let margin = isGold ? memberGoldMargin(exchange, account) : NO_MARGIN;
  let collateral = isGold ? exchange.gold.collateralOf(account) : account.cash;
  for (const client of account.member.accounts.values())
    margin = addMargins(margin, marginOf(exchange, client, account.currency));
  const cleared = account.cleared.map((each) => standingOf(exchange, each));
  for (const each of cleared) {
    margin = addMargins(margin, each.margin);
    collateral = collateral.plus(each.collateral);
  }
  return { account, margin, collateral, cleared };
}

const MOST_SHOWN_PERCENT = 999.99;

/** Exact, and at its ceiling where margin is due with nothing behind it. */
export function utilisationOf(total: Money, collateral: Money): Money {
  if (collateral.lte(0)) return new Money(total.gt(collateral) ? MOST_SHOWN_PERCENT : 0);
  return total.times(100).div(collateral);
}
