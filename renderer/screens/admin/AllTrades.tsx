import { useState } from 'react';
import type { TradeView } from '#shared/protocol/views/trading';
import { NOTHING_MATCHES } from '../../components/BookFilters';
import { Button } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { CommandDialog } from '../../components/CommandDialog';
import { Field } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useTopic } from '../../connection/hooks';
import { useClients, useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { askAnnulment } from '../annulment/RequestDialog';
import { useAdminFilters } from './filters';
import { describeTrade, GIVE_UP_LABELS, NO_USER, TRADE_STATUS_LABELS } from './labels';

export const TRADE_COLUMNS: column.Column<TradeView>[] = [
  column.idColumn('tradeId', 'Trade', { width: 64, initialSort: 'desc' }),
  column.timeColumn('time'),
  column.labelColumn('user', 'User', NO_USER, { width: 70 }),
  column.contractColumn('contract'),
  column.sideColumn('side', { width: 42 }),
  column.lotsColumn('lots', 'Lots', { width: 52 }),
  column.priceColumn('price', 'Price', { width: 68 }),
  column.moneyColumn<TradeView>('value', 'Value', { width: 122, currency: ({ currency }) => currency }),
  column.textColumn('client', 'Client', { width: 78 }),
  column.textColumn('clientType', 'Type', { width: 60 }),
  column.idColumn('orderId', 'Order', { width: 60 }),
  column.labelColumn<TradeView>('status', 'Status', TRADE_STATUS_LABELS, {
    width: 78,
    cellClassRules: {
      muted: ({ value }) => value === 'original',
      warning: ({ value }) => value !== 'original',
    },
  }),
  {
    colId: 'original',
    headerName: 'Originally',
    width: 76,
    valueGetter: ({ data }) => [data?.originalClient, data?.originalPrice].filter(Boolean).join(' at '),
  },
  column.labelColumn('giveUp', 'Give-up', GIVE_UP_LABELS, { width: 70 }),
  column.textColumn('cpCode', 'CP code', { hide: true }),
  column.timeColumn('orderTime', 'Order time', { hide: true }),
];

export const tradeRowId = ({ tradeId, side }: TradeView) => `${tradeId} ${side}`;
const EMPTY = { title: 'No trades today', hint: "Every dealer's trades appear here." };

function ModifyDialog({ trade, onClose }: { trade: TradeView; onClose: () => void }) {
  const { member, tradeId, side } = trade;
  const other = useClients().find(({ client }) => client !== trade.client);
  const [client, setClient] = useState(other?.client ?? trade.client);
  return (
    <CommandDialog
      title={`Modify trade ${tradeId}`}
      action="Modify"
      command={{ type: 'trade.modify', member, tradeId, side, client }}
      done={() => `Trade ${tradeId} is now client ${client}'s.`}
      onClose={onClose}
    >
      <p>
        {describeTrade(trade)}, for client <strong>{trade.client}</strong>.
      </p>
      <Field
        label="Correct client"
        hint="The position and its margin move at once. The original code stays on record."
      >
        <ClientPicker aria-label="Correct client" autoFocus value={client} onChange={setClient} />
      </Field>
    </CommandDialog>
  );
}

const askModify = (trade: TradeView) => showDialog((close) => <ModifyDialog trade={trade} onClose={close} />);

const rowMenu = (trade: TradeView) => [
  { label: 'Modify client code…', key: 'Enter', run: () => askModify(trade) },
  { label: 'Request annulment…', run: () => askAnnulment(trade) },
];

export function AllTrades() {
  const feed = useTopic({ name: 'trades', member: useMember() });
  const { filter, controls, isFiltered } = useAdminFilters(true);
  const [trade, setTrade] = useState<TradeView>();
  return (
    <>
      <Toolbar>
        {controls}
        <Spacer />
        <Button disabled={!trade} onClick={() => trade && askModify(trade)}>
          Modify client code…
        </Button>
        <Button disabled={!trade} onClick={() => trade && askAnnulment(trade)}>
          Request annulment…
        </Button>
      </Toolbar>
      <Grid
        id="admin.trades"
        columns={TRADE_COLUMNS}
        rowId={tradeRowId}
        feed={feed}
        filter={filter}
        empty={isFiltered ? NOTHING_MATCHES : EMPTY}
        onCurrentRow={setTrade}
        onActivate={askModify}
        menu={rowMenu}
      />
    </>
  );
}
