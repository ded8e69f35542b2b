import { useImperativeHandle, useRef, useState, type Ref } from 'react';
import type { Retention, SideName } from '#shared/protocol/fields';
import type { ContractView } from '#shared/protocol/views/contracts';
import { displayLots } from '#shared/units/money';
import { Button, Key } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { Field, FieldRow, Form, LotsInput, optionsOf, PriceInput, Select } from '../../components/Fields';
import { formatCount, opposite, readDecimal, RETENTION_LABELS, SIDE_LABELS } from '../../components/format';
import { Figures, Notice } from '../../components/Layout';
import { OrderPreview } from '../../components/OrderPreview';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useCpCode } from '../../components/useCpCode';
import { useOrderRef } from '../../components/useOrderRef';
import { useQuery, useSubmit } from '../../connection/hooks';
import { selectClient, useMember, useSelectedClient } from '../../state/desk';
import { likelyLegPrices, priceToTrade } from './matrix';
import type { Quotes } from './useQuotes';

export interface SpreadTicketHandle {
  /** Fills in the price for a spread, and takes the keyboard. */
  start(contract: string, side?: SideName): void;
}

interface Props {
  ref: Ref<SpreadTicketHandle>;
  spread: ContractView;
  near: ContractView;
  far: ContractView;
  quotes: Quotes;
  /** It has been sent or abandoned, and the keyboard should go back. */
  onDone: () => void;
}

function Legs(
  props: Pick<Props, 'near' | 'far' | 'quotes'> & { side: SideName; lots: string; price: string },
) {
  const { near, far, side } = props;
  const prices = likelyLegPrices(props.price, props.quotes.get(near.contract), near.tick);
  const legs = [
    { name: 'Near', contract: near.contract, side: opposite(side), price: prices?.near },
    { name: 'Far', contract: far.contract, side, price: prices?.far },
  ];
  return (
    <table className="table" aria-label="Legs">
      <thead>
        <tr>
          <th colSpan={3}>Both legs trade, or neither</th>
          <th className="numeric">At about</th>
        </tr>
      </thead>
      <tbody>
        {legs.map((leg) => (
          <tr key={leg.name}>
            <th scope="row">{leg.name}</th>
            <td className={`strong ${leg.side}`}>
              {SIDE_LABELS[leg.side]} {props.lots}
            </td>
            <td>{leg.contract}</td>
            <td className="numeric">{leg.price ?? '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SpreadTicket({ ref, spread, near, far, quotes, onDone }: Props) {
  const { contract, tick } = spread;
  const member = useMember();
  const client = useSelectedClient();
  const { cpCode, cpCodePicker } = useCpCode(client);
  const [side, setSide] = useState<SideName>('buy');
  const [lotsText, setLotsText] = useState('1');
  const [retention, setRetention] = useState<Retention>('day');
  // The price follows the market only while the dealer is still in the matrix.
  const [held, setHeld] = useState<{ contract: string; price: string }>();
  const [receipt, setReceipt] = useState<string>();
  const lotsInput = useRef<HTMLInputElement>(null);
  const sending = useSubmit();
  const withRef = useOrderRef();

  const quote = quotes.get(contract);
  const marketPrice = (of: string, on: SideName) =>
    priceToTrade(quotes.get(of), on) ?? quotes.get(of)?.basePrice ?? '';
  const isHeld = held?.contract === contract;
  const priceText = isHeld ? held.price : marketPrice(contract, side);
  const [lots, price] = [readDecimal(lotsText), readDecimal(priceText)];
  const order =
    lots && price && client
      ? { member, client, cpCode, contract, side, lots: Number(lots), price, retention }
      : null;
  const check = useQuery(order && { type: 'query.orderCheck', ...order }, { keepPrevious: true });
  const refusal = (isHeld ? sending.refusal : null) ?? check.refusal ?? check.data?.refusal;

  function hold(text: string, of = contract) {
    setHeld({ contract: of, price: text });
    setReceipt(undefined);
    sending.clearRefusal();
  }

  function setLots(text: string) {
    setLotsText(text);
    sending.clearRefusal();
  }

  function turn(to: SideName, of = contract) {
    setSide(to);
    hold(marketPrice(of, to), of);
  }

  useImperativeHandle(ref, () => ({
    start(of, to = side) {
      lotsInput.current?.focus();
      turn(to, of);
    },
  }));

  function finish() {
    setHeld(undefined);
    onDone();
  }

  async function send() {
    const answer = order && (await withRef((ref) => sending.submit({ type: 'order.place', ref, ...order })));
    if (!order || !answer?.ok) return;
    setReceipt(
      `Order ${answer.result.orderId} accepted: ${side} ${displayLots(order.lots)} of ${contract} at ${order.price}.`,
    );
    finish();
  }

  return (
    <Form
      className="spread-ticket"
      aria-label="Spread ticket"
      onSubmit={send}
      onFocus={() => !isHeld && hold(priceText)}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        finish();
      }}
    >
      <h2>{spread.description}</h2>
      <Figures
        columns={2}
        items={[
          ['Bid', quote?.bid && `${quote.bid} × ${formatCount(quote.bidLots)}`],
          ['Ask', quote?.ask && `${quote.ask} × ${formatCount(quote.askLots)}`],
          ['Last', quote?.last],
          ['Base', quote?.basePrice],
        ]}
      />
      <FieldRow>
        <Field label="Side">
          <Select
            className={`strong ${side}`}
            options={optionsOf(SIDE_LABELS)}
            value={side}
            onChange={turn}
          />
        </Field>
        <Field label="Lots">
          <LotsInput
            ref={lotsInput}
            maxLength={20}
            value={lotsText}
            onChange={setLots}
            invalid={refusal?.field === 'lots'}
          />
        </Field>
        <Field label="Price">
          <PriceInput
            tick={tick}
            signed
            start={spread.basePrice}
            maxLength={20}
            value={priceText}
            onChange={hold}
            invalid={refusal?.field === 'price'}
          />
        </Field>
      </FieldRow>
      <FieldRow>
        <Field label="Client">
          <ClientPicker value={client} onChange={selectClient} />
        </Field>
        {cpCodePicker && <Field label="CP code">{cpCodePicker}</Field>}
        <Field label="Retention">
          <Select options={optionsOf(RETENTION_LABELS)} value={retention} onChange={setRetention} />
        </Field>
      </FieldRow>
      <Legs {...{ near, far, quotes, side }} lots={lots ?? ''} price={price ?? ''} />
      <p className="muted">
        {side === 'buy' ? 'Buying' : 'Selling'} gains if the far month {side === 'buy' ? 'rises' : 'falls'}{' '}
        against the near.
      </p>
      <div className="spread-send">
        {!order && (
          <Notice>{client ? 'Enter the lots and the price as numbers.' : 'Add a client first.'}</Notice>
        )}
        <RefusalNotice
          refusal={refusal}
          onUse={(value, field) => (field === 'lots' ? setLots(value) : hold(value))}
        />
        {!refusal && check.data && <OrderPreview check={{ ...check.data, value: null }} />}
        <div role="status">{receipt && <Notice tone="success">{receipt}</Notice>}</div>
        <Button
          type="submit"
          variant={side}
          disabled={!order}
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          {SIDE_LABELS[side]} spread <Key chord="Enter" />
        </Button>
      </div>
    </Form>
  );
}
