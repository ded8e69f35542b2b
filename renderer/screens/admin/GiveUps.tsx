import { useState } from 'react';
import type { GiveUpView } from '#shared/protocol/views/corrections';
import { Button } from '../../components/Button';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { SwitchRoleButton, useHasRole } from '../../components/RoleGate';
import { useQuery } from '../../connection/hooks';
import { useCaller } from '../../state/caller';
import { useMember } from '../../state/desk';
import { command } from '../../state/toasts';
import { GIVE_UP_LABELS } from './labels';

const COLUMNS: column.Column<GiveUpView>[] = [
  column.idColumn('tradeId', 'Trade', { width: 64, initialSort: 'desc' }),
  column.timeColumn('time'),
  column.textColumn('tradingMember', 'From', { width: 76 }),
  {
    colId: 'to',
    headerName: 'To',
    width: 132,
    valueGetter: ({ data }) => data?.clearingMember ?? 'Simulated custodian',
  },
  column.textColumn('cpCode', 'CP code', { width: 76 }),
  column.contractColumn('contract'),
  column.sideColumn('side'),
  column.lotsColumn('lots', 'Lots'),
  column.priceColumn('price', 'Price'),
  column.moneyColumn<GiveUpView>('value', 'Value', { currency: ({ currency }) => currency }),
  column.labelColumn('status', 'Status', GIVE_UP_LABELS, {
    width: 76,
    cellClassRules: {
      warning: ({ value }) => value === 'pending',
      success: ({ value }) => value === 'approved',
      error: ({ value }) => value === 'rejected',
    },
  }),
  column.timeColumn('until', 'Until'),
];

const EMPTY = {
  title: 'No give-ups today',
  hint: "An INST or SPLCLI order with a CP code is given up to that client's clearing member as it trades.",
};
const rowId = ({ tradeId, side }: GiveUpView) => `${tradeId} ${side}`;

export function GiveUps() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.giveUps', member });
  const [row, setRow] = useState<GiveUpView>();
  const mayDecide = useHasRole('clearing');
  const isLocal = useCaller((caller) => caller?.local);
  const awaits = (each: GiveUpView) => each.status === 'pending' && each.clearingMember === member;
  const waiting = data?.filter(awaits) ?? [];
  const chosen = row && awaits(row) ? [row] : [];

  async function decide(rows: GiveUpView[], approve: boolean) {
    for (const { tradeId, side } of rows) {
      if (!(await command({ type: 'giveUp.decide', member, tradeId, side, approve })).ok) return;
    }
  }
  const button = (label: string, rows: GiveUpView[], approve: boolean) => (
    <Button disabled={rows.length === 0} onClick={() => void decide(rows, approve)}>
      {label}
    </Button>
  );

  return (
    <>
      <Toolbar>
        <span className={waiting.length > 0 ? 'warning' : 'muted'}>
          {waiting.length > 0
            ? `${waiting.length} awaiting ${member}'s take-up`
            : 'A trade stays with the trading member until it is approved.'}
        </span>
        <Spacer />
        {mayDecide && isLocal && (
          <Button
            title="A simulated trading member trades for an institution, and gives the trade up to you"
            onClick={() => void command({ type: 'giveUp.simulate', member })}
          >
            Simulate a give-up
          </Button>
        )}
        {mayDecide && button('Approve', chosen, true)}
        {mayDecide && button('Reject', chosen, false)}
        {mayDecide && button('Approve all', waiting, true)}
        {!mayDecide && <SwitchRoleButton role="clearing" />}
      </Toolbar>
      <Grid
        id="giveUps"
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
