import { quoted, Refusal } from '#shared/protocol/refusal';
import { expectDefined, pick } from '../collections';
import type { Exchange } from '../exchange';
import type { ResultOfSteps, Steps } from '../steps';
import { Account, ACCOUNT_FIELDS, Holder } from './account';
import { Member } from './member';
import { POSITION_FIELDS } from './position';
import { User, USER_FIELDS } from './user';

/** The member under which simulated participants trade. No command can act for it. */
export const CROWD = '(market)';
/** The line that takes rounding remainders in settlement. */
export const CLEARING_HOUSE = '(clearing house)';

const savedAccount = (account: Account) => ({
  member: account.member.code,
  code: account.code,
  pan: account.holder.pan,
  ...pick(account, ACCOUNT_FIELDS),
  marginLimits: account.marginLimits,
  positions: account
    .tradedPositions()
    .map((position) => ({ contract: position.contract.symbol, ...pick(position, POSITION_FIELDS) })),
});

/** Members, their clients, and the people behind them. */
export class Members {
  /** The real members, in order of joining. */
  readonly all: Member[] = [];
  /** Every client code, simulated ones included. */
  readonly accounts: Account[] = [];
  readonly crowd = new Member(-1, CROWD, 'Simulated participants', undefined, true);
  private readonly byCode = new Map<string, Member>();
  private readonly holders = new Map<string, Holder>();

  constructor(private readonly exchange: Exchange) {}

  find(code: string): Member | undefined {
    return this.byCode.get(code);
  }

  require(code: string): Member {
    const member = this.byCode.get(code);
    if (member) return member;
    throw new Refusal('UNKNOWN_CLIENT', `There is no member ${quoted(code)}.`, 'member');
  }

  requireAccount(memberCode: string, clientCode: string): Account {
    const account = this.require(memberCode).accounts.get(clientCode);
    if (account) return account;
    throw new Refusal(
      'UNKNOWN_CLIENT',
      `Member ${memberCode} has no client ${quoted(clientCode)}.`,
      'client',
    );
  }

  /** One client's account, or with no code all the member's. */
  accountsOf(memberCode: string, clientCode?: string): Account[] {
    if (clientCode !== undefined) return [this.requireAccount(memberCode, clientCode)];
    return [...this.require(memberCode).accounts.values()];
  }

  /** Every client code that a PAN has, at any member. */
  accountsWithPan(pan: string): readonly Account[] {
    return this.holders.get(pan)?.accounts ?? [];
  }

  accountById(id: number): Account {
    return expectDefined(this.accounts[id], `account ${id}`);
  }

  add(code: string, name: string, clearingMember: Member | undefined): Member {
    const member = new Member(this.all.length, code, name, clearingMember, false);
    member.beginBooks(this.accounts, this.exchange.trades.today);
    this.all.push(member);
    this.byCode.set(code, member);
    return member;
  }

  addAccount(member: Member, code: string, pan: string): Account {
    const holder = this.holders.get(pan) ?? new Holder(this.holders.size, pan);
    const account = new Account(this.accounts.length, member, code, holder);
    this.holders.set(pan, holder);
    holder.accounts.push(account);
    member.accounts.set(code, account);
    this.accounts.push(account);
    return account;
  }

  /** A simulated participant's account, opened on first use. Each is a person of its own. */
  participant(code: string): Account {
    return this.crowd.accounts.get(code) ?? this.addAccount(this.crowd, code, `${CROWD} ${code}`);
  }

  *save() {
    const accounts = [];
    // A step each, since one simulated participant can hold a position in every contract.
    for (const account of this.accounts) {
      accounts.push(savedAccount(account));
      yield;
    }
    return {
      members: this.all.map(({ code, name, clearingMember, margin, users }) => ({
        code,
        name,
        clearingMember: clearingMember?.code,
        margin: { INR: margin.INR.save(), USD: margin.USD.save() },
        users: [...users.values()].map((user) => ({
          ...pick(user, ['code', 'role', ...USER_FIELDS]),
          limits: user.books.save(),
        })),
      })),
      accounts,
    };
  }

  *load(saved: ResultOfSteps<Members['save']>): Steps {
    for (const { code, name, clearingMember, margin, users } of saved.members) {
      const member = this.add(
        code,
        name,
        clearingMember === undefined ? undefined : this.require(clearingMember),
      );
      member.margin.INR.load(margin.INR);
      member.margin.USD.load(margin.USD);
      for (const each of users) {
        const user = Object.assign(new User(each.code, each.role), pick(each, USER_FIELDS));
        user.books.load(each.limits, this.exchange.underlyings);
        member.users.set(user.code, user);
      }
    }
    for (const each of saved.accounts) {
      const member = each.member === CROWD ? this.crowd : this.require(each.member);
      const account = Object.assign(this.addAccount(member, each.code, each.pan), pick(each, ACCOUNT_FIELDS));
      account.marginLimits = each.marginLimits;
      for (const figures of each.positions) {
        const position = account.position(this.exchange.listing.require(figures.contract));
        position.setNetLots(figures.netLots);
        Object.assign(position, pick(figures, POSITION_FIELDS));
      }
      yield;
    }
  }
}
