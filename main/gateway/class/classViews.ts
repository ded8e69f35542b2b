import type { Exchange } from '#main/exchange/exchange';
import type { Member } from '#main/exchange/membership/member';
import { standingOf } from '#main/exchange/risk/margin';
import type { MarginAccount } from '#main/exchange/risk/marginAccount';
import { marginView } from '#main/exchange/risk/riskHandlers';
import type { ClassView, DeskView, LoginView } from '#shared/protocol/views/hosting';
import type { Currency } from '#shared/units/money';
import type { Classroom } from './classroom';

/** Every login, by member. */
export function loginViews({ roster, terminals }: Classroom): Map<string, LoginView[]> {
  const views = new Map<string, LoginView[]>();
  for (const { member, user, address } of roster.contents.logins) {
    views.set(member, [...(views.get(member) ?? []), { user, address, connectedFrom: [] }]);
  }
  for (const { member, user, address } of terminals.loggedIn()) {
    views
      .get(member)
      ?.find((view) => view.user === user)
      ?.connectedFrom.push(address);
  }
  return views;
}

/** A large class's money is worked out a few desks at a time, so that it holds up nobody's order. */
const DESKS_PER_ANSWER = 25;
const MAX_AGE_MS = 5000;

const standings = new WeakMap<Member, Pick<DeskView, Currency> & { at: number }>();

function standingIn(exchange: Exchange, account: MarginAccount): DeskView[Currency] {
  const { dayProfit, total, utilisationPercent, riskReduction } = marginView(
    exchange,
    standingOf(exchange, account),
  );
  const profit = exchange.clearing.profits.today(account.member, account.currency)?.now ?? '0.00';
  return { profit, dayProfit, margin: total, utilisationPercent, riskReduction };
}

export function classView(classroom: Classroom): ClassView {
  const { exchange, roster, refusalCounts } = classroom;
  const inClass = new Set(roster.contents.desks.map(({ member }) => member));
  const logins = loginViews(classroom);
  const at = performance.now();
  const ageOf = (member: Member) => at - (standings.get(member)?.at ?? at - MAX_AGE_MS);
  const stalest = new Set(
    [...exchange.members.all].sort((a, b) => ageOf(b) - ageOf(a)).slice(0, DESKS_PER_ANSWER),
  );

  const desks = exchange.members.all.map((member) => {
    const { code, name, margin, orders, trades } = member;
    const kept = stalest.has(member) || ageOf(member) >= MAX_AGE_MS ? undefined : standings.get(member);
    const standing = kept ?? {
      INR: standingIn(exchange, margin.INR),
      USD: standingIn(exchange, margin.USD),
      at,
    };
    standings.set(member, standing);
    return {
      member: code,
      name,
      inClass: inClass.has(code),
      logins: logins.get(code) ?? [],
      INR: standing.INR,
      USD: standing.USD,
      orders: orders.length,
      trades: trades.length,
      refusals: refusalCounts.get(code) ?? 0,
    };
  });
  const unseated = classroom.unseated().map(({ member }) => member);
  return { desks, unseated, refusals: [...classroom.latestRefusals] };
}
