import { useMemo } from 'react';
import type { DeliveryBookView, DeliveryView } from '#shared/protocol/views/gold';
import { displayGrade, gradeOf } from '#shared/rulebook/goldDelivery';
import { Button } from '../../components/Button';
import { SIDE_LABELS } from '../../components/format';
import { lotsColumn, priceColumn, textColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command, toast } from '../../state/toasts';
import { PremiumDialog, unplacedLots } from './deliveryDialogs';
import { Section, Table } from './Section';

const rowOf = ({ bids: [bid], asks: [ask], ...grade }: DeliveryBookView) => ({
  grade: gradeOf(grade),
  gold: displayGrade(grade),
  bidLots: bid?.lots,
  bid: bid?.premium,
  ask: ask?.premium,
  askLots: ask?.lots,
});
type Row = ReturnType<typeof rowOf>;

const COLUMNS: Column<Row>[] = [
  textColumn('gold', 'Gold', { flex: 1, minWidth: 150 }),
  lotsColumn('bidLots', 'Bid kg', { width: 56 }),
  priceColumn('bid', 'Bid', { width: 52, cellClass: 'buy' }),
  priceColumn('ask', 'Offer', { width: 52, cellClass: 'sell' }),
  lotsColumn('askLots', 'Offer kg', { width: 64 }),
];
const rowId = ({ gold }: Row) => gold;

/** The best premium on each side for each kind of gold. Enter on a row bids or offers for it. */
export function PremiumBook({ delivery }: { delivery: DeliveryView }) {
  const { data, refusal } = useQuery({ type: 'query.deliveryBook', contract: delivery.contract });
  const rows = useMemo(() => data?.map(rowOf), [data]);
  function enter({ grade }: Row) {
    const row = delivery.clients.find((each) => unplacedLots(each) > 0);
    if (row)
      showDialog((close) => <PremiumDialog delivery={delivery} row={row} grade={grade} onClose={close} />);
    else toast('No client has any of an intention left to enter.');
  }
  return (
    <Section title="Premium book, USD an ounce">
      <Grid
        id="premiumBook"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        refusal={refusal}
        empty={{ title: 'No orders' }}
        onActivate={enter}
      />
    </Section>
  );
}

export function PremiumOrders({ delivery: { orders } }: { delivery: DeliveryView }) {
  const member = useMember();
  if (orders.length === 0) return null;
  return (
    <Section title="Your orders in the book">
      <Table
        label="Premium orders"
        rows={orders}
        empty=""
        columns={[
          ['Client', ({ client }) => client],
          ['Side', ({ side }) => <strong className={side}>{SIDE_LABELS[side]}</strong>],
          ['Gold', displayGrade],
          ['>Kg', ({ lots }) => lots],
          ['>Premium', ({ premium }) => premium],
          [
            '',
            ({ id }) => (
              <Button onClick={() => void command({ type: 'delivery.cancel', member, id })}>Cancel</Button>
            ),
          ],
        ]}
      />
    </Section>
  );
}
