import type { OrderType, Retention, SelfTradeChoice, SideName } from '#shared/protocol/fields';
import type { CancelReason } from '#shared/protocol/reasons';
import type { Ticks } from '#shared/units/price';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import type { BookEntry, Level } from './book';

/** A sign, so that one piece of code serves both sides: `side * (a - b) > 0` reads "a is more aggressive than b". */
export type Side = 1 | -1;
export const BUY = 1;
export const SELL = -1;

export const opposite = (side: Side): Side => (side === BUY ? SELL : BUY);
export const sideOf = (name: SideName): Side => (name === 'buy' ? BUY : SELL);
export const sideName = (side: Side): SideName => (side === BUY ? 'buy' : 'sell');
/** The side on which an order trades one of its legs. */
export const legSide = (side: Side, sign: Side): Side => (side === sign ? BUY : SELL);

/** `incoming` lasts only while an order is being checked or matched. */
export type OrderStatus = 'incoming' | 'resting' | 'waiting' | 'filled' | 'cancelled';

export class Order implements BookEntry<Order> {
  id = 0;
  status: OrderStatus = 'incoming';
  type: OrderType = 'limit';
  retention: Retention = 'day';
  selfTrade: SelfTradeChoice = 'active';
  cancelOnDisconnect = false;
  /** One side of a mass quote. */
  isQuote = false;
  /** Empty where the order names none. */
  user = '';
  cpCode = '';

  /** False for a market order, or a stop without a limit, until it has found a price. */
  hasPrice = false;
  price: Ticks = 0;
  /** True for a stop or OCO order whose trigger has yet to be reached. */
  armed = false;
  trigger: Ticks = 0;
  protectionPercent: number | null = null;

  filled = 0;
  /** The sum of price × lots over its fills. */
  filledTicks = 0;
  /** Zero where the whole order shows. */
  revealed = 0;
  shown = 0;
  /** When it last gained time priority, as a count across the exchange. */
  sequence = 0;

  cancelReason: CancelReason | null = null;
  enteredAt = '';
  updatedAt = '';

  /** Where its member's log has it. */
  logPlace = 0;
  refHash = 0;
  nextInCell: Order | undefined = undefined;

  level: Level<Order> | undefined = undefined;
  previous: Order | undefined = undefined;
  next: Order | undefined = undefined;

  constructor(
    readonly ref: string,
    public account: Account,
    readonly contract: Contract,
    readonly side: Side,
    public lots: number,
  ) {}

  get remaining(): number {
    return this.lots - this.filled;
  }

  get isLive(): boolean {
    return this.status === 'resting' || this.status === 'waiting';
  }

  /** Copies what its member's log does not keep for each order: see `OrderLog`. */
  takeTermsOf(model: Order): void {
    this.status = model.status;
    this.cancelReason = model.cancelReason;
    this.type = model.type;
    this.retention = model.retention;
    this.selfTrade = model.selfTrade;
    this.cancelOnDisconnect = model.cancelOnDisconnect;
    this.isQuote = model.isQuote;
    this.user = model.user;
    this.cpCode = model.cpCode;
    this.hasPrice = model.hasPrice;
    this.armed = model.armed;
    this.trigger = model.trigger;
    this.protectionPercent = model.protectionPercent;
    this.revealed = model.revealed;
  }

  /** Whether its limit allows a trade at `price`. */
  accepts(price: Ticks): boolean {
    return this.side * (this.price - price) >= 0;
  }
}

export const SAVED_ORDER_FIELDS = [
  'id',
  'ref',
  'side',
  'lots',
  'status',
  'type',
  'retention',
  'selfTrade',
  'cancelOnDisconnect',
  'isQuote',
  'user',
  'cpCode',
  'hasPrice',
  'price',
  'armed',
  'trigger',
  'protectionPercent',
  'filled',
  'filledTicks',
  'revealed',
  'shown',
  'sequence',
  'cancelReason',
  'enteredAt',
  'updatedAt',
] as const;
