import { useState } from 'react';
import type { Alternative, GoldClearingView } from '#shared/protocol/views/gold';
import { ALTERNATIVE_NAMES } from '#shared/rulebook/goldDelivery';
import { asDecimal, CommandDialog } from '../../components/CommandDialog';
import { Checkbox, Field, FieldRow, optionsOf, PriceInput, Select, TextInput } from '../../components/Fields';
import { plainOptions, type Closes } from './forms';

type Props = Closes & { clearing: GoldClearingView };

const MARGINS = {
  additionalPercent: 'Additional, %',
  specialLongPercent: 'Special on longs, %',
  specialShortPercent: 'Special on shorts, %',
} as const;

export function MarginsDialog({ clearing, onClose }: Props) {
  const [typed, setTyped] = useState<Partial<Record<keyof typeof MARGINS, string>>>({});
  const percents = Object.fromEntries(
    Object.entries(typed).map(([field, text]) => [field, asDecimal(text || '0')]),
  );
  return (
    <CommandDialog
      title="Additional and special margins on gold"
      action="Impose"
      command={{ type: 'gold.setMargins', ...percents }}
      onClose={onClose}
    >
      <FieldRow>
        {optionsOf(MARGINS).map(({ value: field, label }, index) => (
          <Field key={field} label={label}>
            <PriceInput
              tick="0.25"
              autoFocus={index === 0}
              value={typed[field] ?? String(clearing[field])}
              onChange={(text) => setTyped({ ...typed, [field]: text })}
            />
          </Field>
        ))}
      </FieldRow>
      <p className="muted">
        They apply to open positions at once. Calendar spreads pay no additional margin.
      </p>
    </CommandDialog>
  );
}

export function StaffPriceDialog({ clearing: { staffPrices }, onClose }: Props) {
  const contracts = staffPrices.map(({ contract }) => contract);
  const [contract, setContract] = useState(contracts[0] ?? '');
  const [price, setPrice] = useState('');
  return (
    <CommandDialog
      title="Tier 6 settlement price"
      action="Set"
      command={{
        type: 'gold.setSettlementPrice',
        contract,
        price: price.trim() ? asDecimal(price) : undefined,
      }}
      setters={{ price: setPrice }}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Contract">
          <Select autoFocus options={plainOptions(contracts)} value={contract} onChange={setContract} />
        </Field>
        <Field label="Price" hint="Leave it empty to take a price back.">
          <PriceInput tick="0.01" value={price} onChange={setPrice} />
        </Field>
      </FieldRow>
      <p className="muted">
        It is used tonight, and only if the contract has too few trades for tiers 1 to 3.
      </p>
    </CommandDialog>
  );
}

const EFFECTS: Record<Alternative, string> = {
  liquidation:
    "Closes the positions with IOC orders, no further through the book than a market order's protection.",
  auction:
    'Other members bid for the positions within the band. The best bids are filled when the auction closes.',
  voluntaryTearUp:
    'Opposite holders may volunteer lots at the last settlement price. The defaulter pays compensation and a penalty.',
  partialTearUp:
    'Opposite positions are cut pro rata, at once, at the last settlement price. The defaulter pays a higher compensation and a penalty.',
};
const ALTERNATIVES = optionsOf(ALTERNATIVE_NAMES).map(({ value, label }, index) => ({
  value,
  label: `${index + 1}. ${label}`,
}));

export function HandleDefaultDialog({ member, onClose }: Closes & { member: string }) {
  const [alternative, setAlternative] = useState<Alternative>('liquidation');
  const [reason, setReason] = useState('');
  const [relaxBand, setRelaxBand] = useState(false);
  const [band, setBand] = useState('3');
  const bandPercent = alternative === 'auction' ? asDecimal(band) : undefined;
  return (
    <CommandDialog
      title={`Close ${member}'s gold positions`}
      action="Go ahead"
      danger
      command={{
        type: 'default.handle',
        member,
        alternative,
        reason: reason || undefined,
        relaxBand,
        bandPercent,
      }}
      done={({ outcome }) => outcome}
      onClose={onClose}
    >
      <Field label="Alternative" hint={EFFECTS[alternative]}>
        <Select autoFocus options={ALTERNATIVES} value={alternative} onChange={setAlternative} />
      </Field>
      {alternative === 'liquidation' ? (
        <Checkbox label="Widen the price bands by a step first" checked={relaxBand} onChange={setRelaxBand} />
      ) : (
        <Field label="Reason" hint="Why the alternatives above it will not restore a matched book">
          <TextInput value={reason} onChange={setReason} />
        </Field>
      )}
      {alternative === 'auction' && (
        <Field label="Band around the last price, %">
          <PriceInput tick="0.5" value={band} onChange={setBand} />
        </Field>
      )}
    </CommandDialog>
  );
}
