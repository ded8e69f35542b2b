import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Fill, Trade } from '../../matching/tradeLog';
import type { Account } from '../../membership/account';
import type { Position } from '../../membership/position';
import { SIDES } from './findTrade';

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

  /** Rebuilds a client's day from its trades as they now stand, so that its average price is right as well. */
  replay(position: Position): void {
    const { today } = this.exchange.trades;
    position.rewindToOpening();
    for (const place of this.placesIn(position)) {
      const { buy, sell, lots, price } = expectDefined(today.fillAt(place), 'a trade that stands');
      if (buy === position.account) position.fill(1, lots, price);
      if (sell === position.account) position.fill(-1, lots, price);
    }
  }

  /** Makes a change to a trade, and returns the members' positions that it alters. */
  change(trade: Trade, change: () => void): Position[] {
    const { today } = this.exchange.trades;
    for (; this.indexed < today.length; this.indexed++)
      for (const position of positionsOf(today.fillAt(this.indexed)))
        this.placesIn(position).push(this.indexed);

    const place = today.placeOf(trade.id);
    const before = today.fillAt(place);
    change();
    const after = today.fillAt(place);
    const [left, joined] = [positionsOf(before), positionsOf(after)];
    for (const position of left) {
      const places = this.placesIn(position);
      places.splice(places.lastIndexOf(place), 1);
    }
    for (const position of joined) {
      const places = this.placesIn(position);
      places.splice(places.findLastIndex((each) => each < place) + 1, 0, place);
    }
    return [...left, ...joined].filter(({ account }) => differs(account, before, after));
  }

  private placesIn(position: Position): number[] {
    const known = this.byPosition.get(position);
    if (known) return known;
    const places: number[] = [];
    this.byPosition.set(position, places);
    return places;
  }
}

function positionsOf(fill: Fill | undefined): Position[] {
  if (!fill) return [];
  const { contract, buy, sell } = fill;
  const positions = buy.simulated ? [] : [buy.position(contract)];
  if (!sell.simulated && sell !== buy) positions.push(sell.position(contract));
  return positions;
}

/** A change of client on one side leaves the other side's position as it was. */
const differs = (account: Account, before: Fill | undefined, after: Fill | undefined): boolean =>
  before?.price !== after?.price ||
  SIDES.some((side) => (before?.[side] === account) !== (after?.[side] === account));
