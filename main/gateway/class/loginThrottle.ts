import { Refusal } from '#shared/protocol/refusal';
import type { UserName } from './roster';

/** Failures allowed before a wait: for one user from one address, and for an address across all users. */
const FREE_FAILURES = { user: 5, address: 30 };
const FIRST_WAIT_MS = 5000;
const LONGEST_WAIT_MS = 5 * 60_000;
const FORGET_AFTER_MS = 15 * 60_000;

interface Failures {
  count: number;
  lastAt: number;
}

/** Slows guessing. It counts by address, so nobody can lock a classmate out from another machine. */
export class LoginThrottle {
  private readonly failures = new Map<string, Failures>();
  /** The end of each address's queue of attempts. */
  private readonly queues = new Map<string, Promise<unknown>>();

  /** Runs `check` unless it is too soon. An address's attempts take turns, so a burst is counted like any others. */
  attempt(address: string, name: UserName, check: () => Promise<boolean>): Promise<boolean> {
    const turn = (this.queues.get(address) ?? Promise.resolve()).then(() => this.judge(address, name, check));
    const end = turn.catch(() => undefined);
    this.queues.set(address, end);
    void end.then(() => this.queues.get(address) === end && this.queues.delete(address));
    return turn;
  }

  private async judge(address: string, name: UserName, check: () => Promise<boolean>): Promise<boolean> {
    const now = performance.now();
    for (const [key, { lastAt }] of this.failures)
      if (now - lastAt > FORGET_AFTER_MS) this.failures.delete(key);

    const userKey = JSON.stringify([address, name.member, name.user]);
    const waitMs =
      Math.max(this.freeAt(userKey, FREE_FAILURES.user), this.freeAt(address, FREE_FAILURES.address)) - now;
    if (waitMs > 0) {
      throw new Refusal('THROTTLED', `Too many failed logins. Try again in ${Math.ceil(waitMs / 1000)} s.`);
    }
    if (await check()) {
      this.failures.delete(userKey);
      return true;
    }
    for (const key of [userKey, address]) {
      this.failures.set(key, { count: (this.failures.get(key)?.count ?? 0) + 1, lastAt: performance.now() });
    }
    return false;
  }

  private freeAt(key: string, allowed: number): number {
    const failures = this.failures.get(key);
    if (!failures || failures.count < allowed) return 0;
    return failures.lastAt + Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (failures.count - allowed));
  }
}
