import { useState } from 'react';
import type { Venue } from '#shared/protocol/fields';
import type { MarketControlsView } from '#shared/protocol/views/operator';
import { asNumber, CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { ContractPicker } from '../../components/ContractPicker';
import { Field, FieldRow, optionsOf, Select, TextInput } from '../../components/Fields';
import { Figures } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useDesk } from '../../state/desk';
import { useSelection } from '../../state/selection';
import { cancelledText } from '../admin/PendingOrders';
import { Conditions } from '../annulment/Conditions';

interface Closable {
  onClose: () => void;
}

export type Target = { venue: Venue; underlying?: undefined } | { underlying: string; venue?: undefined };

export function HaltDialog({ target, onClose }: Closable & { target: Target }) {
  const [reason, setReason] = useState('');
  return (
    <CommandDialog
      title={`Halt ${target.underlying ?? target.venue}`}
      action="Halt trading"
      danger
      command={{ type: 'market.halt', ...target, reason: unlessBlank(reason) }}
      onClose={onClose}
    >
      <p>
        End-of-session orders lapse. End-of-day orders stay, and can be cancelled. The halt ends at the close
        if it is not lifted.
      </p>
      <Field label="Reason, shown to everyone">
        <TextInput autoFocus value={reason} onChange={setReason} />
      </Field>
    </CommandDialog>
  );
}

interface HoursProps extends Closable {
  venue: Venue;
  extend: boolean;
  controls: MarketControlsView;
}

export function HoursDialog({
  venue,
  extend,
  controls: { extendPercent, closePercent },
  onClose,
}: HoursProps) {
  const { values, field } = useFields({ closes: '', affected: '' });
  const affectedPercent = asNumber(values.affected);
  const threshold = (percent: number, action: string) => ({
    label: `${percent}% of terminals`,
    holds: affectedPercent >= percent,
    detail: `The exchange may then ${action}.`,
  });
  return (
    <CommandDialog<'market.extend' | 'market.closeEarly'>
      title={extend ? `Extend ${venue}'s hours` : `Close ${venue} early`}
      action={extend ? 'Extend' : 'Close the market'}
      danger={!extend}
      command={
        extend
          ? { type: 'market.extend', venue, closes: values.closes, affectedPercent }
          : { type: 'market.closeEarly', venue, closes: unlessBlank(values.closes), affectedPercent }
      }
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Terminals unable to trade, %" hint="Of those normally active.">
          <TextInput className="numeric" inputMode="decimal" autoFocus {...field('affected')} />
        </Field>
        <Field label="Close at" hint={extend ? 'Today only.' : 'Leave it blank to stop now.'}>
          <TextInput placeholder={extend ? '18:00' : 'Now'} {...field('closes')} />
        </Field>
      </FieldRow>
      <Conditions
        title="Thresholds"
        items={[threshold(extendPercent, 'extend the hours'), threshold(closePercent, 'close the market')]}
      />
    </CommandDialog>
  );
}

const EDGES = optionsOf({ both: 'Both edges', upper: 'Upper edge', lower: 'Lower edge' });

export function BandDialog({ contract: first, onClose }: Closable & { contract?: string }) {
  const [contract, setContract] = useState(first ?? useSelection.getState().contract ?? '');
  const [edge, setEdge] = useState<(typeof EDGES)[number]['value']>('both');
  const quote = useQuery(contract ? { type: 'query.quotes', contracts: [contract] } : null).data?.[0];
  return (
    <CommandDialog
      title="Relax a price band"
      action="Relax"
      command={{ type: 'band.relax', contract, edge }}
      done={({ lowerBand, upperBand }) => `${contract}'s band is now ${lowerBand} to ${upperBand}.`}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Contract">
          <ContractPicker
            value={contract}
            accept={({ kind }) => kind === 'future' || kind === 'option'}
            onPick={(picked) => setContract(picked.contract)}
          />
        </Field>
        <Field label="Widen">
          <Select options={EDGES} value={edge} onChange={setEdge} />
        </Field>
      </FieldRow>
      <Figures
        columns={2}
        items={[
          ['Base', quote?.basePrice],
          ['Last', quote?.last],
          ['Lower edge', quote?.lowerBand],
          ['Upper edge', quote?.upperBand],
        ]}
      />
      <p className="muted">
        A future's band widens by one of its product's steps, and an option's by half its width, for the rest
        of today.
      </p>
    </CommandDialog>
  );
}

export function CancelOrdersDialog({ controls, onClose }: Closable & { controls: MarketControlsView }) {
  const members = useDesk((desk) => desk.members);
  const { values, field } = useFields({ where: '', member: '' });
  const venue = controls.venues.find((each) => each.venue === values.where)?.venue;
  const plain = (value: string) => ({ value, label: value });
  const places = [
    ...controls.venues.map((each) => each.venue),
    ...controls.products.map((each) => each.underlying),
  ];
  return (
    <CommandDialog
      title="Cancel pending orders"
      action="Cancel the orders"
      closeLabel="Go back"
      danger
      command={{
        type: 'market.cancelOrders',
        venue,
        underlying: venue ? undefined : unlessBlank(values.where),
        member: values.member || undefined,
      }}
      done={cancelledText}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="In">
          <Select
            options={[{ value: '', label: 'The whole market' }, ...places.map(plain)]}
            {...field('where')}
          />
        </Field>
        <Field label="Of">
          <Select
            options={[{ value: '', label: 'Everyone' }, ...members.map(({ member }) => plain(member))]}
            {...field('member')}
          />
        </Field>
      </FieldRow>
    </CommandDialog>
  );
}
