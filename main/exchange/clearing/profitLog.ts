import type { ClosingPositionView } from '#shared/protocol/views/clearing';
import { Money, moneyText, NO_MONEY, type Currency } from '#shared/units/money';
import { instantAt, MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Member } from '../membership/member';
import { dayProfitOf } from '../risk/valuation';
import type { ProfitRecord } from './dayRecord';

export const SAMPLE_MINUTES = 15;
/** Settlement's point is drawn in the day's last minute. */
const LAST_MINUTE = 24 * 60 - 1;

interface Track extends ProfitRecord {
  /** Over all settled days. */
  settled: string;
}

const keyOf = (member: string, currency: Currency): string => `${currency} ${member}`;
const copyOf = (track: Track): Track => ({ ...track, points: [...track.points] });

/** Each member's trading profit since the session began, sampled while a venue is open. */
export class ProfitLog {
  private tracks = new Map<string, Track>();

  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('profit.sample', () => this.sample());
  }

  beginDay(): void {
    const { clock, venues } = this.exchange;
    const opens = Object.values(venues)
      .filter(({ calendar }) => calendar.isTradingDay(clock.today))
      .map((venue) => venue.opensOn(clock.today));
    if (opens.length > 0) this.sampleAfter(Math.max(clock.now, Math.min(...opens)));
  }

  /** Today's samples and the present figure. Empty until the member has held a position. */
  today(member: Member, currency: Currency): { points: ProfitRecord['points']; now: string } | undefined {
    const track = this.tracks.get(keyOf(member.code, currency));
    const profit = this.unsettledProfit(member, currency);
    if (!track && !profit) return undefined;
    return { points: track?.points ?? [], now: moneyText((profit ?? NO_MONEY).plus(track?.settled ?? 0)) };
  }

  /** The day's records, each ending at the settlement prices. Changes nothing. */
  closeWith(positions: readonly ClosingPositionView[]): ProfitRecord[] {
    const closed = new Map([...this.tracks].map(([key, track]) => [key, copyOf(track)]));
    for (const { member, currency, dayProfit } of positions) {
      const track = trackIn(closed, member, currency);
      track.settled = moneyText(new Money(track.settled).plus(dayProfit));
    }
    return [...closed.values()].map(({ member, currency, points, settled }) => ({
      member,
      currency,
      points: [...points, [LAST_MINUTE, settled]],
    }));
  }

  carryForward(closed: readonly ProfitRecord[]): void {
    for (const { member, currency, points } of closed) {
      this.tracks.set(keyOf(member, currency), {
        member,
        currency,
        points: [],
        settled: points.at(-1)?.[1] ?? '0.00',
      });
    }
  }

  save(): Track[] {
    return [...this.tracks.values()].map(copyOf);
  }

  load(saved: readonly Track[]): void {
    this.tracks = new Map(saved.map((track) => [keyOf(track.member, track.currency), copyOf(track)]));
  }

  private sampleAfter(instant: number): void {
    const step = SAMPLE_MINUTES * MINUTE_MS;
    const at = (Math.floor(instant / step) + 1) * step;
    const { agenda, clock, venues } = this.exchange;
    const isTrading = Object.values(venues).some((venue) => at <= venue.closesOn(clock.today));
    if (isTrading && at < instantAt(clock.today + 1)) agenda.schedule(at, 'profit.sample');
  }

  private sample(): void {
    const { clock, members, venues } = this.exchange;
    const minute = Math.floor((clock.now - instantAt(clock.today)) / MINUTE_MS);
    for (const venue of Object.values(venues)) {
      if (clock.now > venue.closesOn(clock.today) || !venue.calendar.isTradingDay(clock.today)) continue;
      for (const member of members.all) {
        const profit = this.unsettledProfit(member, venue.currency);
        if (!profit) continue;
        const track = trackIn(this.tracks, member.code, venue.currency);
        track.points.push([minute, moneyText(profit.plus(track.settled))]);
      }
    }
    this.sampleAfter(clock.now);
  }

  /** Undefined for a member with no position. */
  private unsettledProfit(member: Member, currency: Currency): Money | undefined {
    let profit: Money | undefined;
    for (const account of member.accounts.values()) {
      for (const position of account.positions.values()) {
        if (!position.hasTraded || position.contract.underlying.venue.currency !== currency) continue;
        profit = dayProfitOf(this.exchange, position).plus(profit ?? 0);
      }
    }
    return profit;
  }
}

function trackIn(tracks: Map<string, Track>, member: string, currency: Currency): Track {
  const key = keyOf(member, currency);
  const track = tracks.get(key) ?? { member, currency, points: [], settled: '0.00' };
  tracks.set(key, track);
  return track;
}
