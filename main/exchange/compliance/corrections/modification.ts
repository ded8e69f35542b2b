import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { displayLots } from '#shared/units/money';
import type { Exchange } from '../../exchange';
import { unblockedLots } from '../../gold/orderChecks';
import { opposite, sideOf, type Side } from '../../matching/order';
import type { Trade } from '../../matching/tradeLog';
import type { Account } from '../../membership/account';
import { checkClient } from '../../orders/checks';
import { checkCompliant } from '../admin/origin';
import { correctionDeadline, hourText } from '../deadlines';
import { checkCorrectable, requireOwnTrade } from './findTrade';
import { announceCorrection, rebook } from './rebook';

/** To the client, gaining or losing the trade is like trading it on `side`, which may not close lots held for delivery. */
function checkNotBlocked(exchange: Exchange, account: Account, { contract, lots }: Trade, side: Side): void {
  const { blocked } = exchange.gold.deliveries.claimOn(account, contract);
  const closes = side * (account.positions.get(contract)?.netLots ?? 0) < 0;
  if (blocked === 0 || !closes || lots <= Math.abs(unblockedLots(exchange, account, contract))) return;
  const message =
    `A delivery intention blocks ${displayLots(blocked)} of client ${account.code}'s position in ` +
    `${contract.symbol}, and this would leave it fewer.`;
  throw new Refusal('POSITION_BLOCKED', message, 'client');
}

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
  const side = sideOf(request.side);
  checkNotBlocked(exchange, party.booked, trade, opposite(side));
  checkNotBlocked(exchange, account, trade, side);

  const message = `The ${request.side} side of trade ${trade.id} was moved from client ${party.booked.code} to ${account.code}.`;
  rebook(exchange, [trade], () => {
    party.booked = party.account = account;
    announceCorrection(exchange, trade, [member], 'modified', message);
  });
}
