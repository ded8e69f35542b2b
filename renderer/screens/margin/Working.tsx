import type { PortfolioView } from '#shared/protocol/views/risk';
import { groupDigits } from '#shared/units/money';
import { scenariosByMove, type Scenario } from './rows';

function ScenarioCell({ scenario, largest }: { scenario: Scenario; largest: number }) {
  const { number, loss, worst, volatility, weightPercent } = scenario;
  const colour = Number(loss) > 0 ? 'var(--down-soft)' : 'var(--up-soft)';
  const columns = volatility === 'none' ? 2 : 1;
  const share = `${largest > 0 ? (100 * Math.abs(Number(loss))) / largest / columns : 0}%`;
  return (
    <td
      colSpan={columns}
      data-worst={worst || undefined}
      style={{ background: `linear-gradient(to left, ${colour} ${share}, transparent ${share})` }}
    >
      <div>
        <small>
          {number}
          {weightPercent !== 100 && ` · volatility unchanged, ${weightPercent}% counted`}
          {worst && <b> · worst</b>}
        </small>
        {groupDigits(loss)}
      </div>
    </td>
  );
}

function Scenarios({ scenarios }: Pick<PortfolioView, 'scenarios'>) {
  const largest = Math.max(...scenarios.map(({ loss }) => Math.abs(Number(loss))));
  return (
    <table className="table scenarios">
      <caption>Loss in each SPAN scenario, Rs; a gain is negative</caption>
      <thead>
        <tr>
          <th>Scan ranges</th>
          <th className="numeric">Volatility up</th>
          <th className="numeric">Volatility down</th>
        </tr>
      </thead>
      <tbody>
        {scenariosByMove(scenarios).map(([move, cases]) => (
          <tr key={move}>
            <th scope="row">Price {move}</th>
            {cases.map((scenario) => (
              <ScenarioCell key={scenario.number} scenario={scenario} largest={largest} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** One client's margin in one underlying, line by line. */
export function Working({ client, portfolio }: { client: string; portfolio: PortfolioView }) {
  return (
    <div className="margin-working" role="group" aria-label="Working" tabIndex={0}>
      <table className="table">
        <caption>
          Working: {client}, {portfolio.underlying}
        </caption>
        <tbody>
          {portfolio.working.map(({ label, value }, index) => (
            <tr key={index} className={label === 'Total' ? 'strong' : undefined}>
              <th scope="row">{label}</th>
              <td className="numeric">{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {portfolio.scenarios.length > 0 && <Scenarios scenarios={portfolio.scenarios} />}
    </div>
  );
}
