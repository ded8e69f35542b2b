import { useState } from 'react';
import type { DefaultCallView } from '#shared/protocol/views/gold';
import { ALTERNATIVE_NAMES } from '#shared/rulebook/goldDelivery';
import { Button } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { asDecimal, CommandDialog } from '../../components/CommandDialog';
import { Field, FieldRow, PriceInput } from '../../components/Fields';
import { SIDE_LABELS } from '../../components/format';
import { EmptyState } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery } from '../../connection/hooks';
import { useMember, useSelectedClient } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { showFundsDialog } from '../margin/FundsDialog';
import { dayAndTime, lotsOf } from './format';
import { KilogramsField, type Closes } from './forms';
import { Section, Table } from './Section';
import { Shortfall } from './Shortfall';

type Parcel = DefaultCallView['contracts'][number];

function OfferDialog({ call, parcel, onClose }: Closes & { call: DefaultCallView; parcel: Parcel }) {
  const member = useMember();
  const { contract, side, lowerPrice, upperPrice } = parcel;
  const isAuction = call.alternative === 'auction';
  const [client, setClient] = useState(useSelectedClient());
  const [lots, setLots] = useState(String(parcel.lots));
  const [price, setPrice] = useState(side === 'buy' ? lowerPrice : upperPrice);
  return (
    <CommandDialog
      title={`${ALTERNATIVE_NAMES[call.alternative]}: ${side} ${contract}`}
      action={isAuction ? 'Bid' : 'Volunteer'}
      side={side}
      command={{
        type: 'default.offer',
        call: call.call,
        member,
        client,
        contract,
        side,
        lots: lotsOf(lots),
        price: isAuction ? asDecimal(price) : undefined,
      }}
      done={() => `Offer entered. The outcome is known at ${call.closes.slice(11, 16)}.`}
      setters={{ lots: setLots, price: setPrice }}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Client">
          <ClientPicker value={client} onChange={setClient} />
        </Field>
        <KilogramsField value={lots} onChange={setLots} />
        {isAuction && (
          <Field label="Price">
            <PriceInput tick="0.01" value={price} onChange={setPrice} />
          </Field>
        )}
      </FieldRow>
      <p className="muted">
        {isAuction
          ? `Bids from ${lowerPrice} to ${upperPrice}. The best are filled first, each at its own price.`
          : `Lots opposite to the defaulter's end at ${lowerPrice}, for ${call.compensationPercent}% of their value in compensation.`}
      </p>
    </CommandDialog>
  );
}

function Call({ call }: { call: DefaultCallView }) {
  const offersFor = ({ contract, side }: Parcel) =>
    call.offers
      .filter((offer) => offer.contract === contract && offer.side === side)
      .map(({ client, lots, price }) => `${client} ${lots} at ${price}`)
      .join(', ');
  const offer = (parcel: Parcel) =>
    showDialog((close) => <OfferDialog call={call} parcel={parcel} onClose={close} />);
  return (
    <Section
      title={`${ALTERNATIVE_NAMES[call.alternative]} of a defaulter's positions, until ${dayAndTime(call.closes)}`}
    >
      <Table
        label={`Call ${call.call}`}
        rows={call.contracts}
        empty="The defaulter has closed its positions."
        columns={[
          ['Contract', ({ contract }) => contract],
          ['You would', ({ side }) => <strong className={side}>{SIDE_LABELS[side]}</strong>],
          ['>Kg', ({ lots }) => lots],
          [
            '>Price',
            ({ lowerPrice, upperPrice }) =>
              lowerPrice === upperPrice ? lowerPrice : `${lowerPrice} to ${upperPrice}`,
          ],
          ['Your offers', offersFor],
          ['', (parcel) => <Button onClick={() => offer(parcel)}>Offer…</Button>],
        ]}
      />
    </Section>
  );
}

/** A member's own shortfall at IIBX, and the auctions and tear-ups of other members' positions. */
export function Defaults() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.defaults', member });
  if (!data) return <RefusalNotice refusal={refusal} />;
  if (!data.shortfall && data.calls.length === 0) {
    return (
      <EmptyState title="You owe nothing, and no auction is open">
        Dollars owed on gold are collected from cash at 15:00 on the next business day. If your cash falls
        short, the debt and its penalties show here. So does any auction or tear-up of a defaulter's
        positions, for you to make an offer.
      </EmptyState>
    );
  }
  return (
    <>
      {data.shortfall && (
        <Section
          title="Your pay-in shortfall"
          actions={
            <Button variant="primary" onClick={() => showFundsDialog('deposit', 'USD')}>
              Deposit cash…
            </Button>
          }
        >
          <Shortfall shortfall={data.shortfall} />
        </Section>
      )}
      {data.calls.map((call) => (
        <Call key={call.call} call={call} />
      ))}
    </>
  );
}
