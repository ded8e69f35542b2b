import { Command } from 'cmdk';
import { useState, type KeyboardEvent } from 'react';
import type { SideName } from '#shared/protocol/fields';
import { Key } from '../../components/Button';
import { searchContracts, useContractSearch } from '../../components/contractSearch';
import { Modal } from '../../components/Dialog';
import { SIDE_LABELS } from '../../components/format';
import { Icon } from '../../components/Icon';
import { Spacer } from '../../components/Layout';
import { ActionKey } from '../../shell/ActionKey';
import { availableActions } from '../../shell/actions';
import { openPanel } from '../../shell/dock';
import { selectContract } from '../../state/selection';
import { openTicket } from '../../state/ticket';
import { matchActions, readOrder } from './matching';
import './palette.css';

const CONTRACTS_SHOWN = 12;

function showContract(contract: string, order: { side: SideName; lots?: number } | null): void {
  if (order) return openTicket({ contract, side: order.side, lots: order.lots });
  selectContract(contract);
  openPanel('depth');
}

export function Palette({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const [moved, setMoved] = useState('');
  const order = readOrder(text);
  const words = order?.words ?? text.trim();
  const actions = matchActions(
    availableActions().filter(({ id }) => id !== 'palette.open'),
    text,
  );
  const search = useContractSearch(words || null, CONTRACTS_SHOWN);
  const values = [...actions.map(({ id }) => id), ...search.contracts.map(({ contract }) => contract)];

  // What is chosen runs once the palette has given the keyboard back.
  function choose(run: () => unknown) {
    onClose();
    setTimeout(run);
  }

  // A quick typist is ahead of the list, and means the best match for all that was typed.
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || actions.length > 0 || search.current) return;
    event.preventDefault();
    void searchContracts(words, 1).then(([best]) => best && choose(() => showContract(best.contract, order)));
  }

  return (
    <Modal title="Find a contract or action" width={600} onClose={onClose}>
      <Command
        className="palette"
        label="Find a contract or action"
        shouldFilter={false}
        vimBindings={false}
        loop
        value={values.includes(moved) ? moved : (values[0] ?? '')}
        onValueChange={setMoved}
        onKeyDown={onKeyDown}
      >
        <div className="palette-input">
          <Icon name="search" />
          <Command.Input
            value={text}
            maxLength={100}
            placeholder="A screen, an action, a contract, or an order such as buy 5 usd oct"
            onValueChange={(typed) => {
              setText(typed);
              setMoved('');
            }}
          />
        </div>
        <Command.List label="Matches">
          {actions.map((action) => (
            <Command.Item
              key={action.id}
              value={action.id}
              className="suggestion"
              onSelect={() => choose(() => action.run())}
            >
              <span className="palette-kind">{action.menu ?? 'Action'}</span>
              {action.title}
              <Spacer />
              <ActionKey action={action.id} />
            </Command.Item>
          ))}
          {search.contracts.map(({ contract, description }) => (
            <Command.Item
              key={contract}
              value={contract}
              className="suggestion"
              onSelect={() => choose(() => showContract(contract, order))}
            >
              <span className={`palette-kind ${order?.side ?? ''}`}>
                {order ? `${SIDE_LABELS[order.side]} ${order.lots ?? ''}` : 'Contract'}
              </span>
              <span className="strong">{contract}</span>
              <Spacer />
              <span className="muted truncated">{description}</span>
            </Command.Item>
          ))}
        </Command.List>
        <div className="palette-foot muted">
          {values.length === 0 && search.current && <span role="status">Nothing matches.</span>}
          <Spacer />
          <Key chord="ArrowUp" /> <Key chord="ArrowDown" /> Move <Key chord="Enter" /> Open{' '}
          <Key chord="Escape" /> Close
        </div>
      </Command>
    </Modal>
  );
}
