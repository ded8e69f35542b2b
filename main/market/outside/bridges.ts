import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import type { Instant } from '#shared/units/time';
import { STEP_MS } from '../step';
import { bondsIn, changeTo, reachOf, shift } from './moves';
import { shareAfterToday, shareOfSpan, shareOfStep } from './variance';

/** A fixing that is known ahead of its time, and which the path must pass through. */
export interface Bridge {
  readonly underlying: Underlying;
  readonly level: number;
  /** The fixing's time, or today's close if it is on a later day. */
  readonly until: Instant;
  readonly shareAfterToday: number;
  /** Those who are carried along, having no fixing of their own to reach. */
  readonly followers: readonly (readonly [Underlying, number])[];
}

function nextFixing({ underlyings, clock }: Exchange, underlying: Underlying) {
  const { venue, fixings } = underlying;
  const { today, now } = clock;
  let day = Infinity;
  for (const each of fixings.keys()) {
    if (each < today || each > day || !venue.calendar.isTradingDay(each)) continue;
    if (underlyings.fixingTime(underlying, each) > now - STEP_MS) day = each;
  }
  const fixing = fixings.get(day);
  const level = fixing === undefined ? undefined : underlying.levelOfFixing(fixing, day);
  if (level === undefined) return undefined;
  const time = underlyings.fixingTime(underlying, day);
  if (day === today) return { underlying, level, until: time, shareAfterToday: 0 };
  const until = venue.closesOn(today);
  return { underlying, level, until, shareAfterToday: shareAfterToday(venue, today, day, time) };
}

/** Each underlying's way to its next known fixing. It holds until one of them is reached, or the day ends. */
export function planBridges(exchange: Exchange): Bridge[] {
  const planned = exchange.underlyings.all.flatMap((underlying) => nextFixing(exchange, underlying) ?? []);
  const isFree = ([other]: readonly [Underlying, number]): boolean =>
    !planned.some(({ underlying }) => underlying === other);
  const reach = (underlying: Underlying): [Underlying, number][] => {
    if (underlying.family === 'basket') return bondsIn(exchange, underlying).map((bond) => [bond, 1]);
    return underlying.symbol === 'USDINR' || underlying.family === 'mibor'
      ? reachOf(exchange, underlying)
      : [];
  };
  return planned.map((bridge) => ({ ...bridge, followers: reach(bridge.underlying).filter(isFree) }));
}

export const isCrossed = (bridge: Bridge, now: Instant): boolean =>
  bridge.shareAfterToday === 0 && bridge.until <= now - STEP_MS;

/** One step of a Brownian bridge: the gap to the fixing closes by this step's share of the variance that is left. */
export function pull(exchange: Exchange, bridge: Bridge): void {
  const { underlying, until, level } = bridge;
  const { today, now } = exchange.clock;
  const share = shareOfStep(underlying.venue, today, now);
  if (share === 0) return;
  const left = shareOfSpan(underlying.venue, Math.max(0, until - now)) + bridge.shareAfterToday;
  const change = (changeTo(underlying, level) * share) / (share + left);
  shift(exchange, underlying, change);
  for (const [follower, weight] of bridge.followers) shift(exchange, follower, change * weight);
}
