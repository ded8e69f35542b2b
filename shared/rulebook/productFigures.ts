import { CRORE } from '../units/money';
import { circular, published, simulator, type Figure, type FigureMaker } from './figure';

export interface ProductFigures {
  maxLots: Figure;
  bandPercent: Figure;
  farBandPercent?: Figure;
  marginFloorPercent: Figure;
  extremeLossPercent: Figure;
  optionExtremeLossPercent?: Figure;
  /** For legs 1, 2, 3 and 4 or more months apart. */
  spreadCharges: Figure[];
  impliedVolatilityPercent?: Figure;
}

const MAX_LOTS = 'Largest order, in lots';
const BAND = 'Price band, % of base';
const FLOOR = 'Least scan range, % of price';
const EXTREME_LOSS = 'Extreme loss margin, % of gross futures';
const OPTION_EXTREME_LOSS = 'Extreme loss margin, % of the notional value of short options';
const VOLATILITY = 'Implied volatility at the money, % a year';

const spreadCharges = (figure: FigureMaker, rupees: number[]): Figure[] =>
  rupees.map((value, i) =>
    figure(
      value,
      `Calendar spread charge for ${['1 month', '2 months', '3 months', '4 or more months'][i]}, Rs`,
    ),
  );

const currencyTrading = (volatility: number) => ({
  maxLots: circular(10_000, MAX_LOTS),
  bandPercent: circular(3, 'Price band up to six months, % of base'),
  farBandPercent: circular(5, 'Price band beyond six months, % of base'),
  impliedVolatilityPercent: simulator(volatility, VOLATILITY),
});

const rupeePair = (
  floor: number,
  extremeLoss: number,
  charges: number[],
  volatility: number,
): ProductFigures => ({
  ...currencyTrading(volatility),
  marginFloorPercent: published(floor, FLOOR),
  extremeLossPercent: circular(extremeLoss, EXTREME_LOSS),
  optionExtremeLossPercent: circular(1.5, OPTION_EXTREME_LOSS),
  spreadCharges: spreadCharges(circular, charges),
});

const crossPair = (volatility: number): ProductFigures => ({
  ...currencyTrading(volatility),
  marginFloorPercent: simulator(2, FLOOR),
  extremeLossPercent: simulator(1, EXTREME_LOSS),
  optionExtremeLossPercent: simulator(1, OPTION_EXTREME_LOSS),
  spreadCharges: spreadCharges(published, [1600, 1900, 2100, 2200]),
});

const products = {
  USDINR: rupeePair(1, 1, [400, 500, 800, 1000], 4),
  EURINR: rupeePair(2, 0.3, [700, 1000, 1500, 1500], 7.5),
  GBPINR: rupeePair(2, 0.7, [1500, 1800, 2000, 2000], 8.5),
  JPYINR: rupeePair(2.3, 1.5, [600, 1000, 1500, 1500], 10),
  EURUSD: crossPair(7.5),
  GBPUSD: crossPair(8),
  USDJPY: crossPair(9.5),
  bonds: {
    maxLots: circular(1250, MAX_LOTS),
    bandPercent: circular(3, BAND),
    marginFloorPercent: published(1.5, FLOOR),
    extremeLossPercent: circular(0.5, EXTREME_LOSS),
    optionExtremeLossPercent: circular(0.5, OPTION_EXTREME_LOSS),
    spreadCharges: spreadCharges(published, [1700, 2000, 2300, 3200]),
    impliedVolatilityPercent: simulator(5, VOLATILITY),
  },
  tbill: {
    maxLots: circular(1250, MAX_LOTS),
    bandPercent: circular(1, BAND),
    marginFloorPercent: published(0.05, FLOOR),
    extremeLossPercent: published(0.03, EXTREME_LOSS),
    spreadCharges: spreadCharges(published, [100, 150, 200, 250]),
  },
  mibor: {
    maxLots: circular(40, MAX_LOTS),
    bandPercent: circular(5, BAND),
    marginFloorPercent: published(5.5, FLOOR),
    extremeLossPercent: simulator(0.5, EXTREME_LOSS),
    spreadCharges: spreadCharges(simulator, [7000, 7500, 8000, 8000]),
  },
  gold: {
    maxLots: circular(10, MAX_LOTS),
    bandPercent: circular(3, 'Price band and each of its steps, % of base'),
    marginFloorPercent: circular(6, 'Least initial margin, % of value'),
    extremeLossPercent: circular(1, EXTREME_LOSS),
    spreadCharges: [],
  },
} satisfies Record<string, ProductFigures>;

