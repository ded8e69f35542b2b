import { useState } from 'react';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { USUAL_COLLATERAL } from '#shared/protocol/requests/hosting';
import { ROLE_NAMES } from '#shared/protocol/roles';
import type { IssuedLoginView } from '#shared/protocol/views/hosting';
import { readDeskList } from '#shared/tables/deskList';
import { groupDigits } from '#shared/units/money';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { readDecimal } from '../../components/format';
import { Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { IssuedLogins } from './IssuedLogins';

const ROLES = optionsOf({ dealer: ROLE_NAMES.dealer, admin: ROLE_NAMES.admin });

export function AddDesks({ onClose }: { onClose: () => void }) {
  const [list, setList] = useState('');
  const [rupees, setRupees] = useState(groupDigits(USUAL_COLLATERAL.INR));
  const [dollars, setDollars] = useState(groupDigits(USUAL_COLLATERAL.USD, 'USD'));
  const [role, setRole] = useState<'dealer' | 'admin'>('dealer');
  const [issued, setIssued] = useState<IssuedLoginView[]>();
  const { submit, busy, refusal } = useSubmit();
  if (issued) return <IssuedLogins logins={issued} onClose={onClose} />;

  const desks = list.trim() ? attempt(() => readDeskList(list)) : [];
  const count = desks instanceof Refusal ? 0 : desks.length;
  const [INR, USD] = [readDecimal(rupees), readDecimal(dollars)];

  async function run() {
    if (desks instanceof Refusal || INR === null || USD === null) return;
    const answer = await submit({ type: 'class.add', desks, collateral: { INR, USD }, role });
    if (answer?.ok) setIssued(answer.result);
  }

  const label = busy ? 'Creating…' : count === 1 ? 'Create 1 desk' : `Create ${count || ''} desks`;
  return (
    <Dialog
      title="Add desks"
      width={560}
      // The passwords are in the reply, and would be lost with the dialog.
      onClose={() => busy || onClose()}
      submit={{ label, run, disabled: busy || count === 0 || INR === null || USD === null }}
    >
      <Field
        label="Names, one to a line"
        hint="Type them, or paste from a spreadsheet. After a name may come a member code, and then the IP address to tie the login to."
      >
        <textarea
          className="input desk-list"
          rows={9}
          spellCheck={false}
          placeholder={'Desk one\nDesk two, ROLL17\nDesk three, ROLL18, 192.0.2.7'}
          value={list}
          onChange={(event) => setList(event.target.value)}
        />
      </Field>
      <FieldRow>
        <Field label="Collateral each, Rs">
          <TextInput className="numeric" value={rupees} onChange={setRupees} invalid={INR === null} />
        </Field>
        <Field label="For gold, USD">
          <TextInput className="numeric" value={dollars} onChange={setDollars} invalid={USD === null} />
        </Field>
        <Field label="They log in as">
          <Select options={ROLES} value={role} onChange={setRole} />
        </Field>
      </FieldRow>
      {desks instanceof Refusal && <Notice tone="error">{desks.message}</Notice>}
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
