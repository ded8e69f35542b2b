import { ClientPicker } from '../../components/ClientPicker';
import { Select } from '../../components/Fields';
import { useLink } from '../../connection';
import { ActionKey } from '../../shell/ActionKey';
import type { Screen } from '../../shell/screen';
import { selectClient, selectMember, useDesk } from '../../state/desk';
import { Funds } from './Funds';
import './desk.css';

function Desk() {
  const { members, member, clients, client } = useDesk();
  const options = members.map((each) => ({ value: each.member, label: each.member }));
  return (
    <>
      {members.length > 1 && (
        <Select
          aria-label="Member"
          title="The member that this terminal acts for"
          className="desk-member"
          options={options}
          value={member}
          onChange={selectMember}
        />
      )}
      {clients.length > 0 && (
        <ClientPicker
          aria-label="Client for new orders"
          title="The client that a new ticket starts with"
          className="desk-client"
          value={client}
          onChange={selectClient}
        />
      )}
    </>
  );
}

const HINTS = {
  'ticket.buy': 'Buy',
  'ticket.sell': 'Sell',
  'panel.orders': 'Orders',
  'panel.watch': 'Watch',
  'panel.depth': 'Depth',
  'panel.trades': 'Trades',
  'help.keys': 'All keys',
};

const KeyHints = () => (
  <div className="key-hints muted">
    <span />
    {Object.entries(HINTS).map(([action, label]) => (
      <span key={action}>
        <ActionKey action={action} /> {label}
      </span>
    ))}
  </div>
);

function Link() {
  const link = useLink();
  if (link === 'live') return null;
  return (
    <strong className="status-item error" role="alert">
      {link === 'stale' ? 'No word from the exchange' : 'Disconnected: trying again'}
    </strong>
  );
}

export default {
  titleBar: [{ id: 'desk', order: 200, component: Desk }],
  statusBar: [
    { id: 'link', order: 0, component: Link },
    { id: 'keyHints', order: 499, component: KeyHints },
    { id: 'funds', order: 900, component: Funds },
  ],
} satisfies Screen;
