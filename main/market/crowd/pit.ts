import type { Contract } from '#main/exchange/listing/contract';
import type { Order } from '#main/exchange/matching/order';
import type { Instant } from '#shared/units/time';
import type { Crowd } from './crowd';
import { liquidityOf, usualOpenInterest, type Liquidity } from './liquidity';

/** The crowd's state in one contract that is awake. It lasts until that day's close at most. */
export interface PitState {
  readonly liquidity: Liquidity;
  readonly usualOpenInterest: number;
  /** The price, in fractions of ticks, that the makers are quoting around. */
  centre: number;
  /** A slow average of it, which momentum traders compare it with. */
  trend: number;
  /** Whether it trades at full pace, as it does while someone watches or has an order in it. */
  attended: boolean;
  nextVisit: Instant;
}

export interface Pit extends PitState {
  readonly contract: Contract;
  /** The makers' orders, and other traders' resting ones, oldest first. Some may have ended. */
  quotes: Order[];
  resting: Order[];
}

export function openPit({ exchange, fair }: Crowd, contract: Contract): Pit {
  const centre = fair.of(contract);
  return loadPit(contract, {
    liquidity: liquidityOf(exchange, contract),
    usualOpenInterest: contract.isStrategy() ? 0 : usualOpenInterest(exchange, contract),
    centre,
    trend: centre,
    attended: false,
    nextVisit: Infinity,
  });
}

export function savePit({ liquidity, usualOpenInterest, centre, trend, attended, nextVisit }: Pit): PitState {
  return { liquidity, usualOpenInterest, centre, trend, attended, nextVisit };
}

/** The orders themselves are saved with the exchange's books. */
export function loadPit(contract: Contract, state: PitState): Pit {
  const orders = contract.book.orders().filter(({ account }) => account.simulated);
  orders.sort((a, b) => a.id - b.id);
  const isResting = ({ account }: Order): boolean => account.code === 'patient';
  const quotes = orders.filter((order) => !isResting(order));
  return { ...state, contract, quotes, resting: orders.filter(isResting) };
}
