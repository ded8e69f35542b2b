import { useRef, useState } from 'react';
import type { DepthView } from '#shared/protocol/views/contracts';
import { Button, Key } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { Form } from '../../components/Fields';
import { formatCount } from '../../components/format';
import { Notice, Spacer } from '../../components/Layout';
import { OrderPreview } from '../../components/OrderPreview';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useCpCode } from '../../components/useCpCode';
import { useOrderRef } from '../../components/useOrderRef';
import { useQuery, useSubmit } from '../../connection/hooks';
import { selectClient, useMember, useSelectedClient } from '../../state/desk';
import { marketPrice, readLegs } from './legs';
import { LegsTable } from './LegsTable';
import { Payoff } from './Payoff';
import { addLeg, setOwnLegs, useOwnLegs, type Leg } from './store';
import { Summary } from './Summary';
import { TemplateBar } from './TemplateBar';
import { useTemplate } from './useTemplate';
import './strategy.css';

const useDepth = (leg: Leg | undefined): DepthView | undefined =>
  useQuery(leg?.contract ? { type: 'query.depth', contract: leg.contract } : null).data;

function outcomeText(traded: number, asked: number | undefined): string {
  const rest =
    asked !== undefined && traded < asked ? ` of ${formatCount(asked)}; the rest was cancelled` : '';
  return `Every leg traded. Multiples of the ratio: ${formatCount(traded)}${rest}.`;
}

export function StrategyTicket() {
  const member = useMember();
  const client = useSelectedClient();
  const { cpCode, cpCodePicker } = useCpCode(client);
  const template = useTemplate();
  const own = useOwnLegs((state) => state.legs);
  const legs = own ?? template.legs;
  const depths = [useDepth(legs[0]), useDepth(legs[1]), useDepth(legs[2]), useDepth(legs[3])];
  const contracts = legs.flatMap(({ contract }) => contract || []);
  const quotes = useQuery({ type: 'query.quotes', contracts }).data;
  const quoteOf = (leg: Leg) => quotes?.find(({ contract }) => contract === leg.contract);
  const prices = legs.map((leg, index) => leg.price ?? marketPrice(leg, depths[index], quoteOf(leg)));
  const read = readLegs(legs.map((leg, index) => ({ ...leg, price: prices[index] })));
  const order =
    typeof read === 'string' || read.length < 2 || !client ? null : { member, client, cpCode, legs: read };
  const problem =
    typeof read === 'string'
      ? read
      : legs.length < 2
        ? 'A multi-leg order needs 2 to 4 legs.'
        : 'Add a client first.';
  const check = useQuery(order && { type: 'query.multilegCheck', ...order }, { keepPrevious: true });

  const { submit, busy, refusal } = useSubmit();
  const withRef = useOrderRef();
  const receipt = useRef<HTMLDivElement>(null);
  // An answer is about the legs as they were sent, and goes once they change.
  const signature = JSON.stringify([client, legs]);
  const [sent, setSent] = useState<{ signature: string; outcome?: string }>();
  const answer = sent?.signature === signature ? sent : undefined;

  async function send() {
    const reply = order && (await withRef((ref) => submit({ type: 'multileg.place', ref, ...order })));
    if (!reply) return;
    setSent({
      signature,
      outcome: reply.ok ? outcomeText(reply.result.multiples, check.data?.multiples) : undefined,
    });
    // The keyboard leaves the fields, so that a second Enter does not send it again.
    if (reply.ok) receipt.current?.focus();
  }

  return (
    <div className="strategy">
      <Form aria-label="Multi-leg order" onSubmit={send}>
        <TemplateBar template={template} isOwn={own !== null} />
        <LegsTable legs={legs} prices={prices} depths={depths} onChange={setOwnLegs} />
        <div className="strategy-buttons">
          <Button onClick={() => addLeg({ contract: '', side: 'buy' }, legs)}>Add a leg</Button>
          <Button
            disabled={legs.every(({ price }) => price === undefined)}
            onClick={() => setOwnLegs(legs.map((leg) => ({ ...leg, price: undefined })))}
          >
            Follow the market
          </Button>
          <span className="muted truncated">A dashed limit follows the market until you change it.</span>
        </div>
        <Summary check={check.data} />
        {check.data && <OrderPreview check={check.data} />}
        <div ref={receipt} tabIndex={-1} className="strategy-receipt" role="status">
          {answer?.outcome && <Notice tone="success">{answer.outcome}</Notice>}
          {!order && <Notice>{problem}</Notice>}
        </div>
        <RefusalNotice refusal={(answer && refusal) ?? check.data?.refusal ?? check.refusal} />
        <Spacer />
        <div className="strategy-buttons">
          <span className="muted truncated">All legs trade in ratio, or none. It never rests.</span>
          <Spacer />
          <ClientPicker value={client} onChange={selectClient} />
          {cpCodePicker}
          <Button
            type="submit"
            variant="primary"
            disabled={!order || busy}
            onClick={(event) => event.detail > 1 && event.preventDefault()}
          >
            Send {legs.length} legs <Key chord="Enter" />
          </Button>
        </div>
      </Form>
      <Payoff legs={typeof read === 'string' ? null : read} />
    </div>
  );
}
