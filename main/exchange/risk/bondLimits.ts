import { Refusal } from '#shared/protocol/refusal';
import { sumOf } from '#shared/units/counts';
import { CRORE, displayLots, displayMoney, Money, sumMoney } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { BUY, legSide, SELL, type Order, type Side } from '../matching/order';
import type { Account } from '../membership/account';

const LOT_FACE_RUPEES = 200_000;

const overLimit = (message: string): Refusal => new Refusal('POSITION_LIMIT', message, 'lots');
const isBondFuture = ({ kind, underlying }: Contract): boolean =>
  kind === 'future' && underlying.spec.product === 'bonds';
const faceOf = (lots: number): Money => new Money(lots).times(LOT_FACE_RUPEES);

export const isForeignInvestor = ({ category }: Account): boolean => category.startsWith('fpi');

/** The exchange's whole open interest in a bond's futures is capped at a share of the bond's outstanding amount. */
export function checkBondCap({ rules }: Exchange, { kind, underlying }: Contract, addedLots: number): void {
  if (kind !== 'future' && kind !== 'spread') return;
  const { exchangePercent, outstandingCrore } = rules.bondLimits;
  const cap = Math.floor((outstandingCrore * CRORE * exchangePercent) / 100 / LOT_FACE_RUPEES);
  const openInterest = sumOf(underlying.series, ({ future }) => future.openInterest);
  if (openInterest + addedLots <= cap) return;
  throw overLimit(
    `Open interest in ${underlying.symbol} futures is ${displayLots(openInterest)}, and may not pass ${displayLots(cap)}: ` +
      `${exchangePercent}% of the bond's outstanding amount.`,
  );
}

/** An account's gross lots on one side of bond futures, if its open orders on `ordersSide` and `extra` all filled. */
function grossOn(
  side: Side,
  account: Account,
  ordersSide: Side,
  extra: ReadonlyMap<Contract, number> = new Map(),
): number {
  let gross = 0;
  for (const contract of new Set([...account.positions.keys(), ...extra.keys()])) {
    if (!isBondFuture(contract)) continue;
    const { netLots = 0, openBuyLots = 0, openSellLots = 0 } = account.positions.get(contract) ?? {};
    gross += Math.max(
      0,
      side * (netLots + (ordersSide === BUY ? openBuyLots : -openSellLots) + (extra.get(contract) ?? 0)),
    );
  }
  return gross;
}

/** An FPI's shorts must be covered by its longs and securities, and all FPIs' longs share one ceiling. */
export function checkForeignInvestor(
  exchange: Exchange,
  account: Account,
  orders: readonly Order[],
  releasedLots: number,
): void {
  const extra = new Map(
    orders.flatMap((order) =>
      order.contract.legs.map(
        ({ contract, sign }) =>
          [contract, legSide(order.side, sign) * (order.remaining - releasedLots)] as const,
      ),
    ),
  );
  const grossOf = (accounts: readonly Account[], side: Side, ordersSide: Side, withOrders = true): Money =>
    faceOf(
      sumOf(accounts, (each) =>
        grossOn(side, each, ordersSide, withOrders && each === account ? extra : undefined),
      ),
    );
  const securitiesOf = (accounts: readonly Account[]): Money =>
    sumMoney(accounts.map(({ governmentSecurities }) => governmentSecurities));

  const own = account.holder.accounts;
  const short = grossOf(own, SELL, SELL);
  const cover = grossOf(own, BUY, SELL).plus(securitiesOf(own));
  if (short.gt(cover) && short.gt(grossOf(own, SELL, SELL, false))) {
    throw overLimit(
      `An FPI's short bond futures may not exceed its government securities and long futures. ` +
        `${account.code} would be short ${displayMoney(short, 'INR')} of face value, against ${displayMoney(cover, 'INR')}.`,
    );
  }

  const investors = exchange.members.accounts.filter(isForeignInvestor);
  const long = grossOf(investors, BUY, BUY);
  const total = long.plus(securitiesOf(investors));
  const ceiling = new Money(exchange.rules.bondLimits.fpiAggregateCrore).times(CRORE);
  if (total.gt(ceiling) && long.gt(grossOf(investors, BUY, BUY, false))) {
    throw overLimit(
      `All FPIs together would be long ${displayMoney(total, 'INR')} of government securities and their futures, ` +
        `above the aggregate limit of ${displayMoney(ceiling, 'INR')}.`,
    );
  }
}
