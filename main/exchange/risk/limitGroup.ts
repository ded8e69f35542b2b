import type { Rules } from '#shared/rulebook/figures';
import { LIMIT_GROUPS, type LimitKey } from '#shared/rulebook/productFigures';

const KEYS = Object.keys(LIMIT_GROUPS) as LimitKey[];

export type LimitLevel = 'client' | 'member';

/** The contracts that share one position limit: a currency pair, a maturity bucket or another underlying. */
export class LimitGroup {
  readonly index: number;
  readonly name: string;
  private readonly lotsPerUnit: number;
  openInterest = 0;

  constructor(
    readonly key: LimitKey,
    readonly figures: Rules['limits'][LimitKey],
  ) {
    this.index = KEYS.indexOf(key);
    this.name = LIMIT_GROUPS[key].name;
    this.lotsPerUnit = LIMIT_GROUPS[key].lotsPerUnit;
  }

  percentAt(level: LimitLevel): number {
    return level === 'client' ? this.figures.clientPercent : this.figures.memberPercent;
  }

  amountAt(level: LimitLevel): number {
    return level === 'client' ? this.figures.clientAmount : this.figures.memberAmount;
  }

  /** The fixed amount settles most cases, and is the quicker to work out. */
  allows(lots: number, level: LimitLevel): boolean {
    return lots <= this.amountAt(level) * this.lotsPerUnit || lots <= this.limitLots(level);
  }

  /** The higher of a share of open interest and a fixed amount. */
  limitLots(level: LimitLevel): number {
    const lots = Math.max(
      (this.openInterest * this.percentAt(level)) / 100,
      this.amountAt(level) * this.lotsPerUnit,
    );
    return Math.floor(lots + 1e-7);
  }
}

export const createLimitGroups = ({ limits }: Rules) =>
  Object.fromEntries(KEYS.map((key) => [key, new LimitGroup(key, limits[key])])) as Record<
    LimitKey,
    LimitGroup
  >;

/** Someone's gross lots in each group, open orders included. */
export class LimitUsage {
  private readonly lots = KEYS.map(() => 0);

  add({ index }: LimitGroup, lots: number): void {
    this.lots[index] = (this.lots[index] ?? 0) + lots;
  }

  in({ index }: LimitGroup): number {
    return this.lots[index] ?? 0;
  }
}
