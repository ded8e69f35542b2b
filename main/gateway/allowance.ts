/** What a terminal without the operator's token may send: this many messages a second, and this many at once. */
export const MESSAGES_PER_SECOND = 100;
export const MESSAGES_AT_ONCE = 500;
/** A large message counts once for each part of this size. */
const BYTES_PER_MESSAGE = 16 * 1024;
/** A terminal that is refused this much in a row, as it were, is not listening. */
const MAX_EXCESS = 1000;

/** A terminal's share of the host: a token bucket, and a second one for how far it has overrun the first. */
export class Allowance {
  private left = MESSAGES_AT_ONCE;
  private excess = 0;
  private filledAt = performance.now();

  spend(bytes: number): 'allowed' | 'throttled' | 'flooding' {
    const now = performance.now();
    const earned = ((now - this.filledAt) / 1000) * MESSAGES_PER_SECOND;
    this.filledAt = now;
    this.left = Math.min(MESSAGES_AT_ONCE, this.left + earned);
    this.excess = Math.max(0, this.excess - earned);

    const cost = Math.max(1, Math.ceil(bytes / BYTES_PER_MESSAGE));
    if (cost <= this.left) {
      this.left -= cost;
      return 'allowed';
    }
    this.excess += cost;
    return this.excess > MAX_EXCESS ? 'flooding' : 'throttled';
  }
}
