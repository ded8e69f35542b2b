import { randomBytes } from 'node:crypto';
import { Refusal } from '#shared/protocol/refusal';
import { canonicalAddress } from '../addresses';
import { LoginThrottle } from './loginThrottle';
import { hashPassword, verifyPassword } from './passwords';
import { isSameUser, type Login, type Roster, type UserName } from './roster';

/** A user's oldest ticket lapses when there are more than this. */
const TICKETS_PER_USER = 20;

const isAllowedFrom = (login: Login, address: string): boolean =>
  login.address === null || login.address === address;

/** Who may log in, from where, and the tickets with which they come back after a dropped connection. */
export class Logins {
  private readonly tickets = new Map<string, UserName>();
  private readonly throttle = new LoginThrottle();

  constructor(private readonly roster: Roster) {}

  /** Throws unless the password and the address are the user's. */
  async verify(name: UserName, password: string, address: string): Promise<void> {
    const matches = await this.throttle.attempt(address, name, async () => {
      const hash = this.roster.login(name)?.passwordHash;
      // The password may be reset while the old one is being checked.
      return (await verifyPassword(password, hash)) && this.roster.login(name)?.passwordHash === hash;
    });
    const login = this.roster.login(name);
    if (!matches || !login) throw new Refusal('LOGIN_FAILED', 'The member, user or password is wrong.');
    if (isAllowedFrom(login, address)) return;
    throw new Refusal('LOGIN_FAILED', `This login is tied to another machine, and this one is ${address}.`);
  }

  issueTicket({ member, user }: UserName): string {
    const held = [...this.tickets].filter(([, holder]) => isSameUser(holder, { member, user }));
    for (const [ticket] of held.slice(0, 1 - TICKETS_PER_USER)) this.tickets.delete(ticket);
    const ticket = randomBytes(24).toString('base64url');
    this.tickets.set(ticket, { member, user });
    return ticket;
  }

  /** Whose a ticket is. It throws once the ticket has lapsed, or if it comes from the wrong address. */
  holderOf(ticket: string, address: string): UserName {
    const holder = this.tickets.get(ticket);
    const login = holder && this.roster.login(holder);
    if (holder && login && isAllowedFrom(login, address)) return holder;
    throw new Refusal('NOT_LOGGED_IN', 'This login has ended. Log in again.');
  }

  spend(ticket: string): void {
    this.tickets.delete(ticket);
  }

  /** Every ticket of the user lapses, apart from `kept`. */
  async setPassword({ member, user }: UserName, password: string, kept?: string): Promise<void> {
    const name = { member, user };
    const passwordHash = await hashPassword(password);
    this.roster.setLogin(name, { ...name, passwordHash, address: this.roster.login(name)?.address ?? null });
    this.revoke(name, kept);
  }

  tie(name: UserName, address: string | null): void {
    this.roster.setLogin(name, { ...this.require(name), address: address && canonicalAddress(address) });
  }

  remove(name: UserName): void {
    this.roster.setLogin(this.require(name));
    this.revoke(name);
  }

  revoke(name: UserName, kept?: string): void {
    for (const [ticket, holder] of this.tickets) {
      if (ticket !== kept && isSameUser(holder, name)) this.tickets.delete(ticket);
    }
  }

  private require(name: UserName): Login {
    const login = this.roster.login(name);
    if (login) return login;
    throw new Refusal(
      'NOT_FOUND',
      `${name.user} of ${name.member} has no login. Issue a password first.`,
      'user',
    );
  }
}
