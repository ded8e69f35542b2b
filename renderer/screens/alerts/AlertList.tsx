import { useState } from 'react';
import { Button } from '../../components/Button';
import { contractMenu } from '../../components/contractMenu';
import { calendarDate, clockTime } from '../../components/format';
import { contractColumn, textColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import type { MenuEntry } from '../../components/Menu';
import { selectContract, useSelectedContract } from '../../state/selection';
import { useSetting } from '../../state/settings';
import { alerts, conditionText, removeAlerts, type Alert } from './alerts';
import { askForAlert } from './NewAlert';

const statusText = ({ fired }: Alert): string =>
  fired ? `${fired.price} on ${calendarDate(fired.time)} at ${clockTime(fired.time)}` : 'Waiting';

const COLUMNS: Column<Alert>[] = [
  contractColumn('contract'),
  {
    colId: 'condition',
    headerName: 'Condition',
    width: 160,
    valueGetter: ({ data }) => data && conditionText(data),
  },
  {
    colId: 'status',
    headerName: 'Reached',
    width: 216,
    valueGetter: ({ data }) => data && statusText(data),
    cellClassRules: { warning: ({ data }) => Boolean(data?.fired), muted: ({ data }) => !data?.fired },
  },
  textColumn('note', 'Note', { width: 110, tooltipField: 'note' }),
];

const EMPTY = { title: 'No price alerts', hint: 'An alert tells you when a price reaches a level.' };
const rowId = ({ id }: Alert) => id;
const remove = (alert: Alert) => removeAlerts(({ id }) => id === alert.id);

const rowMenu = (alert: Alert): MenuEntry[] => [
  { label: 'Remove', key: 'Delete', run: () => remove(alert) },
  'separator',
  ...contractMenu(alert.contract),
];

export function AlertList() {
  const rows = useSetting(alerts);
  const selected = useSelectedContract();
  const [current, setCurrent] = useState<Alert>();
  return (
    <>
      <Toolbar>
        <Button onClick={() => askForAlert(selected)}>New alert…</Button>
        <Spacer />
        <Button disabled={!current} onClick={() => current && remove(current)}>
          Remove
        </Button>
        <Button
          disabled={!rows.some(({ fired }) => fired)}
          onClick={() => removeAlerts(({ fired }) => fired !== null)}
        >
          Clear those reached
        </Button>
      </Toolbar>
      <Grid
        id="alerts"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        empty={EMPTY}
        onSelect={({ contract }) => selectContract(contract)}
        onCurrentRow={setCurrent}
        menu={rowMenu}
      />
    </>
  );
}
