import { standingOf } from '#main/exchange/risk/margin';
import type { MarginAccount } from '#main/exchange/risk/marginAccount';
import { marginView } from '#main/exchange/risk/riskHandlers';
import type { ClassView, DeskView, LoginView } from '#shared/protocol/views/hosting';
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

export function classView(classroom: Classroom): ClassView {
  const { exchange, roster, refusalCounts } = classroom;
  const inClass = new Set(roster.contents.desks.map(({ member }) => member));
  const logins = loginViews(classroom);

  function standing(account: MarginAccount): DeskView['INR'] {
    const { dayProfit, total, utilisationPercent, riskReduction } = marginView(
      exchange,
      standingOf(exchange, account),
    );
    const profit = exchange.clearing.profits.today(account.member, account.currency)?.now ?? '0.00';
    return { profit, dayProfit, margin: total, utilisationPercent, riskReduction };
  }

  const desks = exchange.members.all.map(({ code, name, margin, orders, trades }) => ({
    member: code,
    name,
    inClass: inClass.has(code),
    logins: logins.get(code) ?? [],
    INR: standing(margin.INR),
    USD: standing(margin.USD),
    orders: orders.length,
    trades: trades.length,
    refusals: refusalCounts.get(code) ?? 0,
  }));
  const unseated = classroom.unseated().map(({ member }) => member);
  return { desks, unseated, refusals: [...classroom.latestRefusals] };
}
