import type { GridOptions } from 'ag-grid-community';
import { useMemo, useState } from 'react';
import type { MarginDetailView, MarginView } from '#shared/protocol/views/risk';
import type { Currency } from '#shared/units/money';
import { Button } from '../../components/Button';
import { Grid } from '../../components/grid/Grid';
import { EmptyState, Spacer, Tabs, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { openPanel } from '../../shell/dock';
import { useMember } from '../../state/desk';
import { useSelection } from '../../state/selection';
import { ACCOUNTS } from './accounts';
import { clientColumns, tradingMemberColumns, type TradingMemberRow } from './columns';
import { showFundsDialog } from './FundsDialog';
import { marginRows, memberRow, rowToExplain, type MarginRow } from './rows';
import { Utilisation } from './Utilisation';
import { Working } from './Working';
import './margin.css';

const rowId = ({ id }: MarginRow) => id;
const memberId = ({ member }: TradingMemberRow) => member;
const CLIENT_GRID: GridOptions<MarginRow> = {
  rowClassRules: { strong: ({ data }) => data?.isHeading === true },
};

function Breakdown(props: { margin: MarginView; detail: MarginDetailView; currency: Currency }) {
  const { margin, detail, currency } = props;
  const { tradingMembers } = detail;
  const [chosenId, setChosenId] = useState<string | null>(null);
  const columns = useMemo(() => clientColumns(currency), [currency]);
  const memberColumns = useMemo(() => tradingMemberColumns(currency), [currency]);
  const member = useMember();
  const ownWorking = useQuery(currency === 'USD' ? { type: 'query.collateral', member } : null).data
    ?.concentration;
  const rows = useMemo(
    () => [...marginRows(detail.clients), ...(ownWorking ? [memberRow(margin, detail, ownWorking)] : [])],
    [margin, detail, ownWorking],
  );
  const name = tradingMembers.length > 0 ? 'With members' : 'Total';
  const totals = useMemo(() => [{ ...margin, id: 'total', name, client: '' }], [margin, name]);
  const explained = rowToExplain(rows, chosenId);
  return (
    <div className="margin-breakdown">
      <div className="margin-grids">
        <Grid
          id={`margin.${currency}`}
          columns={columns}
          rowId={rowId}
          rows={rows}
          totals={totals}
          options={CLIENT_GRID}
          onSelect={({ id }) => setChosenId(id)}
          empty={{
            title: 'No margin is blocked for your clients',
            hint: `A position in ${currency === 'USD' ? 'gold' : 'a BSE contract'} appears here with its working.`,
          }}
        />
        {tradingMembers.length > 0 && (
          <Grid
            id="margin.tradingMembers"
            columns={memberColumns}
            rowId={memberId}
            rows={tradingMembers}
            empty={{ title: 'No trading member clears through you' }}
          />
        )}
      </div>
      {explained?.portfolio && <Working client={explained.client} portfolio={explained.portfolio} />}
    </div>
  );
}

export function Margin() {
  const member = useMember();
  const [currency, setCurrency] = useState<Currency>(
    useSelection.getState().contract?.startsWith('GOLD') ? 'USD' : 'INR',
  );
  const { data: margin, refusal } = useQuery({ type: 'query.margin', member, currency });
  const detail = useQuery({ type: 'query.marginDetail', member, currency }).data;
  return (
    <>
      <Toolbar>
        <Tabs label="Account" options={ACCOUNTS} value={currency} onChange={setCurrency} />
        <Spacer />
        {currency === 'USD' && <Button onClick={() => openPanel('collateral')}>Gold collateral</Button>}
        <Button onClick={() => showFundsDialog('deposit', currency)}>Deposit…</Button>
        <Button onClick={() => showFundsDialog('withdraw', currency)}>Withdraw…</Button>
      </Toolbar>
      {refusal && <EmptyState title={refusal.message} />}
      {margin && detail && (
        <>
          <Utilisation margin={margin} thresholds={detail.thresholds} currency={currency} />
          <Breakdown key={currency} margin={margin} detail={detail} currency={currency} />
        </>
      )}
    </>
  );
}
