import { useState } from 'react';
import { clientType } from '#shared/protocol/fields';
import type { ClientView } from '#shared/protocol/requests/members';
import type { ClientLimitView } from '#shared/protocol/views/admin';
import type { Currency } from '#shared/units/money';
import { asDecimal, CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { Checkbox, Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { CATEGORY_LABELS } from './labels';

const TYPES = clientType.options.map((value) => ({ value, label: value }));
const CATEGORIES = optionsOf(CATEGORY_LABELS);
const VENUES = optionsOf<Currency>({ INR: 'BSE, in rupees', USD: 'IIBX, in dollars' });

const NEW_CLIENT: ClientView = {
  client: '',
  name: '',
  pan: '',
  clientType: 'CLIENT',
  category: 'resident',
  compliant: true,
  debarred: false,
  governmentSecurities: '0',
};

export function ClientDialog({
  member,
  editing,
  onClose,
}: {
  member: string;
  editing?: ClientView;
  onClose: () => void;
}) {
  const { values, field, box } = useFields(editing ?? NEW_CLIENT);
  const { category, compliant, debarred } = values;
  const client = values.client.trim();
  const governmentSecurities = asDecimal(values.governmentSecurities.trim() || '0');
  const details = {
    member,
    client,
    name: unlessBlank(values.name),
    category,
    compliant,
    debarred,
    governmentSecurities,
  };
  const identity = { pan: values.pan.trim().toUpperCase(), clientType: values.clientType };
  return (
    <CommandDialog<'client.add' | 'client.update'>
      title={editing ? `Client ${client}` : 'New client'}
      action={editing ? 'Save' : 'Register'}
      width={500}
      command={
        editing ? { type: 'client.update', ...details } : { type: 'client.add', ...details, ...identity }
      }
      done={() => `Client ${client} is ${editing ? 'updated' : 'registered'}.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Client code">
          <TextInput disabled={Boolean(editing)} {...field('client')} />
        </Field>
        <Field label="PAN">
          <TextInput disabled={Boolean(editing)} placeholder="AAAPA0001A" {...field('pan')} />
        </Field>
        <Field label="Client type">
          <Select disabled={Boolean(editing)} options={TYPES} {...field('clientType')} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Name">
          <TextInput {...field('name')} />
        </Field>
        <Field label="Category" hint="It decides the position limits.">
          <Select options={CATEGORIES} {...field('category')} />
        </Field>
      </FieldRow>
      {category.startsWith('fpi') && (
        <Field
          label="Government securities held, face value in rupees"
          hint="They cover an FPI's short bond futures."
        >
          <TextInput className="numeric" inputMode="decimal" {...field('governmentSecurities')} />
        </Field>
      )}
      <Checkbox label="Compliant: its registration is complete, so it may trade" {...box('compliant')} />
      <Checkbox label="Debarred: its orders are refused" {...box('debarred')} />
    </CommandDialog>
  );
}

interface LimitProps {
  member: string;
  client: string;
  limits: ClientLimitView[];
  onClose: () => void;
}

export function MarginLimitDialog({ member, client, limits, onClose }: LimitProps) {
  const [currency, setCurrency] = useState<Currency>('INR');
  const [typed, setTyped] = useState<Partial<Record<Currency, string>>>({});
  const text =
    typed[currency] ??
    limits.find((each) => each.client === client && each.currency === currency)?.limit ??
    '';
  const amount = text.trim() === '' ? null : asDecimal(text);
  return (
    <CommandDialog
      title={`Margin limit for ${client}`}
      action="Set limit"
      command={{ type: 'limit.setClient', member, client, currency, amount }}
      done={() => `${client}'s ${currency} margin limit is ${amount === null ? 'removed' : 'in force'}.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Venue">
          <Select options={VENUES} value={currency} onChange={setCurrency} />
        </Field>
        <Field label="Margin limit">
          <TextInput
            className="numeric"
            inputMode="decimal"
            placeholder="No limit"
            autoFocus
            value={text}
            onChange={(next) => setTyped({ ...typed, [currency]: next })}
          />
        </Field>
      </FieldRow>
      <p className="muted">
        An order is refused if, with the client's positions and pending orders, it would take the margin above
        this.
      </p>
    </CommandDialog>
  );
}
