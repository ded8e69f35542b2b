import { useState } from 'react';
import type { Family } from '#shared/protocol/fields';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, TextInput } from '../../components/Fields';
import { readDecimal } from '../../components/format';
import { RefusalNotice } from '../../components/RefusalNotice';
import { UnderlyingPicker, useUnderlyingChoice } from '../../components/UnderlyingPicker';
import { useSubmit } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { toast } from '../../state/toasts';

const HEADLINE_LENGTH = 300;
const WHOLE_CURVE = 'The whole yield curve moves with it. A rise in yields lowers bond prices.';
const SHORT_END = 'The short end of the yield curve moves with it, and long bonds hardly at all.';
const FOLLOWERS: Record<Family, string> = {
  currency: 'Its cross pair moves with it.',
  cross: 'It moves through the rupee pair that is not USDINR.',
  bond: WHOLE_CURVE,
  basket: WHOLE_CURVE,
  tbill: SHORT_END,
  mibor: SHORT_END,
  gold: 'Nothing else moves with it.',
};

function News({ onClose }: { onClose: () => void }) {
  const [headline, setHeadline] = useState('');
  const { submit, busy, refusal } = useSubmit();
  async function run() {
    if ((await submit({ type: 'news.publish', headline: headline.trim() }))?.ok) onClose();
  }
  return (
    <Dialog
      title="Publish news"
      width={560}
      onClose={onClose}
      submit={{ label: 'Publish', run, disabled: busy || !headline.trim() }}
    >
      <Field label="Headline" hint="Every terminal sees it at once. News alone moves no price.">
        <TextInput value={headline} onChange={setHeadline} maxLength={HEADLINE_LENGTH} autoFocus />
      </Field>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

function Shock({ onClose }: { onClose: () => void }) {
  const choice = useUnderlyingChoice();
  const [sizeText, setSize] = useState('');
  const [minutesText, setMinutes] = useState('0');
  const [headline, setHeadline] = useState('');
  const { submit, busy, refusal } = useSubmit();

  const { underlying = '', family = 'currency', level } = choice.underlying ?? {};
  const isPrice = family === 'currency' || family === 'cross' || family === 'gold';
  const size = Number(readDecimal(sizeText) ?? NaN);
  const overMinutes = Number(readDecimal(minutesText) ?? NaN);
  const isReady = Math.abs(size) > 0 && overMinutes >= 0 && underlying !== '';
  const after = isPrice ? Number(level) * (1 + size / 100) : Number(level) + size / 100;
  const decimals = level?.split('.')[1]?.length;
  const preview =
    level && `${isPrice ? 'Spot' : 'Yield'} ${level}${isReady ? ` → ${after.toFixed(decimals)}` : ''}.`;
  const followers = underlying === 'USDINR' ? 'All four rupee pairs move together.' : FOLLOWERS[family];

  async function run() {
    const terms = { underlying, overMinutes, headline: headline.trim() || undefined };
    const answer = await submit({
      type: 'market.shock',
      ...terms,
      ...(isPrice ? { percent: size } : { basisPoints: size }),
    });
    if (!answer?.ok) return;
    onClose();
    toast(`The shock to ${underlying} is set.`);
  }
  return (
    <Dialog
      title="Price shock"
      width={560}
      onClose={onClose}
      submit={{ label: 'Apply', run, disabled: busy || !isReady }}
    >
      <FieldRow>
        <Field label="Underlying">
          <UnderlyingPicker {...choice} />
        </Field>
        <Field label={isPrice ? 'Change, %' : 'Change in yield, basis points'}>
          <TextInput
            value={sizeText}
            onChange={setSize}
            placeholder={isPrice ? '-1.5' : '25'}
            invalid={sizeText !== '' && Number.isNaN(size)}
            autoFocus
          />
        </Field>
        <Field label="Over minutes">
          <TextInput value={minutesText} onChange={setMinutes} invalid={!(overMinutes >= 0)} />
        </Field>
      </FieldRow>
      <p className="muted">
        {preview} {followers} While the venue is closed, a shock waits for the open.
      </p>
      <Field label="Headline (optional)">
        <TextInput value={headline} onChange={setHeadline} maxLength={HEADLINE_LENGTH} />
      </Field>
      <RefusalNotice refusal={refusal} />
    </Dialog>
  );
}

export const askNews = (): void => showDialog((close) => <News onClose={close} />);
export const askShock = (): void => showDialog((close) => <Shock onClose={close} />);
