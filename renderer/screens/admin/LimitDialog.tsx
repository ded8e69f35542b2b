import { useState } from 'react';
import {
  LIMIT_NAMES,
  type Instrument,
  type UserLimits,
  type UserLimitView,
} from '#shared/protocol/views/admin';
import { UNDERLYINGS } from '#shared/rulebook/underlyings';
import { groupDigits } from '#shared/units/money';
import { asDecimal, asNumber, CommandDialog } from '../../components/CommandDialog';
import { Field, FieldRow, Select, TextInput } from '../../components/Fields';
import { Notice } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useDealers, userOptions } from './useDealers';

type LimitName = keyof UserLimits;

const ROWS: LimitName[][] = [
  ['orderLots', 'spreadOrderLots', 'orderValue'],
  ['grossBuyValue', 'grossSellValue', 'netValue'],
  ['netBuyLots', 'netSellLots'],
];

export const productOf = ({ underlying, instrument }: { underlying: string; instrument: Instrument }) =>
  `${underlying} ${instrument}`;

interface Props {
  member: string;
  /** What is set now, so that choosing a user and product shows its limits. */
  limits: UserLimitView[];
  editing?: UserLimitView;
  onClose: () => void;
}

export function LimitDialog({ member, limits, editing, onClose }: Props) {
  const dealers = useDealers(member);
  const products = (useQuery({ type: 'query.underlyings' }).data ?? []).flatMap(
    ({ underlying, optionExpiries }) =>
      (optionExpiries.length > 0 ? (['futures', 'options'] as const) : (['futures'] as const)).map(
        (instrument) => {
          const value = productOf({ underlying, instrument });
          return { value, label: value, underlying, instrument };
        },
      ),
  );
  const [choice, setChoice] = useState({ user: editing?.user, product: editing && productOf(editing) });
  const [typed, setTyped] = useState<Partial<Record<LimitName, string>>>({});

  const user = choice.user ?? dealers[0]?.user ?? '';
  const product = products.find(({ value }) => value === choice.product) ?? products[0];
  const { underlying = '', instrument = 'futures' } = product ?? {};
  // Only a bond that the operator has added is missing from the list.
  const quoteCurrency = UNDERLYINGS.find(({ symbol }) => symbol === underlying)?.quoteCurrency ?? 'INR';
  const current = limits.find((each) => each.user === user && productOf(each) === product?.value);
  const textOf = (name: LimitName): string =>
    typed[name] ?? groupDigits(String(current?.[name] ?? ''), quoteCurrency);
  const sent = (name: LimitName) => {
    const text = textOf(name).trim();
    return text === '' ? null : name.endsWith('Lots') ? asNumber(text) : asDecimal(text);
  };
  const fields = Object.fromEntries(ROWS.flat().map((name) => [name, sent(name)])) as UserLimits;

  function choose(part: Partial<typeof choice>) {
    setChoice({ ...choice, ...part });
    if (current) setTyped({});
  }

  return (
    <CommandDialog
      title="Dealer limits"
      action="Set limits"
      width={580}
      disabled={!user || !product}
      command={{ type: 'limit.setUser', member, user, underlying, instrument, ...fields }}
      done={() => `${user}'s limits in ${underlying} ${instrument} are in force.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Dealer">
          <Select options={userOptions(dealers)} value={user} onChange={(next) => choose({ user: next })} />
        </Field>
        <Field label="Product">
          <Select
            options={products}
            value={product?.value ?? ''}
            onChange={(next) => choose({ product: next })}
          />
        </Field>
      </FieldRow>
      {ROWS.map((row) => (
        <FieldRow key={row[0]}>
          {row.map((name) => (
            <Field
              key={name}
              label={name.endsWith('Lots') ? LIMIT_NAMES[name] : `${LIMIT_NAMES[name]}, ${quoteCurrency}`}
            >
              <TextInput
                className="numeric"
                inputMode="decimal"
                placeholder="No limit"
                value={textOf(name)}
                onChange={(text) => setTyped({ ...typed, [name]: text })}
              />
            </Field>
          ))}
        </FieldRow>
      ))}
      <Notice>
        {user
          ? "Quantities are in lots, and an option's value is its premium. Gross and net limits count today's trades and pending orders."
          : 'Limits are set for a dealer. Create one under Users first.'}
      </Notice>
    </CommandDialog>
  );
}
