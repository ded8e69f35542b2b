/** A slow answer must not freeze the market, and a hidden window draws no frames. */
const LONGEST_HOLD_MS = 120;

/**
 * Lets a dealer's order go first. From the moment it is sent to the frame that shows it, other redrawing waits:
 * a frame of ticks takes longer than the exchange does.
 */
export class RightOfWay {
  private waiting: (() => void)[] | undefined;

  get isClaimed(): boolean {
    return this.waiting !== undefined;
  }

  /** An order sent during a hold does not lengthen it. */
  claim(answered: Promise<unknown>): void {
    if (this.waiting) return;
    const waiting: (() => void)[] = (this.waiting = []);
    const release = () => {
      if (this.waiting !== waiting) return;
      this.waiting = undefined;
      for (const work of waiting) work();
    };
    setTimeout(release, LONGEST_HOLD_MS);
    void answered.then(() => requestAnimationFrame(() => setTimeout(release)));
  }

  /** Runs `work` now, or in its turn once the hold is over. */
  giveWay(work: () => void): void {
    if (this.waiting) this.waiting.push(work);
    else work();
  }
}
