import type { AsyncHandlers } from '#main/session/dispatch';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { TERMINAL_REQUESTS } from '#shared/protocol/requests/hosting';
import type { AdmissionView } from '#shared/protocol/views/hosting';
import type { Classroom } from './class/classroom';
import type { Gateway } from './gateway';
import { actAs, logIn, roleOf, type Caller } from './rights/rights';

/** Who is at one terminal, and how they came to be. */
export class Access {
  /** Set while a user is logged in. */
  private ticket: string | undefined;
  private isVerifying = false;

  constructor(
    private readonly gateway: Gateway,
    readonly address: string,
    /** Undefined until a login, for a terminal that did not come with the operator's token. */
    public caller: Caller | undefined,
  ) {}

  /** The user who has logged in, if one has. */
  get user(): Caller | undefined {
    return this.ticket === undefined ? undefined : this.caller;
  }

  requireCaller(): Caller {
    if (this.caller) return this.caller;
    throw new Refusal('NOT_LOGGED_IN', 'Log in first, with terminal.login.');
  }

  /** True once a login has lost its ticket, its user or that user's role. */
  hasLapsed(): boolean {
    const { ticket, caller } = this;
    if (ticket === undefined || !caller) return false;
    const role = attempt(() => {
      this.classroom.logins.holderOf(ticket, this.address);
      return roleOf(this.classroom.exchange, caller.member, caller.user);
    });
    return role !== caller.role;
  }

  async logIn({ password, ...typed }: RequestOf<'terminal.login'>): Promise<AdmissionView> {
    const { classroom } = this;
    const { member, user } = classroom.roster.spelling(typed);
    this.requireNobody();
    await this.verify({ member, user }, password);
    this.requireNobody();
    classroom.seat(classroom.unseated().filter((desk) => desk.member === member));
    return this.admit(
      logIn(classroom.exchange, member, user),
      classroom.logins.issueTicket({ member, user }),
    );
  }

  resume(ticket: string): AdmissionView {
    const { logins, exchange } = this.classroom;
    this.requireNobody();
    const { member, user } = logins.holderOf(ticket, this.address);
    return this.admit({ role: roleOf(exchange, member, user), member, user, local: false }, ticket);
  }

  logOut(): void {
    this.classroom.logins.spend(this.requireTicket());
    this.ticket = this.caller = undefined;
  }

  async changePassword({ password, newPassword }: RequestOf<'terminal.changePassword'>): Promise<void> {
    const [ticket, caller] = [this.requireTicket(), this.requireCaller()];
    await this.verify(caller, password);
    await this.classroom.logins.setPassword(caller, newPassword, ticket);
  }

  actAs(wanted: RequestOf<'terminal.actAs'>): Caller {
    if (!this.requireCaller().local) {
      throw new Refusal('NOT_PERMITTED', "Only a terminal at the host's own machine can take another role.");
    }
    return (this.caller = actAs(this.gateway.host.requireSession().simulation.exchange, wanted));
  }

  private get classroom(): Classroom {
    return this.gateway.requireClassroom();
  }

  private async verify(name: { member: string; user: string }, password: string): Promise<void> {
    if (this.isVerifying) throw new Refusal('THROTTLED', 'Wait for the reply to the last password first.');
    this.isVerifying = true;
    try {
      await this.classroom.logins.verify(name, password, this.address);
    } finally {
      this.isVerifying = false;
    }
  }

  private admit(caller: Caller, ticket: string): AdmissionView {
    this.caller = caller;
    this.ticket = ticket;
    return { caller, ticket };
  }

  private requireNobody(): void {
    if (this.caller) throw new Refusal('INVALID_COMMAND', 'This terminal is already logged in.');
  }

  private requireTicket(): string {
    if (this.ticket !== undefined) return this.ticket;
    throw new Refusal('NOT_LOGGED_IN', 'This terminal has not logged in as a user.');
  }
}

export const TERMINAL_HANDLERS: AsyncHandlers<typeof TERMINAL_REQUESTS, Access> = {
  'terminal.login': (access, request) => access.logIn(request),
  'terminal.resume': (access, { ticket }) => access.resume(ticket),
  'terminal.logout': (access) => access.logOut(),
  'terminal.changePassword': (access, request) => access.changePassword(request),
  'terminal.actAs': (access, request) => access.actAs(request),
  'query.terminal': ({ caller }) => caller ?? null,
};
