import { useState } from 'react';
import type { DeliveryMatchView, DeliveryView } from '#shared/protocol/views/gold';
import { displayGrade } from '#shared/rulebook/goldDelivery';
import { idColumn, lotsColumn, moneyColumn, priceColumn, sideColumn } from '../../components/grid/columns';
import { textColumn, timeColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { usd } from './format';
import { Section } from './Section';

const currency = () => 'USD' as const;

const COLUMNS: Column<DeliveryMatchView>[] = [
  idColumn('id', 'Match', { width: 52 }),
  timeColumn('time'),
  textColumn('client', 'Client', { width: 84 }),
  sideColumn('side'),
  lotsColumn('lots', 'Kg', { width: 44 }),
  { colId: 'gold', headerName: 'Gold', width: 160, valueGetter: ({ data }) => data && displayGrade(data) },
  priceColumn('premium', 'Premium', { width: 68 }),
  moneyColumn('value', 'Value', { currency, width: 124 }),
  textColumn('outcome', 'Outcome', { flex: 1, minWidth: 110, tooltipField: 'outcome' }),
  moneyColumn('penalty', 'Penalty or compensation', { currency, signed: true, width: 156 }),
];
const rowId = ({ id, side }: DeliveryMatchView) => `${id}${side}`;

/** Before expiry there is no penalty, and the premium book may need the room. */
const EARLY_COLUMNS = COLUMNS.slice(0, -1);

export function Matches({ delivery: { matches, priceIsFinal } }: { delivery: DeliveryView }) {
  const [selected, setSelected] = useState<DeliveryMatchView>();
  const match = selected ?? matches.find(({ penalty }) => penalty !== null) ?? matches[0];
  return (
    <Section title="Matches">
      <Grid
        id="deliveryMatches"
        columns={priceIsFinal ? COLUMNS : EARLY_COLUMNS}
        rowId={rowId}
        rows={matches}
        empty={{
          title: 'Nothing is matched',
          hint: 'Positions that are not matched are settled in cash at expiry.',
        }}
        onCurrentRow={setSelected}
      />
      {match && (
        <p className="gold-working">
          Match {match.id}: {match.working} = {usd(match.value)}
          {priceIsFinal ? '.' : ', until the final settlement price is known.'} {match.penaltyWorking}
        </p>
      )}
    </Section>
  );
}
