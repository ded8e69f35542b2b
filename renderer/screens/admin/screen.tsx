import { tabbedPanel } from '../../components/tabbedPanel';
import { runAction } from '../../shell/actions';
import type { Screen } from '../../shell/screen';
import { isLocal } from '../../state/caller';
import { useMember } from '../../state/desk';
import { AllTrades } from './AllTrades';
import { AuditLog } from './AuditLog';
import { Clients } from './Clients';
import { DealerPositions } from './DealerPositions';
import { GiveUps } from './GiveUps';
import { Limits } from './Limits';
import { PendingOrders } from './PendingOrders';
import { Permissions } from './Permissions';
import { Users } from './Users';
import './admin.css';

const MemberAuditLog = () => <AuditLog member={useMember()} />;

const terminal = tabbedPanel(
  {
    id: 'admin',
    title: 'Risk terminal',
    menu: 'Admin',
    order: 100,
    keywords: 'member admin RTRMS ZT',
    opens: { width: 1090, height: 440 },
  },
  'admin',
  [
    {
      id: 'trades',
      label: 'All trades',
      title: 'All trades and trade modification',
      keywords: 'correct client code',
      component: AllTrades,
    },
    {
      id: 'orders',
      label: 'Pending orders',
      title: 'All pending orders',
      keywords: 'cancel users',
      component: PendingOrders,
    },
    { id: 'dealers', label: 'Dealer positions', title: 'Dealer positions', component: DealerPositions },
    {
      id: 'limits',
      label: 'Limits',
      title: 'Dealer limits',
      keywords: 'single order quantity value gross net',
      component: Limits,
    },
    {
      id: 'users',
      label: 'Users',
      title: 'Users and rights',
      keywords: 'sub-user password deactivate',
      component: Users,
    },
    {
      id: 'clients',
      label: 'Clients',
      title: 'Clients',
      keywords: 'PAN UCC compliant debarred margin limit',
      component: Clients,
    },
    {
      id: 'permissions',
      label: 'Permissions',
      title: 'Permissions',
      keywords: 'own account proprietary base capital',
      component: Permissions,
    },
    { id: 'audit', label: 'Audit log', title: "Member's audit log", component: MemberAuditLog },
  ],
);

export default {
  panels: [
    terminal.panel,
    {
      id: 'giveUps',
      title: 'Give-ups',
      menu: 'Admin',
      order: 300,
      keywords: 'take-up CP code custodian clearing member',
      component: GiveUps,
      opens: { width: 1020, height: 340 },
    },
  ],
  actions: terminal.actions,
  refusalLinks: [
    {
      id: 'admin.limits',
      label: 'Dealer limits',
      applies: ({ reason, message }) => isLocal() && reason === 'MEMBER_LIMIT' && message.startsWith('User'),
      run: () => runAction('admin.limits'),
    },
  ],
  eventLines: {
    'user.changed': ({ user, active }) =>
      active ? null : { category: 'admin', tone: 'warning', text: `User ${user} is deactivated.` },
    'permission.updated': ({ message }) => ({ category: 'admin', text: message }),
    'trade.corrected': ({ change, message }) => {
      const isBadNews = change === 'giveUpRejected' || change === 'annulled';
      return {
        category: 'trade',
        tone: isBadNews ? 'warning' : 'info',
        text: message,
        announce: change === 'giveUpRejected',
      };
    },
  },
} satisfies Screen;
