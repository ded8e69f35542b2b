import { useState } from 'react';
import { Dialog } from '../../components/Dialog';
import { Checkbox, DateField, Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { readDecimal } from '../../components/format';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { isLocal } from '../../state/caller';
import { useSession } from '../../state/session';
import { PathField } from './PathField';

const MARKETS = optionsOf({ simulated: 'Simulated participants', empty: 'Empty: only your orders' });

const startingFields = () => ({
  date: useSession.getState().status?.time.slice(0, 10) ?? new Date().toISOString().slice(0, 10),
  time: '09:00',
  seed: String(1 + Math.floor(Math.random() * 999_999)),
  market: 'simulated' as (typeof MARKETS)[number]['value'],
  INR: '5,00,00,000',
  USD: '2,000,000',
  priceReasonability: true,
  reversalTrade: true,
});
type Fields = ReturnType<typeof startingFields>;

/** Text that is not a number goes as it is, for the exchange to say what is wrong with it. */
const amountOf = (text: string): string => readDecimal(text || '0') ?? text;

export function NewSession({ onClose }: { onClose: () => void }) {
  const [fields, setFields] = useState(startingFields);
  const [typedFile, setFile] = useState<string>();
  const suggested = useQuery(isLocal() ? { type: 'query.sessionFiles' } : null).data?.suggested;
  const unsaved = useSession(({ status }) => status?.file === null);
  const { submit, busy, refusal } = useSubmit();
  const file = isLocal() ? (typedFile ?? suggested)?.trim() : '';

  const setter =
    <Name extends keyof Fields>(name: Name) =>
    (value: Fields[Name]) =>
      setFields((before) => ({ ...before, [name]: value }));
  const bound = <Name extends keyof Fields>(name: Name) => ({
    value: fields[name],
    invalid: refusal?.field === name,
    onChange: setter(name),
  });

  async function run() {
    const { date, time, market, priceReasonability, reversalTrade } = fields;
    const seed = fields.seed.trim();
    const answer = await submit({
      type: 'session.start',
      date,
      time: `${time}:00`,
      market,
      seed: /^-?\d{1,15}$/.test(seed) ? Number(seed) : seed,
      checks: { priceReasonability, reversalTrade },
      desk: { INR: amountOf(fields.INR), USD: amountOf(fields.USD) },
      ...(file && { file }),
    });
    if (answer?.ok) onClose();
  }

  return (
    <Dialog
      title="New session"
      width={540}
      onClose={onClose}
      submit={{ label: 'Start', run, disabled: busy || file === undefined }}
    >
      <FieldRow>
        <DateField {...bound('date')} />
        <Field label="Time (IST)">
          <TextInput type="time" {...bound('time')} />
        </Field>
        <Field label="Seed" hint="The same seed, the same day">
          <TextInput {...bound('seed')} maxLength={100} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Collateral at BSE (Rs)">
          <TextInput className="numeric" {...bound('INR')} />
        </Field>
        <Field label="Collateral at IIBX (USD)">
          <TextInput className="numeric" {...bound('USD')} />
        </Field>
        <Field label="Market">
          <Select options={MARKETS} {...bound('market')} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Checkbox
          label="Check price reasonability"
          checked={fields.priceReasonability}
          onChange={setter('priceReasonability')}
        />
        <Checkbox
          label="Prevent reversal trades"
          checked={fields.reversalTrade}
          onChange={setter('reversalTrade')}
        />
      </FieldRow>
      {isLocal() && (
        <PathField purpose="saveSession" value={typedFile ?? suggested ?? ''} onChange={setFile} />
      )}
      {file === '' && <p className="warning">Without a file, the new session is lost when it closes.</p>}
      {unsaved ? (
        <p className="warning">
          The open session has no file and will be lost. Use Save as first to keep it.
        </p>
      ) : (
        <p className="muted">The open session stays saved in its own file.</p>
      )}
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
