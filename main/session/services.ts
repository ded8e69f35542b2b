import type { Exchange } from '#main/exchange/exchange';
import { finish, type Steps } from '#main/exchange/steps';
import type { Simulation, SimulationInput } from '#main/market/simulation';
import type { ExchangeEvent } from '#shared/protocol/events';
import { Refusal } from '#shared/protocol/refusal';
import type { Reply, RequestType, ResultOf } from '#shared/protocol/requests';
import { resultOf, success, type AsyncHandlers } from './dispatch';
import { asRefusal } from './faults';
import type { History } from './history';
import type { SessionHost, SessionRequest } from './sessionHost';

/** What an installation keeps outside any session. `sauda run` has none. */
export interface Installation {
  readonly folder: string;
  setting(key: string): string | undefined;
  saveSetting(key: string, text: string | null): void;
  unusedSessionFile(): string;
  /** Tells the user of a problem that no request is waiting to hear about. */
  report(problem: string): void;
}

/** Answers a list of requests that need more than the exchange: the disk, or several steps. */
export interface Service<List extends readonly { type: RequestType }[]> {
  /** A query that screens are to follow must answer at once. Any other handler may take its time. */
  handlers: AsyncHandlers<List, ServiceContext>;
  /** Hears of events once they are durable. */
  onEvents?(context: ServiceContext, events: readonly ExchangeEvent[]): void;
  /** Hears of each day once it is stored. */
  onDay?(context: ServiceContext, date: string): void;
  /** Hears that another session has been started or opened. */
  onSession?(context: ServiceContext): void;
  close?(): void;
}

/** A service's view of the session, for the length of one request. */
export class ServiceContext {
  private sessionId: string | undefined;
  private readonly events: ExchangeEvent[] = [];
  private readonly saves: Promise<Refusal | undefined>[] = [];

  constructor(
    private readonly host: SessionHost,
    readonly installation: Installation | undefined,
    private readonly isFollowed = false,
  ) {
    this.sessionId = host.session?.id;
  }

  /** Read it afresh after each `await`: a failed save replaces it. */
  get simulation(): Simulation {
    return this.session.simulation;
  }

  get exchange(): Exchange {
    return this.simulation.exchange;
  }

  history(): History {
    return this.session.history();
  }

  /** Wraps reading that holds on to the exchange across an `await`, so that it never finds a day half settled. */
  whileReading<Result>(read: () => Promise<Result>): Promise<Result> {
    return this.host.work.whileReading(read);
  }

  /** Runs long work that only reads the session, which stands still meanwhile. */
  read<Result>(job: () => Steps<Result>): Promise<Result> {
    const { work } = this.host;
    return new Promise((resolve, reject) => {
      const steps = this.reading(job, resolve, reject);
      if (work.isBusy) work.queue(steps);
      else work.begin(steps);
    });
  }

  /** The same for a query that may be followed, and must then answer at once. */
  answer<Result>(job: () => Steps<Result>): Result | Promise<Result> {
    return this.isFollowed ? finish(job()) : this.read(job);
  }

  /** The same for a listener, which nobody waits for. A failure is reported, unless the session has gone. */
  readLater(job: () => Steps): void {
    const fail = (refusal: Refusal) => refusal.reason === 'NO_SESSION' || this.report(refusal.message);
    this.host.work.queue(this.reading(job, () => undefined, fail));
  }

  report(problem: string): void {
    if (this.installation) this.installation.report(problem);
    else console.error(problem);
  }

  /** Applies one input at once, and journals it unless it is a query. A refusal is thrown. */
  submit<Type extends SimulationInput['type']>(input: { type: Type } & SimulationInput): ResultOf<Type> {
    const { session } = this;
    const reply = this.host.execute(input);
    if (session.hasUnsavedFacts) this.saves.push(new Promise((resolve) => session.afterSave(resolve)));
    return this.take<Type>(reply);
  }

  /** Carries out any request on the session, such as starting another or moving the clock. */
  async ask<Type extends SessionRequest['type']>(
    request: { type: Type } & SessionRequest,
  ): Promise<ResultOf<Type>> {
    const reply = await this.host.request(request);
    if (request.type.startsWith('session.')) this.sessionId = this.host.session?.id;
    return this.take<Type>(reply);
  }

  /** Runs a handler. Its reply holds the events of all that it did, and waits until that is durable. */
  async reply(handle: () => unknown): Promise<Reply> {
    try {
      const result = (await handle()) as ResultOf<RequestType>;
      const failure = (await Promise.all(this.saves)).find(Boolean);
      return failure ? failure.toReply() : success(result, this.events);
    } catch (thrown) {
      return asRefusal(thrown).toReply();
    }
  }

  private get session() {
    const session = this.host.requireSession();
    if (session.id === this.sessionId) return session;
    throw new Refusal('NO_SESSION', 'Another session was opened before this request had finished.');
  }

  private *reading<Result>(
    job: () => Steps<Result>,
    done: (result: Result) => void,
    fail: (refusal: Refusal) => void,
  ): Steps {
    try {
      this.host.saveBeforeJob();
      done(yield* job());
    } catch (thrown) {
      fail(asRefusal(thrown));
    }
  }

  private take<Type extends RequestType>(reply: Reply): ResultOf<Type> {
    if (reply.ok) for (const event of reply.events) this.events.push(event);
    return resultOf(reply) as ResultOf<Type>;
  }
}
