import type { Steps } from '#main/exchange/steps';
import type { RequestOf } from '#shared/protocol/requests';
import type { StatementView } from '#shared/protocol/requests/history';
import { moneyText, sumMoney } from '#shared/units/money';
import { requireDay, type HistoryContext } from './history';

/** One client's part of a day. It bears the names that were on record that day. */
export function* statementOf(
  context: HistoryContext,
  { date, member, client }: RequestOf<'query.statement'>,
): Steps<StatementView> {
  const account = context.exchange.members.requireAccount(member, client);
  const record = yield* requireDay(context, date);
  const own = <Row extends { member: string; client: string }>(rows: readonly Row[]): Row[] =>
    rows.filter((row) => row.member === member && row.client === client);
  const [onRecord] = own(record.clients);
  const obligations = own(record.obligations);
  const charges = own(record.charges);

  const totals = (['INR', 'USD'] as const).flatMap((currency) => {
    const settled = obligations
      .filter((obligation) => obligation.currency === currency)
      .map(({ amount }) => amount);
    const charged = currency === 'INR' ? charges.map(({ amount }) => amount) : [];
    if (settled.length + charged.length === 0) return [];
    return {
      currency,
      obligations: moneyText(sumMoney(settled)),
      charges: moneyText(sumMoney(charged)),
      net: moneyText(sumMoney(settled).minus(sumMoney(charged))),
    };
  });
  return {
    date: record.date,
    provisional: record.provisional,
    member,
    memberName: onRecord?.memberName ?? account.member.name,
    client,
    clientName: onRecord?.name ?? account.name,
    pan: onRecord?.pan ?? account.holder.pan,
    trades: own(record.trades),
    positions: own(record.positions),
    obligations,
    charges,
    margins: own(record.margins),
    totals,
  };
}
