import type { ComponentType } from 'react';
import type { DeliveryClientView, DeliveryView } from '#shared/protocol/views/gold';
import { gradeOf, sameGrade } from '#shared/rulebook/goldDelivery';
import { sumOf } from '#shared/units/counts';
import { Button } from '../../components/Button';
import { withSign } from '../../components/format';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { AddReceiptsDialog, type ReceiptsSeed } from './collateralDialogs';
import { IntendDialog, PayInDialog, PremiumDialog, unplacedLots, type ClientProps } from './deliveryDialogs';
import { DELIVERY_SIDES, dollars } from './format';
import { Table } from './Section';

/** The first gold that a seller owes and has too few receipts for. */
function lacking({ matches, receipts }: DeliveryView, client: string): ReceiptsSeed | undefined {
  const own = matches.filter((match) => match.client === client && match.side === 'sell');
  return own
    .map((grade) => {
      const owed = sumOf(own, (match) => (sameGrade(match, grade) ? match.lots - match.paidInLots : 0));
      const held = receipts.find((each) => each.client === client && sameGrade(each, grade))?.lots ?? 0;
      return { client, grade: gradeOf(grade), lots: owed - held };
    })
    .find(({ lots }) => lots > 0);
}

function Actions({ delivery, row }: { delivery: DeliveryView; row: DeliveryClientView }) {
  const member = useMember();
  const { stage, contract } = delivery;
  const { client, side, ineligible, intendedLots } = row;
  if (ineligible && intendedLots === 0) return <span className="muted">{ineligible}</span>;
  const opens = (Form: ComponentType<ClientProps>) => () =>
    showDialog((close) => <Form delivery={delivery} row={row} onClose={close} />);
  const owes = row.matchedLots > row.paidInLots && ['matching', 'earlyPayIn', 'payIn'].includes(stage);
  const seed = owes ? lacking(delivery, client) : undefined;
  return (
    <>
      {stage === 'intention' && intendedLots > 0 && (
        <Button onClick={() => void command({ type: 'delivery.withdraw', member, client, contract })}>
          Withdraw
        </Button>
      )}
      {stage === 'intention' && (
        <Button variant={intendedLots > 0 ? 'plain' : side} onClick={opens(IntendDialog)}>
          {intendedLots > 0 ? 'Change…' : `${DELIVERY_SIDES[side]} delivery…`}
        </Button>
      )}
      {stage === 'matching' && unplacedLots(row) > 0 && (
        <Button variant={side} onClick={opens(PremiumDialog)}>
          {side === 'buy' ? 'Bid…' : 'Offer…'}
        </Button>
      )}
      {seed && (
        <Button
          variant="primary"
          onClick={() => showDialog((close) => <AddReceiptsDialog seed={seed} onClose={close} />)}
        >
          Add receipts…
        </Button>
      )}
      {owes && (
        <Button variant={seed ? 'plain' : 'primary'} onClick={opens(PayInDialog)}>
          {delivery.priceIsFinal ? 'Pay in…' : 'Pay in early…'}
        </Button>
      )}
    </>
  );
}

/** Each client's way through the delivery, in kilograms, with the button for its next step. */
export function DeliveryClients({ delivery }: { delivery: DeliveryView }) {
  const receiptsOf = (client: string) =>
    sumOf(delivery.receipts, (each) => (each.client === client ? each.lots : 0));
  return (
    <Table
      label="Clients"
      rows={delivery.clients}
      empty={`No client has a position in ${delivery.contract}.`}
      columns={[
        ['Client', ({ client }) => <strong>{client}</strong>],
        ['Side', ({ side }) => <strong className={side}>{side === 'buy' ? 'Long' : 'Short'}</strong>],
        ['>Position', ({ positionLots }) => withSign(String(positionLots))],
        ['>Intended', (row) => row.intendedLots],
        ['>In book', (row) => row.openLots],
        ['>Matched', (row) => row.matchedLots],
        ['>Paid in', (row) => row.paidInLots],
        ['>Receipts held', ({ client }) => receiptsOf(client)],
        ['>Delivery margin, USD', ({ margin }) => dollars(margin)],
        ['', (row) => <Actions delivery={delivery} row={row} />],
      ]}
    />
  );
}
