import { useState } from 'react';
import type { UnderlyingView } from '#shared/protocol/views/contracts';
import { useQuery } from '../connection/hooks';
import { useSelection } from '../state/selection';
import { Select } from './Fields';

/**
 * A panel's own choice of underlying, among those that `accept` lets through. It starts at the selected
 * contract's. `underlying` is undefined until the list has come.
 */
export function useUnderlyingChoice(accept: (underlying: UnderlyingView) => boolean = () => true) {
  const [symbol, setSymbol] = useState(() => useSelection.getState().contract ?? '');
  const underlyings = useQuery({ type: 'query.underlyings' }).data?.filter(accept) ?? [];
  const underlying = underlyings.find((each) => symbol.startsWith(each.underlying)) ?? underlyings[0];
  return { underlyings, underlying, choose: (next: string) => setSymbol(next) };
}

export function UnderlyingPicker({
  underlyings,
  underlying,
  choose,
}: ReturnType<typeof useUnderlyingChoice>) {
  return (
    <Select
      aria-label="Underlying"
      className="strong"
      title={underlying?.name}
      options={underlyings.map((each) => ({ value: each.underlying, label: each.underlying }))}
      value={underlying?.underlying ?? ''}
      onChange={choose}
    />
  );
}

/** `chosen` while options expire then; otherwise the near month's expiry, which is the busiest. */
export function listedExpiry(chosen: string, underlying: UnderlyingView | undefined): string | undefined {
  const listed = underlying?.optionExpiries ?? [];
  return [chosen, underlying?.nearMonthExpiry].find((date) => date && listed.includes(date)) ?? listed[0];
}
