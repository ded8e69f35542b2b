import type { CustomCellRendererProps } from 'ag-grid-react';
import { useState } from 'react';
import type { LimitUsageView } from '#shared/protocol/views/risk';
import { lotsColumn, priceColumn, textColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Meter, Notice } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';

const NEAR_PERCENT = 80;

const holderOf = ({ client }: LimitUsageView): string => client ?? 'Whole member';
const rowId = ({ group, client }: LimitUsageView): string => JSON.stringify([group, client]);

function Used({ value }: CustomCellRendererProps<LimitUsageView, string>) {
  const percent = Number(value);
  const tone = percent >= 100 ? 'error' : percent >= NEAR_PERCENT ? 'warning' : 'success';
  return (
    <>
      {value}% <Meter label="Limit used" percent={percent} tone={tone} />
    </>
  );
}

const COLUMNS: Column<LimitUsageView>[] = [
  textColumn('group', 'Limit on', {
    flex: 1,
    minWidth: 110,
    cellClass: 'grid-symbol',
    tooltipField: 'group',
  }),
  textColumn('client', 'Holder', { width: 104, valueFormatter: ({ data }) => (data ? holderOf(data) : '') }),
  lotsColumn('grossLots', 'Gross lots', { width: 80 }),
  lotsColumn('withOrdersLots', 'With orders', { width: 84 }),
  lotsColumn('limitLots', 'Limit, lots', { width: 80 }),
  priceColumn('usedPercent', 'Used', { width: 128, cellRenderer: Used }),
  lotsColumn('openInterest', 'Open interest', { width: 96 }),
  textColumn('alert', 'Alert', {
    width: 116,
    cellClass: 'warning',
    valueFormatter: ({ value }) => (value ? 'Large at last close' : ''),
  }),
  textColumn('working', 'Working', { width: 420, hide: true, tooltipField: 'working' }),
];

export function PositionLimits() {
  const { data, refusal } = useQuery({ type: 'query.positionLimits', member: useMember() });
  const [chosen, setChosen] = useState<LimitUsageView>();
  const explained = chosen ?? data?.[0];
  return (
    <>
      <Grid
        id="limits"
        columns={COLUMNS}
        rowId={rowId}
        rows={data}
        refusal={refusal}
        onCurrentRow={setChosen}
        empty={{
          title: 'No position limit is in use',
          hint: "A position or an open order shows here against the client's limit and the member's.",
        }}
      />
      {explained && (
        <Notice>
          <span>
            <strong>
              {holderOf(explained)}, {explained.group}.
            </strong>{' '}
            {explained.working}{' '}
            <span className="muted">
              Open orders count, and an order that reduces a position is never blocked.
            </span>
          </span>
        </Notice>
      )}
    </>
  );
}
