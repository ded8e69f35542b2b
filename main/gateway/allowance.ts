/** What a terminal without the operator's token may send: this many messages a second, and this many at once. */
export const MESSAGES_PER_SECOND = 100;
const MESSAGES_AT_ONCE = 500;
/** A large message counts once for each part of this size. */
const BYTES_PER_MESSAGE = 16 * 1024;
/** The host may have been held up for reasons of its own, so no single message costs more than this. */
const MAX_CHARGE = 50;
/** A terminal that runs this far past its refusals is not listening to them. */
const MAX_EXCESS = 1000;

/** A terminal's share of the host: a token bucket, and a second one for how far it has overrun the first. */
export class Allowance {
  private left = MESSAGES_AT_ONCE;
  private excess = 0;
  private filledAt = performance.now();

  /** A message that was slow to answer counts once for each millisecond, which keeps a terminal to a tenth of the host. */
  chargeFor(ms: number): void {
    this.left -= Math.min(MAX_CHARGE, Math.max(0, ms - 1));
  }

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
