import * as z from 'zod';
import { dispatch, isIn, success } from '#main/session/dispatch';
import type { ExchangeEvent } from '#shared/protocol/events';
import { parseWith } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { isQuery, type Reply, type Request } from '#shared/protocol/requests';
import { TERMINAL_REQUESTS } from '#shared/protocol/requests/hosting';
import type { HostMessage, Update, WireReply } from '#shared/protocol/wire';
import { Access, TERMINAL_HANDLERS } from './access';
import { LOOPBACK } from './addresses';
import type { Frame } from './feeds/feed';
import type { FollowedQueries } from './feeds/followedQueries';
import { Following } from './following';
import type { Gateway } from './gateway';
import { refusalOf, replyTo, typeOf } from './messages';
import type { Caller } from './rights/rights';
import type { Break } from './subscriptions';

const HEARTBEAT_MS = 1000;
/** Orders that come faster than this are a program's, and go out in batches. */
const HURRY_EVERY_MS = 50;

const subscriptionMessage = z.object({ id: z.number(), topic: z.unknown().optional() });
const isTerminalRequest = isIn(TERMINAL_REQUESTS);

/** What carries a terminal's messages. */
export interface Line {
  send(message: HostMessage): void;
  /** Undefined for a terminal that must log in. */
  caller: Caller | undefined;
  address?: string;
  /** Drops the connection, because its login has ended. */
  hangUp?(): void;
}

/** One connected screen or program. */
export class Terminal {
  readonly access: Access;
  readonly following: Following;
  isClosed = false;
  private updatedAt = performance.now();
  private waitingMessages = 0;
  private hurriedAt = -Infinity;

  constructor(
    private readonly gateway: Gateway,
    queries: FollowedQueries,
    private readonly line: Line,
  ) {
    this.access = new Access(gateway, line.address ?? LOOPBACK, line.caller);
    this.following = new Following(gateway, queries, this.access);
  }

  /** Takes a message exactly as it came, unchecked. */
  receive(message: unknown): void {
    if (this.waitingMessages === 0 && this.answersWithoutSession(message)) return;
    this.waitingMessages++;
    this.gateway.host.work.whenFree(() => {
      this.waitingMessages--;
      this.take(message);
    });
  }

  /** Closes in its turn, without hurrying a job that is under way. */
  leave(): void {
    this.gateway.host.work.whenFree(() => this.close());
  }

  publish(frame: () => Frame, broken: Break | undefined): void {
    this.sendUpdates(this.following.poll(frame, broken));
  }

  /** With none, it is a sign of life once a second. */
  sendUpdates(updates: Update[]): void {
    if (updates.length === 0 && performance.now() - this.updatedAt < HEARTBEAT_MS) return;
    this.updatedAt = performance.now();
    this.line.send({ type: 'updates', updates });
  }

  /** Judges the login and the subscriptions again, since rights can change while they last. */
  recheck(): void {
    if (!this.access.hasLapsed()) return this.following.recheck();
    this.close();
    this.line.hangUp?.();
  }

  /** What it has already sent is still carried out. */
  close(): void {
    if (this.waitingMessages > 0) this.gateway.host.work.drain();
    if (this.isClosed) return;
    this.isClosed = true;
    this.following.close();
    this.gateway.terminals.forget(this);
  }

  /** The host's own window lays itself out while its session is still opening. */
  private answersWithoutSession(message: unknown): boolean {
    const type = typeOf(message);
    const { caller } = this.access;
    if (!this.gateway.host.work.isBusy || !caller?.local) return false;
    if (type !== 'query.terminal' && type !== 'query.settings') return false;
    const answer = () => (type === 'query.terminal' ? success(caller) : this.gateway.answer({ type }));
    void replyTo(message, answer).then((reply) => this.answer(reply));
    return true;
  }

  private take(message: unknown): void {
    if (this.isClosed) return;
    const type = typeOf(message);
    if (type !== 'subscribe' && type !== 'unsubscribe') {
      void replyTo(message, (request) => this.carryOut(request)).then((reply) => this.answer(reply));
      return;
    }
    const failure = attempt(() => {
      const { id, topic } = parseWith(subscriptionMessage, message);
      this.following.drop(id);
      if (type === 'subscribe') this.following.add(id, topic);
    });
    if (failure instanceof Refusal) this.line.send(refusalOf(message, failure));
  }

  private answer(reply: WireReply): void {
    if (this.isClosed) return;
    if (reply.ok && reply.events.length > 0 && this.access.caller?.local) this.hurryOrders(reply.events);
    this.line.send(reply);
  }

  /** A dealer's own order does not wait for the next frame. */
  private hurryOrders(events: readonly ExchangeEvent[]): void {
    if (performance.now() - this.hurriedAt < HURRY_EVERY_MS) return;
    this.hurriedAt = performance.now();
    const frame = this.gateway.terminals.extraFrame(events);
    if (frame) this.sendUpdates(this.following.poll(() => frame, undefined, 'query.orders'));
  }

  private async carryOut(request: Request): Promise<Reply> {
    const { access, gateway } = this;
    const { user } = access;
    if (isTerminalRequest(request)) {
      const result = await dispatch(TERMINAL_HANDLERS, access, request);
      if (user && !access.user) gateway.terminals.noteDeparture(user);
      this.following.recheck();
      return success(result);
    }
    const reply = await gateway.carryOut(access.requireCaller(), request);
    if (!reply.ok && user && !isQuery(request)) gateway.classroom?.noteRefusal(user, request.type, reply);
    return reply;
  }
}
