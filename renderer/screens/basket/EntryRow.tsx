import { useRef, useState } from 'react';
import type { OrderType, SideName } from '#shared/protocol/fields';
import { Button, Key } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { ContractPicker } from '../../components/ContractPicker';
import { Field, Form, LotsInput, optionsOf, PriceInput, Select } from '../../components/Fields';
import { ORDER_TYPE_LABELS, SIDE_LABELS } from '../../components/format';
import { useCpCode } from '../../components/useCpCode';
import { useQuery } from '../../connection/hooks';
import { selectClient, useSelectedClient } from '../../state/desk';
import { useSelection } from '../../state/selection';
import { priceToTrade } from '../spreads/matrix';
import { addToBasket } from './store';

/** Adds one order at a time. Left empty, the price is the best on the other side, as its placeholder shows. */
export function EntryRow() {
  const client = useSelectedClient();
  const { cpCode, cpCodePicker } = useCpCode(client);
  const [contract, setContract] = useState(useSelection.getState().contract ?? '');
  const [side, setSide] = useState<SideName>('buy');
  const [orderType, setOrderType] = useState<OrderType>('limit');
  const [lots, setLots] = useState('1');
  const [price, setPrice] = useState('');
  const [trigger, setTrigger] = useState('');
  const first = useRef<HTMLInputElement>(null);
  const detail = useQuery(contract ? { type: 'query.contract', contract } : null).data;
  const quote = useQuery(contract ? { type: 'query.quotes', contracts: [contract] } : null).data?.[0];

  const best = priceToTrade(quote, side) ?? quote?.last ?? quote?.basePrice;
  const unpriced = orderType === 'market' || orderType === 'stop' ? '' : (best ?? '');
  const hasTrigger = orderType === 'stop' || orderType === 'oco';
  const stepping = {
    tick: detail?.tick ?? '0.0025',
    signed: detail?.legs !== undefined,
    start: best,
    maxLength: 20,
  };

  function add() {
    if (contract) {
      const limit = orderType === 'market' ? '' : price || unpriced;
      addToBasket([
        { client, cpCode, contract, side, lots, orderType, price: limit, trigger: hasTrigger ? trigger : '' },
      ]);
    }
    first.current?.focus();
  }

  return (
    <Form className="basket-entry" aria-label="New order" onSubmit={add}>
      <Field label="Contract">
        <ContractPicker
          ref={first}
          data-autofocus
          value={contract}
          onPick={(picked) => {
            setContract(picked.contract);
            setPrice('');
            setTrigger('');
          }}
        />
      </Field>
      <Field label="Side">
        <Select
          className={`strong ${side}`}
          options={optionsOf(SIDE_LABELS)}
          value={side}
          onChange={setSide}
        />
      </Field>
      <Field label="Lots">
        <LotsInput maxLength={20} value={lots} onChange={setLots} />
      </Field>
      <Field label="Price">
        <PriceInput
          {...stepping}
          disabled={orderType === 'market'}
          placeholder={unpriced || (contract && 'Market')}
          value={orderType === 'market' ? '' : price}
          onChange={setPrice}
        />
      </Field>
      <Field label="Type">
        <Select options={optionsOf(ORDER_TYPE_LABELS)} value={orderType} onChange={setOrderType} />
      </Field>
      <Field label="Trigger">
        <PriceInput
          {...stepping}
          disabled={!hasTrigger}
          value={hasTrigger ? trigger : ''}
          onChange={setTrigger}
        />
      </Field>
      <Field label="Client">
        <ClientPicker value={client} onChange={selectClient} />
      </Field>
      {cpCodePicker}
      <Button type="submit">
        Add <Key chord="Enter" />
      </Button>
    </Form>
  );
}
