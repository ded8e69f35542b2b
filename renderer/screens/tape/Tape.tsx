import type { PrintView } from '#shared/protocol/views/contracts';
import { ContractBar, NoContract } from '../../components/ContractBar';
import { idColumn, lotsColumn, priceColumn, sideColumn, timeColumn } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { useQuery } from '../../connection/hooks';
import { useSelectedContract } from '../../state/selection';

const LATEST = 100;

const COLUMNS = [
  timeColumn<PrintView>('time'),
  priceColumn<PrintView>('price', 'Price', { flex: 1, cellClass: ({ data }) => data?.aggressor }),
  lotsColumn<PrintView>('lots', 'Lots', { flex: 1 }),
  sideColumn<PrintView>('aggressor', {
    headerName: 'Aggressor',
    headerTooltip: 'The side of the order that took liquidity',
    width: 76,
  }),
  idColumn<PrintView>('tradeId', 'Trade', { hide: true }),
];

const rowId = ({ tradeId }: PrintView) => String(tradeId);

export function Tape() {
  const contract = useSelectedContract();
  const { data, refusal } = useQuery(
    contract === null ? null : { type: 'query.tape', contract, limit: LATEST },
  );
  return (
    <>
      <ContractBar>{data?.length === LATEST && <span className="muted">Latest {LATEST}</span>}</ContractBar>
      {contract === null ? (
        <NoContract />
      ) : (
        <Grid
          id="tape"
          columns={COLUMNS}
          rowId={rowId}
          rows={data}
          refusal={refusal}
          empty={{ title: 'No trades yet today', hint: "Everyone's trades in this contract appear here." }}
        />
      )}
    </>
  );
}
