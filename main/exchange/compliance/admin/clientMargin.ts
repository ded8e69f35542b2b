import { Refusal } from '#shared/protocol/refusal';
import type { ClientLimitView } from '#shared/protocol/views/admin';
import { displayMoney, Money, moneyText } from '#shared/units/money';
import type { Exchange } from '../../exchange';
import type { Contract } from '../../listing/contract';
import { BUY, legSide, SELL, type Order } from '../../matching/order';
import type { Account } from '../../membership/account';
import type { Member } from '../../membership/member';
import { PositionFigures } from '../../membership/position';
import { marginOf } from '../../risk/margin';

interface Outlook {
  readonly held: PositionFigures;
  buyLots: number;
  sellLots: number;
}

/** The client's positions and pending lots, with some orders added and one taken away. */
function outlooks(account: Account, added: readonly Order[], removed: Order | undefined): Outlook[] {
  const byContract = new Map<Contract, Outlook>();
  for (const [contract, held] of account.positions) {
    byContract.set(contract, { held, buyLots: held.openBuyLots, sellLots: held.openSellLots });
  }
  const count = (order: Order, lots: number): void => {
    for (const { contract, sign } of order.contract.legs) {
      const outlook = byContract.get(contract) ?? {
        held: new PositionFigures(contract),
        buyLots: 0,
        sellLots: 0,
      };
      outlook[legSide(order.side, sign) > 0 ? 'buyLots' : 'sellLots'] += lots;
      byContract.set(contract, outlook);
    }
  };
  for (const order of added) count(order, order.remaining);
  if (removed) count(removed, -removed.remaining);
  return [...byContract.values()];
}

/** The position if the pending orders on its riskier side all filled, at the mark. */
function atWorst({ held, buyLots, sellLots }: Outlook): PositionFigures {
  const buys = held.netLots + buyLots >= sellLots - held.netLots;
  const lots = buys ? buyLots : sellLots;
  return lots === 0 ? held : held.copy().fill(buys ? BUY : SELL, lots, held.contract.mark);
}

/** Pending orders count, or any number of them could each pass alone. An order that adds no margin always passes. */
export function checkClientMargin(
  exchange: Exchange,
  account: Account,
  limit: string,
  orders: readonly Order[],
  replaces: Order | undefined,
): void {
  const currency = orders[0]?.contract.underlying.venue.currency ?? 'INR';
  const marginWith = (added: readonly Order[], removed?: Order): Money =>
    marginOf(exchange, account, currency, outlooks(account, added, removed).map(atWorst)).total;
  const after = marginWith(orders, replaces);
  if (after.lte(limit) || after.lte(marginWith([]))) return;
  const message =
    `Client ${account.code}'s margin limit, set by the member admin, is ${displayMoney(limit, currency)}. ` +
    `With its positions and pending orders, this would take its margin to ${displayMoney(after, currency)}.`;
  throw new Refusal('MEMBER_LIMIT', message, 'lots');
}

export function clientLimitViews(exchange: Exchange, member: Member): ClientLimitView[] {
  return [...member.accounts.values()].flatMap((account) =>
    (['INR', 'USD'] as const).flatMap((currency) => {
      const limit = account.marginLimits[currency];
      const { total } = marginOf(exchange, account, currency);
      if (limit === null && total.isZero()) return [];
      return {
        client: account.code,
        currency,
        limit: limit && moneyText(new Money(limit)),
        margin: moneyText(total),
      };
    }),
  );
}
