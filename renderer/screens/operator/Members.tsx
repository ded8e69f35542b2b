import type { MemberView } from '#shared/protocol/requests/members';
import type { CpCodeView } from '#shared/protocol/views/corrections';
import { Button } from '../../components/Button';
import { asDecimal, CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { Field, FieldRow, Select, TextInput } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useDesk } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { switchRole } from '../../state/role';

/** Only a member that clears for itself can clear for others. */
function useClearers(noneLabel: string) {
  const members = useDesk((desk) => desk.members).filter(({ clearingMember }) => clearingMember === null);
  return [
    { value: '', label: noneLabel },
    ...members.map(({ member }) => ({ value: member, label: member })),
  ];
}

function MemberDialog({ onClose }: { onClose: () => void }) {
  const clearers = useClearers('Itself');
  const { values, field } = useFields({
    member: '',
    name: '',
    clearingMember: '',
    INR: '1,00,00,000',
    USD: '',
  });
  const member = values.member.trim();
  const collateral = { INR: asDecimal(values.INR.trim() || '0'), USD: asDecimal(values.USD.trim() || '0') };
  return (
    <CommandDialog
      title="New member"
      action="Register"
      width={500}
      command={{
        type: 'member.add',
        member,
        name: unlessBlank(values.name),
        clearingMember: values.clearingMember || undefined,
        collateral,
      }}
      done={() => `Member ${member} is registered. Choose it in the title bar to add its clients and users.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Member code">
          <TextInput {...field('member')} />
        </Field>
        <Field label="Name">
          <TextInput {...field('name')} />
        </Field>
        <Field label="Clears through">
          <Select options={clearers} {...field('clearingMember')} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Cash at BSE, Rs">
          <TextInput className="numeric" inputMode="decimal" {...field('INR')} />
        </Field>
        <Field label="Cash at IIBX, USD">
          <TextInput className="numeric" inputMode="decimal" placeholder="0" {...field('USD')} />
        </Field>
      </FieldRow>
    </CommandDialog>
  );
}

function CpCodeDialog({ onClose }: { onClose: () => void }) {
  const clearers = useClearers('A simulated custodian');
  const { values, field } = useFields({ cpCode: '', name: '', pan: '', clearingMember: '' });
  const cpCode = values.cpCode.trim();
  return (
    <CommandDialog
      title="New CP code"
      action="Register"
      command={{
        type: 'cpCode.add',
        cpCode,
        name: unlessBlank(values.name),
        pan: values.pan.trim().toUpperCase(),
        clearingMember: values.clearingMember || undefined,
      }}
      done={() => `CP code ${cpCode} is registered.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="CP code">
          <TextInput {...field('cpCode')} />
        </Field>
        <Field label="Name">
          <TextInput {...field('name')} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="The client's PAN">
          <TextInput {...field('pan')} />
        </Field>
        <Field label="Trades are taken up by">
          <Select options={clearers} {...field('clearingMember')} />
        </Field>
      </FieldRow>
    </CommandDialog>
  );
}

const MEMBER_COLUMNS: column.Column<MemberView>[] = [
  column.textColumn('member', 'Member', { width: 120, cellClass: 'strong' }),
  column.textColumn('name', 'Name', { width: 260 }),
  {
    colId: 'clearer',
    headerName: 'Clears through',
    width: 160,
    valueGetter: ({ data }) => data?.clearingMember ?? 'Itself',
  },
];

const CODE_COLUMNS: column.Column<CpCodeView>[] = [
  column.textColumn('cpCode', 'CP code', { width: 120, cellClass: 'strong' }),
  column.textColumn('name', 'Name', { width: 260 }),
  {
    colId: 'clearer',
    headerName: 'Taken up by',
    width: 160,
    valueGetter: ({ data }) => data?.clearingMember ?? 'Simulated custodian',
  },
];

const NO_MEMBERS = { title: 'No members yet' };
const NO_CODES = {
  title: 'No CP codes',
  hint: "An institution's trades are given up to its clearing member under its CP code.",
};
const memberId = ({ member }: MemberView) => member;
const codeId = ({ cpCode }: CpCodeView) => cpCode;

function askMember(): void {
  // Otherwise a session's first member would turn this terminal into its dealer.
  void switchRole('operator');
  showDialog((close) => <MemberDialog onClose={close} />);
}

export function Members() {
  const members = useDesk((desk) => desk.members);
  const codes = useQuery({ type: 'query.cpCodes' }).data;
  return (
    <>
      <Toolbar>
        <Button onClick={askMember}>New member…</Button>
      </Toolbar>
      <Grid
        id="operator.members"
        columns={MEMBER_COLUMNS}
        rowId={memberId}
        rows={members}
        empty={NO_MEMBERS}
      />
      <Toolbar>
        <Button onClick={() => showDialog((close) => <CpCodeDialog onClose={close} />)}>New CP code…</Button>
      </Toolbar>
      <Grid id="operator.cpCodes" columns={CODE_COLUMNS} rowId={codeId} rows={codes} empty={NO_CODES} />
    </>
  );
}
