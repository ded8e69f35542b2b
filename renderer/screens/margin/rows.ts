import type { MarginDetailView, MarginParts, PortfolioView } from '#shared/protocol/views/risk';
import type { Currency } from '#shared/units/money';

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
export type MarginRow = MarginParts & { id: string; name: string; client: string; portfolio?: PortfolioView };

const largestFirst = <Row extends MarginParts>(rows: readonly Row[]): Row[] =>
  [...rows].sort((a, b) => Number(b.total) - Number(a.total));

/** Each client followed by its underlyings. The order is by name, so that rows stay put as prices move. */
export function marginRows(clients: MarginDetailView['clients']): MarginRow[] {
  return [...clients]
    .sort((a, b) => a.client.localeCompare(b.client))
    .flatMap(({ client, portfolios, ...parts }) => [
      { ...parts, id: JSON.stringify([client]), name: client, client },
      ...[...portfolios]
        .sort((a, b) => a.underlying.localeCompare(b.underlying))
        .map((portfolio) => {
          const id = JSON.stringify([client, portfolio.underlying]);
          return { ...portfolio, id, name: portfolio.underlying, client, portfolio };
        }),
    ]);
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
