import { resolve } from 'node:path';
import { finish, thenCall, type Steps } from '#main/exchange/steps';
import type { SimulationInput } from '#main/market/simulation';
import { Refusal } from '#shared/protocol/refusal';
import { isQuery, type Query, type Reply, type RequestOf, type TypesIn } from '#shared/protocol/requests';
import { HISTORY_REQUESTS } from '#shared/protocol/requests/history';
import type { SESSION_REQUESTS, SessionStatus } from '#shared/protocol/requests/session';
import { dayOf, formatInstant, parseInstant, type Instant } from '#shared/units/time';
import { Clock } from './clock';
import { dispatch, isIn, success } from './dispatch';
import { asRefusal } from './faults';
import { HISTORY_HANDLERS } from './history';
import { answering, isLongQuery, type LongQuery } from './longQueries';
import { Session, type EventListener } from './session';
import { Work } from './work';

/** What the session answers itself, or hands to the simulation. */
export type SessionRequest =
  RequestOf<TypesIn<typeof SESSION_REQUESTS | typeof HISTORY_REQUESTS>> | SimulationInput;
export type SessionQuery = Extract<SessionRequest, Query>;
type SessionCommand = Exclude<SessionRequest, Query>;
type FileRequest = RequestOf<'session.start' | 'session.open' | 'session.saveAs'>;
type SkipRequest = RequestOf<'clock.advance' | 'clock.nextDay' | 'clock.runToExpiry'>;
type Respond = (reply: Reply) => void;

export interface SessionHostOptions {
  /** Lets time pass by itself, and hears why it had to stop. Without it the clock moves only when told to. */
  runningClock?: { onFault: (message: string) => void };
}

const isHistoryQuery = isIn(HISTORY_REQUESTS);

function skipTarget({ simulation }: Session, request: SkipRequest): Instant {
  const { exchange, now } = simulation;
  if (request.type === 'clock.nextDay') return exchange.nextOpenAfter(dayOf(now));
  if (request.type === 'clock.runToExpiry') {
    return Math.max(now, exchange.nextOpenAfter(exchange.listing.require(request.contract).series.expiry));
  }
  const to = parseInstant(request.to);
  // Times are shown to the second, so the second that is showing is not yet in the past.
  if (formatInstant(to) >= formatInstant(now)) return Math.max(to, now);
  const message = `The clock cannot go back: it is already ${formatInstant(now)}.`;
  throw new Refusal('INVALID_COMMAND', message, 'to');
}

/** Holds the open session, and carries out requests on it in the order they come. */
export class SessionHost {
  readonly work = new Work();
  private open: { session: Session; clock: Clock } | undefined;
  private readonly listeners: EventListener[] = [];
  private readonly sessionListeners: ((session: Session, isAnother: boolean) => void)[] = [];
  /** Keeps a running clock still, without that being saved as a pause. */
  isHeld = false;

  constructor(private readonly options: SessionHostOptions = {}) {}

  get session(): Session | undefined {
    this.work.finish();
    return this.open?.session;
  }

  get isSkipping(): boolean {
    return Boolean(this.open?.clock.skipping);
  }

  requireSession(): Session {
    return this.require().session;
  }

  onEvents(listener: EventListener): void {
    this.listeners.push(listener);
  }

  /** Hears of each session as it is started or opened, and again if it moves to another file. */
  onSession(listener: (session: Session, isAnother: boolean) => void): void {
    this.sessionListeners.push(listener);
  }

  /** The request takes effect before this returns, a long skip or a change of file aside. Its reply waits until that is durable. */
  request(request: SessionRequest): Promise<Reply> {
    return new Promise((respond) => {
      try {
        this.work.finish();
        if (isQuery(request)) this.query(request, respond);
        else this.command(request, respond);
      } catch (thrown) {
        respond(asRefusal(thrown).toReply());
      }
    });
  }

  /** Notes that someone is looking. Not while skipping, which it would slow, or while it could not be saved. */
  lookAt(query: Query): void {
    if (this.session?.saveError === null && !this.isSkipping) this.session.wake(query);
  }

  /** Answers from the state as it is, saved or not. */
  answer(query: SessionQuery): Reply {
    try {
      const { session } = this.require();
      if (query.type === 'query.status') return success(this.status());
      if (isLongQuery(query)) return finish(this.answering(query));
      if (!isHistoryQuery(query)) return session.execute(query);
      const context = { history: session.history(), exchange: session.simulation.exchange };
      return success(dispatch(HISTORY_HANDLERS, context, query));
    } catch (thrown) {
      return asRefusal(thrown).toReply();
    }
  }

  /** The same in steps, to be run as a job. It answers from what has been saved. */
  *answering(query: LongQuery): Steps<Reply> {
    try {
      this.saveBeforeJob();
      return success(yield* answering(this.requireSession(), query));
    } catch (thrown) {
      return asRefusal(thrown).toReply();
    }
  }

