import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { BondCheckView } from '#shared/protocol/views/operator';
import { LIMIT_GROUPS } from '#shared/rulebook/productFigures';
import { bucketOf, seriesListedOn } from '#shared/rulebook/series';
import { bondSpec, type UnderlyingSpec } from '#shared/rulebook/underlyings';
import { displayDate, formatDate, parseDate } from '#shared/units/time';
import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import { finish } from '../../steps';

type Terms = Omit<RequestOf<'query.bondCheck'>, 'type'>;

const YIELD_RANGE = [0.01, 50] as const;

function specFor({ underlyings, clock }: Exchange, terms: Terms): UnderlyingSpec {
  if (!/^[1-9](\.\d\d?0*)?$/.test(terms.couponPercent)) {
    const message =
      "A coupon makes the first three digits of the bond's symbol, so it must be from 1.00 to 9.99.";
    throw new Refusal('INVALID_COMMAND', message, 'couponPercent');
  }
  const [issued, matures] = [parseDate(terms.issued), parseDate(terms.matures)];
  if (matures <= issued)
    throw new Refusal('INVALID_COMMAND', 'A bond must mature after it is issued.', 'matures');
  if (issued > clock.today) {
    throw new Refusal(
      'NOT_ELIGIBLE',
      `The bond can be listed once it is issued, on ${displayDate(issued)}.`,
      'issued',
    );
  }
  const spec = bondSpec(Number(terms.couponPercent), issued, matures);
  if (underlyings.find(spec.symbol))
    throw new Refusal('ALREADY_EXISTS', `${spec.symbol} is already known to the exchange.`);
  return spec;
}

export function checkBond(exchange: Exchange, terms: Terms): BondCheckView {
  const spec = specFor(exchange, terms);
  const matures = parseDate(terms.matures);
  // Without its bond terms, it gives every expiry of the cycle.
  const cycle = seriesListedOn(
    { ...spec, bond: undefined },
    exchange.clock.today,
    exchange.venues.BSE.calendar,
  );
  return {
    underlying: spec.symbol,
    expiries: cycle.map(({ expiry }) => {
      const bucket = bucketOf(matures, expiry);
      return {
        expiry: formatDate(expiry),
        residualYears: ((matures - expiry) / 365.25).toFixed(2),
        bucket: bucket ? LIMIT_GROUPS[bucket].name : null,
      };
    }),
  };
}

function nearestYield({ underlyings, clock }: Exchange, matures: number): number {
  const distances = underlyings.all.flatMap(({ spec: { bond }, level }) =>
    bond && bond.matures > clock.today ? { level, days: Math.abs(bond.matures - matures) } : [],
  );
  const nearest =
    distances.sort((a, b) => a.days - b.days)[0] ?? underlyings.all.find(({ spec }) => spec.basket);
  return expectDefined(nearest, 'the bond yields').level;
}

export function addBond(exchange: Exchange, request: RequestOf<'bond.add'>): string {
  const { underlyings, listing, clock, timetable } = exchange;
  const { underlying: symbol, expiries } = checkBond(exchange, request);
  if (expiries.every(({ bucket }) => bucket === null)) {
    const message =
      `${symbol} would have ${expiries[0]?.residualYears} years left at the nearest expiry. ` +
      'A bond needs 4 to 8, 8 to 11 or 11 to 15 years on the day that a contract expires.';
    throw new Refusal('NOT_ELIGIBLE', message, 'matures');
  }
  const [least, most] = YIELD_RANGE;
  const level = Number(request.yieldPercent ?? nearestYield(exchange, parseDate(request.matures)));
  if (level < least || level > most) {
    throw new Refusal(
      'INVALID_COMMAND',
      `A yield in percent must lie between ${least} and ${most}.`,
      'yieldPercent',
    );
  }

  const underlying = underlyings.add(specFor(exchange, request));
  underlyings.move(underlying, level);
  underlying.riskLevel = underlying.bandLevel = underlying.previousClose = level;
  finish(listing.beginDay());
  timetable.reschedule();
  exchange.emit({ type: 'bond.added', time: clock.text, underlying: symbol });
  return symbol;
}
