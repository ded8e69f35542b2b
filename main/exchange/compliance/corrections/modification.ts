import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Exchange } from '../../exchange';
import { checkClient } from '../../orders/checks';
import { checkCompliant } from '../admin/origin';
import { correctionDeadline, hourText } from '../deadlines';
import { checkCorrectable, requireOwnTrade } from './findTrade';
import { announceCorrection, rebook } from './rebook';

/** The order keeps the code that it was entered with, which is the record of the original. */
export function modifyTrade(exchange: Exchange, request: RequestOf<'trade.modify'>): void {
  const { members, clock } = exchange;
  const member = members.require(request.member);
  const trade = requireOwnTrade(exchange, member, request.tradeId, request.side);
  const party = trade[request.side];
  const deadline = correctionDeadline(exchange, trade.contract);
  if (clock.now > deadline) {
    throw new Refusal(
      'OUT_OF_TIME',
      `Trade modification in ${trade.contract.symbol} ended at ${hourText(deadline)}.`,
    );
  }
  checkCorrectable(trade);
  if (party.giveUp === 'pending' || party.giveUp === 'approved') {
    const message = `Trade ${trade.id} has been given up to a clearing member, so its client code cannot change.`;
    throw new Refusal('NOT_ELIGIBLE', message, 'tradeId');
  }
  const account = members.requireAccount(member.code, request.client);
  if (account === party.booked) {
    throw new Refusal('NOT_ELIGIBLE', `Trade ${trade.id} is already client ${account.code}'s.`, 'client');
  }
  checkClient(account);
  checkCompliant(account);

  const message = `The ${request.side} side of trade ${trade.id} was moved from client ${party.booked.code} to ${account.code}.`;
  rebook(exchange, [trade], () => {
    party.booked = party.account = account;
    announceCorrection(exchange, trade, [member], 'modified', message);
  });
}
