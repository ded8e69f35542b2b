import { Refusal } from '#shared/protocol/refusal';
import type { ImportedHistory } from '#shared/protocol/requests/imports';
import { CROSS_RATIOS } from '#shared/rulebook/underlyings';
import { parseDate, type Day } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { checkFixing } from '../listing/priceHandlers';
import type { Underlying } from '../listing/underlying';
import { restartDay, underlyingsInUse } from './restart';

/** Figures further apart than this are not neighbours: no holiday lasts so long. */
export const NEAR_DAYS = 7;
/** Older returns weigh nothing in an EWMA, so they are not read. */
const VOLATILITY_DAYS = 8 * 365;

export type Fixing = readonly [day: Day, price: string];

/** What an import would do to one underlying. */
export interface FixingsPlan {
  readonly underlying: Underlying;
  /** Oldest first. */
  readonly fixings: readonly Fixing[];
  /** The figure that the day starts from. None where members are in the underlying, or history begins much later. */
  readonly start: Fixing | undefined;
  readonly isInUse: boolean;
  /** The last figure that is out by now, and the first that is not. */
  readonly latest: Fixing | undefined;
  readonly next: Fixing | undefined;
  readonly sigma: number | undefined;
}

/** The fixings before today that still weigh in an EWMA. */
function recentOf({ clock }: Exchange, fixings: readonly Fixing[]): Fixing[] {
  const end = fixings.findLastIndex(([day]) => day < clock.today) + 1;
  return fixings.slice(Math.max(0, end - VOLATILITY_DAYS), end);
}

/** The EWMA of daily log returns, as settlement would have left it. Undefined without a return. */
function sigmaOf(
  { rules }: Exchange,
  { family, spec }: Underlying,
  prices: readonly (readonly [Day, string | number])[],
): number | undefined {
  const lambda = family === 'gold' ? rules.goldMargin.lambda : rules.span.lambda;
  let variance: number | undefined;
  prices.forEach(([day, price], index) => {
    const before = prices[index - 1];
    if (!before || day - before[0] > NEAR_DAYS) return;
    const change = Math.log(Number(price) / Number(before[1]));
    variance = lambda * (variance ?? spec.startingSigma ** 2) + (1 - lambda) * change ** 2;
  });
  return variance === undefined ? undefined : Math.sqrt(variance);
}

function planOne(exchange: Exchange, history: ImportedHistory, inUse: ReadonlySet<Underlying>): FixingsPlan {
  const { underlyings, clock } = exchange;
  const underlying = underlyings.require(history.underlying);
  if (!['currency', 'mibor', 'gold'].includes(underlying.family)) {
    throw new Refusal(
      'INVALID_COMMAND',
      `History is for rupee pairs, MIBOR and gold, not ${underlying.symbol}.`,
      'underlying',
    );
  }
  const from = parseDate(history.from);
  const fixings: Fixing[] = [];
  history.prices.forEach((price, offset) => {
    if (price === null) return;
    checkFixing(underlying, from + offset, price);
    fixings.push([from + offset, price]);
  });

  const lastOut =
    clock.now >= underlyings.fixingTime(underlying, clock.today) ? clock.today : clock.today - 1;
  const latest = fixings.findLast(([day]) => day <= lastOut);
  const next = fixings.find(([day]) => day > lastOut);
  const isNear = (fixing?: Fixing): boolean => !!fixing && Math.abs(fixing[0] - clock.today) <= NEAR_DAYS;
  const isInUse = underlyings.withCrosses(underlying).some((each) => inUse.has(each));
  const start = isInUse ? undefined : ([latest, next].find(isNear) ?? latest);
  const sigma = sigmaOf(exchange, underlying, recentOf(exchange, fixings));
  return { underlying, fixings, start, isInUse, latest, next, sigma };
}

/** Checks histories and works out their effect. Changes nothing. */
export function planFixings(exchange: Exchange, histories: readonly ImportedHistory[]): FixingsPlan[] {
  const inUse = underlyingsInUse(exchange);
  return histories.map((history) => planOne(exchange, history, inUse));
}

function setCrossSigmas(exchange: Exchange, plans: readonly FixingsPlan[]): void {
  const fixingsOf = (symbol: string) =>
    plans.find(({ underlying }) => underlying.symbol === symbol)?.fixings ?? [];
  for (const [symbol, { over, under }] of Object.entries(CROSS_RATIOS)) {
    const cross = exchange.underlyings.require(symbol);
    const divisors = exchange.underlyings.require(under).fixings;
    const ratios = recentOf(exchange, fixingsOf(over))
      .filter(([day]) => divisors.has(day))
      .map(([day, price]) => [day, Number(price) / Number(divisors.get(day))] as const);
    cross.sigma = sigmaOf(exchange, cross, ratios) ?? cross.sigma;
  }
}

export function applyFixings(exchange: Exchange, plans: readonly FixingsPlan[]): void {
  const { underlyings, clock } = exchange;
  const restarted = new Set<Underlying>();
  for (const { underlying, fixings, start, latest, sigma } of plans) {
    for (const [day, price] of fixings) underlying.fixings.set(day, price);
    underlying.sigma = sigma ?? underlying.sigma;
    if (start) {
      underlying.level = Number(start[1]);
      underlying.levelDay = Math.min(start[0], clock.today);
      const yesterdays = fixings.findLast(([day]) => day < clock.today && day >= start[0] - NEAR_DAYS);
      underlying.previousClose = Number((yesterdays ?? start)[1]);
      for (const each of underlyings.withCrosses(underlying)) restarted.add(each);
    } else if (exchange.market === 'empty' && latest && clock.today - latest[0] <= NEAR_DAYS) {
      underlyings.setFixing(underlying, ...latest);
    }
  }
  setCrossSigmas(exchange, plans);
  underlyings.deriveCrosses();
  for (const underlying of restarted) restartDay(exchange, underlying);
  underlyings.afterMoves(true);
}
