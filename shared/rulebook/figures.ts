import { COMPLIANCE_FIGURES } from './complianceFigures';
import { circular, figuresIn, published, simulator, valuesOf, type ValuesOf } from './figure';
import { GOLD_FIGURES } from './goldFigures';
import { LIMIT_FIGURES, PRODUCT_FIGURES } from './productFigures';

const optionRange = (upTo: number, range: number) => ({
  upTo: published(upTo, 'Rupee option priced up to'),
  range: published(range, `Reasonability range for a rupee option priced up to ${upTo}`),
});

const slab = (fromCrore: number, rupeesPerCrore: number) => ({
  fromCrore: circular(fromCrore, "Slab starts at this month's turnover, Rs crore"),
  rupeesPerCrore: circular(rupeesPerCrore, `Currency futures from Rs ${fromCrore} crore a month, Rs a crore`),
});

/** Every figure that the rules use. A session starts with these values, and its operator may override them. */
export const FIGURES = {
  products: PRODUCT_FIGURES,
  limits: LIMIT_FIGURES,
  gold: GOLD_FIGURES,
  compliance: COMPLIANCE_FIGURES,
  orders: {
    protectionPercent: published(1, "A market order's default protection, %"),
    leastRevealedPercent: published(10, 'Least revealed lots, % of the order'),
  },
  bands: {
    nearMonths: circular(6, 'A currency future has the narrower band up to this many months'),
    bondStepPercent: circular(0.5, "A bond future's band widens by this % of base"),
    bondDelayMinutes: circular(30, "Minutes from a trade at an edge until a bond future's band widens"),
    bondSteps: circular(2, "Times a day that a bond future's band can widen"),
    miborStepPercent: circular(5, "MIBOR's band widens by this % of base"),
    goldCoolingMinutes: circular(15, "Minutes from a trade at gold's second limit until the third opens"),
    optionCushionPercent: simulator(1, "An option's band adds this % of the underlying to its delta's share"),
  },
  reasonability: {
    futuresPercent: simulator(1, 'Reasonability range for futures, % of the reference'),
    lastTradeMinutes: simulator(30, 'A last trade serves as the reference for this many minutes'),
    optionRanges: [
      optionRange(0.25, 0.075),
      optionRange(0.5, 0.125),
      optionRange(1, 0.2),
      optionRange(2, 0.25),
      optionRange(3, 0.3),
      optionRange(4, 0.4),
      optionRange(5, 0.5),
    ],
    topOptionRange: published(0.75, 'Reasonability range for dearer rupee options'),
  },
  span: {
    scanSigmas: published(3.5, 'Scan range, in daily sigmas'),
    volatilityPoints: published(3, 'Volatility scan, in points'),
    extremeWeightPercent: published(35, 'Share counted of the two extreme scenarios, %'),
    lambda: simulator(0.94, 'EWMA decay for BSE products'),
  },
  goldMargin: {
    sigmas: circular(3.5, 'VaR, in daily sigmas'),
    lambda: circular(0.99, 'EWMA decay for gold'),
    riskDays: circular(3, 'Margin period of risk, days'),
    spreadPercent: circular(25, 'Share of initial margin charged on each leg of a spread, %'),
  },
  riskReduction: {
    firstWarningPercent: simulator(70, 'First warning, % of collateral'),
    secondWarningPercent: simulator(80, 'Second warning, % of collateral'),
    enterPercent: circular(90, 'Risk reduction mode starts at this % of collateral'),
    leavePercent: circular(85, 'Risk reduction mode ends below this % of collateral'),
  },
  bondLimits: {
    exchangePercent: circular(25, "Open interest in a bond's futures, % of its outstanding amount"),
    outstandingCrore: simulator(100_000, 'Outstanding amount of each bond, Rs crore'),
    fpiAggregateCrore: simulator(250_000, "All FPIs' long positions in bonds and their futures, Rs crore"),
  },
  settlement: {
    miborTrades: circular(5, "Least trades for MIBOR's daily average"),
    ndsOmTrades: circular(5, "Least NDS-OM trades for a bond's final price"),
    goldTrades: circular(10, "Least trades for gold's tiers 1 and 2"),
    goldDayTrades: circular(5, "Least trades for gold's tier 3"),
  },
  charges: {
    futuresSlabs: [slab(0, 25), slab(5000, 20), slab(10_000, 15), slab(20_000, 10)],
    optionsPerCrore: circular(100, 'Currency options, Rs a crore of premium'),
    interestRatePerCrore: circular(10, 'Interest rate derivatives, Rs a crore'),
  },
};

export type Rules = ValuesOf<typeof FIGURES>;

/** A copy of the default values that one session can change. */
export const defaultRules = (): Rules => valuesOf(FIGURES);

/** The object that holds a figure, and its key there. `path` must be one that `figuresIn` gives. */
function placeOf(rules: Rules, path: string): [holder: Record<string, unknown>, key: string] {
  const keys = path.split('.');
  const key = keys.pop() ?? '';
  return [
    keys.reduce((node, each) => node[each] as Record<string, unknown>, rules as Record<string, unknown>),
    key,
  ];
}

export function figureAt(rules: Rules, path: string): number {
  const [holder, key] = placeOf(rules, path);
  return holder[key] as number;
}

export function setFigure(rules: Rules, path: string, value: number): void {
  const [holder, key] = placeOf(rules, path);
  holder[key] = value;
}

/** The figures that differ from their defaults. */
export const overridesIn = (rules: Rules): [path: string, value: number][] =>
  figuresIn(FIGURES).flatMap(([path, { value }]) =>
    figureAt(rules, path) === value ? [] : [[path, figureAt(rules, path)]],
  );
