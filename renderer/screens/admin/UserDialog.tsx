import { RIGHT_NAMES, ROLE_NAMES, type Right } from '#shared/protocol/roles';
import type { UserView } from '#shared/protocol/views/admin';
import { CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { Choices } from './Choices';
import { useDealers, userOptions } from './useDealers';

export const KIND_LABELS = {
  dealer: ROLE_NAMES.dealer,
  subUser: 'Sub-user',
  admin: ROLE_NAMES.admin,
  clearing: ROLE_NAMES.clearing,
};

export const kindOf = ({ role, rights }: UserView): keyof typeof KIND_LABELS => (rights ? 'subUser' : role);

const RIGHTS = optionsOf(RIGHT_NAMES);
const FIRST_RIGHTS: Right[] = ['viewTrades', 'viewOrders'];

export function UserDialog({
  member,
  editing,
  onClose,
}: {
  member: string;
  editing?: UserView;
  onClose: () => void;
}) {
  const dealers = useDealers(member);
  const { values, field } = useFields({
    user: editing?.user ?? '',
    name: editing?.name ?? '',
    location: editing?.location ?? '',
    kind: editing ? kindOf(editing) : 'dealer',
    rights: editing?.rights ?? FIRST_RIGHTS,
    traders: editing?.traders ?? [],
  });
  const { kind, rights } = values;
  const user = values.user.trim();
  const role = kind === 'subUser' ? 'admin' : kind;
  const modifies = kind === 'subUser' && rights.includes('modifyTrades');
  const details = {
    member,
    user,
    name: unlessBlank(values.name),
    location: unlessBlank(values.location),
    rights: kind === 'subUser' ? rights : null,
    traders: modifies ? values.traders : [],
  };
  // A user keeps its role for good, though an admin can become a sub-user and back.
  const kinds = optionsOf(KIND_LABELS).filter(
    ({ value }) => !editing || (value === 'subUser' ? 'admin' : value) === editing.role,
  );

  return (
    <CommandDialog<'user.add' | 'user.update'>
      title={editing ? `User ${user}` : 'New user'}
      action={editing ? 'Save' : 'Create'}
      width={500}
      command={editing ? { type: 'user.update', ...details } : { type: 'user.add', role, ...details }}
      done={() => `User ${user} is ${editing ? 'updated' : 'created'}.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="User ID">
          <TextInput disabled={Boolean(editing)} {...field('user')} />
        </Field>
        <Field label="Kind of user">
          <Select options={kinds} {...field('kind')} />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Name">
          <TextInput {...field('name')} />
        </Field>
        <Field label="Location" hint={editing?.ownAccount && 'Moving it ends its own-account approval.'}>
          <TextInput placeholder="Head office" {...field('location')} />
        </Field>
      </FieldRow>
      {kind === 'subUser' && <Choices legend="Assigned rights" options={RIGHTS} {...field('rights')} />}
      {modifies && (
        <Choices
          legend="Dealers whose trades it may modify"
          options={userOptions(dealers)}
          {...field('traders')}
        />
      )}
    </CommandDialog>
  );
}
