import { useState } from 'react';
import type { SideName } from '#shared/protocol/fields';
import { whyIneligible } from '#shared/rulebook/goldDelivery';
import { Button } from '../../components/Button';
import { Select } from '../../components/Fields';
import { SIDE_LABELS } from '../../components/format';
import { Spacer, Toolbar } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery } from '../../connection/hooks';
import { useClients, useMember } from '../../state/desk';
import { openTicket } from '../../state/ticket';
import { DeliveryClients } from './DeliveryClients';
import { DELIVERY_SIDES, usd } from './format';
import { plainOptions } from './forms';
import { Matches } from './Matches';
import { PremiumBook, PremiumOrders } from './PremiumBook';
import { Section } from './Section';
import { Timeline } from './Timeline';

/** Opens a ticket for a client that may go on to delivery: a jeweller to buy or a supplier to sell, if there is one. */
function TradeButton({ contract, side }: { contract: string; side: SideName }) {
  const eligible = useClients().filter((client) => !client.debarred && whyIneligible(client, side) === null);
  const usual = side === 'buy' ? 'qualifiedJeweller' : 'qualifiedSupplier';
  const client = (eligible.find(({ category }) => category === usual) ?? eligible[0])?.client;
  if (client === undefined) return null;
  return (
    <Button variant={side} onClick={() => openTicket({ contract, side, client })}>
      {SIDE_LABELS[side]} to {DELIVERY_SIDES[side].toLowerCase()} delivery…
    </Button>
  );
}

/** Leads a member through one contract's delivery. */
export function Delivery() {
  const member = useMember();
  const [chosen, setChosen] = useState<string>();
  const { data, refusal } = useQuery(
    { type: 'query.delivery', member, contract: chosen },
    { keepPrevious: true },
  );
  // A contract that expired with nothing to deliver is forgotten.
  if (refusal && chosen !== undefined) setChosen(undefined);
  if (!data) return <RefusalNotice refusal={refusal} />;
  const { contract, stage } = data;
  const trade = (['buy', 'sell'] as const).map((side) => (
    <TradeButton key={side} contract={contract} side={side} />
  ));
  return (
    <>
      <Toolbar>
        <Select
          data-autofocus
          aria-label="Contract"
          options={plainOptions(data.contracts)}
          value={contract}
          onChange={setChosen}
        />
        <span className="muted">{data.priceIsFinal ? 'Final settlement price' : 'Last price'}</span>
        <strong>{data.price}</strong>
        <Spacer />
        <span className="muted">
          Delivery margin {data.marginPercent}%, {usd(data.marginPerLot)} a kilogram
        </span>
      </Toolbar>
      <Timeline delivery={data} />
      <Section title="Clients, in kilograms" actions={stage === 'waiting' && trade}>
        <DeliveryClients delivery={data} />
      </Section>
      <div className="gold-columns">
        {stage === 'matching' && (
          <div className="gold-side">
            <PremiumBook delivery={data} />
          </div>
        )}
        <div>
          <PremiumOrders delivery={data} />
          <Matches delivery={data} />
        </div>
      </div>
    </>
  );
}
