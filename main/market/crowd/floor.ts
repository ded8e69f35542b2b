import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import { monthlyFutures } from '#main/exchange/listing/listing';
import { MINUTE_MS, type Instant } from '#shared/units/time';
import type { Crowd } from './crowd';
import { requote } from './makers';
import { passBy } from './passersBy';
import { loadPit, openPit, savePit, type Pit } from './pit';
import { visit } from './traders';

const WATCH_MS = 30 * MINUTE_MS;
/** A watch is renewed only when less than this is left, so a screen adds little to the journal. */
const RENEW_MS = 10 * MINUTE_MS;
/** An unattended pit gets this many times fewer orders, each as many times larger. */
const UNATTENDED_SLOWDOWN = 4;

const withLegs = (contract: Contract): Contract[] =>
  contract.isStrategy() ? [...contract.legs.map((leg) => leg.contract), contract] : [contract];

/** Each underlying's near month, and USDINR's second, trade all day whether or not anyone looks. */
const benchmarksOf = ({ underlyings }: Exchange): Contract[] =>
  underlyings.all.flatMap((underlying) =>
    monthlyFutures(underlying).slice(0, underlying.symbol === 'USDINR' ? 2 : 1),
  );

function heldByMembers({ members }: Exchange): Contract[] {
  const held = new Set<Contract>();
  for (const account of members.accounts) {
    if (account.simulated) continue;
    for (const { contract, netLots } of account.positions.values()) if (netLots !== 0) held.add(contract);
  }
  // The order of a client's positions is not part of the saved state.
  return [...held].sort((a, b) => (a.symbol < b.symbol ? -1 : 1));
}

function hasMembersOrders({ contract, quotes, resting }: Pit): boolean {
  const own = [...quotes, ...resting].filter(({ isLive }) => isLive).length;
  return contract.book.size > own || contract.stops.orders.length > 0;
}

/** Which contracts are awake, and whose turn it is to trade. A sleeping contract costs nothing. */
export class Floor {
  private readonly pits = new Map<Contract, Pit>();
  /** By symbol, since a watch may outlast its contract. */
  private watchedUntil = new Map<string, Instant>();
  /** The pit with the earliest visit. */
  private next: Pit | undefined;

  constructor(private readonly crowd: Crowd) {}

  get nextVisit(): Instant {
    return this.next?.nextVisit ?? Infinity;
  }

  get awakeCount(): number {
    return this.pits.size;
  }

  isWatched({ symbol }: Contract): boolean {
    return (this.watchedUntil.get(symbol) ?? 0) - this.crowd.exchange.clock.now >= RENEW_MS;
  }

  watch(contracts: readonly Contract[]): void {
    const until = this.crowd.exchange.clock.now + WATCH_MS;
    const woken: Pit[] = [];
    for (const contract of contracts.flatMap(withLegs)) {
      this.watchedUntil.set(contract.symbol, until);
      if (contract.isTrading && !this.pits.get(contract)?.attended) woken.push(this.wake(contract, true));
    }
    if (woken.length === 0) return;
    requote(this.crowd, woken);
    this.findNext();
  }

  /** Wakes the contracts that should be awake, and sends the rest to sleep. */
  muster(): void {
    const { exchange } = this.crowd;
    const attended = new Set<Contract>();
    for (const [symbol, until] of this.watchedUntil) {
      const contract = exchange.listing.find(symbol);
      if (contract && until > exchange.clock.now) attended.add(contract);
      else this.watchedUntil.delete(symbol);
    }
    for (const pit of this.pits.values()) {
      if (hasMembersOrders(pit)) for (const contract of withLegs(pit.contract)) attended.add(contract);
    }
    const wanted = new Set([...benchmarksOf(exchange), ...heldByMembers(exchange), ...attended]);
    for (const pit of this.pits.values()) {
      if (!wanted.has(pit.contract) || !pit.contract.isTrading) this.sleep(pit, wanted);
    }
    const changed = [...wanted].filter(
      (contract) => contract.isTrading && this.pits.get(contract)?.attended !== attended.has(contract),
    );
    requote(
      this.crowd,
      changed.map((contract) => this.wake(contract, attended.has(contract))),
    );
    this.findNext();
  }

  /** After the underlyings have moved. An unattended pit catches up at its next visit, unless `all` is set. */
  followValues(all: boolean): void {
    const pits = [...this.pits.values()].filter((pit) => (all || pit.attended) && pit.contract.isTrading);
    requote(this.crowd, pits);
  }

  /** The crowd leaves a book until its next requote. */
  clear(contract: Contract): void {
    for (const order of contract.book.orders()) if (order.account.simulated) this.crowd.withdraw(order);
  }

  passBy(): void {
    passBy(this.crowd, (contract) => this.pits.has(contract));
  }

  runVisit(): void {
    const pit = this.next;
    if (!pit) return;
    if (pit.contract.isTrading) {
      requote(this.crowd, [pit]);
      visit(this.crowd, pit, pit.attended ? 1 : UNATTENDED_SLOWDOWN);
    }
    this.schedule(pit);
    this.findNext();
  }

  private wake(contract: Contract, attended: boolean): Pit {
    const pit = this.pits.get(contract) ?? openPit(this.crowd, contract);
    this.pits.set(contract, pit);
    pit.attended = attended;
    this.schedule(pit);
    return pit;
  }

  private sleep(pit: Pit, wanted: ReadonlySet<Contract>): void {
    // Members' orders outlive a halt, and only the pit remembers that they are there.
    const { contract } = pit;
    if (wanted.has(contract) && contract.underlying.venue.state === 'halted' && !contract.series.expired)
      return;
    this.clear(contract);
    this.pits.delete(contract);
  }

  private schedule(pit: Pit): void {
    const meanMs = pit.liquidity.everyMs * (pit.attended ? 1 : UNATTENDED_SLOWDOWN);
    pit.nextVisit = this.crowd.exchange.clock.now + Math.ceil(this.crowd.random.exponential(meanMs));
  }

  private findNext(): void {
    this.next = undefined;
    for (const pit of this.pits.values()) if (pit.nextVisit < this.nextVisit) this.next = pit;
  }

  save() {
    return {
      watchedUntil: [...this.watchedUntil],
      pits: [...this.pits.values()].map((pit) => ({ contract: pit.contract.symbol, state: savePit(pit) })),
    };
  }

  load(saved: ReturnType<Floor['save']>): void {
    this.watchedUntil = new Map(saved.watchedUntil);
    for (const { contract: symbol, state } of saved.pits) {
      const contract = this.crowd.exchange.listing.require(symbol);
      this.pits.set(contract, loadPit(contract, state));
    }
    this.findNext();
  }
}
