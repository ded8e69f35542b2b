import { useState } from 'react';
import type { Grade, InstrumentKind, ReceiptsView } from '#shared/protocol/views/gold';
import { displayGrade, gradeOf } from '#shared/rulebook/goldDelivery';
import { asDecimal, CommandDialog } from '../../components/CommandDialog';
import { Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { lotsOf, usd } from './format';
import { GradeFields, KilogramsField, plainOptions, USUAL_GRADE, type Closes } from './forms';

const KINDS: Record<InstrumentKind, string> = {
  fixedDeposit: 'Fixed deposit',
  letterOfCredit: 'Standby letter of credit',
};

export function LodgeDialog({ onClose }: Closes) {
  const member = useMember();
  const [kind, setKind] = useState<InstrumentKind>('fixedDeposit');
  const [bank, setBank] = useState('');
  const [amount, setAmount] = useState('');
  const [expires, setExpires] = useState('');
  return (
    <CommandDialog
      title="Lodge a deposit or a letter of credit"
      action="Lodge"
      command={{
        type: 'collateral.lodge',
        member,
        kind,
        bank,
        amount: asDecimal(amount),
        expires: expires || undefined,
      }}
      done={() => `${KINDS[kind]} lodged with IIBX.`}
      setters={{ amount: setAmount }}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Kind">
          <Select autoFocus options={optionsOf(KINDS)} value={kind} onChange={setKind} />
        </Field>
        <Field label="Bank" hint="A banking unit in the IFSC">
          <TextInput value={bank} onChange={setBank} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Amount, USD">
          <TextInput className="numeric" inputMode="decimal" value={amount} onChange={setAmount} />
        </Field>
        <Field label="Counts until" hint="Optional">
          <TextInput type="date" value={expires} onChange={setExpires} />
        </Field>
      </FieldRow>
    </CommandDialog>
  );
}

/** What the form opens with, such as the receipts that a seller still lacks. */
export interface ReceiptsSeed {
  client: string;
  grade: Grade;
  lots: number;
}

/** A qualified supplier deposits bars. Anyone else who may hold receipts buys existing ones. */
export function AddReceiptsDialog({ seed, onClose }: Closes & { seed?: ReceiptsSeed }) {
  const member = useMember();
  const { data } = useQuery({ type: 'query.collateral', member });
  const holders = data?.holders ?? [];
  const [chosen, setChosen] = useState(seed?.client);
  const [grade, setGrade] = useState(seed?.grade ?? USUAL_GRADE);
  const [lots, setLots] = useState(String(seed?.lots ?? 1));
  const holder =
    holders.find(({ client }) => client === chosen) ??
    holders.find(({ mayDeposit }) => mayDeposit) ??
    holders[0];
  const client = holder?.client ?? '';
  const deposits = holder?.mayDeposit ?? false;
  const explanation = deposits
    ? 'A qualified supplier puts bars into the vault, and gets a receipt for each kilogram.'
    : `Only a qualified supplier can deposit bars. This client buys receipts at spot, now ${data?.spot ?? '–'}, with the member's cash.`;
  return (
    <CommandDialog
      title="Add depository receipts"
      action={deposits ? 'Deposit bars' : 'Buy receipts'}
      command={{
        type: deposits ? 'receipts.deposit' : 'receipts.buy',
        member,
        client,
        lots: lotsOf(lots),
        ...gradeOf(grade),
      }}
      done={(result) =>
        `${client} has ${lots} kg more of ${displayGrade(grade)}${result ? `, for ${usd(result.cost)}` : ''}.`
      }
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Client">
          <Select
            options={plainOptions(holders.map((each) => each.client))}
            value={client}
            onChange={setChosen}
          />
        </Field>
        <KilogramsField value={lots} onChange={setLots} />
      </FieldRow>
      <GradeFields grade={grade} onChange={setGrade} />
      <p className="muted">
        {holder
          ? explanation
          : 'This member has no own account, non-resident or qualified supplier to hold receipts.'}
      </p>
    </CommandDialog>
  );
}

export function PledgeDialog({ receipts, onClose }: Closes & { receipts: ReceiptsView }) {
  const member = useMember();
  const { client } = receipts;
  const [lots, setLots] = useState(String(receipts.lots));
  return (
    <CommandDialog
      title={`Pledge ${client}'s receipts`}
      action="Pledge"
      command={{ type: 'collateral.pledge', member, client, lots: lotsOf(lots), ...gradeOf(receipts) }}
      done={() => `${lots} kg pledged with IIBX.`}
      setters={{ lots: setLots }}
      onClose={onClose}
    >
      <KilogramsField
        value={lots}
        onChange={setLots}
        hint={`${client} holds ${receipts.lots} kg of ${displayGrade(receipts)}.`}
      />
      <p className="muted">Pledged receipts cannot be delivered until they are released.</p>
    </CommandDialog>
  );
}
