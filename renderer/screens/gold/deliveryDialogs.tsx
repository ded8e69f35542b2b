import { useState } from 'react';
import type { DeliveryClientView, DeliveryView, Grade } from '#shared/protocol/views/gold';
import { displayGrade, gradeOf, sameGrade } from '#shared/rulebook/goldDelivery';
import { Money, moneyText } from '#shared/units/money';
import { asDecimal, CommandDialog } from '../../components/CommandDialog';
import { Field, FieldRow, PriceInput } from '../../components/Fields';
import { Figures } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { DELIVERY_SIDES, lotsOf, usd } from './format';
import { GradeFields, KilogramsField, USUAL_GRADE, type Closes } from './forms';

export interface ClientProps extends Closes {
  delivery: DeliveryView;
  row: DeliveryClientView;
}

export const unplacedLots = (row: DeliveryClientView): number =>
  row.intendedLots - row.matchedLots - row.openLots;

export function IntendDialog({ delivery, row, onClose }: ClientProps) {
  const member = useMember();
  const { contract, marginPerLot, marginPercent } = delivery;
  const { client, side, positionLots } = row;
  const [lots, setLots] = useState(String(row.intendedLots || Math.abs(positionLots)));
  const { data: margin } = useQuery({ type: 'query.margin', member, currency: 'USD' });
  return (
    <CommandDialog
      title={`${DELIVERY_SIDES[side]} delivery of ${contract} for ${client}`}
      action="Submit intention"
      side={side}
      command={{ type: 'delivery.intend', member, client, contract, lots: lotsOf(lots) }}
      done={(result) => `Intention submitted. ${usd(result.margin)} of delivery margin is blocked.`}
      setters={{ lots: setLots }}
      onClose={onClose}
    >
      <KilogramsField
        value={lots}
        onChange={setLots}
        hint={`The open position is ${Math.abs(positionLots)} kg.`}
      />
      <Figures
        items={[
          [`Delivery margin, ${marginPercent}%`, usd(moneyText(new Money(marginPerLot).times(lotsOf(lots))))],
          ['Free collateral', margin && usd(margin.free)],
        ]}
      />
      <p className="muted">
        These lots cannot be squared off while they are intended. What is unmatched at the close is freed.
      </p>
    </CommandDialog>
  );
}

export function PremiumDialog({ delivery, row, onClose, ...props }: ClientProps & { grade?: Grade }) {
  const member = useMember();
  const { contract } = delivery;
  const { client, side } = row;
  const held = side === 'sell' ? delivery.receipts.find((each) => each.client === client) : undefined;
  const [grade, setGrade] = useState(gradeOf(props.grade ?? held ?? USUAL_GRADE));
  const [lots, setLots] = useState(String(unplacedLots(row)));
  const [typed, setTyped] = useState<string | null>(null);
  const { data: books } = useQuery({ type: 'query.deliveryBook', contract });
  const best = books?.find((book) => sameGrade(book, grade))?.[side === 'buy' ? 'asks' : 'bids'][0];
  const premium = typed ?? best?.premium ?? '';
  const opposite = side === 'buy' ? 'offer' : 'bid';
  return (
    <CommandDialog
      title={`${side === 'buy' ? 'Bid for' : 'Offer'} gold for ${client}`}
      action={side === 'buy' ? 'Bid' : 'Offer'}
      side={side}
      command={{
        type: 'delivery.place',
        member,
        client,
        contract,
        lots: lotsOf(lots),
        premium: asDecimal(premium),
        ...grade,
      }}
      done={({ matchedLots }) =>
        matchedLots < lotsOf(lots) ? `${lotsOf(lots) - matchedLots} kg rests in the premium book.` : null
      }
      setters={{ lots: setLots, premium: setTyped }}
      onClose={onClose}
    >
      <FieldRow>
        <KilogramsField
          value={lots}
          onChange={setLots}
          hint={`${unplacedLots(row)} kg of the intention is left.`}
        />
        <Field label="Premium, USD an ounce" hint="Negative for a discount">
          <PriceInput tick="0.01" signed start="0.00" value={premium} onChange={setTyped} />
        </Field>
      </FieldRow>
      <GradeFields grade={grade} onChange={setGrade} />
      <p className="muted">
        {best
          ? `The best ${opposite} is ${best.lots} kg at ${best.premium}.`
          : `There is no ${opposite} for this gold yet.`}{' '}
        A match is binding: it settles at the final settlement price plus the premium.
      </p>
    </CommandDialog>
  );
}

export function PayInDialog({ delivery, row, onClose }: ClientProps) {
  const member = useMember();
  const { contract, priceIsFinal } = delivery;
  const { client, side } = row;
  const [lots, setLots] = useState(String(row.matchedLots - row.paidInLots));
  const owed = delivery.matches.filter((match) => match.client === client && match.paidInLots < match.lots);
  const early =
    side === 'buy'
      ? 'Funds are taken at the last price now, and adjusted at expiry.'
      : 'An early pay-in also lifts initial and extreme loss margin.';
  return (
    <CommandDialog
      title={`Pay in ${side === 'buy' ? 'funds' : 'receipts'} for ${client}`}
      action="Pay in"
      command={{ type: 'delivery.payIn', member, client, contract, lots: lotsOf(lots) }}
      done={(result) =>
        side === 'buy'
          ? `Paid in ${usd(result.amount)} for ${result.lots} kg.`
          : `Paid in receipts for ${result.lots} kg.`
      }
      setters={{ lots: setLots }}
      onClose={onClose}
    >
      <KilogramsField value={lots} onChange={setLots} hint="The earliest matches are paid first." />
      <Figures
        items={owed.map((match) => [
          `Match ${match.id}: ${match.lots} kg of ${displayGrade(match)}${match.paidInLots > 0 ? `, ${match.paidInLots} paid in` : ''}`,
          usd(match.value),
        ])}
      />
      <p className="muted">It frees the delivery margin on these lots. {!priceIsFinal && early}</p>
    </CommandDialog>
  );
}
