import { useState } from 'react';
import type { OrderView } from '#shared/protocol/views/trading';
import { useQuery, useSubmit } from '../../connection/hooks';
import { closeTicket } from '../../state/ticket';
import { changesOf, draftOfOrder, keepsPriority, Slip, type Draft } from './draft';
import { TicketForm } from './TicketForm';
import { useMarket } from './useMarket';

export function ModifyOrder({ order, serial }: { order: OrderView; serial: number }) {
  const { member, ref } = order;
  const [draft, setDraft] = useState(() => draftOfOrder(order));
  const market = useMarket(order.contract);
  const sending = useSubmit();
  const read = changesOf(order, draft);
  const [slip, changes] = read instanceof Slip ? [read, null] : [null, read];
  const check = useQuery(changes && { type: 'query.modifyCheck', member, ref, ...changes }, {
    keepPrevious: true,
  });

  function change(fields: Partial<Draft>) {
    setDraft((before) => ({ ...before, ...fields }));
    sending.clearRefusal();
  }

  async function send() {
    const answer = changes && (await sending.submit({ type: 'order.modify', member, ref, ...changes }));
    if (answer?.ok) closeTicket(serial);
  }

  const queued = changes && order.status === 'resting';
  return (
    <TicketForm
      title={`Modify ${order.side} order ${order.orderId}`}
      modifying
      {...{ draft, slip, ...market }}
      onChange={change}
      check={check.data}
      refusal={sending.refusal ?? check.refusal ?? check.data?.refusal ?? null}
      note={
        queued &&
        (keepsPriority(order, changes) ? 'Keeps its place in the queue' : 'Goes to the back of the queue')
      }
      onSend={send}
    />
  );
}
