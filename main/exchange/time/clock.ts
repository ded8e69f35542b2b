import { dayOf, formatInstant, SECOND_MS, type Day, type Instant } from '#shared/units/time';

export class Clock {
  /** The day being traded. At midnight it lags `now` until that day has been settled. */
  today: Day;
  private formattedAt: Instant = NaN;
  private formatted = '';

  constructor(public now: Instant) {
    this.today = dayOf(now);
  }

  /** Runs pricing as it would come out on another day. */
  asOf<Result>(day: Day, work: () => Result): Result {
    const { today } = this;
    this.today = day;
    const result = work();
    this.today = today;
    return result;
  }

  /** `now` as the protocol writes it. Every event carries it, so it is formatted once a second. */
  get text(): string {
    return this.now === this.formattedAt ? this.formatted : this.format();
  }

  private format(): string {
    const isSameSecond = Math.floor(this.now / SECOND_MS) === Math.floor(this.formattedAt / SECOND_MS);
    if (!isSameSecond) this.formatted = formatInstant(this.now);
    this.formattedAt = this.now;
    return this.formatted;
  }
}
