import type { KeyboardEvent } from 'react';
import { Field, LotsInput, optionsOf, Select } from '../../components/Fields';
import { calendarDate, SIDE_LABELS } from '../../components/format';
import { UnderlyingPicker } from '../../components/UnderlyingPicker';
import { TEMPLATES, type Template } from './templates';
import type { useTemplate } from './useTemplate';

const OWN_LEGS = { value: '', label: 'Own legs' } as const;
const TEMPLATE_OPTIONS = (Object.keys(TEMPLATES) as Template[]).map((value) => ({
  value,
  label: TEMPLATES[value].label,
}));
const asOptions = (values: string[] = []) => values.map((value) => ({ value, label: value }));

/** `isOwn`: the legs have been changed by hand, so the template no longer describes them. */
export function TemplateBar({
  template,
  isOwn,
}: {
  template: ReturnType<typeof useTemplate>;
  isOwn: boolean;
}) {
  const { choice, settings, expiry, built, change } = template;
  const expiries = choice.underlying?.optionExpiries ?? [];

  // Enter on a list means "this one", not "send": it moves on to the lots.
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.target as Element).matches('select')) return;
    event.preventDefault();
    event.currentTarget.querySelector('input')?.focus();
  }

  return (
    <div className="template-bar" onKeyDown={onKeyDown}>
      <Field label="Template">
        <Select<Template | ''>
          data-autofocus
          options={isOwn ? [OWN_LEGS, ...TEMPLATE_OPTIONS] : TEMPLATE_OPTIONS}
          value={isOwn ? '' : settings.template}
          onChange={(next) => next && change({ template: next })}
        />
      </Field>
      <fieldset disabled={isOwn}>
        <Field label="Side">
          <Select
            className={`strong ${settings.side}`}
            options={optionsOf(SIDE_LABELS)}
            value={settings.side}
            onChange={(side) => change({ side })}
          />
        </Field>
        <Field label="Underlying">
          <UnderlyingPicker {...choice} />
        </Field>
        <Field label="Expiry">
          <Select
            options={expiries.map((date) => ({ value: date, label: calendarDate(date) }))}
            value={expiry ?? ''}
            onChange={(date) => change({ expiry: date })}
          />
        </Field>
        <Field label="Strike">
          <Select
            options={asOptions(built?.strikes)}
            value={built?.strike ?? ''}
            onChange={(strike) => change({ strike })}
          />
        </Field>
        <Field label="Width">
          <Select
            disabled={!built?.widths.length}
            options={asOptions(built?.widths)}
            value={built?.width ?? ''}
            onChange={(width) => change({ width })}
          />
        </Field>
        <Field label="Lots">
          <LotsInput value={settings.lots} onChange={(lots) => change({ lots })} />
        </Field>
      </fieldset>
    </div>
  );
}
