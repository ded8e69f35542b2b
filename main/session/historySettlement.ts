import { activePart, settledContracts, type DayRecord } from '#main/exchange/clearing/dayRecord';
import { mapInSteps, type Steps } from '#main/exchange/steps';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import type { SettlementPriceView } from '#shared/protocol/views/clearing';
import { requireDay, type HistoryContext } from './history';

type Asked = RequestOf<'query.settlement'>;

function* pricesOf(
  { exchange }: HistoryContext,
  record: DayRecord,
  { underlying, prices = 'all' }: Asked,
): Steps<SettlementPriceView[]> {
  const symbol = underlying === undefined ? undefined : exchange.underlyings.require(underlying).symbol;
  if (prices === 'none') return [];
  const series = record.series.filter((each) => symbol === undefined || each.underlying === symbol);
  const contracts = yield* settledContracts(prices === 'active' ? series.map(activePart) : series);
  return yield* mapInSteps(contracts, (each) => ({
    contract: each.contract,
    price: each.price,
    method: each.method,
    working: each.working,
    underlying: each.series.underlying,
    kind: each.kind,
    basePrice: each.basePrice,
    tradedLots: each.trading?.lots ?? 0,
    openInterest: each.openInterest,
  }));
}

/** A day's settlement, for one member or for all. */
export function* settlementOf(context: HistoryContext, asked: Asked): Steps<ResultOf<'query.settlement'>> {
  const { date, member } = asked;
  if (member !== undefined) context.exchange.members.require(member);
  const record = yield* requireDay(context, date);
  const isWanted = (code: string): boolean => member === undefined || code === member;
  return {
    date,
    provisional: record.provisional,
    prices: yield* pricesOf(context, record, asked),
    obligations: record.obligations.filter((obligation) => isWanted(obligation.member)),
    charges: record.charges.filter((charge) => isWanted(charge.member)),
    assignments: record.assignments
      .filter(({ holderMember, writerMember }) => isWanted(holderMember) || isWanted(writerMember))
      .map((assignment) => ({
        ...assignment,
        ...(!isWanted(assignment.holderMember) && { holderMember: '', holderClient: '' }),
        ...(!isWanted(assignment.writerMember) && { writerMember: '', writerClient: '' }),
      })),
  };
}
