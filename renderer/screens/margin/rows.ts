import type { MarginDetailView, MarginParts, PortfolioView } from '#shared/protocol/views/risk';
import { displayMoney, Money, moneyText, sumMoney, type Currency } from '#shared/units/money';

type Part = Exclude<keyof MarginParts, 'total'>;

export const PART_LABELS: Record<Part, string> = {
  initial: 'Initial',
  spread: 'Spread',
  extremeLoss: 'Extreme loss',
  premium: 'Premium',
  losses: 'Losses',
  additional: 'Additional',
  concentration: 'Concentration',
  delivery: 'Delivery',
};

/** The parts that each venue charges. */
export const PARTS: Record<Currency, Part[]> = {
  INR: ['initial', 'spread', 'extremeLoss', 'premium', 'losses'],
  USD: ['initial', 'extremeLoss', 'additional', 'concentration', 'delivery', 'losses'],
};

/** A client's total, or with `portfolio` one underlying of that client. */
export type MarginRow = MarginParts & {
  id: string;
  name: string;
  client: string;
  portfolio?: PortfolioView;
  isHeading?: boolean;
};

const largestFirst = <Row extends MarginParts>(rows: readonly Row[]): Row[] =>
  [...rows].sort((a, b) => Number(b.total) - Number(a.total));

/** Each client followed by its underlyings. The order is by name, so that rows stay put as prices move. */
export function marginRows(clients: MarginDetailView['clients']): MarginRow[] {
  return [...clients]
    .sort((a, b) => a.client.localeCompare(b.client))
    .flatMap(({ client, portfolios, ...parts }) => [
      { ...parts, id: JSON.stringify([client]), name: client, client, isHeading: true },
      ...[...portfolios]
        .sort((a, b) => a.underlying.localeCompare(b.underlying))
        .map((portfolio) => {
          const id = JSON.stringify([client, portfolio.underlying]);
          return { ...portfolio, id, name: portfolio.underlying, client, portfolio };
        }),
    ]);
}

/** IIBX's concentration margin on the member itself: what is left of the whole after everyone else's. */
export function memberRow(whole: MarginParts, detail: MarginDetailView, working: string): MarginRow {
  const others = [...detail.clients, ...detail.tradingMembers].map(({ concentration }) => concentration);
  const total = moneyText(new Money(whole.concentration).minus(sumMoney(others)));
  const none = Object.fromEntries(Object.keys(PART_LABELS).map((part) => [part, '0.00'])) as Record<
    Part,
    string
  >;
  const parts = { ...none, concentration: total, total };
  const lines = [{ label: working, value: displayMoney(total, 'USD') }];
  const portfolio = { ...parts, underlying: 'GOLD', working: lines, scenarios: [] };
  return {
    ...parts,
    id: 'member',
    name: 'The member itself',
    client: 'The member',
    portfolio,
    isHeading: true,
  };
}

/** The portfolio whose working to show: the chosen one, else the chosen client's largest, else the largest. */
export function rowToExplain(rows: readonly MarginRow[], chosenId: string | null): MarginRow | undefined {
  const chosen = rows.find(({ id }) => id === chosenId);
  if (chosen?.portfolio) return chosen;
  return largestFirst(rows.filter((row) => row.portfolio && (!chosen || row.client === chosen.client)))[0];
}

export type Scenario = PortfolioView['scenarios'][number] & { number: number };

/** `-2/3` as a number. */
function rangesIn(priceMove: string): number {
  const [above = '', below = '1'] = priceMove.replace('−', '-').split('/');
  return Number(above) / Number(below);
}

/** The sixteen scenarios as a row for each price move, highest first, keeping their numbers. */
export function scenariosByMove(scenarios: PortfolioView['scenarios']): [string, Scenario[]][] {
  const numbered = scenarios.map((scenario, index) => ({ ...scenario, number: index + 1 }));
  return [...new Set(numbered.map(({ priceMove }) => priceMove))]
    .sort((a, b) => rangesIn(b) - rangesIn(a))
    .map((move) => [
      move,
      numbered
        .filter(({ priceMove }) => priceMove === move)
        .sort((a, b) => Number(b.volatility === 'up') - Number(a.volatility === 'up')),
    ]);
}
