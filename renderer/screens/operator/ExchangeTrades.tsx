import { useState } from 'react';
import type { ExchangeTradeView } from '#shared/protocol/views/corrections';
import { displayLots } from '#shared/units/money';
import { Button } from '../../components/Button';
import { ContractPicker } from '../../components/ContractPicker';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { TRADE_STATUS_LABELS } from '../admin/labels';
import { askReason } from '../annulment/ReasonDialog';

const COLUMNS: column.Column<ExchangeTradeView>[] = [
  column.idColumn('tradeId', 'Trade'),
  column.timeColumn('time'),
  column.contractColumn('contract', { width: 180 }),
  column.lotsColumn('lots', 'Lots'),
  column.priceColumn('price', 'Price'),
  column.textColumn('buyMember', 'Buyer', { width: 110 }),
  column.textColumn('sellMember', 'Seller', { width: 110 }),
  column.labelColumn('status', 'Status', TRADE_STATUS_LABELS),
];

const EMPTY = {
  title: 'No member has traded today',
  hint: 'The exchange can annul or reset any of their trades on its own motion.',
};
const rowId = ({ tradeId }: ExchangeTradeView) => String(tradeId);

function impose(
  { tradeId, lots, contract, price }: ExchangeTradeView,
  outcome: 'annulled' | 'priceReset',
): void {
  const effect =
    outcome === 'annulled' ? "leave both sides' positions" : "move to the average of the day's other trades";
  askReason({
    title: `Trade ${tradeId}, on the exchange's own motion`,
    action: outcome === 'annulled' ? 'Annul the trade' : 'Reset the price',
    explanation: `The trade of ${displayLots(lots)} of ${contract} at ${price} will ${effect}. This cannot be undone, and the reason is published.`,
    command: (reason) => ({ type: 'annulment.impose', tradeIds: [tradeId], outcome, reason }),
  });
}

export function ExchangeTrades() {
  const [contract, setContract] = useState<string>();
  const { data, refusal } = useQuery({ type: 'query.exchangeTrades', contract });
  const [row, setRow] = useState<ExchangeTradeView>();
  const isOff = !row || row.status === 'annulled';
  return (
    <>
      <Toolbar>
        <ContractPicker
          aria-label="Show contract"
          placeholder="All contracts"
          value={contract ?? ''}
          onPick={(picked) => setContract(picked.contract)}
        />
        {contract && <Button onClick={() => setContract(undefined)}>Show all</Button>}
        <span className="muted">The latest 500</span>
        <Spacer />
        <Button disabled={isOff} onClick={() => row && impose(row, 'priceReset')}>
          Reset price…
        </Button>
        <Button disabled={isOff} onClick={() => row && impose(row, 'annulled')}>
          Annul…
        </Button>
      </Toolbar>
      <Grid
        id="operator.trades"
        columns={COLUMNS}
        rowId={rowId}
        rows={data}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setRow}
      />
    </>
  );
}
