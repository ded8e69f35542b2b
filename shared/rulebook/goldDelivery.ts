import type { ClientCategory, ClientType, SideName } from '../protocol/fields';
import type { Alternative, Grade, Purity } from '../protocol/views/gold';
import { sumOf } from '../units/counts';
import { Money, NO_MONEY, percentOf, roundMoney } from '../units/money';
import { timeOfDay } from '../units/time';
import type { Rules } from './figures';

/** Intentions are submitted and matched this many business days before expiry. */
export const INTENTION_DAYS_BEFORE = 2;
/** On the final settlement day. Funds for the daily mark-to-market are due at the same hour. */
export const DELIVERY_TIMES = { receipts: timeOfDay(13), funds: timeOfDay(15), payOut: timeOfDay(18) };

export const LOCATION_NAMES = { GIFT: 'GIFT IFSC', SEZ: 'Other SEZ' } as const;
export const BAR_TYPE_NAMES = { LBMA: 'LBMA', UAEGD: 'UAE GD' } as const;
const OUNCES_KEYS = { '995': 'purity995', '999': 'purity999', '999.9': 'purity9999' } as const;

export const gradeOf = ({ purity, location, barType }: Grade): Grade => ({ purity, location, barType });
export const sameGrade = (a: Grade, b: Grade): boolean =>
  a.purity === b.purity && a.location === b.location && a.barType === b.barType;
/** `999.9 LBMA, GIFT IFSC` */
export const displayGrade = ({ purity, location, barType }: Grade): string =>
  `${purity} ${BAR_TYPE_NAMES[barType]}, ${LOCATION_NAMES[location]}`;

export const ouncesOf = ({ gold }: Rules, purity: Purity): number => gold.ounces[OUNCES_KEYS[purity]];

/** What kilograms of a purity are worth, to the cent, at a price for a troy ounce. */
export const barValue = (
  rules: Rules,
  price: Money,
  { purity, lots }: { purity: Purity; lots: number },
): Money => roundMoney(price.times(ouncesOf(rules, purity)).times(lots));

const FOREIGN: readonly ClientCategory[] = ['nonResident', 'qualifiedSupplier', 'fpi1', 'fpi2', 'fpi3'];
const IMPORTERS: readonly ClientCategory[] = ['qualifiedJeweller', 'specialCategoryBank'];

/** Why a client may not take (`buy`) or give (`sell`) delivery, or null if it may. `OWN` is the member itself. */
export function whyIneligible(
  { clientType, category }: { clientType: ClientType; category: ClientCategory },
  side: SideName,
): string | null {
  if (clientType === 'OWN' || FOREIGN.includes(category)) return null;
  if (side === 'sell')
    return 'Residents may not give delivery: only members, non-residents and qualified suppliers may.';
  if (IMPORTERS.includes(category)) return null;
  return 'Among residents, only qualified jewellers and special category banks may take delivery.';
}

/** Shares out what was paid in among obligations, which are in order of matching time. */
export function allocateFifo(owed: readonly number[], paidIn: number): number[] {
  let left = paidIn;
  return owed.map((lots) => {
    const share = Math.min(lots, left);
    left -= share;
    return share;
  });
}

/** How the lots of a match end, given how many each side paid in. */
export const outcomeOf = (lots: number, receiptsIn: number, fundsIn: number) => ({
  delivered: Math.min(receiptsIn, fundsIn),
  seller: Math.max(0, fundsIn - receiptsIn),
  buyer: Math.max(0, receiptsIn - fundsIn),
  both: lots - Math.max(receiptsIn, fundsIn),
});

/** For a troy ounce: how far the worse of the spots has moved against the side that was let down. */
export function replacementCost(defaulter: SideName, finalPrice: Money, spots: readonly Money[]): Money {
  const move =
    defaulter === 'sell' ? Money.max(...spots).minus(finalPrice) : finalPrice.minus(Money.min(...spots));
  return Money.max(NO_MONEY, move);
}

export interface PenaltyShares {
  readonly guaranteeFund: Money;
  readonly awareness: Money;
  readonly administration: Money;
  readonly counterparty: Money;
}

/**
 * Who gets what of one defaulter's penalty on gold worth `value`. With no `replacement`, the other side
 * defaulted too, and its share goes to the Settlement Guarantee Fund.
 */
export function penaltyShares(
  { gold: { penalty } }: Rules,
  value: Money,
  replacement?: Money,
): PenaltyShares {
  const share = (percent: number, extra = NO_MONEY): Money =>
    roundMoney(percentOf(value, percent).plus(extra));
  const { guaranteeFundPercent, awarenessPercent, administrationPercent, counterpartyPercent } = penalty;
  const total = share(
    guaranteeFundPercent + awarenessPercent + administrationPercent + counterpartyPercent,
    replacement,
  );
  const guaranteeFund = share(guaranteeFundPercent + (replacement ? 0 : counterpartyPercent));
  const awareness = share(awarenessPercent);
  const counterparty = replacement ? share(counterpartyPercent, replacement) : NO_MONEY;
  // The penalty is rounded once, and IIBX's own share takes up what rounding the others leaves.
  const administration = total.minus(guaranteeFund).minus(awareness).minus(counterparty);
  return { guaranteeFund, awareness, administration, counterparty };
}

/** Shares whole lots in proportion to holdings. Lots left over go to the largest remainders, earliest first. */
export function proRata(holdings: readonly number[], lots: number): number[] {
  const total = sumOf(holdings, (held) => held);
  if (total <= lots) return [...holdings];
  const shares = holdings.map((held) => ({
    lots: Math.floor((held * lots) / total),
    rest: (held * lots) % total,
  }));
  const spare = lots - sumOf(shares, (share) => share.lots);
  for (const share of [...shares].sort((a, b) => b.rest - a.rest).slice(0, spare)) share.lots++;
  return shares.map((share) => share.lots);
}

/** Annexure 4's ways to regain a matched book, in the order that they are to be tried. */
export const ALTERNATIVE_NAMES: Record<Alternative, string> = {
  liquidation: 'Liquidation in the market',
  auction: 'Auction',
  voluntaryTearUp: 'Voluntary tear-up',
  partialTearUp: 'Partial tear-up',
};
