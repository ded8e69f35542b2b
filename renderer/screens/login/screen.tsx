import { ROLE_NAMES } from '#shared/protocol/roles';
import { useLink } from '../../connection';
import type { Screen } from '../../shell/screen';
import { isLocal, useCaller } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { leaveHost, logOut, useJoined } from './host';
import { JoinDialog } from './JoinDialog';
import { LoginGate } from './LoginGate';
import { PasswordDialog } from './PasswordDialog';
import './login.css';

const isLoggedIn = () => !isLocal() && Boolean(useCaller.getState()?.user);

function Who() {
  const caller = useCaller();
  if (!caller?.user || caller.local) return null;
  return (
    <span className="truncated" title={`Logged in as ${ROLE_NAMES[caller.role].toLowerCase()}`}>
      <strong>{caller.member}</strong> <span className="muted">{caller.user}</span>
    </span>
  );
}

function Dropped() {
  if (useLink() !== 'lost') return null;
  return (
    <div className="banner notice" data-tone="error" role="alert">
      <strong>The connection to the exchange has dropped.</strong> Nothing can be sent, and what you see is
      out of date. Your orders stay in the market unless they were to be cancelled on disconnection.
      Reconnecting…
    </div>
  );
}

export default {
  actions: [
    {
      id: 'hosting.join',
      title: 'Join a session…',
      menu: 'Session',
      order: 120,
      keywords: 'class connect host login',
      available: () => Boolean(window.sauda) && isLocal(),
      run: () => showDialog((close) => <JoinDialog onClose={close} />),
    },
    {
      id: 'login.password',
      title: 'Change your password…',
      menu: 'Session',
      order: 130,
      available: isLoggedIn,
      run: () => showDialog((close) => <PasswordDialog onClose={close} />),
    },
    { id: 'login.logOut', title: 'Log out', menu: 'Session', order: 140, available: isLoggedIn, run: logOut },
    {
      id: 'hosting.leave',
      title: 'Leave this host',
      menu: 'Session',
      order: 150,
      available: () => useJoined.getState() !== null,
      run: leaveHost,
    },
  ],
  titleBar: [{ id: 'who', order: 400, component: Who }],
  banners: [{ id: 'dropped', order: 10, component: Dropped }],
  gates: [{ id: 'login', order: 0, component: LoginGate }],
} satisfies Screen;
