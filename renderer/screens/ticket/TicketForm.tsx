import { useRef, type ReactNode } from 'react';
import type { ContractDetailView, QuoteView } from '#shared/protocol/views/contracts';
import type { OrderCheckView } from '#shared/protocol/views/trading';
import { Button, IconButton, Key } from '../../components/Button';
import { Checkbox, Form } from '../../components/Fields';
import { formatCount, opposite, SIDE_LABELS } from '../../components/format';
import { Spacer } from '../../components/Layout';
import { OrderPreview } from '../../components/OrderPreview';
import { RefusalNotice } from '../../components/RefusalNotice';
import type { Refused } from '../../connection';
import { closeTicket } from '../../state/ticket';
import { isTypedField, type Draft, type Slip } from './draft';
import { TicketFields } from './TicketFields';
import { useDragging } from './useDragging';
import './ticket.css';

interface Props {
  title: string;
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
  modifying?: boolean;
  contract: ContractDetailView | undefined;
  quote: QuoteView | undefined;
  slip: Slip | null;
  check: OrderCheckView | undefined;
  refusal: Refused | null;
  note?: ReactNode;
  onSend: () => unknown;
}

function Touchline({
  quote: { bid, bidLots, ask, askLots, last, lowerBand, upperBand },
}: {
  quote: QuoteView;
}) {
  return (
    <span className="ticket-quote">
      <span>
        Bid <b>{bid ?? '–'}</b> {bid && `× ${formatCount(bidLots)}`}
      </span>
      <span>
        Ask <b>{ask ?? '–'}</b> {ask && `× ${formatCount(askLots)}`}
      </span>
      <span>
        Last <b>{last ?? '–'}</b>
      </span>
      <span>
        Band {lowerBand} to {upperBand}
      </span>
    </span>
  );
}

/** What the order does in each leg of a spread, straddle or paired option. */
function Legs({ contract, side }: { contract: ContractDetailView; side: Draft['side'] }) {
  if (!contract.legs) return null;
  return (
    <div className="ticket-legs">
      <span className="muted">Each lot</span>
      {contract.legs.map((leg) => {
        const does = side === 'buy' ? leg.side : opposite(leg.side);
        return (
          <span key={leg.contract}>
            <b className={does}>{does}s</b> {leg.contract}
          </span>
        );
      })}
      {contract.kind === 'spread' && <span className="muted">The price is the far month less the near.</span>}
    </div>
  );
}

/** The frame that a new order and a modification share. It floats, so the market stays in view and in reach. */
export function TicketForm(props: Props) {
  const { title, draft, onChange, contract, quote, slip, check, modifying } = props;
  const form = useRef<HTMLFormElement>(null);
  const { style, handle } = useDragging();
  const refusal = slip ? null : props.refusal;

  function send() {
    const field = slip && form.current?.elements.namedItem(slip.field);
    if (field instanceof HTMLElement) field.focus();
    else if (!slip) props.onSend();
  }

  return (
    <div className="ticket" role="dialog" aria-label={title} data-side={draft.side} style={style}>
      <div className="ticket-head" {...handle}>
        <h2>{title}</h2>
        <span className="truncated">{contract && `${contract.description} · ${contract.venue}`}</span>
        <Spacer />
        {quote && <Touchline quote={quote} />}
        <IconButton icon="close" label="Close the ticket" tabIndex={-1} onClick={() => closeTicket()} />
      </div>
      <Form ref={form} onSubmit={send}>
        <TicketFields {...{ draft, onChange, contract, quote, modifying }} fault={refusal?.field} />
        {contract && <Legs contract={contract} side={draft.side} />}
        <div className="ticket-foot">
          <div className="ticket-verdict" aria-live="polite">
            {slip && <span className="muted">{slip.message}</span>}
            <RefusalNotice
              refusal={refusal}
              onUse={
                isTypedField(refusal?.field) ? (value, field = '') => onChange({ [field]: value }) : undefined
              }
            />
            {!slip && !refusal && check && <OrderPreview check={check} note={props.note} />}
          </div>
          {!modifying && (
            <Checkbox
              label="Cancel on disconnect"
              checked={draft.cancelOnDisconnect}
              onChange={(cancelOnDisconnect) => onChange({ cancelOnDisconnect })}
            />
          )}
          <Button onClick={() => closeTicket()}>
            Close <Key chord="Escape" />
          </Button>
          <Button type="submit" variant={draft.side} className="ticket-send">
            {modifying ? 'Modify' : SIDE_LABELS[draft.side]} <Key chord="Enter" />
          </Button>
        </div>
      </Form>
    </div>
  );
}
