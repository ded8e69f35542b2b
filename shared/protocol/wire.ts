import * as z from 'zod';
import type { ExchangeEvent } from './events';
import * as f from './fields';
import type { RefusalReply } from './refusal';
import type { Query, Reply, Request } from './requests';
import type { QuoteView } from './views/contracts';
import { feedDetail, type MarketDataRow } from './views/marketData';
import type { OrderView, TradeView } from './views/trading';

/**
 * What a terminal can follow. It first gets a snapshot, then changes. When another session is opened,
 * or a new day begins, it gets a new snapshot without asking again.
 */
export const topic = z.discriminatedUnion('name', [
  z.strictObject({
    name: z.literal('quotes'),
    contracts: z.array(f.symbol).max(2000),
    paced: z.boolean().optional(),
  }),
  z.strictObject({
    name: z.literal('marketData'),
    contracts: z.array(f.symbol).max(200),
    detail: feedDetail,
  }),
  z.strictObject({ name: z.literal('orders'), member: f.code }),
  z.strictObject({ name: z.literal('trades'), member: f.code }),
  z.strictObject({ name: z.literal('events'), member: f.code }),
  z.strictObject({ name: z.literal('query'), query: z.unknown() }),
]);

export type Topic = Exclude<z.infer<typeof topic>, { name: 'query' }> | { name: 'query'; query: Query };

/** Rows are keyed by `contract`, by `orderId`, and by `tradeId` with `side`. Events and market data only ever append. */
export interface TopicRows {
  quotes: QuoteView;
  marketData: MarketDataRow;
  orders: OrderView;
  trades: TradeView;
  events: ExchangeEvent;
}

export type Update = { subscription: number } & (
  | { kind: 'snapshot' | 'changes'; rows: TopicRows[keyof TopicRows][] }
  /** A followed query's result, sent whenever it differs from the last one. */
  | { kind: 'result'; result: unknown }
  /** The subscription stays, and recovers by itself once its topic can be answered. */
  | { kind: 'refused'; refusal: RefusalReply }
);

export const requestId = z.union([z.number(), f.label(128)], { error: 'must be a number or a short text' });

/** The most that one message from the operator, or one line of a script, may hold: room for a 20 MB file. */
export const MAX_MESSAGE_BYTES = 28 * 1024 * 1024;
/** The same for a user who has logged in. */
export const MAX_USER_MESSAGE_BYTES = 1024 * 1024;

export const API_PATH = '/api';

/** Why the host closes a WebSocket, beyond the standard codes. */
export const CLOSE_CODES = { loginEnded: 4001, flooding: 4002 } as const;

export type WireReply = Reply & { id?: number | string };

/** A request's `id` comes back in its reply. A subscription's `id` names it in every update. */
export type TerminalMessage =
  | (Request & { id?: number | string })
  | { type: 'subscribe'; id: number; topic: Topic }
  | { type: 'unsubscribe'; id: number };

/** Updates come in at most one batch a frame. An empty batch, once a second, shows that the host is alive. */
export type HostMessage = WireReply | { type: 'updates'; updates: Update[] };
