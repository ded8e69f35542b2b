import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Fill, Trade } from '../../matching/tradeLog';
import type { Position } from '../../membership/position';

/**
 * Today's trades in each member's position, oldest first, so that a correction reads only those of the clients
 * that it touches. It catches up when a correction comes, so trading pays nothing for it, and it is not saved.
 */
export class ClientFills {
  private readonly byPosition = new Map<Position, number[]>();
  private indexed = 0;

  constructor(private readonly exchange: Exchange) {}

  clear(): void {
    this.byPosition.clear();
    this.indexed = 0;
  }

  *in(position: Position): Iterable<Fill> {
    for (const place of this.byPosition.get(position) ?? [])
      yield expectDefined(this.exchange.trades.today.fillAt(place), 'a trade that stands');
  }

  /** Makes a change to a trade, and returns the members' positions that it was in and is now in. */
  change(trade: Trade, change: () => void): Position[] {
    const { today } = this.exchange.trades;
    while (this.indexed < today.length) this.add(this.indexed++);

    const place = today.placeOf(trade.id);
    const before = positionsOf(today.fillAt(place));
    for (const position of before) {
      const places = this.byPosition.get(position) ?? [];
      places.splice(places.lastIndexOf(place), 1);
    }
    change();
    return [...before, ...this.add(place)];
  }

  private add(place: number): Position[] {
    const positions = positionsOf(this.exchange.trades.today.fillAt(place));
    for (const position of positions) {
      const places = this.byPosition.get(position) ?? [];
      if (places.length === 0) this.byPosition.set(position, places);
      if ((places.at(-1) ?? -1) < place) places.push(place);
      else places.splice(places.findLastIndex((each) => each < place) + 1, 0, place);
    }
    return positions;
  }
}

function positionsOf(fill: Fill | undefined): Position[] {
  if (!fill) return [];
  const { contract, buy, sell } = fill;
  const positions = buy.simulated ? [] : [buy.position(contract)];
  if (!sell.simulated && sell !== buy) positions.push(sell.position(contract));
  return positions;
}
