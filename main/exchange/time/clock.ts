import { dayOf, formatInstant, SECOND_MS, type Day, type Instant } from '#shared/units/time';

export class Clock {
  /** The day being traded. At midnight it lags `now` until that day has been settled. */
  today: Day;
  private formattedSecond = NaN;
  private formatted = '';

  constructor(public now: Instant) {
    this.today = dayOf(now);
  }

  /** Runs pricing as it would come out on another day. */
  asOf(day: Day, work: () => void): void {
    const { today } = this;
    this.today = day;
    work();
    this.today = today;
  }

  /** `now` as the protocol writes it. Every event carries it, so it is formatted once a second. */
  get text(): string {
    const second = Math.floor(this.now / SECOND_MS);
    if (second !== this.formattedSecond) {
      this.formattedSecond = second;
      this.formatted = formatInstant(this.now);
    }
    return this.formatted;
  }
}
