import type { MarginPreview as Preview } from '#shared/protocol/views/trading';
import { displayMoney, Money } from '#shared/units/money';
import { Notice } from './Layout';
import './marginPreview.css';

/** What filling an order would do to the member's margin, and anything that the exchange warns of. */
export function MarginPreview({ margin, warnings = [] }: { margin?: Preview | null; warnings?: string[] }) {
  const change = new Money(margin?.change ?? 0);
  return (
    <>
      {margin && (
        <div className="margin-preview">
          <span>
            {change.lt(0) ? 'Frees margin' : 'Adds margin'}{' '}
            <b>{displayMoney(change.abs(), margin.currency)}</b>
          </span>
          <span>
            Margin if filled <b>{displayMoney(margin.totalAfter, margin.currency)}</b> (
            {margin.utilisationAfterPercent}% of collateral)
          </span>
        </div>
      )}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
    </>
  );
}
