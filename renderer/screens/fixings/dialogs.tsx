import { Fragment, useState } from 'react';
import { Button, IconButton } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Field, TextInput } from '../../components/Fields';
import { calendarDate, readDecimal } from '../../components/format';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { toast } from '../../state/toasts';
import type { Fixing } from './Fixings';
import './fixings.css';

interface Props {
  fixing: Fixing;
  date: string;
  onClose: () => void;
}

/** What is not a number goes as typed, for the exchange to refuse by name. */
const asSent = (text: string): string => readDecimal(text) ?? text;

export function FixingDialog({ fixing: { underlying, source, price }, date, onClose }: Props) {
  const [text, setText] = useState(price ?? '');
  const { submit, busy, refusal } = useSubmit();
  async function run() {
    if (!(await submit({ type: 'fixing.set', underlying, date, price: asSent(text) }))?.ok) return;
    toast(`${underlying} is set to ${asSent(text)} for ${calendarDate(date)}.`, 'success');
    onClose();
  }
  return (
    <Dialog
      title={`${underlying} on ${calendarDate(date)}`}
      onClose={onClose}
      submit={{ label: 'Set', run, disabled: busy }}
    >
      <Field label={source} hint="A day that has been settled is not settled again.">
        <TextInput className="numeric" inputMode="decimal" autoFocus value={text} onChange={setText} />
      </Field>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

const BLANK = { price: '', faceCrore: '' };

export function BondTradesDialog({ fixing: { underlying, bondTrades }, date, onClose }: Props) {
  const [rows, setRows] = useState(bondTrades?.length ? bondTrades : [BLANK]);
  const { submit, busy, refusal } = useSubmit();
  const [added, setAdded] = useState(0);
  function addRow() {
    setAdded(rows.length);
    setRows([...rows, BLANK]);
  }
  const change = (index: number, part: Partial<typeof BLANK>) =>
    setRows(rows.map((row, other) => (other === index ? { ...row, ...part } : row)));

  async function run() {
    const trades = rows
      .filter(({ price, faceCrore }) => price.trim() || faceCrore.trim())
      .map(({ price, faceCrore }) => ({ price: asSent(price), faceCrore: asSent(faceCrore) }));
    if (!(await submit({ type: 'bondTrades.set', underlying, date, trades }))?.ok) return;
    toast(`${underlying}'s NDS-OM trades are set for ${calendarDate(date)}.`, 'success');
    onClose();
  }
  return (
    <Dialog
      title={`${underlying} on NDS-OM, ${calendarDate(date)}`}
      onClose={onClose}
      submit={{ label: 'Set', run, disabled: busy }}
      footer={
        <>
          <Button onClick={addRow}>Add a trade</Button>
          <Button onClick={() => setRows([])}>Remove all</Button>
        </>
      }
    >
      <p className="muted">
        The trades of the last two hours. With fewer than five, expiry uses the FIMMDA price.
      </p>
      <div className="bond-trades">
        <span className="muted numeric">Clean price</span>
        <span className="muted numeric">Face value, Rs crore</span>
        <span />
        {rows.map((row, index) => (
          <Fragment key={index}>
            <TextInput
              className="numeric"
              aria-label={`Price of trade ${index + 1}`}
              autoFocus={index === added}
              value={row.price}
              onChange={(price) => change(index, { price })}
            />
            <TextInput
              className="numeric"
              aria-label={`Face value of trade ${index + 1}, Rs crore`}
              value={row.faceCrore}
              onChange={(faceCrore) => change(index, { faceCrore })}
            />
            <IconButton
              icon="close"
              label={`Remove trade ${index + 1}`}
              onClick={() => setRows(rows.filter((_, other) => other !== index))}
            />
          </Fragment>
        ))}
      </div>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
