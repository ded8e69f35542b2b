import type { DayRecord, DaySummary, ProfitRecord } from '#main/exchange/clearing/dayRecord';
import { SAMPLE_MINUTES } from '#main/exchange/clearing/profitLog';
import type { Exchange } from '#main/exchange/exchange';
import type { Steps } from '#main/exchange/steps';
import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { HISTORY_REQUESTS } from '#shared/protocol/requests/history';
import type { ProfitPointView } from '#shared/protocol/views/clearing';
import {
  displayDate,
  formatDate,
  formatInstant,
  formatTime,
  instantAt,
  MINUTE_MS,
  parseDate,
  parseInstant,
} from '#shared/units/time';

/** The settled days of a session, oldest first. */
export interface History {
  summaries(): readonly DaySummary[];
  /** The file is read at once, so the steps may be run after it has closed. */
  day(date: string): Steps<DayRecord | undefined>;
}

export interface HistoryContext {
  readonly exchange: Exchange;
  readonly history: History;
}

/** The stored days, and today once a venue has closed. */
function settledDates({ exchange, history }: HistoryContext): string[] {
  const dates = history.summaries().map(({ date }) => date);
  return exchange.clearing.closedVenues().length > 0 ? [...dates, formatDate(exchange.clock.today)] : dates;
}

function whyNotSettled({ exchange: { clock, venues } }: HistoryContext, date: string): string {
  const day = parseDate(date);
  const closes = Object.values(venues)
    .filter(({ calendar }) => calendar.isTradingDay(day))
    .map((venue) => venue.closesOn(day));
  if (closes.length === 0) return 'it is not a trading day';
  if (day < clock.today) return 'it is before this session began';
  return `trading is not over until ${formatTime(Math.min(...closes)).slice(0, 5)} that day`;
}

/** A stored day, or today's provisional one. */
export function requireDay(context: HistoryContext, date: string): Steps<DayRecord> {
  const { exchange, history } = context;
  const reading =
    date === formatDate(exchange.clock.today) ? exchange.clearing.provisionalDay() : history.day(date);
  return (function* () {
    const record = yield* reading;
    if (record) return record;
    const message = `${displayDate(parseDate(date))} has no settlement: ${whyNotSettled(context, date)}.`;
    throw new Refusal('NOT_SETTLED', message, 'date');
  })();
}

function profitPoints(date: string, points: ProfitRecord['points']): ProfitPointView[] {
  const day = parseDate(date);
  return points.map(([minute, profit]) => ({
    time: formatInstant(instantAt(day, minute * MINUTE_MS)),
    profit,
  }));
}

/** Those that need no more than the summaries. */
export const HISTORY_HANDLERS: Omit<
  Handlers<typeof HISTORY_REQUESTS, HistoryContext>,
  'query.settlement' | 'query.statement'
> = {
  'query.days': settledDates,

  'query.ledger': ({ exchange: { members, clearing }, history }, { member, currency }) => ({
    entries: [...history.summaries(), clearing.funds].flatMap(({ ledger }) =>
      ledger.filter((entry) => entry.member === member && entry.currency === currency),
    ),
    pending: clearing.funds.pendingFor(members.require(member).margin[currency]),
  }),

  'query.profitHistory': ({ exchange: { members, clearing, clock }, history }, { member, currency }) => {
    const today = clearing.profits.today(members.require(member), currency);
    if (!today) return [];
    const earlier = history.summaries().flatMap(({ date, profits }) => {
      const own = profits.find((each) => each.member === member && each.currency === currency);
      return own ? profitPoints(date, own.points) : [];
    });
    const sampled = profitPoints(formatDate(clock.today), today.points).filter(
      ({ time }) => time < clock.text,
    );
    const points = [...earlier, ...sampled, { time: clock.text, profit: today.now }];
    // The member had no position one sample before its first point.
    const start = parseInstant(points[0]?.time ?? clock.text) - SAMPLE_MINUTES * MINUTE_MS;
    return [{ time: formatInstant(start), profit: '0.00' }, ...points];
  },

  'query.dailyCandles': ({ exchange, history }, { contract }) => {
    const candles = history.summaries().flatMap(({ date, candles: byContract }) => {
      const candle = Object.hasOwn(byContract, contract) ? byContract[contract] : undefined;
      if (candle === undefined) return [];
      const [open = '', high = '', low = '', close = '', lots] = candle.split(' ');
      return { time: `${date}T00:00:00`, open, high, low, close, lots: Number(lots) };
    });
    if (candles.length === 0) exchange.listing.require(contract);
    return candles;
  },
};
