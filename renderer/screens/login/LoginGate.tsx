import { useRef, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../components/Button';
import { Modal } from '../../components/Dialog';
import { Field, FieldRow, Form, TextInput } from '../../components/Fields';
import { Notice, Spacer } from '../../components/Layout';
import { connection, useLink } from '../../connection';
import { useCaller } from '../../state/caller';
import { leaveHost, useJoined } from './host';

const LeaveButton = () => useJoined() && <Button onClick={() => void leaveHost()}>Leave this host</Button>;

function LoginForm() {
  const earlier = useCaller();
  const joined = useJoined();
  const [member, setMember] = useState(earlier?.member ?? '');
  const [user, setUser] = useState(earlier?.user ?? '');
  const [password, setPassword] = useState('');
  const [problem, setProblem] = useState<string>();
  const [busy, setBusy] = useState(false);
  const passwordField = useRef<HTMLInputElement>(null);
  const isComplete = member.trim() !== '' && user.trim() !== '' && password !== '';
  const host = new URL(joined ?? location.href);
  const isExposed = host.protocol === 'http:' && !/^(127\.|localhost$)/.test(host.hostname);

  async function logIn() {
    if (busy || !isComplete) return;
    setBusy(true);
    const refusal = await connection.logIn({ member: member.trim(), user: user.trim(), password });
    setBusy(false);
    setProblem(refusal?.message);
    passwordField.current?.select();
  }

  return (
    <Form onSubmit={logIn}>
      <div className="dialog-body">
        <div className="login-heading">
          <h2 className="brand">
            Sauda <span>TWS</span>
          </h2>
          <span className="simulation-mark">Simulation</span>
        </div>
        <p className="muted">
          {earlier ? 'Your login has ended. Log in again' : 'Log in with the details from your instructor'} to
          trade at {host.host}.
        </p>
        <FieldRow>
          <Field label="Member">
            <TextInput value={member} onChange={setMember} autoFocus={!earlier} />
          </Field>
          <Field label="User">
            <TextInput value={user} onChange={setUser} />
          </Field>
        </FieldRow>
        <Field
          label="Password"
          hint={isExposed && 'This connection is not encrypted. Use this password nowhere else.'}
        >
          <TextInput
            ref={passwordField}
            type="password"
            value={password}
            onChange={setPassword}
            autoFocus={Boolean(earlier)}
          />
        </Field>
        {problem && <Notice tone="error">{problem}</Notice>}
      </div>
      <div className="dialog-footer">
        <LeaveButton />
        <Spacer />
        <Button type="submit" variant="primary" disabled={busy || !isComplete}>
          Log in
        </Button>
      </div>
    </Form>
  );
}

/** Stands in front of everything until the host knows who this is. */
export function LoginGate() {
  const needsLogin = useStore(connection.needsLogin);
  const isLost = useLink() === 'lost';
  const joined = useJoined();
  const caller = useCaller();
  const isStranded = joined !== null && isLost && !caller;
  if (!needsLogin && !isStranded) return null;
  return (
    <div className="login-cover">
      <Modal title="Log in" width={380} onClose={() => undefined}>
        {needsLogin ? (
          <LoginForm />
        ) : (
          <div className="dialog-body">
            <p>Cannot reach {joined}. This window keeps trying.</p>
            <LeaveButton />
          </div>
        )}
      </Modal>
    </div>
  );
}
