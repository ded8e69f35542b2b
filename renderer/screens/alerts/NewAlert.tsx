import { useState } from 'react';
import { ContractPicker } from '../../components/ContractPicker';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, optionsOf, PriceInput, Select, TextInput } from '../../components/Fields';
import { readDecimal } from '../../components/format';
import { newRef } from '../../connection/refs';
import { showDialog } from '../../state/dialogs';
import { toast } from '../../state/toasts';
import { useMarket } from '../ticket/useMarket';
import { alerts, conditionText, DIRECTIONS, priceReached, WATCHED, type Alert } from './alerts';

function NewAlert({ first, onClose }: { first: string | null; onClose: () => void }) {
  const [symbol, setSymbol] = useState(first);
  const [watched, setWatched] = useState<Alert['watched']>('last');
  const [chosenDirection, setDirection] = useState<Alert['direction']>();
  const [text, setText] = useState('');
  const [note, setNote] = useState('');
  const { contract, quote } = useMarket(symbol);

  const now = quote && (quote[watched] ?? quote.basePrice);
  const level = readDecimal(text);
  // Until the dealer says otherwise, the alert waits for the price to come to its level.
  const direction = chosenDirection ?? (level !== null && Number(level) < Number(now) ? 'below' : 'above');
  const condition = level === null ? null : { watched, direction, level };
  const reached = condition && quote && priceReached(condition, quote);

  function run() {
    if (!symbol || !condition) return;
    alerts.set([
      ...alerts.get(),
      { id: newRef(), contract: symbol, ...condition, note: note.trim(), fired: null },
    ]);
    toast(`Alert set on ${symbol}: ${conditionText(condition).toLowerCase()}.`);
    onClose();
  }

  return (
    <Dialog
      title="New price alert"
      onClose={onClose}
      submit={{ label: 'Set alert', run, disabled: !quote || !condition || Boolean(reached) }}
    >
      <Field label="Contract">
        <ContractPicker value={symbol} onPick={(picked) => setSymbol(picked.contract)} />
      </Field>
      <FieldRow>
        <Field label="When" hint={now && `Now ${quote[watched] ?? 'none'}`}>
          <Select options={optionsOf(WATCHED)} value={watched} onChange={setWatched} />
        </Field>
        <Field label="Is">
          <Select options={optionsOf(DIRECTIONS)} value={direction} onChange={setDirection} />
        </Field>
        <Field label="Level">
          <PriceInput
            autoFocus={first !== null}
            signed
            tick={contract?.tick}
            start={now}
            value={text}
            invalid={Boolean(reached) || (text !== '' && level === null)}
            onChange={setText}
          />
        </Field>
      </FieldRow>
      <Field label="Note (optional)">
        <TextInput value={note} onChange={setNote} maxLength={80} />
      </Field>
      <p className={reached ? 'error' : 'muted'}>
        {reached
          ? `The price is already there, at ${reached}.`
          : 'It goes off once, while Sauda TWS is running.'}
      </p>
    </Dialog>
  );
}

export const askForAlert = (contract: string | null): void =>
  showDialog((close) => <NewAlert first={contract} onClose={close} />);
