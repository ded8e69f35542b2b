import type { DealerPositionView } from '#shared/protocol/views/admin';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { NO_USER } from './labels';

const currency = (row: DealerPositionView) => row.currency;

const COLUMNS: column.Column<DealerPositionView>[] = [
  column.labelColumn('user', 'User', NO_USER, { width: 80, initialSort: 'asc' }),
  column.contractColumn('contract'),
  column.lotsColumn('boughtLots', 'Bought'),
  column.priceColumn('buyAverage', 'Buy average', { width: 86 }),
  column.moneyColumn('buyValue', 'Buy value', { currency, width: 112 }),
  column.lotsColumn('soldLots', 'Sold'),
  column.priceColumn('sellAverage', 'Sell average', { width: 86 }),
  column.moneyColumn('sellValue', 'Sell value', { currency, width: 112 }),
  column.lotsColumn('netLots', 'Net lots', { signed: true, width: 66 }),
  column.moneyColumn('netValue', 'Net value', {
    currency,
    width: 116,
    headerTooltip: 'Sales less purchases',
  }),
  column.moneyColumn('profit', 'Profit', {
    currency,
    signed: true,
    headerTooltip: 'With the net lots at the last price',
  }),
];

const EMPTY = { title: 'No dealer has traded today', hint: "Each user's trading appears here by contract." };
const rowId = ({ user, contract }: DealerPositionView) => `${contract} ${user}`;

export function DealerPositions() {
  const { data, refusal } = useQuery({ type: 'query.dealerPositions', member: useMember() });
  return (
    <Grid id="admin.dealers" columns={COLUMNS} rowId={rowId} rows={data} refusal={refusal} empty={EMPTY} />
  );
}
