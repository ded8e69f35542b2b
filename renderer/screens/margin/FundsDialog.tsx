import { useState } from 'react';
import { displayMoney, Money, type Currency } from '#shared/units/money';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, Select, TextInput } from '../../components/Fields';
import { readDecimal } from '../../components/format';
import { Figures, Notice } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery, useSubmit } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { toast } from '../../state/toasts';
import { ACCOUNTS } from './accounts';

const WORDS = {
  deposit: { verb: 'Deposit', done: 'Deposited', sign: 1 },
  withdraw: { verb: 'Withdraw', done: 'Withdrew', sign: -1 },
};
type Direction = keyof typeof WORDS;

/** An amount above zero with at most two decimals, grouped or not. Null for anything else. */
function readAmount(text: string): string | null {
  const amount = readDecimal(text);
  return amount !== null && Number(amount) > 0 && !/\.\d{3}/.test(amount) ? amount : null;
}

function FundsDialog(props: { direction: Direction; currency: Currency; onClose: () => void }) {
  const { verb, done, sign } = WORDS[props.direction];
  const member = useMember();
  const [currency, setCurrency] = useState(props.currency);
  const [text, setText] = useState('');
  const [tried, setTried] = useState(false);
  const margin = useQuery({ type: 'query.margin', member, currency }).data;
  const { submit, busy, refusal, clearRefusal } = useSubmit();

  const amount = readAmount(text);
  const after = margin && amount ? new Money(amount).times(sign).plus(margin.collateral) : undefined;
  const usedAfter = margin && after?.gt(0) ? new Money(margin.total).times(100).div(after) : undefined;
  const money = (figure: Money | string | undefined) => figure && displayMoney(figure, currency);

  function edit(next: string) {
    setText(next);
    setTried(false);
    clearRefusal();
  }

  async function send() {
    setTried(true);
    if (amount === null) return;
    const answer = await submit({ type: `collateral.${props.direction}`, member, currency, amount });
    if (!answer?.ok) return;
    toast(`${done} ${displayMoney(amount, currency)}.`, 'success');
    props.onClose();
  }

  return (
    <Dialog
      title={`${verb} cash`}
      onClose={props.onClose}
      submit={{ label: verb, run: send, disabled: busy }}
    >
      <FieldRow>
        <Field label="Amount">
          <TextInput
            className="numeric"
            inputMode="decimal"
            maxLength={28}
            autoFocus
            value={text}
            onChange={edit}
            invalid={tried && amount === null}
          />
        </Field>
        <Field label="Account">
          <Select
            options={ACCOUNTS}
            value={currency}
            onChange={(next) => {
              setCurrency(next);
              clearRefusal();
            }}
          />
        </Field>
      </FieldRow>
      <Figures
        items={[
          [`Collateral of ${member}`, money(margin?.collateral)],
          ['Blocked as margin', money(margin?.total)],
          ['Free', money(margin?.free)],
          ['Collateral afterwards', money(after)],
          ['Utilisation afterwards', usedAfter && `${usedAfter.toFixed(2, Money.ROUND_DOWN)}%`],
        ]}
      />
      {tried && amount === null && (
        <Notice tone="error">Enter an amount above zero, with at most two decimals, such as 5,00,000.</Notice>
      )}
      <RefusalNotice refusal={refusal} onUse={edit} />
    </Dialog>
  );
}

export const showFundsDialog = (direction: Direction, currency: Currency): void =>
  showDialog((close) => <FundsDialog direction={direction} currency={currency} onClose={close} />);
