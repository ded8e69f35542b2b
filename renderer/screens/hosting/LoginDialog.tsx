import { useState } from 'react';
import type { IssuedLoginView } from '#shared/protocol/views/hosting';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Field, TextInput } from '../../components/Fields';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { IssuedLogins } from './IssuedLogins';

interface Props {
  member: string;
  user: string;
  onClose: () => void;
}

function LoginDialog({ member, user, onClose }: Props) {
  const logins = useQuery({ type: 'query.logins', member });
  const [typed, setTyped] = useState<string>();
  const [issued, setIssued] = useState<IssuedLoginView>();
  const { submit, busy, refusal } = useSubmit();
  if (issued) return <IssuedLogins logins={[issued]} onClose={onClose} />;

  const login = logins.data?.find((each) => each.user === user);
  const address = typed ?? login?.address ?? '';

  async function issue() {
    const answer = await submit({ type: 'login.reset', member, user });
    if (answer?.ok) setIssued(answer.result);
  }
  async function tie() {
    if ((await submit({ type: 'login.tie', member, user, address: address.trim() || null }))?.ok) onClose();
  }

  const title = `Login of ${user}, member ${member}`;
  if (!login) {
    return (
      <Dialog
        title={title}
        onClose={onClose}
        submit={{ label: 'Issue a password', run: issue, disabled: busy || !logins.data }}
      >
        {logins.data && <p>This user has no password, and so cannot log in from another terminal.</p>}
        <RefusalNotice refusal={refusal ?? logins.refusal} />
      </Dialog>
    );
  }
  return (
    <Dialog
      title={title}
      width={480}
      onClose={onClose}
      submit={{ label: 'Save', run: tie, disabled: busy }}
      footer={
        <>
          <Button onClick={() => void issue()}>Reset the password</Button>
          <Button onClick={() => void submit({ type: 'login.remove', member, user })}>
            Remove the login
          </Button>
        </>
      }
    >
      <p>
        {login.connectedFrom.length > 0
          ? `Logged in now from ${[...new Set(login.connectedFrom)].join(', ')}.`
          : 'Not logged in now.'}{' '}
        <span className="muted">Resetting or removing logs out every terminal of this user.</span>
      </p>
      <Field label="Only from this IP address" hint="Leave it empty to allow any.">
        <TextInput value={address} onChange={setTyped} placeholder="Any" />
      </Field>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export const showLoginDialog = (member: string, user: string): void =>
  showDialog((close) => <LoginDialog member={member} user={user} onClose={close} />);
