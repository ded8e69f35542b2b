import { displayMoney, type Currency } from '#shared/units/money';
import { Button } from '../../components/Button';
import { formatProfit, signClass } from '../../components/format';
import { Meter } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { openPanel } from '../../shell/dock';
import { useMember } from '../../state/desk';

const CAUTION_PERCENT = 70;

function Account({ member, currency }: { member: string; currency: Currency }) {
  const margin = useQuery({ type: 'query.margin', member, currency }).data;
  if (!margin) return null;
  const { total, collateral, utilisationPercent, riskReduction, dayProfit } = margin;
  if (currency === 'USD' && !Number(total) && !Number(dayProfit) && !riskReduction) return null;
  const percent = Number(utilisationPercent);
  const tone = riskReduction ? 'error' : percent >= CAUTION_PERCENT ? 'warning' : 'success';
  return (
    <div className="status-item" role="group" aria-label={`${currency} account`} data-tour="funds">
      <Button
        variant="quiet"
        title={`${displayMoney(total, currency)} of ${displayMoney(collateral, currency)} collateral`}
        onClick={() => openPanel('margin')}
      >
        {riskReduction ? (
          <span className="error strong">{currency} risk reduction</span>
        ) : (
          <span className="muted">{currency} margin</span>
        )}
        {utilisationPercent}%
      </Button>
      <Meter label={`${currency} margin used`} percent={percent} tone={tone} />
      <span className="muted" title="Profit since the last settlement, before charges">
        &ensp;Day
      </span>
      <strong className={signClass(dayProfit)}>{formatProfit(dayProfit, currency)}</strong>
    </div>
  );
}

/** The two venues share no collateral, so each currency stands alone. Dollars show once they are in use. */
export function Funds() {
  const member = useMember();
  if (!member) return null;
  return (
    <>
      <Account member={member} currency="USD" />
      <Account member={member} currency="INR" />
    </>
  );
}
