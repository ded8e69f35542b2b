import { useState } from 'react';
import { SIDE_LABELS } from '../../components/format';
import { useQuery, useSubmit } from '../../connection/hooks';
import { newRef } from '../../connection/refs';
import { isPanelShown } from '../../shell/dock';
import { useDesk, useMember } from '../../state/desk';
import { selectContract } from '../../state/selection';
import { closeTicket, type TicketSeed } from '../../state/ticket';
import { toast } from '../../state/toasts';
import { Slip, startingPrice, termsOf, type Draft } from './draft';
import { TicketForm } from './TicketForm';
import { useMarket } from './useMarket';

const draftOfSeed = (seed: TicketSeed): Draft => ({
  contract: seed.contract,
  side: seed.side,
  client: seed.client ?? useDesk.getState().client,
  orderType: 'limit',
  retention: 'day',
  selfTrade: 'active',
  cancelOnDisconnect: false,
  cpCode: '',
  lots: String(seed.lots ?? 1),
  price: seed.price ?? '',
  trigger: '',
  revealedLots: '',
  protectionPercent: '',
});

export function NewOrder({ seed, serial }: { seed: TicketSeed; serial: number }) {
  const member = useMember();
  const [draft, setDraft] = useState(() => draftOfSeed(seed));
  // One reference for the ticket's life: if an answer is lost, sending again cannot make a second order.
  const [ref] = useState(newRef);
  const [awaitsPrice, setAwaitsPrice] = useState(seed.price === undefined);
  const market = useMarket(draft.contract);
  const sending = useSubmit();

  // The price is filled in once. It does not follow the market under the dealer's eyes.
  if (awaitsPrice && market.quote) {
    setAwaitsPrice(false);
    setDraft({ ...draft, price: startingPrice(market.quote, draft.side) });
  }

  const terms = termsOf(draft);
  const slip = terms instanceof Slip ? terms : null;
  const check = useQuery(terms instanceof Slip ? null : { type: 'query.orderCheck', member, ...terms }, {
    keepPrevious: true,
  });

  function change(changes: Partial<Draft>) {
    const otherContract = changes.contract && changes.contract !== draft.contract ? changes.contract : null;
    if (otherContract) selectContract(otherContract);
    if (otherContract || changes.price) setAwaitsPrice(otherContract !== null);
    setDraft((before) => ({ ...before, ...(otherContract && { price: '', trigger: '' }), ...changes }));
    sending.clearRefusal();
  }

  async function send() {
    if (terms instanceof Slip) return;
    const answer = await sending.submit({ type: 'order.place', ref, member, ...terms });
    if (!answer?.ok) return;
    closeTicket(serial);
    if (!isPanelShown('orders') && !isPanelShown('messages'))
      toast(`Order ${answer.result.orderId} accepted.`, draft.side);
  }

  return (
    <TicketForm
      title={`${SIDE_LABELS[draft.side]} order`}
      {...{ draft, slip, ...market }}
      onChange={change}
      check={check.data}
      refusal={sending.refusal ?? check.refusal ?? check.data?.refusal ?? null}
      onSend={send}
    />
  );
}
