import { useState } from 'react';
import { displayInstant, formatInstant, HOUR_MS, parseInstant } from '#shared/units/time';
import { ContractPicker } from '../../components/ContractPicker';
import { Dialog } from '../../components/Dialog';
import { DateField, Field, FieldRow, TextInput } from '../../components/Fields';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { useSelection } from '../../state/selection';
import { useSession } from '../../state/session';
import { command } from '../../state/toasts';

const ONE_WAY =
  'The market trades and settles on the way. You can stop the skip, but the clock never goes back.';

function SkipTo({ onClose }: { onClose: () => void }) {
  const now = useSession(({ status }) => status?.time ?? '');
  const [start] = useState(() => formatInstant(parseInstant(now) + HOUR_MS));
  const [date, setDate] = useState(start.slice(0, 10));
  const [time, setTime] = useState(start.slice(11, 16));
  const to = `${date}T${time}:00`;
  const isAhead = parseInstant(to) > parseInstant(now);
  function run() {
    onClose();
    void command({ type: 'clock.advance', to });
  }
  return (
    <Dialog title="Skip to a time" onClose={onClose} submit={{ label: 'Skip', run, disabled: !isAhead }}>
      <FieldRow>
        <DateField value={date} onChange={setDate} invalid={!isAhead} />
        <Field label="Time (IST)">
          <TextInput type="time" value={time} onChange={setTime} invalid={!isAhead} />
        </Field>
      </FieldRow>
      <p className={isAhead ? 'muted' : 'error'}>
        {isAhead ? ONE_WAY : `Choose a time after ${displayInstant(parseInstant(now))}.`}
      </p>
    </Dialog>
  );
}

function RunToExpiry({ onClose }: { onClose: () => void }) {
  const [contract, setContract] = useState(useSelection.getState().contract);
  const { data, refusal } = useQuery(contract ? { type: 'query.contract', contract } : null);
  function run() {
    onClose();
    if (contract) void command({ type: 'clock.runToExpiry', contract });
  }
  const expiry = data && `Its last trading time is ${displayInstant(parseInstant(data.lastTradingTime))}.`;
  return (
    <Dialog title="Run to expiry" onClose={onClose} submit={{ label: 'Run', run, disabled: !contract }}>
      <Field label="Contract" hint={expiry}>
        <ContractPicker value={contract} onPick={(picked) => setContract(picked.contract)} />
      </Field>
      <p className="muted">The clock runs to the first open after the expiry. {ONE_WAY}</p>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export const askSkipTo = (): void => showDialog((close) => <SkipTo onClose={close} />);
export const askRunToExpiry = (): void => showDialog((close) => <RunToExpiry onClose={close} />);
