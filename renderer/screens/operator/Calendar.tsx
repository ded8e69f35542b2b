import { useState } from 'react';
import type { Venue } from '#shared/protocol/fields';
import type { CalendarDayView } from '#shared/protocol/views/operator';
import { parseDate, weekdayOf } from '#shared/units/time';
import { Button } from '../../components/Button';
import { CommandDialog, useFields } from '../../components/CommandDialog';
import { confirmAction } from '../../components/Dialog';
import { Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { calendarDate } from '../../components/format';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { useToday } from '../../state/session';
import { command } from '../../state/toasts';

/** A day that both venues share is one row. */
type Row = Omit<CalendarDayView, 'venue'> & { venue: Venue | 'both' };

const VENUE_LABELS = { both: 'BSE and IIBX', BSE: 'BSE', IIBX: 'IIBX' };
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const asSent = (venue: Row['venue']) => (venue === 'both' ? undefined : venue);

function merged(days: CalendarDayView[]): Row[] {
  const rows = new Map<string, Row>();
  for (const day of days) {
    const key = JSON.stringify({ ...day, venue: null });
    rows.set(key, rows.has(key) ? { ...day, venue: 'both' } : day);
  }
  return [...rows.values()];
}

const COLUMNS: column.Column<Row>[] = [
  column.dateColumn('date', 'Date', { width: 100 }),
  {
    colId: 'weekday',
    headerName: 'Day',
    width: 92,
    valueGetter: ({ data }) => data && WEEKDAYS[weekdayOf(parseDate(data.date))],
  },
  column.labelColumn('venue', 'Venue', VENUE_LABELS, { width: 106 }),
  {
    colId: 'hours',
    headerName: 'Trading',
    width: 110,
    valueGetter: ({ data }) =>
      data?.opens ? `${data.opens.slice(0, 5)} to ${data.closes?.slice(0, 5)}` : 'Holiday',
  },
  column.textColumn('name', 'Name', { flex: 1, minWidth: 160 }),
  {
    colId: 'edited',
    headerName: 'Source',
    width: 110,
    valueGetter: ({ data }) => (data?.edited ? 'The operator' : 'Standard list'),
  },
];

const EMPTY = { title: 'No holidays or special sessions in this year' };
const rowId = ({ date, venue, kind }: Row) => `${date} ${venue} ${kind}`;

type DayFields = Pick<Row, 'date' | 'venue' | 'name'> & { opens: string; closes: string };

function DayDialog({ special, onClose }: { special: boolean; onClose: () => void }) {
  const { values, field } = useFields<DayFields>({
    date: '',
    venue: 'both',
    name: '',
    opens: '11:00',
    closes: '15:30',
  });
  const { date, opens, closes } = values;
  const venue = asSent(values.venue);
  return (
    <CommandDialog<'holiday.set' | 'specialSession.set'>
      title={special ? 'Add a special session' : 'Add a holiday'}
      action="Add"
      command={
        special
          ? { type: 'specialSession.set', date, venue, opens, closes }
          : { type: 'holiday.set', date, venue, name: values.name.trim() }
      }
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Date">
          <TextInput type="date" autoFocus {...field('date')} />
        </Field>
        <Field label="Venue">
          <Select options={optionsOf(VENUE_LABELS)} {...field('venue')} />
        </Field>
      </FieldRow>
      {special ? (
        <FieldRow>
          <Field label="Opens">
            <TextInput {...field('opens')} />
          </Field>
          <Field label="Closes">
            <TextInput {...field('closes')} />
          </Field>
        </FieldRow>
      ) : (
        <Field
          label="Name"
          hint="The expiries and payments that it affects move. Contracts keep their symbols."
        >
          <TextInput {...field('name')} />
        </Field>
      )}
    </CommandDialog>
  );
}

async function remove({ date, kind, name, ...row }: Row): Promise<void> {
  const message = `${name}, on ${calendarDate(date)}, will be taken off the calendar.`;
  if (!(await confirmAction({ title: 'Remove from the calendar', message, action: 'Remove' }))) return;
  const venue = asSent(row.venue);
  if (kind === 'holiday') await command({ type: 'holiday.set', date, venue, name: null });
  else await command({ type: 'specialSession.remove', date, venue });
}

export function Calendar() {
  const thisYear = Number(useToday()?.slice(0, 4) ?? 2000);
  const [chosen, setChosen] = useState<string>();
  const year = Number(chosen ?? thisYear);
  const { data, refusal } = useQuery({ type: 'query.calendar', year });
  const [row, setRow] = useState<Row>();
  const years = [thisYear, thisYear + 1].map((each) => ({ value: String(each), label: String(each) }));
  const ask = (special: boolean) => showDialog((close) => <DayDialog special={special} onClose={close} />);
  return (
    <>
      <Toolbar>
        <Select aria-label="Year" options={years} value={String(year)} onChange={setChosen} />
        <Button onClick={() => ask(false)}>Add a holiday…</Button>
        <Button onClick={() => ask(true)}>Add a special session…</Button>
        <Spacer />
        <Button disabled={!row} onClick={() => row && void remove(row)}>
          Remove…
        </Button>
      </Toolbar>
      <Grid
        id="operator.calendar"
        columns={COLUMNS}
        rowId={rowId}
        rows={data && merged(data)}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setRow}
      />
    </>
  );
}
