import type { Exchange } from '#main/exchange/exchange';
import type { ExchangeEvent } from '#shared/protocol/events';
import type { Request, ResultOf } from '#shared/protocol/requests';
import type { Right } from '#shared/protocol/roles';
import type { Caller } from './caller';

/** Takes out of a result that anyone may ask for whatever is not this caller's to know. */
export function resultFor(caller: Caller, { type }: Request, result: unknown): unknown {
  if (caller.local) return result;
  if (type === 'query.status') {
    const status = result as ResultOf<'query.status'>;
    return { ...status, file: null, saveError: status.saveError && 'The host cannot save the session.' };
  }
  if (type === 'query.members' && caller.role !== 'operator') {
    return (result as ResultOf<'query.members'>).filter(
      ({ member, clearingMember }) =>
        member === caller.member || (caller.role === 'clearing' && clearingMember === caller.member),
    );
  }
  return result;
}

function rightToSee({ type }: ExchangeEvent): Right | undefined {
  if (type.startsWith('order.')) return 'viewOrders';
  if (type.startsWith('trade')) return 'viewTrades';
  return type.startsWith('annulment.') ? 'annulment' : undefined;
}

/** For an event that is public or the member's own: a sub-user sees only what its rights cover. */
export function maySee(caller: Caller, event: ExchangeEvent, exchange: Exchange): boolean {
  if (caller.role !== 'admin') return true;
  const rights = exchange.members.find(caller.member)?.users.get(caller.user)?.rights;
  const needed = rightToSee(event);
  return !rights || !needed || rights.includes(needed);
}
