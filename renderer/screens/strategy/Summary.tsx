import type { GreeksView } from '#shared/protocol/views/contracts';
import type { MultilegCheckView } from '#shared/protocol/views/trading';
import { displayMoney, Money } from '#shared/units/money';
import { formatCount } from '../../components/format';
import { Figures } from '../../components/Layout';
import { formatEstimate } from '../../components/modelFormat';

const GREEKS: [keyof GreeksView, string][] = [
  ['delta', 'Delta, 1%'],
  ['gamma', 'Gamma, 1%'],
  ['vega', 'Vega, 1 point'],
  ['theta', 'Theta, 1 day'],
];

function premiumText({ amount, currency }: NonNullable<MultilegCheckView['netPremium']>): string {
  const net = new Money(amount);
  return net.isZero() ? 'None' : `${net.lt(0) ? 'Pay' : 'Receive'} ${displayMoney(net.abs(), currency)}`;
}

function fillText({ multiples, fillableMultiples, ratio }: MultilegCheckView) {
  const whole = fillableMultiples === multiples;
  return (
    <span className={whole ? 'success' : 'warning'}>
      {formatCount(fillableMultiples)} of {formatCount(multiples)} × {ratio.join(':')}
    </span>
  );
}

/** What the legs come to together. */
export function Summary({ check }: { check: MultilegCheckView | undefined }) {
  const { netPremium, greeks } = check ?? {};
  return (
    <Figures
      columns={2}
      items={[
        ['Net premium', netPremium && <strong>{premiumText(netPremium)}</strong>],
        ['Could fill now', check?.multiples ? fillText(check) : null],
        ...GREEKS.map(([greek, label]): [string, string | null] => [
          label,
          greeks
            ? `${formatEstimate(greeks[greek], netPremium?.currency)} ${netPremium?.currency ?? ''}`
            : null,
        ]),
      ]}
    />
  );
}
