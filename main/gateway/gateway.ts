import type { Exchange } from '#main/exchange/exchange';
import { dispatch, isIn, success } from '#main/session/dispatch';
import { asRefusal } from '#main/session/faults';
import type { SessionHost, SessionQuery, SessionRequest } from '#main/session/sessionHost';
import { Refusal } from '#shared/protocol/refusal';
import type { Query, Reply, Request, RequestType, ResultOf } from '#shared/protocol/requests';
import { CLASS_REQUESTS, TERMINAL_REQUESTS } from '#shared/protocol/requests/hosting';
import { WORKSTATION_REQUESTS } from '#shared/protocol/requests/workstation';
import type { WireReply } from '#shared/protocol/wire';
import { CLASS_HANDLERS } from './class/classHandlers';
import { Classroom } from './class/classroom';
import { eventsSeenBy } from './feeds/frameEvents';
import { replyTo } from './messages';
import { authorise, LOCAL_OPERATOR, resultFor, type Caller } from './rights/rights';
import { Services } from './services';
import { Terminals } from './terminals';
import { WORKSTATION_HANDLERS, type Workstation } from './workstation';

const isWorkstationRequest = isIn(WORKSTATION_REQUESTS);
const isClassRequest = isIn(CLASS_REQUESTS);
const isTerminalRequest = isIn(TERMINAL_REQUESTS);

const needsWorkstation = ({ type }: Request): Refusal =>
  new Refusal('INVALID_COMMAND', `${type} needs the workstation or \`sauda serve\`.`, 'type');

/** The way in to the exchange, for scripts and screens alike. */
export class Gateway {
  readonly terminals: Terminals;
  readonly classroom: Classroom | undefined;
  private readonly services: Services;

  /** Without a workstation there are no settings and no logins, as under `sauda run`. */
  constructor(
    readonly host: SessionHost,
    private readonly workstation?: Workstation,
  ) {
    this.terminals = new Terminals(this);
    this.classroom = workstation && new Classroom(host, this.terminals, workstation);
    this.services = new Services(host, workstation);
  }

  get exchange(): Exchange | undefined {
    return this.host.session?.simulation.exchange;
  }

  /** True while a request is under way that a later one must not overtake. */
  get isBusy(): boolean {
    return this.host.isSkipping || !this.host.work.isFree || this.services.isBusy;
  }

  requireClassroom(): Classroom {
    if (this.classroom) return this.classroom;
    throw new Refusal('INVALID_COMMAND', 'Desks and logins need the workstation or `sauda serve`.', 'type');
  }

  /** Answers a message from the operator at this machine. */
  request(message: unknown): Promise<WireReply> {
    return new Promise((resolve) =>
      this.host.work.whenFree(() =>
        resolve(replyTo(message, (request) => this.carryOut(LOCAL_OPERATOR, request))),
      ),
    );
  }

  /** Every request passes here: it is judged by the caller's rights, and the reply is cut down to them. */
  async carryOut(caller: Caller, asked: Request): Promise<Reply> {
    const { exchange } = this;
    const request = authorise(caller, asked, exchange);
    const reply = await this.route(caller, request);
    if (!reply.ok) return reply;
    const result = resultFor(caller, request, reply.result) as ResultOf<RequestType>;
    return success(result, eventsSeenBy(caller, reply.events, exchange));
  }

  /** Answers an authorised query at once. The caller sees to it that the session is saved first. */
  answer(query: Query): Reply {
    try {
      const own = this.handle(LOCAL_OPERATOR, query);
      if (own) return success(own.result);
      return this.services.answer(query) ?? this.host.answer(query as SessionQuery);
    } catch (thrown) {
      return asRefusal(thrown).toReply();
    }
  }

  close(): void {
    this.host.work.drain();
    this.classroom?.close();
    this.terminals.close();
    this.host.close();
    // The last save may have ended a day, whose files are still to be written.
    this.host.work.drain();
    this.services.close();
  }

  private route(caller: Caller, request: Request): Promise<Reply> {
    const own = this.handle(caller, request);
    if (own) return Promise.resolve(own.result).then((result) => success(result));
    return this.services.request(request) ?? this.host.request(request as SessionRequest);
  }

  /** Undefined for a request that is about the session, and not the machine that hosts it. */
  private handle(caller: Caller, request: Request): { result: ResultOf<RequestType> } | undefined {
    const { workstation } = this;
    if (isTerminalRequest(request)) throw needsWorkstation(request);
    if (isWorkstationRequest(request)) {
      if (!workstation) throw needsWorkstation(request);
      return { result: dispatch(WORKSTATION_HANDLERS, workstation, request) };
    }
    if (!isClassRequest(request)) return undefined;
    const classroom = this.requireClassroom();
    return { result: dispatch(CLASS_HANDLERS, { classroom, caller }, request) as ResultOf<RequestType> };
  }
}
