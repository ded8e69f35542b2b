import type { ClientCategory } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { LimitUsageView } from '#shared/protocol/views/risk';
import { LIMIT_GROUPS } from '#shared/rulebook/productFigures';
import { displayLots, groupDigits, Money, moneyText } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import type { Position } from '../membership/position';
import { legSide, type Order } from '../matching/order';
import { checkBondCap, checkForeignInvestor, isForeignInvestor } from './bondLimits';
import type { LimitGroup, LimitLevel, LimitUsage } from './limitGroup';

const INSTITUTIONS: ReadonlySet<ClientCategory> = new Set([
  'fpi1',
  'fpi2',
  'mutualFund',
  'insurer',
  'housingFinance',
  'pensionFund',
]);

/** A member's own account and institutions have the member's limit. The category outranks the client type. */
function levelOf({ clientType, category }: Account): LimitLevel {
  if (category === 'fpi3' || category === 'mutualFundScheme') return 'client';
  const isInstitution = clientType === 'INST' || (category !== 'resident' && INSTITUTIONS.has(category));
  return clientType === 'OWN' || isInstitution ? 'member' : 'client';
}

function workingFor(group: LimitGroup, level: LimitLevel): string {
  const amount = LIMIT_GROUPS[group.key].unit.replace('%', groupDigits(String(group.amountAt(level))));
  return `the higher of ${group.percentAt(level)}% of the ${displayLots(group.openInterest)} of open interest, and ${amount}`;
}

/** The gross lots that orders could add in a group. A leg that closes lots makes room for one that opens them. */
function lotsAdded(orders: readonly Order[], group: LimitGroup, releasedLots: number): number {
  let added = 0;
  for (const order of orders) {
    const lots = order.remaining - releasedLots;
    for (const { contract, sign } of order.contract.legs) {
      if (contract.series.limitGroup !== group) continue;
      const position = order.account.findPosition(contract);
      const side = legSide(order.side, sign);
      if (!position) {
        added += lots;
        continue;
      }
      const unclaimed = -side * position.netLots - (side > 0 ? position.openBuyLots : position.openSellLots);
      const widening = position.exposureWith(side, lots) - position.exposure;
      added += widening > 0 ? widening : -Math.max(0, Math.min(lots, unclaimed));
    }
  }
  return added;
}

function overLimit(who: string, order: Order, usage: LimitUsage, level: LimitLevel, added: number): Refusal {
  const group = order.contract.series.limitGroup;
  const limit = group.limitLots(level);
  const most = order.lots - Math.ceil((usage.in(group) + added - limit) / order.contract.legs.length);
  const message =
    `With open orders, ${who} would hold ${displayLots(usage.in(group) + added)} in ${group.name}. ` +
    `The limit is ${displayLots(limit)}: ${workingFor(group, level)}.`;
  return new Refusal('POSITION_LIMIT', message, 'lots', most > order.filled ? [String(most)] : undefined);
}

/** Limits count open orders, and never block an order that only reduces a position. A client's runs across members. */
export function checkPositionLimits(
  exchange: Exchange,
  orders: readonly Order[],
  replaces: Order | undefined,
): void {
  const releasedLots = replaces?.remaining ?? 0;
  for (const order of orders) {
    const { account, contract } = order;
    const group = contract.series.limitGroup;
    const added = lotsAdded(orders, group, releasedLots);
    if (added <= 0) continue;
    const { holder, member } = account;
    const level = levelOf(account);
    if (!group.allows(holder.usage.in(group) + added, level)) {
      throw overLimit(`client ${account.code}`, order, holder.usage, level, added);
    }
    if (!group.allows(member.usage.in(group) + added, 'member')) {
      throw overLimit(`member ${member.code}`, order, member.usage, 'member', added);
    }
    if (contract.underlying.spec.bond) checkBondCap(exchange, contract, added);
    if (contract.underlying.spec.product === 'bonds' && isForeignInvestor(account)) {
      checkForeignInvestor(exchange, account, orders, releasedLots);
    }
  }
}

function sumIn(
  accounts: Iterable<Account>,
  group: LimitGroup,
  lotsOf: (position: Position) => number,
): number {
  let lots = 0;
  for (const { positions } of accounts) {
    for (const position of positions.values())
      if (position.contract.series.limitGroup === group) lots += Math.abs(lotsOf(position));
  }
  return lots;
}

const grossLotsIn = (accounts: Iterable<Account>, group: LimitGroup): number =>
  sumIn(accounts, group, ({ netLots }) => netLots);

const isAboveAlert = ({ figures }: LimitGroup, lots: number, openInterest: number): boolean =>
  'alertPercent' in figures &&
  figures.alertPercent !== undefined &&
  lots * 100 > figures.alertPercent * openInterest;

/** Alerts on each client whose gross position is above the alert share of open interest. For the end of a day. */
export function noteClosingAlerts(exchange: Exchange): void {
  for (const group of Object.values(exchange.limitGroups)) {
    if (!('alertPercent' in group.figures)) continue;
    for (const account of exchange.members.accounts) {
      const grossLots = account.simulated ? 0 : grossLotsIn(account.holder.accounts, group);
      if (!isAboveAlert(group, grossLots, group.openInterest)) continue;
      exchange.emit({
        type: 'position.alerted',
        time: exchange.clock.text,
        member: account.member.code,
        client: account.code,
        group: group.name,
        grossLots,
        sharePercent: moneyText(new Money(grossLots * 100).div(group.openInterest)),
      });
    }
  }
}

/** The member's row and then its clients', for every group in which it has a position or an order. */
export function limitUsageViews(exchange: Exchange, member: Member): LimitUsageView[] {
  return Object.values(exchange.limitGroups).flatMap((group) => {
    if (member.usage.in(group) === 0) return [];
    const openingInterest = sumIn(exchange.members.accounts, group, ({ openingLots }) =>
      Math.max(0, openingLots),
    );
    const row = (
      client: string | null,
      accounts: readonly Account[],
      usage: LimitUsage,
      level: LimitLevel,
    ): LimitUsageView => ({
      group: group.name,
      client,
      grossLots: grossLotsIn(accounts, group),
      withOrdersLots: usage.in(group),
      limitLots: group.limitLots(level),
      usedPercent: moneyText(new Money(usage.in(group) * 100).div(Math.max(1, group.limitLots(level)))),
      openInterest: group.openInterest,
      working: `The limit is ${workingFor(group, level)}.`,
      alert:
        client !== null &&
        isAboveAlert(
          group,
          sumIn(accounts, group, ({ openingLots }) => openingLots),
          openingInterest,
        ),
    });
    const accounts = [...member.accounts.values()];
    return [
      row(null, accounts, member.usage, 'member'),
      ...accounts
        .filter((account) => sumIn([account], group, ({ exposure }) => exposure) > 0)
        .map((account) => row(account.code, account.holder.accounts, account.holder.usage, levelOf(account))),
    ];
  });
}
