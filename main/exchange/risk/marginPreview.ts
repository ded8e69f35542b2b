import type { MarginPreview } from '#shared/protocol/views/trading';
import { moneyText, sumMoney, type Currency, type Money } from '#shared/units/money';
import type { Ticks } from '#shared/units/price';
import { expectDefined, groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { legPrices } from '../matching/legPrices';
import { legSide, type Order } from '../matching/order';
import type { Account } from '../membership/account';
import { PositionFigures } from '../membership/position';
import { marginOf, standingOf, utilisationOf, type Standing } from './margin';
import type { MarginAccount } from './marginAccount';
import type { Margin } from './marginParts';

/** All that is left of an order, trading at a price. */
export interface Fill {
  readonly order: Order;
  readonly price: Ticks;
}

/** A client's margin at the fills' venue (IIBX if there are none) as it would stand after them. */
function marginAfter(exchange: Exchange, account: Account, fills: readonly Fill[]): Margin {
  const positions = new Map<Contract, PositionFigures>(
    account.tradedPositions().map((position) => [position.contract, position]),
  );
  for (const { order, price } of fills) {
    const { contract, side, remaining } = order;
    const prices = contract.isStrategy() ? legPrices(exchange, contract, price) : [price];
    contract.legs.forEach((leg, i) => {
      const figures = positions.get(leg.contract)?.copy() ?? new PositionFigures(leg.contract);
      positions.set(leg.contract, figures.fill(legSide(side, leg.sign), remaining, prices[i] ?? price));
    });
  }
  const currency = fills[0]?.order.contract.underlying.venue.currency ?? 'USD';
  return marginOf(exchange, account, currency, [...positions.values()]);
}

/** Margins as they stand, each worked out once. Good only while the exchange does not change. */
export class PresentMargins {
  private readonly standings = new Map<MarginAccount, Standing>();
  private readonly totals: Record<Currency, Map<Account, Money>> = { INR: new Map(), USD: new Map() };

  constructor(private readonly exchange: Exchange) {}

  ofMember(account: MarginAccount): Standing {
    let standing = this.standings.get(account);
    if (!standing) this.standings.set(account, (standing = standingOf(this.exchange, account)));
    return standing;
  }

  ofClient(client: Account, currency: Currency): Money {
    let total = this.totals[currency].get(client);
    if (!total) this.totals[currency].set(client, (total = marginOf(this.exchange, client, currency).total));
    return total;
  }
}

/** What one member's orders at one venue would do to the member's margin if they filled. */
export function marginPreview(
  exchange: Exchange,
  fills: readonly Fill[],
  present = new PresentMargins(exchange),
): { warnings: string[]; margin: MarginPreview } {
  const { account, contract } = expectDefined(fills[0], 'the order to preview').order;
  const marginAccount = account.member.marginFor(contract);
  const { currency } = marginAccount;
  const change = sumMoney(
    [...groupBy(fills, ({ order }) => order.account)].map(([client, own]) =>
      marginAfter(exchange, client, own).total.minus(present.ofClient(client, currency)),
    ),
  );
  const { margin, collateral } = present.ofMember(marginAccount);
  const total = margin.total.plus(change);
  const used = utilisationOf(total, collateral);
  const { firstWarningPercent, enterPercent } = exchange.rules.riskReduction;
  const consequence = used.gte(enterPercent)
    ? ` Risk reduction mode starts at ${enterPercent}%, and cancels every pending order.`
    : '';
  const isHigh = change.gt(0) && used.gte(firstWarningPercent);
  return {
    warnings: isHigh
      ? [`Filled, it would take margin to ${moneyText(used)}% of collateral.${consequence}`]
      : [],
    margin: {
      currency,
      change: moneyText(change),
      totalAfter: moneyText(total),
      utilisationAfterPercent: moneyText(used),
    },
  };
}
