import type { BookSnapshot, FeedDetail, MarketDataRow } from '#shared/protocol/views/marketData';
import { sumOf } from '#shared/units/counts';
import type { Contract } from '../listing/contract';
import { BUY, SELL, sideName } from '../matching/order';

type OrderRow = Extract<MarketDataRow, { kind: 'order' }>;
type LevelsRow = Extract<MarketDataRow, { kind: 'levels' }>;

/** How many changes a log holds for its slowest reader. */
const LOG_LENGTH = 5000;

export function bookSnapshotOf(contract: Contract, detail: FeedDetail): BookSnapshot {
  const { book, symbol } = contract;
  const levels = ([BUY, SELL] as const).flatMap((side) =>
    book.levels(side, detail === 'bestFive' ? 5 : Infinity).map(({ price, shownLots, orders }) => ({
      side: sideName(side),
      price: contract.priceText(price),
      lots: shownLots,
      orders,
    })),
  );
  const snapshot: BookSnapshot = { kind: 'snapshot', contract: symbol, sequence: book.version, levels };
  if (detail !== 'orders') return snapshot;
  const orders = book.orders().map(({ id, side, price, shown }) => ({
    orderId: id,
    side: sideName(side),
    price: contract.priceText(price),
    lots: shown,
  }));
  return { ...snapshot, orders };
}

/** A book's latest changes. It is no part of the exchange's state, and stops listening once nobody reads it. */
class BookLog {
  private changes: { order: OrderRow; level: LevelsRow }[] = [];
  private unread = 0;

  constructor(private readonly contract: Contract) {}

  listen(): void {
    const { contract } = this;
    const { book, symbol } = contract;
    this.unread = 0;
    book.listener ??= (action, entry, { shownLots, orders }, tradedLots) => {
      const place = { contract: symbol, sequence: book.version, previous: book.version - 1, tradedLots };
      const at = { side: sideName(entry.side), price: contract.priceText(entry.price) };
      this.changes.push({
        order: { kind: 'order', ...place, action, orderId: entry.id, ...at, lots: entry.shown },
        level: { kind: 'levels', ...place, levels: [{ ...at, lots: shownLots, orders }] },
      });
      if (this.changes.length >= 2 * LOG_LENGTH) this.changes = this.changes.slice(-LOG_LENGTH);
      if (++this.unread <= LOG_LENGTH) return;
      book.listener = undefined;
      this.changes = [];
    };
  }

  /** The changes after a sequence, or undefined if some are no longer held. */
  after(sequence: number) {
    const count = this.contract.book.version - sequence;
    return count <= this.changes.length ? this.changes.slice(this.changes.length - count) : undefined;
  }
}

const logs = new WeakMap<Contract, BookLog>();

function netted(rows: readonly LevelsRow[]): LevelsRow[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return [];
  const latest = new Map(
    rows.flatMap(({ levels }) => levels).map((level) => [level.side + level.price, level]),
  );
  const tradedLots = sumOf(rows, (row) => row.tradedLots);
  return [{ ...last, previous: first.previous, levels: [...latest.values()], tradedLots }];
}

/** One reader's place in one contract's feed. It begins with a snapshot, as it does again if it falls too far behind. */
export class BookFeed {
  private sequence: number | undefined;
  private readonly log: BookLog;

  constructor(
    private readonly contract: Contract,
    private readonly detail: FeedDetail,
  ) {
    this.log = logs.get(contract) ?? new BookLog(contract);
    logs.set(contract, this.log);
  }

  next(): MarketDataRow[] {
    const { contract, detail, log, sequence } = this;
    if (detail !== 'bestFive') log.listen();
    if (sequence === contract.book.version) return [];
    this.sequence = contract.book.version;
    const changes = sequence === undefined || detail === 'bestFive' ? undefined : log.after(sequence);
    if (!changes) return [bookSnapshotOf(contract, detail)];
    if (detail === 'orders') return changes.map(({ order }) => order);
    const rows = changes.map(({ level }) => level);
    return detail === 'levels' ? rows : netted(rows);
  }
}
