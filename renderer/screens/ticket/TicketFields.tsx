import type { ContractDetailView, QuoteView } from '#shared/protocol/views/contracts';
import { ClientPicker } from '../../components/ClientPicker';
import { ContractPicker } from '../../components/ContractPicker';
import { Field, LotsInput, optionsOf, PriceInput, Select, TextInput } from '../../components/Fields';
import { ORDER_TYPE_LABELS, RETENTION_LABELS } from '../../components/format';
import { useQuery } from '../../connection/hooks';
import { useClients } from '../../state/desk';
import { needOf, startingPrice, type Draft, type TypedField } from './draft';

const ORDER_TYPES = optionsOf(ORDER_TYPE_LABELS);
const RETENTIONS = optionsOf(RETENTION_LABELS);
const SELF_TRADE_CHOICES = optionsOf({ active: 'Cancel this', passive: 'Cancel resting' });

interface Props {
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
  contract: ContractDetailView | undefined;
  quote: QuoteView | undefined;
  /** Only lots, price and trigger can change. */
  modifying?: boolean;
  /** The field that the exchange objects to. */
  fault: string | undefined;
}

/** Only an institution's trades can be given up to a custodial participant. */
function CpCode({ draft, onChange, fault }: Pick<Props, 'draft' | 'onChange' | 'fault'>) {
  const type = useClients().find(({ client }) => client === draft.client)?.clientType;
  const codes = useQuery(type === 'INST' || type === 'SPLCLI' ? { type: 'query.cpCodes' } : null).data;
  if (!codes?.length) return null;
  const options = [
    { value: '', label: 'None' },
    ...codes.map(({ cpCode }) => ({ value: cpCode, label: cpCode })),
  ];
  return (
    <Field label="CP code">
      <Select
        aria-label="CP code"
        options={options}
        value={draft.cpCode}
        invalid={fault === 'cpCode'}
        onChange={(cpCode) => onChange({ cpCode })}
      />
    </Field>
  );
}

export function TicketFields({ draft, onChange, contract, quote, modifying, fault }: Props) {
  const common = (name: keyof Draft) => ({ name, invalid: fault === name, disabled: modifying });
  const typed = (name: TypedField, fixed = false) => {
    const unused = needOf(name, draft) === 'unused';
    return {
      ...common(name),
      value: unused ? '' : draft[name],
      disabled: unused || fixed,
      maxLength: 20,
      onChange: (text: string) => onChange({ [name]: text }),
    };
  };
  const stepping = {
    tick: contract?.tick,
    signed: contract?.kind === 'spread' || contract?.kind === 'paired',
    start: quote && startingPrice(quote, draft.side),
  };

  return (
    <div className="ticket-fields">
      <Field label="Contract">
        <ContractPicker
          {...common('contract')}
          className="strong"
          autoFocus={!draft.contract}
          value={draft.contract}
          onPick={(picked) => onChange({ contract: picked.contract })}
        />
      </Field>
      <Field label={modifying ? 'Total lots' : 'Lots'}>
        <LotsInput {...typed('lots')} autoFocus={Boolean(draft.contract)} />
      </Field>
      <Field label="Price">
        <PriceInput
          {...typed('price')}
          {...stepping}
          placeholder={needOf('price', draft) === 'needed' ? '' : 'Market'}
        />
      </Field>
      <Field label="Client">
        <ClientPicker
          {...common('client')}
          value={draft.client}
          onChange={(client) => onChange({ client, cpCode: '' })}
        />
      </Field>
      <Field label="Type">
        <Select
          {...common('orderType')}
          aria-label="Type"
          options={ORDER_TYPES}
          value={draft.orderType}
          onChange={(orderType) => onChange({ orderType })}
        />
      </Field>
      <Field label="Trigger">
        <PriceInput {...typed('trigger')} {...stepping} />
      </Field>
      <Field label="Retention">
        <Select
          {...common('retention')}
          aria-label="Retention"
          options={RETENTIONS}
          value={draft.retention}
          onChange={(retention) => onChange({ retention })}
        />
      </Field>
      <Field label="Revealed">
        <LotsInput {...typed('revealedLots', modifying)} placeholder="All" />
      </Field>
      <Field label="Protection %">
        <TextInput
          {...typed('protectionPercent', modifying)}
          className="numeric"
          placeholder={needOf('protectionPercent', draft) === 'unused' ? '' : 'Default'}
        />
      </Field>
      {!modifying && (
        <Field label="On self-trade">
          <Select
            {...common('selfTrade')}
            aria-label="On self-trade"
            options={SELF_TRADE_CHOICES}
            value={draft.selfTrade}
            onChange={(selfTrade) => onChange({ selfTrade })}
          />
        </Field>
      )}
      {!modifying && <CpCode draft={draft} onChange={onChange} fault={fault} />}
    </div>
  );
}
