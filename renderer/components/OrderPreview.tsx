import type { ReactNode } from 'react';
import type { MarginPreview, OrderCheckView } from '#shared/protocol/views/trading';
import { displayMoney, Money } from '#shared/units/money';
import { Notice } from './Layout';

function MarginFigures({ margin }: { margin: MarginPreview }) {
  const change = new Money(margin.change);
  return (
    <>
      <span>
        {change.isNegative() ? 'Frees margin' : 'Adds margin'}{' '}
        <b>{displayMoney(change.abs(), margin.currency)}</b>
      </span>
      <span>
        Margin if filled <b>{displayMoney(margin.totalAfter, margin.currency)}</b> (
        {margin.utilisationAfterPercent}% of collateral)
      </span>
    </>
  );
}

interface Props {
  check: Pick<OrderCheckView, 'margin' | 'warnings'> & Partial<Pick<OrderCheckView, 'value'>>;
  note?: ReactNode;
}

/** What an order that passes every check would come to. */
export function OrderPreview({ check: { value, margin, warnings }, note }: Props) {
  return (
    <>
      <div className="order-preview" aria-live="off">
        {note && <b>{note}</b>}
        {value && (
          <span>
            Value <b>{displayMoney(value.amount, value.currency)}</b>
          </span>
        )}
        {margin && <MarginFigures margin={margin} />}
      </div>
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
    </>
  );
}
