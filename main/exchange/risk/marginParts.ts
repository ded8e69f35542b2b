import type { MarginParts, PortfolioView } from '#shared/protocol/views/risk';
import { moneyText, NO_MONEY, roundMoney, sumMoney, type Money } from '#shared/units/money';

const PARTS = [
  'initial',
  'spread',
  'extremeLoss',
  'premium',
  'losses',
  'additional',
  'concentration',
  'delivery',
] as const;
type Part = (typeof PARTS)[number];

export type Margin = Readonly<Record<Part | 'total', Money>>;

/** One client's margin in one underlying. Its working is written out only when someone asks. */
export interface PortfolioMargin {
  readonly margin: Margin;
  explain(): Pick<PortfolioView, 'working' | 'scenarios'>;
}

/** Rounds each part to two decimals, and adds them up. */
export function marginFrom(parts: Partial<Record<Part, Money>>): Margin {
  const margin = {} as Record<Part | 'total', Money>;
  for (const part of PARTS) margin[part] = parts[part] ? roundMoney(parts[part]) : NO_MONEY;
  margin.total = sumMoney(PARTS.map((part) => margin[part]).filter((amount) => !amount.isZero()));
  return margin;
}

export const NO_MARGIN = marginFrom({});

export function addMargins(a: Margin, b: Margin): Margin {
  if (b.total.isZero()) return a;
  if (a.total.isZero()) return b;
  const sum = { ...a, total: a.total.plus(b.total) };
  for (const part of PARTS) if (!b[part].isZero()) sum[part] = a[part].plus(b[part]);
  return sum;
}

export const marginText = (margin: Margin): MarginParts =>
  Object.fromEntries(
    [...PARTS, 'total' as const].map((part) => [part, moneyText(margin[part])]),
  ) as MarginParts;
