import { useState } from 'react';
import { create } from 'zustand';
import type { SideName } from '#shared/protocol/fields';
import type { OrderView } from '#shared/protocol/views/trading';
import { ClientPicker } from '../../components/ClientPicker';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, optionsOf, Select } from '../../components/Fields';
import { formatCount } from '../../components/format';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { isPanelShown, openPanel } from '../../shell/dock';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { useSelectedContract } from '../../state/selection';
import { command, toast } from '../../state/toasts';
import { isLive } from './status';

/** The order book's selected row. */
export const useCurrentOrder = create<{ order?: OrderView }>(() => ({}));

export const cancelOrder = ({ member, ref }: OrderView) => command({ type: 'order.cancel', member, ref });

/** A key acts only on an order that can be seen. Otherwise it shows the book, for the dealer to choose one. */
export const onCurrentOrder = (act: (order: OrderView) => unknown) => (): unknown => {
  const { order } = useCurrentOrder.getState();
  if (order && isLive(order) && isPanelShown('orders')) return act(order);
  openPanel('orders');
  return toast('Choose an open order in the order book first.');
};

const SIDES = optionsOf({ '': 'Both sides', buy: 'Buys', sell: 'Sells' });

function CancelAll({ onClose }: { onClose: () => void }) {
  const member = useMember();
  const selected = useSelectedContract();
  const [client, setClient] = useState('');
  const [contract, setContract] = useState('');
  const [side, setSide] = useState<SideName | ''>('');
  const { submit, refusal } = useSubmit();
  const contracts = optionsOf({ '': 'All contracts', ...(selected && { [selected]: selected }) });

  async function run() {
    const scope = { ...(client && { client }), ...(contract && { contract }), ...(side && { side }) };
    const answer = await submit({ type: 'order.cancelAll', member, ...scope });
    if (!answer?.ok) return;
    const { cancelled } = answer.result;
    toast(
      cancelled === 0
        ? 'There was no such open order.'
        : `Cancelled ${formatCount(cancelled)} ${cancelled === 1 ? 'order' : 'orders'}.`,
    );
    onClose();
  }

  return (
    <Dialog
      title="Cancel all orders"
      width={520}
      closeLabel="Go back"
      onClose={onClose}
      submit={{ label: 'Cancel them', variant: 'danger', autoFocus: true, run }}
    >
      <p>Every open order that matches leaves the market, stops that await their trigger included.</p>
      <FieldRow>
        <Field label="Client">
          <ClientPicker allLabel="All clients" value={client} onChange={setClient} />
        </Field>
        <Field label="Contract">
          <Select options={contracts} value={contract} onChange={setContract} />
        </Field>
        <Field label="Side">
          <Select options={SIDES} value={side} onChange={setSide} />
        </Field>
      </FieldRow>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export const cancelAll = (): void => showDialog((close) => <CancelAll onClose={close} />);
