import type { SideName } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { Exchange } from '../../exchange';
import type { Party, Trade } from '../../matching/tradeLog';
import type { Member } from '../../membership/member';

export const SIDES: readonly SideName[] = ['buy', 'sell'];

/** The trade itself and not a copy, so it can be corrected. */
export const findTrade = ({ trades }: Exchange, id: number): Trade | undefined => trades.today.holdById(id);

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
