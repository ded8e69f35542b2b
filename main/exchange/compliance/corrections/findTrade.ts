import type { SideName } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { Exchange } from '../../exchange';
import type { Party, Trade } from '../../matching/trades';
import type { Member } from '../../membership/member';

export const SIDES: readonly SideName[] = ['buy', 'sell'];

/** Trade numbers only grow, so today's list is sorted by them. */
export function findTrade({ trades }: Exchange, id: number): Trade | undefined {
  for (let low = 0, high = trades.today.length; low < high;) {
    const middle = (low + high) >>> 1;
    const trade = trades.today[middle];
    if (!trade || trade.id === id) return trade;
    if (trade.id < id) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

/** One of today's trades that a member made. Another member's is refused just as one that does not exist. */
export function requireOwnTrade(exchange: Exchange, member: Member, id: number, side?: SideName): Trade {
  const trade = findTrade(exchange, id);
  const isOwn = ({ booked }: Party): boolean => booked.member === member;
  if (trade && (side ? [side] : SIDES).some((each) => isOwn(trade[each]))) return trade;
  const message = `Member ${member.code} has no ${side ? `${side} side of a ` : ''}trade ${id} today.`;
  throw new Refusal('NOT_FOUND', message, 'tradeId');
}

export function checkCorrectable({ id, annulled, buy, sell }: Trade): void {
  if (!buy.order && !sell.order)
    throw new Refusal(
      'NOT_ELIGIBLE',
      `Trade ${id} is a transfer by the exchange's order, and is final.`,
      'tradeId',
    );
  if (annulled) throw new Refusal('NOT_ELIGIBLE', `Trade ${id} has been annulled.`, 'tradeId');
}
