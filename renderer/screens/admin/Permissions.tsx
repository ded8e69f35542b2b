import { useState } from 'react';
import type { PermissionView } from '#shared/protocol/views/admin';
import { displayMoney } from '#shared/units/money';
import { Button } from '../../components/Button';
import { CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { Checkbox, Field, Select, TextInput } from '../../components/Fields';
import { Grid } from '../../components/grid/Grid';
import { Figures, Notice, Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { PERMISSION_COLUMNS, permissionRowId } from './permissionColumns';
import { useDealers } from './useDealers';

interface Props {
  member: string;
  onClose: () => void;
}

const rupees = (amount: string) => displayMoney(amount, 'INR');

const outcomeText = ({ status }: Pick<PermissionView, 'status'>) =>
  status === 'approved'
    ? 'The application is approved.'
    : "The application awaits the exchange operator's decision.";

function OwnAccountDialog({ member, onClose }: Props) {
  const dealers = useDealers(member).filter(({ active, ownAccount }) => active && !ownAccount);
  const capital = useQuery({ type: 'query.baseCapital', member }).data;
  const { values, field, box } = useFields({ user: '', algorithmic: false, reason: '' });
  const user = values.user || (dealers[0]?.user ?? '');
  const { algorithmic } = values;
  const required = algorithmic ? capital?.requiredWithAlgorithms : capital?.required;
  return (
    <CommandDialog
      title="Apply for own-account trading"
      action="Apply"
      width={480}
      disabled={!user}
      command={{
        type: 'permission.requestOwnAccount',
        member,
        user,
        algorithmic,
        reason: unlessBlank(values.reason),
      }}
      done={outcomeText}
      onClose={onClose}
    >
      <Field label="Dealer's terminal" hint={!user && 'Every active dealer is already approved.'}>
        <Select
          options={dealers.map((each) => ({ value: each.user, label: `${each.user} · ${each.location}` }))}
          {...field('user')}
          value={user}
        />
      </Field>
      <Checkbox label="The member also trades by algorithm" {...box('algorithmic')} />
      <Field label="Reason" hint="Needed for a second location, which the exchange decides case by case.">
        <TextInput {...field('reason')} />
      </Field>
      {capital && required && (
        <>
          <Figures items={capital.scale.map(({ business, amount }) => [business, rupees(amount)])} />
          <Notice tone={Number(capital.collateral) >= Number(required) ? 'success' : 'warning'}>
            {member} needs base capital of {rupees(required)}, and has {rupees(capital.collateral)}.
          </Notice>
        </>
      )}
    </CommandDialog>
  );
}

function DealThroughDialog({ member, onClose }: Props) {
  const { values, field } = useFields({ through: '', reason: '' });
  return (
    <CommandDialog
      title="Apply to deal through another member"
      action="Apply"
      command={{
        type: 'permission.requestDealThrough',
        member,
        through: values.through.trim(),
        reason: values.reason.trim(),
      }}
      done={outcomeText}
      onClose={onClose}
    >
      <Field label="The other member's code" hint="A member may deal through only one other.">
        <TextInput {...field('through')} />
      </Field>
      <Field label="Reason">
        <TextInput {...field('reason')} />
      </Field>
    </CommandDialog>
  );
}

const EMPTY = {
  title: 'No applications',
  hint: "Own-account orders, and dealing through another member, need the exchange's permission.",
};

export function Permissions() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.permissions', member });
  const [row, setRow] = useState<PermissionView>();
  const isLive = row?.status === 'pending' || row?.status === 'approved';
  return (
    <>
      <Toolbar>
        <Button onClick={() => showDialog((close) => <OwnAccountDialog member={member} onClose={close} />)}>
          Apply for own-account trading…
        </Button>
        <Button onClick={() => showDialog((close) => <DealThroughDialog member={member} onClose={close} />)}>
          Apply to deal through a member…
        </Button>
        <Spacer />
        <Button
          disabled={!isLive}
          onClick={() =>
            row && void command({ type: 'permission.withdraw', member, permissionId: row.permissionId })
          }
        >
          Withdraw
        </Button>
      </Toolbar>
      <Grid
        id="admin.permissions"
        columns={PERMISSION_COLUMNS}
        rowId={permissionRowId}
        rows={data}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setRow}
      />
    </>
  );
}
