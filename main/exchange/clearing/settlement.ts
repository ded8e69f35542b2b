import type { AssignmentView } from '#shared/protocol/views/clearing';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { eachInSteps, type Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import { assignExercise } from './assignment';
import { accrueCharges, type Charge, type MonthlyTurnover } from './charges';
import { holdersByContract, obligationsIn, type Holders, type Obligation } from './obligations';
import { SettlementPrices } from './prices';

export interface Settlement {
  readonly prices: SettlementPrices;
  readonly holders: ReadonlyMap<Contract, Holders>;
  readonly obligations: readonly Obligation[];
  readonly assignments: AssignmentView[];
  readonly charges: readonly Charge[];
  /** With today's added. */
  readonly turnover: MonthlyTurnover;
}

/** What settling today at some venues comes to. It changes nothing, so it serves for a provisional view too. */
export function* workOutSettlement(
  exchange: Exchange,
  venues: readonly VenueSession[],
  earlierTurnover: MonthlyTurnover,
): Steps<Settlement> {
  const prices = yield* SettlementPrices.finding(exchange, venues);
  const holders = holdersByContract(exchange, prices);
  const obligations: Obligation[] = [];
  const assignments: AssignmentView[] = [];
  yield* eachInSteps(holders, ([contract, each]) => {
    const due = obligationsIn(exchange, prices, contract, each);
    obligations.push(...due);
    if (due.some(({ kind }) => kind === 'exercise'))
      assignments.push(...assignExercise(exchange.seed, contract, each));
  });
  return {
    prices,
    holders,
    obligations,
    assignments,
    ...(yield* accrueCharges(exchange, prices, earlierTurnover)),
  };
}
