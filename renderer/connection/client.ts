import { createStore } from 'zustand';
import type { RefusalReason } from '#shared/protocol/reasons';
import type { RefusalReply } from '#shared/protocol/refusal';
import type { Reply, Request, RequestType } from '#shared/protocol/requests';
import type { HostMessage, TerminalMessage, Topic, Update } from '#shared/protocol/wire';
import type { Transport } from './transport';

/** `stale`: connected, but the host has gone quiet. `lost`: trying to reconnect. */
export type Link = 'connecting' | 'live' | 'stale' | 'lost';

/** The exchange's refusal, or this terminal's own when it cannot reach the exchange. */
export type Refused = Omit<RefusalReply, 'reason'> & { reason: RefusalReason | 'DISCONNECTED' };
export type Answer<Type extends RequestType = RequestType> = Extract<Reply<Type>, { ok: true }> | Refused;

/** The host sends something at least once a second. */
const STALE_AFTER_SILENT_SECONDS = 4;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

const disconnected = (message: string): Refused => ({ ok: false, reason: 'DISCONNECTED', message });
const NOT_SENT = disconnected('This terminal is not connected to the exchange, so nothing was sent.');
const NOT_ANSWERED = disconnected(
  'The connection dropped before the exchange answered. The request may have been carried out: check once it is back.',
);

/** Requests and subscriptions over any transport. Subscriptions outlive a dropped connection. */
export class Connection {
  readonly link = createStore<Link>(() => 'connecting');
  private send: ((message: TerminalMessage) => void) | null = null;
  private readonly awaited = new Map<unknown, (answer: Answer) => void>();
  private readonly subscriptions = new Map<number, { topic: Topic; listener: (update: Update) => void }>();
  private nextId = 1;
  private silentSeconds = 0;
  private retryMs = FIRST_RETRY_MS;

  open(transport: Transport): void {
    // Counting ticks, rather than reading a clock, keeps a change of the computer's time from looking like silence.
    setInterval(() => {
      if (this.send && ++this.silentSeconds >= STALE_AFTER_SILENT_SECONDS) this.link.setState('stale');
    }, 1000);
    this.attempt(transport);
  }

  /** Never rejects, and never resends: an order must not reach the market later than its dealer thinks. */
  request(request: Request): Promise<Answer> {
    const { send } = this;
    if (!send) return Promise.resolve(NOT_SENT);
    const id = this.nextId++;
    return new Promise((resolve) => {
      this.awaited.set(id, resolve);
      send({ ...request, id });
    });
  }

  subscribe(topic: Topic, listener: (update: Update) => void): () => void {
    const id = this.nextId++;
    this.subscriptions.set(id, { topic, listener });
    this.send?.({ type: 'subscribe', id, topic });
    return () => {
      if (this.subscriptions.delete(id)) this.send?.({ type: 'unsubscribe', id });
    };
  }

  private attempt(transport: Transport): void {
    transport({
      opened: (send) => {
        this.send = send;
        this.silentSeconds = 0;
        for (const [id, { topic }] of this.subscriptions) send({ type: 'subscribe', id, topic });
        this.link.setState('live');
      },
      received: (message) => this.receive(message),
      closed: () => {
        this.send = null;
        this.link.setState('lost');
        for (const resolve of this.awaited.values()) resolve(NOT_ANSWERED);
        this.awaited.clear();
        setTimeout(() => this.attempt(transport), this.retryMs);
        this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
      },
    });
  }

  private receive(message: HostMessage): void {
    this.silentSeconds = 0;
    this.retryMs = FIRST_RETRY_MS;
    this.link.setState('live');
    if ('updates' in message) {
      for (const update of message.updates) this.deliver(update);
      return;
    }
    const { id, ...reply } = message;
    this.awaited.get(id)?.(reply);
    this.awaited.delete(id);
    // A subscription that the host cannot even accept is answered like a request.
    if (!reply.ok && typeof id === 'number')
      this.deliver({ subscription: id, kind: 'refused', refusal: reply });
  }

  private deliver(update: Update): void {
    try {
      this.subscriptions.get(update.subscription)?.listener(update);
    } catch (error) {
      // One screen's fault must not cost the others the rest of the batch.
      console.error(error);
    }
  }
}
