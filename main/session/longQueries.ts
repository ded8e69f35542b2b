import { createHash } from 'node:crypto';
import { dealerPositions } from '#main/exchange/compliance/admin/dealerPositions';
import type { Steps } from '#main/exchange/steps';
import { orderBookOf, tradeBookOf } from '#main/exchange/views/orders';
import type { Request, RequestOf, ResultOf } from '#shared/protocol/requests';
import { settlementOf } from './historySettlement';
import { statementOf } from './historyStatement';
import { jsonPieces, writingAhead } from './json';
import type { Session } from './session';

const TYPES = [
  'query.state',
  'query.orders',
  'query.trades',
  'query.dealerPositions',
  'query.settlement',
  'query.statement',
] as const;

/** A query whose cost grows with the day's orders and trades, and which is therefore answered in steps. */
export type LongQuery = RequestOf<(typeof TYPES)[number]>;

export const isLongQuery = (request: Request): request is LongQuery =>
  TYPES.some((type) => type === request.type);

function* stateHash({ simulation }: Session): Steps<string> {
  const hash = createHash('sha256');
  for (const piece of yield* jsonPieces(yield* simulation.saving())) {
    hash.update(piece);
    yield;
  }
  return hash.digest('hex');
}

function* resultOf(session: Session, query: LongQuery) {
  const { exchange } = session.simulation;
  const { members } = exchange;
  const withHistory = () => ({ history: session.history(), exchange });
  switch (query.type) {
    case 'query.state':
      return { hash: yield* stateHash(session) };
    case 'query.orders':
      return yield* orderBookOf(members.require(query.member));
    case 'query.trades':
      return yield* tradeBookOf(members.require(query.member));
    case 'query.dealerPositions':
      return yield* dealerPositions(members.require(query.member));
    case 'query.settlement':
      return yield* settlementOf(withHistory(), query);
    case 'query.statement':
      return yield* statementOf(withHistory(), query);
  }
}

/** The session must stand still until the last step. */
export function* answering(session: Session, query: LongQuery): Steps<ResultOf<LongQuery['type']>> {
  return yield* writingAhead(yield* resultOf(session, query));
}
