import type { AnnulmentCheckView } from '#shared/protocol/views/corrections';
import type { TradeView } from '#shared/protocol/views/trading';
import { counted } from '#shared/units/counts';
import { displayLots, displayMoney, Money } from '#shared/units/money';
import { CommandDialog, unlessBlank, useFields } from '../../components/CommandDialog';
import { Checkbox, Field, TextInput } from '../../components/Fields';
import { Figures, Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { describeTrade } from '../admin/labels';
import { Conditions } from './Conditions';

const rupees = (amount: string) => displayMoney(amount, 'INR');

function Cost({ check }: { check: AnnulmentCheckView }) {
  const { tradeIds, lots, value, fee, feeWorking, resetPrice, gain, examination } = check;
  const warning = examination.some(({ holds }) => !holds)
    ? ' As things stand, it would be rejected.'
    : new Money(gain ?? 0).lt(fee)
      ? ' The fee is more than a reset would bring back.'
      : '';
  return (
    <>
      <Figures
        columns={2}
        items={[
          ['In question', `${displayLots(lots)} in ${counted(tradeIds.length, 'trade')}`],
          ['Value', rupees(value)],
          ["Day's average so far", resetPrice],
          ['A reset would bring', gain && rupees(gain)],
        ]}
      />
      <Notice tone="warning">
        <span>
          <strong>Fee: {rupees(fee)}.</strong> {feeWorking} It is charged whatever the outcome, and a request
          cannot be recalled.{warning}
        </span>
      </Notice>
    </>
  );
}

function RequestDialog({ trade, onClose }: { trade: TradeView; onClose: () => void }) {
  const { member, tradeId, side } = trade;
  const { values, field, box } = useFields({ wholeOrder: true, reason: '' });
  const question = { member, tradeId, side, wholeOrder: values.wholeOrder };
  const {
    data: check,
    refusal,
    loading,
  } = useQuery({ type: 'query.annulmentCheck', ...question }, { keepPrevious: true });
  return (
    <CommandDialog
      title={`Request annulment of trade ${tradeId}`}
      action="Pay the fee and submit"
      width={680}
      danger
      // Asking for the reason also keeps a second Enter from paying the fee.
      disabled={loading || !check?.eligible || !values.reason.trim()}
      command={{ type: 'annulment.request', ...question, reason: unlessBlank(values.reason) }}
      onClose={onClose}
    >
      <p>
        {describeTrade(trade)}, for client {trade.client}.
      </p>
      <Field label="Reason (required; the counterparty sees it)">
        <TextInput autoFocus {...field('reason')} />
      </Field>
      <Checkbox label="Include the order's other trades" {...box('wholeOrder')} />
      <RefusalNotice refusal={refusal} />
      {check && (
        <>
          <Conditions title="For the exchange to consider it" items={check.eligibility} />
          <Conditions
            title="For a price reset, with the counterparty's agreement"
            items={check.examination}
          />
          <Cost check={check} />
        </>
      )}
    </CommandDialog>
  );
}

export const askAnnulment = (trade: TradeView): void =>
  showDialog((close) => <RequestDialog trade={trade} onClose={close} />);
