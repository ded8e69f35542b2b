import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import { dayOf } from '#shared/units/time';
import { expectDefined, groupBy } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Trade } from '../../matching/tradeLog';
import { checkCorrectable, findTrade, SIDES } from '../corrections/findTrade';
import { annulTrades, resetPrices } from '../corrections/rebook';
import { isOpen, particulars, setStatus, tradesOf, type Annulment } from './annulment';
import { averageWithout } from './conditions';

function requireTrade(exchange: Exchange, id: number): Trade {
  const trade = findTrade(exchange, id);
  if (!trade) throw new Refusal('NOT_FOUND', `No member has a trade ${id} today.`, 'tradeIds');
  checkCorrectable(trade);
  return trade;
}

/** A member's request ends once the exchange has dealt with all its trades. */
function closeOvertaken(exchange: Exchange, by: Annulment): void {
  for (const other of exchange.compliance.annulments.all) {
    if (!isOpen(other) || dayOf(other.time) !== exchange.clock.today) continue;
    if (!tradesOf(exchange, other).every(({ id }) => by.tradeIds.includes(id))) continue;
    other.resetPrice = by.resetPrice;
    setStatus(exchange, other, by.status, `Settled by the exchange's own motion, annulment ${by.id}.`);
  }
}

/** The exchange needs no fee, no criteria and nobody's agreement. */
export function impose(
  exchange: Exchange,
  request: RequestOf<'annulment.impose'>,
): ResultOf<'annulment.impose'> {
  const { clock, compliance } = exchange;
  const trades = [...new Set(request.tradeIds)].sort((a, b) => a - b).map((id) => requireTrade(exchange, id));
  const { contract } = expectDefined(trades[0], 'the trades to annul');
  if (trades.some((trade) => trade.contract !== contract)) {
    throw new Refusal('INVALID_COMMAND', 'The trades must all be in one contract.', 'tradeIds');
  }
  const price = request.outcome === 'priceReset' ? averageWithout(contract, trades) : null;
  if (price === undefined) {
    throw new Refusal(
      'NOT_ELIGIBLE',
      `${contract.symbol} has no other trades today to give a price.`,
      'outcome',
    );
  }

  const sides = trades.flatMap((trade) =>
    SIDES.map((side) => ({ member: trade[side].booked.member.code, id: trade.id })),
  );
  const annulment: Annulment = {
    id: compliance.annulments.all.length + 1,
    time: clock.now,
    origin: 'exchange',
    member: '',
    reason: request.reason,
    fee: null,
    ...particulars(exchange, contract, trades),
    counterparties: [...groupBy(sides, ({ member }) => member)].map(([member, own]) => ({
      member,
      tradeIds: [...new Set(own.map(({ id }) => id))],
      status: 'silent',
      reason: '',
    })),
    answerBy: clock.now,
    status: request.outcome,
    examination: [],
    resetPrice: price === null ? null : contract.priceText(price),
    outcome: '',
    review: null,
  };
  compliance.annulments.all.push(annulment);
  if (price === null) annulTrades(exchange, trades);
  else resetPrices(exchange, trades, price);
  const done = price === null ? 'Annulled' : `Price reset to ${annulment.resetPrice}`;
  setStatus(exchange, annulment, request.outcome, `${done} on the exchange's own motion. ${request.reason}`);
  closeOvertaken(exchange, annulment);
  return { annulmentId: annulment.id };
}
