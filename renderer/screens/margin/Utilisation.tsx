import type { MarginDetailView, MarginView } from '#shared/protocol/views/risk';
import { displayMoney, type Currency } from '#shared/units/money';
import { formatProfit, signClass } from '../../components/format';
import { Notice } from '../../components/Layout';

const WAYS_OUT: Record<Currency, string> = {
  INR: 'Only square-up orders are accepted: one for each client and contract, no larger than the position.',
  USD: 'Only IOC orders are accepted, and only while margin stays within the collateral.',
};

interface Props {
  margin: MarginView;
  thresholds: MarginDetailView['thresholds'];
  currency: Currency;
}

/** How much of the collateral is used, against the levels at which the exchange acts. */
export function Utilisation({ margin, thresholds, currency }: Props) {
  const { warnPercents, enterPercent, leavePercent } = thresholds;
  const used = Number(margin.utilisationPercent);
  const warned = warnPercents.some((level) => used >= level);
  const tone = margin.riskReduction ? 'error' : warned ? 'warning' : 'success';
  const filled = Math.min(100, Math.max(0, used));
  const amounts = { Margin: margin.total, Collateral: margin.collateral, Free: margin.free };
  return (
    <div className="utilisation">
      <dl>
        <div>
          <dt>Utilisation</dt>
          <dd className={tone}>{margin.utilisationPercent}%</dd>
        </div>
        {Object.entries(amounts).map(([label, amount]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{displayMoney(amount, currency)}</dd>
          </div>
        ))}
        <div>
          <dt>Day&apos;s profit</dt>
          <dd className={signClass(margin.dayProfit)}>{formatProfit(margin.dayProfit, currency)}</dd>
        </div>
      </dl>
      <div className="gauge">
        <div role="progressbar" aria-label="Collateral used" aria-valuenow={Math.round(filled)}>
          <span className={tone} style={{ width: `${filled}%` }} />
          {[...new Set([...warnPercents, enterPercent])].map((level) => (
            <i key={level} style={{ left: `${level}%` }} />
          ))}
        </div>
        <span className="muted">
          {warnPercents.length > 0 && `Warnings at ${warnPercents.join('%, ')}%. `}
          Risk reduction from {enterPercent}% until below {leavePercent}%.
        </span>
      </div>
      {margin.riskReduction && (
        <Notice tone="error">
          <strong>Risk reduction mode.</strong>
          {WAYS_OUT[currency]} Reduce positions or deposit cash to get below {leavePercent}%.
        </Notice>
      )}
    </div>
  );
}
