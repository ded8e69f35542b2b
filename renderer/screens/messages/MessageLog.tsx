import { useCallback, useDeferredValue, useState } from 'react';
import { NOTHING_MATCHES } from '../../components/BookFilters';
import { Dialog } from '../../components/Dialog';
import { optionsOf, Select, TextInput } from '../../components/Fields';
import { calendarDate, clockTime } from '../../components/format';
import { dateColumn, labelColumn, textColumn, timeColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { showDialog } from '../../state/dialogs';
import { useLog, type LogEntry } from '../../state/log';
import './messages.css';

const CATEGORIES: Record<LogEntry['category'], string> = {
  order: 'Order',
  trade: 'Trade',
  market: 'Market',
  risk: 'Risk',
  settlement: 'Settlement',
  admin: 'System',
};
const CHOICES = optionsOf({ all: 'All kinds', ...CATEGORIES });

const COLUMNS: Column<LogEntry>[] = [
  dateColumn('time', 'Date', { colId: 'date', width: 88, cellClass: 'muted' }),
  timeColumn('time'),
  labelColumn('category', 'Kind', CATEGORIES, { width: 78, cellClass: 'muted' }),
  textColumn<LogEntry>('text', 'Message', {
    flex: 1,
    minWidth: 200,
    tooltipField: 'text',
    cellClass: ({ data }) => data?.tone,
  }),
];

const EMPTY = {
  title: 'No messages yet',
  hint: 'Orders, trades, refusals and notices from the exchange appear here.',
};
const rowId = ({ id }: LogEntry) => String(id);

const readInFull = ({ category, time, text }: LogEntry) =>
  showDialog((close) => (
    <Dialog
      title={`${CATEGORIES[category]} message, ${calendarDate(time)} at ${clockTime(time)}`}
      onClose={close}
    >
      <p>{text}</p>
    </Dialog>
  ));

export function MessageLog() {
  // The log can lag a frame: the order book must not wait for it.
  const log = useDeferredValue(useLog());
  const [category, setCategory] = useState<LogEntry['category'] | 'all'>('all');
  const [search, setSearch] = useState('');
  const filter = useCallback(
    (entry: LogEntry) => category === 'all' || entry.category === category,
    [category],
  );
  return (
    <div className="message-log">
      <Grid
        id="messages"
        columns={COLUMNS}
        rowId={rowId}
        rows={log}
        filter={filter}
        search={search}
        empty={log.length > 0 ? NOTHING_MATCHES : EMPTY}
        onActivate={readInFull}
      />
      <div className="message-filters">
        <Select aria-label="Kind of message" options={CHOICES} value={category} onChange={setCategory} />
        <TextInput aria-label="Filter" placeholder="Filter" value={search} onChange={setSearch} />
      </div>
    </div>
  );
}
