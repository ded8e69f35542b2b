import type { GridOptions } from 'ag-grid-community';
import { useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { readPastedOrders } from '#shared/tables/orders';
import { counted } from '#shared/units/counts';
import { Button, Key } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import { formatCount } from '../../components/format';
import { Grid } from '../../components/grid/Grid';
import { Notice, Spacer } from '../../components/Layout';
import { OrderPreview } from '../../components/OrderPreview';
import type { MenuEntry } from '../../components/Menu';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { newRef } from '../../connection/refs';
import { availableActions, runAction } from '../../shell/actions';
import { chordOf } from '../../shell/chords';
import { useMember } from '../../state/desk';
import { toast, type Tone } from '../../state/toasts';
import { COLUMNS, type CheckedRow } from './columns';
import { EntryRow } from './EntryRow';
import { addToBasket, changeBasket, useBasket, type BasketRow } from './store';
import { useCheckedRows } from './useCheckedRows';
import './basket.css';

const rowId = ({ id }: CheckedRow) => String(id);

const EDITING: GridOptions<CheckedRow> = {
  readOnlyEdit: true,
  stopEditingWhenCellsLoseFocus: true,
  onCellEditRequest({ data, column, newValue }) {
    const field = column.getColId();
    const text = typeof newValue === 'string' ? newValue.trim() : '';
    const cell = { [field]: field === 'contract' ? text.toUpperCase() : text };
    changeBasket((rows) => rows.map((row) => (row.id === data.id ? { ...row, ...cell } : row)));
  },
};

function menuOf({ id }: CheckedRow): MenuEntry[] {
  const copies = () => useBasket.getState().rows.flatMap((row) => (row.id === id ? { ...row, ref: '' } : []));
  return [
    { label: 'Repeat at the end', key: 'Mod+D', run: () => addToBasket(copies()) },
    {
      label: 'Remove',
      key: 'Delete',
      run: () => changeBasket((rows) => rows.filter((row) => row.id !== id)),
    },
  ];
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain');
  // One value pasted into a field belongs to that field.
  if ((event.target as Element).matches('input') && !/\t|\n.|,[^,]*[A-Za-z].*,/.test(text)) return;
  event.preventDefault();
  const orders = attempt(() => readPastedOrders(text));
  if (orders instanceof Refusal) toast(`Nothing was pasted. ${orders.message}`, 'error');
  else addToBasket(orders);
}

async function clear(count: number): Promise<void> {
  const message = `This removes ${counted(count, 'order')} from the basket. Nothing has been sent.`;
  if (await confirmAction({ title: 'Empty the basket?', message, action: 'Empty it' }))
    changeBasket(() => []);
}

export function Basket() {
  const member = useMember();
  const { rows, toSend, together, refusal } = useCheckedRows();
  const stored = useBasket((basket) => basket.rows);
  const sending = useSubmit();
  const [chosen, setChosen] = useState<CheckedRow>();
  // An answer is about the rows as they were left by it, and goes once they change.
  const [answer, setAnswer] = useState<{ rows: BasketRow[]; text?: string; tone?: Tone }>();
  const current = answer?.rows === stored ? answer : undefined;

  const faulty = rows.filter(({ fault }) => fault);
  const explained = chosen?.fault ? chosen : faulty[0];
  const ready = rows.length > 0 && faulty.length === 0 && together !== undefined;

  async function send() {
    const reply = ready ? await sending.submit({ type: 'basket.place', member, orders: toSend }) : null;
    if (!reply) return;
    if (!reply.ok) return setAnswer({ rows: stored });
    const { placed, refused } = reply.result;
    const gone = new Set(toSend.map(({ ref }) => ref));
    for (const { ref } of refused) gone.delete(ref);
    changeBasket((all) => all.filter(({ ref }) => !gone.has(ref)));
    const left = refused[0]
      ? ` ${counted(refused.length, 'order')} became unacceptable on the way and stayed here: ${refused[0].message}`
      : '';
    setAnswer({
      rows: useBasket.getState().rows,
      text: `Sent ${counted(placed, 'order')}.${left}`,
      tone: left ? 'warning' : 'success',
    });
  }

  function sendOnKey(event: KeyboardEvent) {
    // What is sent must be what is shown, so not while a cell is half edited.
    if (chordOf(event) !== 'Mod+Enter' || (event.target as Element).closest('.ag-cell-inline-editing'))
      return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) void send();
  }

  return (
    <div className="basket" onPaste={paste} onKeyDownCapture={sendOnKey}>
      <EntryRow />
      <Grid
        id="basket"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        options={EDITING}
        menu={menuOf}
        onCurrentRow={setChosen}
        empty={{
          title: 'The basket is empty',
          hint: 'Add orders above, or paste rows from a spreadsheet: client, contract, side, lots, price. Any cell can be changed afterwards.',
        }}
      />
      <div role="status">
        {current?.text && <Notice tone={current.tone}>{current.text}</Notice>}
        {explained && (
          <Notice tone="warning">
            <b>Order {explained.number}.</b> {explained.verdict}
            <span className="muted">
              Nothing is sent until every order passes: {formatCount(faulty.length)} to mend or remove.
            </span>
          </Notice>
        )}
      </div>
      <RefusalNotice refusal={(current && sending.refusal) ?? refusal} />
      {current && sending.refusal?.reason === 'DUPLICATE_REF' && (
        <Notice>
          If these orders are not in the order book already, they need references of their own.
          <Button onClick={() => changeBasket((all) => all.map((row) => ({ ...row, ref: newRef() })))}>
            Give them new references
          </Button>
        </Notice>
      )}
      {together?.warnings.length ? <Notice tone="warning">{together.warnings.join(' ')}</Notice> : null}
      <div className="basket-foot">
        <div>
          {together?.margins.map((margin) => (
            <OrderPreview key={margin.currency} check={{ margin, warnings: [] }} />
          ))}
        </div>
        <Spacer />
        {availableActions().some(({ id }) => id === 'basket.import') && (
          <Button onClick={() => runAction('basket.import')}>Import…</Button>
        )}
        <Button disabled={rows.length === 0} onClick={() => void clear(rows.length)}>
          Empty…
        </Button>
        <Button variant="primary" disabled={!ready || sending.busy} onClick={() => void send()}>
          Send {counted(rows.length, 'order')} <Key chord="Mod+Enter" />
        </Button>
      </div>
    </div>
  );
}
