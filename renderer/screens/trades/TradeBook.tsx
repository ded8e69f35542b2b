import { useCallback, useState } from 'react';
import { isHeld, type TradeView } from '#shared/protocol/views/trading';
import { NOTHING_MATCHES, useBookFilters } from '../../components/BookFilters';
import { contractMenu } from '../../components/contractMenu';
import { optionsOf } from '../../components/Fields';
import { formatCount } from '../../components/format';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import { useTopic } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { selectRow } from '../../state/row';

const SIDES = optionsOf({ all: 'All', buy: 'Buys', sell: 'Sells' });
const STATUSES = { original: '', modified: 'Modified', priceReset: 'Price reset', annulled: 'Annulled' };
const GIVE_UPS = { pending: 'Pending', approved: 'Given up', rejected: 'Rejected', takenUp: 'Taken up' };
const OPTIONS = {
  cacheQuickFilter: true,
  rowClassRules: { 'row-inactive': ({ data }: { data?: TradeView }) => Boolean(data && !isHeld(data)) },
};
const hidden = { hide: true };

const COLUMNS: column.Column<TradeView>[] = [
  column.idColumn('tradeId', 'Trade', { width: 62, initialSort: 'desc' }),
  column.timeColumn('time', 'Time', { width: 66 }),
  column.contractColumn('contract', { width: 152 }),
  column.sideColumn('side', { width: 40 }),
  column.lotsColumn('lots', 'Lots', { width: 50 }),
  column.priceColumn('price', 'Price', { width: 72, cellClass: 'strong' }),
  column.moneyColumn<TradeView>('value', 'Value', { width: 120, currency: ({ currency }) => currency }),
  column.textColumn('client', 'Client', { width: 78 }),
  column.labelColumn('status', 'Status', STATUSES, { width: 80, cellClass: 'warning' }),
  column.idColumn('orderId', 'Order', { width: 68 }),
  column.labelColumn('giveUp', 'Give-up', GIVE_UPS, { width: 72 }),
  column.textColumn('strategy', 'Leg of', { width: 170 }),
  column.textColumn('originalClient', 'Original client', hidden),
  column.priceColumn('originalPrice', 'Original price', { width: 90, ...hidden }),
  column.textColumn('cpCode', 'CP code', hidden),
  column.textColumn('user', 'User', hidden),
  column.textColumn('clientType', 'Client type', hidden),
  column.timeColumn('orderTime', 'Order time', { width: 76, ...hidden }),
  column.textColumn('ref', 'Reference', { width: 110, ...hidden }),
];

const EMPTY = { title: 'No trades today', hint: 'Each fill of an order appears here.' };
const rowId = ({ tradeId, side }: TradeView) => `${tradeId} ${side}`;
const rowMenu = ({ contract, client }: TradeView) => contractMenu(contract, client);

export function TradeBook() {
  const feed = useTopic({ name: 'trades', member: useMember() });
  const [side, setSide] = useState<(typeof SIDES)[number]['value']>('all');
  const [count, setCount] = useState(0);
  const { client, search, isFiltered, controls } = useBookFilters();
  const filter = useCallback(
    (trade: TradeView) => (!client || trade.client === client) && (side === 'all' || trade.side === side),
    [client, side],
  );
  return (
    <>
      <Toolbar>
        <Tabs label="Trades shown" options={SIDES} value={side} onChange={setSide} />
        {controls}
        <Spacer />
        <span className="muted">
          {formatCount(count)} {count === 1 ? 'trade' : 'trades'}
        </span>
      </Toolbar>
      <Grid
        id="trades"
        columns={COLUMNS}
        rowId={rowId}
        feed={feed}
        filter={client || side !== 'all' ? filter : undefined}
        search={search}
        empty={isFiltered || side !== 'all' ? NOTHING_MATCHES : EMPTY}
        onSelect={selectRow}
        onRowCount={setCount}
        menu={rowMenu}
        options={OPTIONS}
      />
    </>
  );
}
