import { createStore } from 'zustand';
import type { RefusalReason } from '#shared/protocol/reasons';
import type { RefusalReply } from '#shared/protocol/refusal';
import type { Reply, Request, RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';
import type { CallerView } from '#shared/protocol/views/hosting';
import { MAX_USER_MESSAGE_BYTES, type HostMessage, type Topic, type Update } from '#shared/protocol/wire';
import { useCaller } from '../state/caller';
import { storedTicket, storeTicket } from './browserStore';
import { RightOfWay } from './rightOfWay';
import type { Send, Transport } from './transport';

/** `stale`: connected, but the host has gone quiet. `lost`: trying to reconnect. */
export type Link = 'connecting' | 'live' | 'stale' | 'lost';

/** The exchange's refusal, or this terminal's own when it cannot reach the exchange. */
export type Refused = Omit<RefusalReply, 'reason'> & { reason: RefusalReason | 'DISCONNECTED' };
export type Answer<Type extends RequestType = RequestType> = Extract<Reply<Type>, { ok: true }> | Refused;

/** The host sends something at least once a second. */
const STALE_AFTER_SILENT_SECONDS = 4;
const LOST_AFTER_SILENT_SECONDS = 20;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

const disconnected = (message: string): Refused => ({ ok: false, reason: 'DISCONNECTED', message });
const NOT_SENT = disconnected('This terminal is not connected to the exchange, so nothing was sent.');
const NOT_ANSWERED = disconnected(
  'The connection dropped before the exchange answered. The request may have been carried out: check once it is back.',
);

const TOO_LARGE: Refused = {
  ok: false,
  reason: 'FILE_ERROR',
  message:
    'A terminal that has logged in can send files of up to about 750 KB. Split this one, or import it at the host.',
};

/** The host would hang up on it without a word. Only a file can be so large. */
function isTooLarge(request: Request): boolean {
  const caller = useCaller.getState();
  if (!('content' in request) || !caller || caller.local || caller.role === 'operator') return false;
  return JSON.stringify(request).length > MAX_USER_MESSAGE_BYTES - 100;
}

/** Requests and subscriptions over any transport. Subscriptions outlive a dropped connection. */
export class Connection {
  readonly link = createStore<Link>(() => 'connecting');
  /** True while the host is there, and waits to be told who this is. */
  readonly needsLogin = createStore<boolean>(() => false);
  readonly rightOfWay = new RightOfWay();
  /** Set while there is a line to the host, logged in or not. */
  private line: Send | null = null;
  /** The same, once the host knows who this is. */
  private send: Send | null = null;
  private hangUp: (() => void) | undefined;
  private ticket = storedTicket();
  private readonly awaited = new Map<unknown, (answer: Answer) => void>();
  private readonly subscriptions = new Map<number, { topic: Topic; listener: (update: Update) => void }>();
  private nextId = 1;
  private silentSeconds = 0;
  private retryMs = FIRST_RETRY_MS;

  open(transport: Transport): void {
    // Counting ticks, rather than reading a clock, keeps a change of the computer's time from looking like silence.
    setInterval(() => {
      if (!this.line) return;
      // A pulled cable closes nothing, so a long silence has to count as a drop.
      if (++this.silentSeconds >= LOST_AFTER_SILENT_SECONDS) this.drop(transport);
      else if (this.send && this.silentSeconds >= STALE_AFTER_SILENT_SECONDS) this.link.setState('stale');
    }, 1000);
    this.attempt(transport);
  }

  /** Never rejects, and never resends: an order must not reach the market later than its dealer thinks. */
  async request(request: Request): Promise<Answer> {
    if (isTooLarge(request)) return TOO_LARGE;
    const goesFirst = request.type.startsWith('order.') && !this.rightOfWay.isClaimed;
    const answered = this.ask(this.send, request, goesFirst);
    if (goesFirst) this.rightOfWay.claim(answered);
    const answer = await answered;
    if (answer.ok && request.type === 'terminal.actAs') useCaller.setState(answer.result as CallerView, true);
    return answer;
  }

  /** Null once logged in. */
  async logIn(fields: Omit<RequestOf<'terminal.login'>, 'type'>): Promise<Refused | null> {
    const answer = await this.ask(this.line, { type: 'terminal.login', ...fields });
    if (!answer.ok) return answer;
    const { caller, ticket } = answer.result as ResultOf<'terminal.login'>;
    storeTicket((this.ticket = ticket));
    this.admit(caller);
    return null;
  }

  /** The page must be loaded again afterwards, so that nothing of this user's stays in it. */
  async logOut(): Promise<void> {
    const hadTicket = this.ticket !== null;
    storeTicket((this.ticket = null));
    if (hadTicket) await this.ask(this.send, { type: 'terminal.logout' });
  }

  subscribe(topic: Topic, listener: (update: Update) => void): () => void {
    const id = this.nextId++;
    this.subscriptions.set(id, { topic, listener });
    this.send?.({ type: 'subscribe', id, topic });
    return () => {
      if (this.subscriptions.delete(id)) this.send?.({ type: 'unsubscribe', id });
    };
  }

  private ask(send: Send | null, request: Request, isUrgent = false): Promise<Answer> {
    if (!send) return Promise.resolve(NOT_SENT);
    const id = this.nextId++;
    return new Promise((resolve) => {
      this.awaited.set(id, resolve);
      send({ ...request, id }, isUrgent);
    });
  }

  private attempt(transport: Transport): void {
    this.hangUp = transport({
      opened: (send) => {
        this.line = send;
        this.silentSeconds = 0;
        void this.introduce(send);
      },
      received: (message) => this.receive(message),
      closed: () => this.drop(transport),
    });
  }

  /** Carries on as whoever this was before the line dropped, if the host will have it. */
  private async introduce(line: Send): Promise<void> {
    const { ticket } = this;
    const before = useCaller.getState();
    if (ticket !== null) {
      await this.ask(line, { type: 'terminal.resume', ticket });
    } else if (before?.local && before.role !== 'operator') {
      await this.ask(line, {
        type: 'terminal.actAs',
        role: before.role,
        member: before.member,
        user: before.user || undefined,
      });
    }
    if (line !== this.line) return;
    const answer = await this.ask(line, { type: 'query.terminal' });
    if (line !== this.line) return;
    if (answer.ok && answer.result) this.admit(answer.result as CallerView);
    else this.needsLogin.setState(true);
  }

  private admit(caller: CallerView): void {
    const before = useCaller.getState();
    const isAnother =
      before && (['role', 'member', 'user'] as const).some((key) => before[key] !== caller[key]);
    if (isAnother && !caller.local) return location.reload();
    useCaller.setState(caller, true);
    this.send = this.line;
    for (const [id, { topic }] of this.subscriptions) this.send?.({ type: 'subscribe', id, topic });
    this.needsLogin.setState(false);
    this.link.setState('live');
  }

  private drop(transport: Transport): void {
    this.hangUp?.();
    this.line = this.send = null;
    this.link.setState('lost');
    for (const resolve of this.awaited.values()) resolve(NOT_ANSWERED);
    this.awaited.clear();
    // Spread out, so that a whole class does not come back in the same instant.
    setTimeout(() => this.attempt(transport), this.retryMs * (1 - Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
  }

  private receive(message: HostMessage): void {
    this.silentSeconds = 0;
    this.retryMs = FIRST_RETRY_MS;
    if (this.send) this.link.setState('live');
    if ('updates' in message) {
      for (const update of message.updates) {
        if (this.subscriptions.get(update.subscription)?.topic.name === 'orders') this.deliver(update);
        else this.rightOfWay.giveWay(() => this.deliver(update));
      }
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
