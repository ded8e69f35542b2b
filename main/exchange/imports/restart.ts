import type { Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { DayStats } from '../listing/dayStats';
import { forwardOf, theoreticalTicks } from '../listing/theoretical';
import type { Underlying } from '../listing/underlying';
import type { Position } from '../membership/position';

/** The underlyings in which a member has a position or a live order, or has traded today. */
export function underlyingsInUse({ members }: Exchange): Set<Underlying> {
  const used = new Set<Underlying>();
  for (const member of members.all) {
    for (const order of member.liveOrders()) used.add(order.contract.underlying);
    for (const account of member.accounts.values()) {
      for (const position of account.tradedPositions()) used.add(position.contract.underlying);
    }
  }
  return used;
}

/** Starts the day again at theoretical prices. Only for an underlying that no member is in. */
export function restartDay(exchange: Exchange, underlying: Underlying): void {
  for (const series of underlying.series) {
    if (series.expired) continue;
    const forward = forwardOf(exchange, series);
    for (const contract of series.contracts) {
      for (const order of contract.liveOrders()) exchange.matcher.cancel(order, 'PRICE_BAND');
      if (contract.stats.day) contract.stats = new DayStats();
      if (!contract.isStrategy())
        exchange.bands.reset(contract, theoreticalTicks(exchange, contract, forward), forward);
    }
  }
}

/** Changes what a simulated participant brought forward, leaving today's trades as they are. */
function bringForward(position: Position, netLots: number, price: Ticks): void {
  const lots = netLots - position.netLots;
  position.setNetLots(netLots);
  position.openingLots += lots;
  position.carriedTicks += lots * price;
  position.cashTicks -= lots * price;
  position.costLots = Math.abs(netLots);
  position.costTicks = position.costLots * price;
  position.openingCostLots = Math.abs(position.openingLots);
  position.openingCostTicks = position.openingCostLots * price;
}

/**
 * Resets the simulated participants' positions so that longs equal shorts, and open interest is as near to
 * `openInterest` as the members' own positions allow. Every change is at the base price, so money still sums to zero.
 */
export function balanceCrowd({ members }: Exchange, contract: Contract, openInterest: number): void {
  for (const account of members.crowd.accounts.values()) {
    const position = account.positions.get(contract);
    if (position && position.netLots !== 0) bringForward(position, 0, contract.base);
  }
  const long = contract.openInterest;
  let net = 0;
  if (contract.holdings.length > 0) {
    for (const account of members.accounts) net += account.positions.get(contract)?.netLots ?? 0;
  }
  const crowdLong = Math.max(0, openInterest - long, -net);
  const sides = { longs: crowdLong, shorts: -(crowdLong + net) };
  for (const [code, lots] of Object.entries(sides)) {
    if (lots !== 0) bringForward(members.participant(code).position(contract), lots, contract.base);
  }
}
