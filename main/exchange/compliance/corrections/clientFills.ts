import type { Exchange } from '../../exchange';
import type { Trade } from '../../matching/tradeLog';
import type { Position } from '../../membership/position';
import { SIDES } from './findTrade';

/**
 * Today's trades in each member's position, oldest first, so that a correction reads only those of the clients
 * that it touches. It catches up when a correction comes, so trading pays nothing for it, and it is not saved.
 */
export class ClientFills {
  private readonly byPosition = new Map<Position, Trade[]>();
  private indexed = 0;

  constructor(private readonly exchange: Exchange) {}

  clear(): void {
    this.byPosition.clear();
    this.indexed = 0;
  }

  in(position: Position): readonly Trade[] {
    return this.byPosition.get(position) ?? [];
  }

  /** Makes a change to a trade, and returns the members' positions that it was in and is now in. */
  change(trade: Trade, change: () => void): Position[] {
    const { today } = this.exchange.trades;
    while (this.indexed < today.length) this.add(today.hold(this.indexed++));

    const before = positionsOf(trade);
    for (const position of before) {
      const trades = this.byPosition.get(position) ?? [];
      trades.splice(trades.lastIndexOf(trade), 1);
    }
    change();
    this.add(trade);
    return [...before, ...positionsOf(trade)];
  }

  private add(trade: Trade): void {
    for (const position of positionsOf(trade)) {
      const trades = this.byPosition.get(position) ?? [];
      trades.splice(trades.findLastIndex(({ id }) => id < trade.id) + 1, 0, trade);
      this.byPosition.set(position, trades);
    }
  }
}

function positionsOf(trade: Trade): Position[] {
  const accounts = new Set(trade.annulled ? [] : SIDES.map((side) => trade[side].account));
  return [...accounts].filter(({ simulated }) => !simulated).map((each) => each.position(trade.contract));
}