export type ProductKey = keyof typeof products;
export const PRODUCT_FIGURES: Record<ProductKey, ProductFigures> = products;

/** A position limit is the higher of a share of open interest and an amount. */
export interface LimitFigures {
  clientPercent: Figure;
  clientAmount: Figure;
  memberPercent: Figure;
  memberAmount: Figure;
  alertPercent?: Figure;
}

type Limit = [percent: number, amount: number];

const limits = (
  figure: FigureMaker,
  unit: string,
  client: Limit,
  member: Limit,
  memberFigure = figure,
): LimitFigures => ({
  clientPercent: figure(client[0], 'Client limit, % of open interest'),
  clientAmount: figure(client[1], `Client limit, ${unit}`),
  memberPercent: memberFigure(member[0], 'Member or institution limit, % of open interest'),
  memberAmount: memberFigure(member[1], `Member or institution limit, ${unit}`),
});

export const LIMIT_FIGURES = {
  USDINR: limits(published, 'USD million', [6, 20], [15, 100]),
  EURINR: limits(published, 'EUR million', [6, 10], [15, 50]),
  GBPINR: limits(published, 'GBP million', [6, 10], [15, 50]),
  JPYINR: limits(published, 'JPY million', [6, 400], [15, 2000]),
  EURUSD: limits(published, 'EUR million', [6, 10], [15, 100], simulator),
  GBPUSD: limits(published, 'GBP million', [6, 10], [15, 100], simulator),
  USDJPY: limits(published, 'USD million', [6, 10], [15, 100], simulator),
  bonds6y: limits(circular, 'Rs crore', [3, 200], [10, 600]),
  bonds10y: limits(published, 'Rs crore', [3, 400], [10, 1200]),
  bonds13y: limits(circular, 'Rs crore', [3, 200], [10, 600]),
  tbill: limits(published, 'Rs crore', [6, 300], [15, 1000]),
  mibor: {
    ...limits(circular, 'Rs crore', [6, 300], [15, 1000]),
    alertPercent: circular(3, 'Alert on a client above this % of open interest at the close'),
  },
  gold: limits(circular, 'tonnes', [15, 5], [20, 50]),
} satisfies Record<string, LimitFigures>;

export type LimitKey = keyof typeof LIMIT_FIGURES;

const millions = (name: string, currency: string, lotSize = 1000) => ({
  name,
  unit: `${currency} % million`,
  lotsPerUnit: 1_000_000 / lotSize,
});
const crores = (name: string, lotRupees: number) => ({
  name,
  unit: 'Rs % crore',
  lotsPerUnit: CRORE / lotRupees,
});

/** What each limit covers. `%` in a unit stands for the amount. Rate products count face value or principal. */
export const LIMIT_GROUPS: Record<LimitKey, { name: string; unit: string; lotsPerUnit: number }> = {
  USDINR: millions('USDINR', 'USD'),
  EURINR: millions('EURINR', 'EUR'),
  GBPINR: millions('GBPINR', 'GBP'),
  JPYINR: millions('JPYINR', 'JPY', 100_000),
  EURUSD: millions('EURUSD', 'EUR'),
  GBPUSD: millions('GBPUSD', 'GBP'),
  USDJPY: millions('USDJPY', 'USD'),
  bonds6y: crores('Bonds of 4–8 years', 200_000),
  bonds10y: crores('Bonds of 8–11 years', 200_000),
  bonds13y: crores('Bonds of 11–15 years', 200_000),
  tbill: crores('91-day T-bills', 200_000),
  mibor: crores('Overnight MIBOR', 5 * CRORE),
  gold: { name: 'Gold', unit: '% tonnes', lotsPerUnit: 1000 },
};
