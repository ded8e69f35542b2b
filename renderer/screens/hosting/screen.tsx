import { Button } from '../../components/Button';
import { useQuery } from '../../connection/hooks';
import { runAction } from '../../shell/actions';
import type { Screen } from '../../shell/screen';
import { isLocal, runsSession, useCaller } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { AddDesks } from './AddDesks';
import { HostDialog } from './HostDialog';
import './hosting.css';

function Hosting() {
  const isHost = useCaller((caller) => caller?.local ?? false);
  const { data } = useQuery(isHost ? { type: 'query.hosting' } : null);
  const isOpenToOthers = data?.listeners.some(({ network, fixed }) => network || !fixed);
  if (!data || (!isOpenToOthers && data.usersOnline === 0)) return null;
  return (
    <span className="status-item">
      <Button
        variant="quiet"
        title="Users who are logged in to this session"
        onClick={() => runAction('hosting.start')}
      >
        Hosting {data.usersOnline}
      </Button>
    </span>
  );
}

export default {
  actions: [
    {
      id: 'hosting.start',
      title: 'Host a session…',
      menu: 'Session',
      order: 110,
      keywords: 'class network serve share instructor',
      available: isLocal,
      run: () => showDialog((close) => <HostDialog onClose={close} />),
    },
    {
      id: 'class.add',
      title: 'Add desks…',
      menu: 'Training',
      order: 620,
      keywords: 'class students logins passwords',
      available: runsSession,
      run: () => showDialog((close) => <AddDesks onClose={close} />),
    },
    {
      id: 'help.log',
      title: 'Open the log file',
      menu: 'Help',
      order: 800,
      keywords: 'errors faults',
      available: () => Boolean(window.sauda),
      run: () => window.sauda?.showFile('log'),
    },
    {
      id: 'help.licences',
      title: 'Licences',
      menu: 'Help',
      order: 810,
      keywords: 'licenses third party',
      available: () => Boolean(window.sauda),
      run: () => window.sauda?.showFile('licences'),
    },
  ],
  statusBar: [{ id: 'hosting', order: 300, component: Hosting }],
} satisfies Screen;
