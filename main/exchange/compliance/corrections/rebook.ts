import type { EventOf } from '#shared/protocol/events';
import type { SideName } from '#shared/protocol/fields';
import type { Ticks } from '#shared/units/price';
import type { Exchange } from '../../exchange';
import { sideOf } from '../../matching/order';
import type { Trade } from '../../matching/tradeLog';
import type { Member } from '../../membership/member';
import { SIDES } from './findTrade';
import { restateStatistics } from './restate';

/** A simulated participant's other trades are not kept, so one is added to its totals or taken from them. */
function adjust({ contract, lots, price, ...trade }: Trade, side: SideName, sign: 1 | -1): void {
  const position = trade[side].account.position(contract);
  const signedLots = sign * sideOf(side) * lots;
  position[side === 'buy' ? 'boughtLots' : 'soldLots'] += sign * lots;
  position[side === 'buy' ? 'boughtTicks' : 'soldTicks'] += sign * lots * price;
  position.cashTicks -= signedLots * price;
  position.setNetLots(position.netLots + signedLots);
  position.costLots = Math.abs(position.netLots);
  position.costTicks = position.costLots * price;
}

/** Changes trades in one contract, and carries the change to positions, dealers' limits and margin. */
export function rebook(exchange: Exchange, trades: readonly Trade[], change: (trade: Trade) => void): void {
  const { compliance } = exchange;
  const count = (trade: Trade, sign: 1 | -1): void => {
    if (trade.annulled) return;
    compliance.countForDealers(trade, trade.buy.order, trade.sell.order, sign);
    for (const side of SIDES) if (trade[side].account.simulated) adjust(trade, side, sign);
  };
  const affected = trades.flatMap((trade) =>
    compliance.fills.change(trade, () => {
      count(trade, -1);
      change(trade);
      count(trade, 1);
    }),
  );
  for (const position of new Set(affected)) compliance.fills.replay(position);
  exchange.monitor.invalidateAll();
}

export function announceCorrection(
  exchange: Exchange,
  trade: Trade,
  members: readonly (Member | undefined)[],
  change: EventOf<'trade.corrected'>['change'],
  message: string,
): void {
  for (const member of new Set(members)) {
    if (!member || member.simulated) continue;
    const time = exchange.clock.text;
    exchange.emit({ type: 'trade.corrected', time, member: member.code, tradeId: trade.id, change, message });
  }
}

/** Those that made a trade, and any clearing member that has taken it up. */
const membersIn = (trade: Trade): Member[] =>
  SIDES.flatMap((side) => [trade[side].booked.member, trade[side].account.member]);

export function resetPrices(exchange: Exchange, trades: readonly Trade[], price: Ticks): void {
  rebook(exchange, trades, (trade) => {
    const { id, contract } = trade;
    const message = `Trade ${id} in ${contract.symbol} was reset from ${contract.priceText(trade.price)} to ${contract.priceText(price)}.`;
    restateStatistics(trade, price);
    trade.originalPrice ??= trade.price;
    trade.price = price;
    announceCorrection(exchange, trade, membersIn(trade), 'priceReset', message);
  });
}

export function annulTrades(exchange: Exchange, trades: readonly Trade[]): void {
  rebook(exchange, trades, (trade) => {
    restateStatistics(trade, null);
    trade.annulled = true;
    for (const side of SIDES) if (trade[side].giveUp === 'pending') trade[side].giveUp = 'rejected';
    const message = `Trade ${trade.id} in ${trade.contract.symbol} was annulled by the exchange.`;
    announceCorrection(exchange, trade, membersIn(trade), 'annulled', message);
  });
}
