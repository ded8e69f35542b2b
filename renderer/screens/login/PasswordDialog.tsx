import { useState } from 'react';
import { MIN_PASSWORD_LENGTH } from '#shared/protocol/requests/hosting';
import { Dialog } from '../../components/Dialog';
import { Field, TextInput } from '../../components/Fields';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { toast } from '../../state/toasts';

export function PasswordDialog({ onClose }: { onClose: () => void }) {
  const [password, setPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const [again, setAgain] = useState('');
  const { submit, busy, refusal } = useSubmit();
  const differs = again !== '' && again !== newPassword;

  async function run() {
    if (!(await submit({ type: 'terminal.changePassword', password, newPassword }))?.ok) return;
    toast('Your password has been changed.', 'success');
    onClose();
  }

  const disabled = busy || !password || newPassword.length < MIN_PASSWORD_LENGTH || again !== newPassword;
  return (
    <Dialog
      title="Change your password"
      width={380}
      onClose={onClose}
      submit={{ label: 'Change', run, disabled }}
    >
      <Field label="Present password">
        <TextInput type="password" value={password} onChange={setPassword} />
      </Field>
      <Field label="New password" hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}>
        <TextInput type="password" value={newPassword} onChange={setNewPassword} />
      </Field>
      <Field label="The same again" hint={differs && 'The two differ.'}>
        <TextInput type="password" value={again} onChange={setAgain} invalid={differs} />
      </Field>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}