  /** Replies that are waiting for a save must not wait for a job as well. */
  saveBeforeJob(): void {
    if (this.session?.hasUnsavedFacts) this.session.save();
  }

  /** Applies an input at once. The caller sees to it that nobody is told before it is saved. */
  execute(input: SimulationInput): Reply {
    const { session } = this.require();
    if (isQuery(input)) return session.execute(input);
    this.requireNoSkip();
    const earlier = input.type === 'market.watch' ? [] : session.wake(input);
    const reply = session.execute(input);
    return reply.ok && earlier.length > 0 ? { ...reply, events: [...earlier, ...reply.events] } : reply;
  }

  close(): void {
    this.work.finish();
    finish(this.closing());
  }

  private *closing(): Steps {
    const { open } = this;
    open?.clock.stop();
    if (open) yield* open.session.closing();
    this.open = undefined;
  }

  private require(): { session: Session; clock: Clock } {
    this.work.finish();
    if (this.open) return this.open;
    throw new Refusal('NO_SESSION', 'No session is open. Begin with session.start or session.open.');
  }

  private query(query: SessionQuery, respond: Respond): void {
    this.lookAt(query);
    if (isLongQuery(query)) return this.work.begin(thenCall(this.answering(query), respond));
    const reply = this.answer(query);
    if (!this.session?.hasUnsavedFacts) return respond(reply);
    this.session.afterSave((failure) => respond(failure ? this.answer(query) : reply));
  }

  private command(command: SessionCommand, respond: Respond): void {
    if (command.type !== 'clock.stopSkip' && command.type !== 'clock.set') this.requireNoSkip();
    switch (command.type) {
      case 'session.start':
      case 'session.open':
      case 'session.saveAs':
        return this.work.begin(this.changingFile(command, respond));
      case 'clock.advance':
      case 'clock.nextDay':
      case 'clock.runToExpiry':
        return this.skip(command, respond);
      case 'clock.stopSkip':
        this.require().clock.stopSkip();
        return this.acknowledge(success(undefined), respond);
      case 'clock.set': {
        const { session } = this.require();
        const { speed = session.pace.speed, paused = session.pace.paused } = command;
        session.pace = { speed, paused };
        return this.acknowledge(success(undefined), respond);
      }
      default:
        return this.acknowledge(this.execute(command), respond);
    }
  }

  requireNoSkip(): void {
    const skipping = this.open?.clock.skipping;
    if (!skipping) return;
    throw new Refusal('SESSION_BUSY', `The clock is skipping to ${skipping.to}. Wait, or stop the skip.`);
  }

  /** A refusal waits too, since it may rest on a command that is about to be undone. */
  private acknowledge(reply: Reply, respond: Respond): void {
    this.require().session.afterSave((failure) => respond(failure ? failure.toReply() : reply));
  }

  private skip(request: SkipRequest, respond: Respond): void {
    const { session, clock } = this.require();
    clock.skipTo(skipTarget(session, request), (outcome) => {
      const time = formatInstant(session.simulation.now);
      if (outcome instanceof Refusal) respond(outcome.within(`The clock stopped at ${time}`).toReply());
      // The files of a day that has ended are jobs that are waiting, and a program may go straight to them.
      else this.acknowledge(success({ time }, outcome), (reply) => this.work.whenFree(() => respond(reply)));
    });
  }

  private *changingFile(command: FileRequest, respond: Respond): Steps {
    const publish: EventListener = (...news) => this.listeners.forEach((listener) => listener(...news));
    const { work, session } = this;
    try {
      this.saveBeforeJob();
      if (command.type === 'session.start') {
        const file = command.file ? resolve(command.file) : null;
        yield* this.replacing(yield* Session.starting(command, file, publish, work));
      } else if (command.type === 'session.saveAs') {
        yield* this.require().session.savingAs(resolve(command.file));
      } else if (session?.isAt(resolve(command.file))) {
        yield* session.reopening();
      } else {
        yield* this.replacing(yield* Session.opening(resolve(command.file), publish, work));
      }
      const isAnother = command.type !== 'session.saveAs';
      for (const listener of this.sessionListeners) listener(this.requireSession(), isAnother);
      this.acknowledge(success(undefined), respond);
    } catch (thrown) {
      respond(asRefusal(thrown).toReply());
    }
  }

  private *replacing(session: Session): Steps {
    yield* this.closing();
    this.open = { session, clock: new Clock(session) };
    const { runningClock } = this.options;
    if (runningClock) this.open.clock.run(() => this.isHeld, runningClock.onFault);
  }

  private status(): SessionStatus {
    const { session, clock } = this.require();
    const { exchange, now } = session.simulation;
    return {
      sessionId: session.id,
      file: session.file,
      market: exchange.market,
      time: formatInstant(now),
      ...session.pace,
      venues: exchange.venueStatuses(),
      calendarNote: exchange.calendarNote(),
      skipping: clock.skipping,
      saveError: session.saveError,
    };
  }
}
