import type { AnnulmentStatus, AnswerStatus, Condition } from '#shared/protocol/views/corrections';
import { sumOf } from '#shared/units/counts';
import { formatAverage } from '#shared/units/price';
import { moneyText, roundMoney, sumMoney, type Money } from '#shared/units/money';
import type { Instant } from '#shared/units/time';
import { tradedValue } from '../../clearing/settlementPrice';
import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Contract } from '../../listing/contract';
import type { Trade } from '../../matching/tradeLog';
import { conversionRate } from '../../risk/valuation';
import { findTrade } from '../corrections/findTrade';

/** One member's share of the trades in question, and what it has said. The crowd answers as one. */
export interface Counterparty {
  readonly member: string;
  readonly tradeIds: number[];
  status: AnswerStatus;
  reason: string;
}

export interface Review {
  readonly reason: string;
  readonly decidesAt: Instant;
  /** Fixed when the trades are settled and leave memory: what a reset would then pay each member. */
  afterSettlement: { resetPrice: string; payments: { member: string; amount: string }[] } | null;
}

/** Plain data, since it outlives its trades and its contract. */
export interface Annulment {
  readonly id: number;
  readonly time: Instant;
  readonly origin: 'member' | 'exchange';
  /** The applicant; empty for the exchange's own motion. */
  readonly member: string;
  readonly reason: string;
  readonly fee: string | null;
  readonly contract: string;
  readonly tradeIds: number[];
  readonly lots: number;
  readonly price: string;
  readonly value: string;
  readonly counterparties: Counterparty[];
  readonly answerBy: Instant;
  status: AnnulmentStatus;
  /** The count of other trades, then the variation. */
  examination: Condition[];
  resetPrice: string | null;
  outcome: string;
  review: Review | null;
}

export const isOpen = ({ status }: Annulment): boolean =>
  status === 'awaitingCounterparty' || status === 'examining' || status === 'underReview';

/** Only on their own day. Any that the exchange has since annulled are left out. */
export function tradesOf(exchange: Exchange, { tradeIds }: Pick<Annulment, 'tradeIds'>): Trade[] {
  return tradeIds
    .map((id) => expectDefined(findTrade(exchange, id), `trade ${id}`))
    .filter(({ annulled }) => !annulled);
}

export const lotsIn = (trades: readonly Trade[]): number => sumOf(trades, ({ lots }) => lots);
export const ticksIn = (trades: readonly Trade[]): number => sumOf(trades, ({ lots, price }) => lots * price);

/** An option's is its premium. */
export function rupeeValue(exchange: Exchange, trades: readonly Trade[]): Money {
  const values = trades.map(({ contract, price, lots }) =>
    tradedValue(contract, price * lots, lots).times(conversionRate(exchange, contract.underlying)),
  );
  return roundMoney(sumMoney(values));
}

export function particulars(exchange: Exchange, contract: Contract, trades: readonly Trade[]) {
  return {
    contract: contract.symbol,
    tradeIds: trades.map(({ id }) => id),
    lots: lotsIn(trades),
    price: formatAverage(ticksIn(trades), lotsIn(trades), contract.underlying.scale),
    value: moneyText(rupeeValue(exchange, trades)),
  };
}

/** Moves it on, and tells the members concerned. */
export function setStatus(
  exchange: Exchange,
  annulment: Annulment,
  status: AnnulmentStatus,
  outcome: string,
): void {
  annulment.status = status;
  annulment.outcome = outcome;
  const { id: annulmentId, contract, counterparties } = annulment;
  const message = `Annulment ${annulmentId} in ${contract}: ${outcome}`;
  for (const member of new Set([annulment.member, ...counterparties.map((each) => each.member)])) {
    if (!exchange.members.find(member)) continue;
    exchange.emit({
      type: 'annulment.updated',
      time: exchange.clock.text,
      member,
      annulmentId,
      status,
      message,
    });
  }
}
