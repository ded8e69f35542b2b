import type { ComponentProps, KeyboardEvent, ReactNode } from 'react';
import { parseDate } from '#shared/units/time';
import { calendarDate } from './format';
import type { Option } from './Layout';
import { stepLots, stepPrice } from './stepping';

export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }) {
  return (
    <div className="field">
      <label>
        <span className="field-label">{label}</span>
        {children}
      </label>
      {hint && <span className="field-hint">{hint}</span>}
    </div>
  );
}

/** Fields side by side, in equal shares. */
export const FieldRow = ({ children }: { children: ReactNode }) => (
  <div className="field-row">{children}</div>
);

export type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  value: string;
  onChange: (value: string) => void;
  invalid?: boolean;
};

/** Also for dates and times, with `type="date"` or `type="time"`. */
export function TextInput({ onChange, invalid, className = '', ...rest }: InputProps) {
  return (
    <input
      className={`input ${className}`}
      autoComplete="off"
      spellCheck={false}
      aria-invalid={invalid}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

/** The browser orders day and month by its own locale, so the date is spelled out as well. */
export function DateField({ label = 'Date', ...input }: InputProps & { label?: string }) {
  return (
    <Field
      label={label}
      hint={Number.isNaN(parseDate(input.value)) ? 'Not a date' : calendarDate(input.value)}
    >
      <TextInput type="date" {...input} />
    </Field>
  );
}

const STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** It holds text, not a number, so that what is checked and sent is exactly what was typed. */
export function SteppedInput({ stepBy, ...rest }: InputProps & { stepBy: (steps: number) => string }) {
  function onKeyDown(event: KeyboardEvent) {
    const steps = STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    rest.onChange(stepBy(event.shiftKey ? steps * 10 : steps));
  }
  return (
    <TextInput
      className="numeric"
      inputMode="decimal"
      onKeyDown={onKeyDown}
      onFocus={(event) => event.target.select()}
      {...rest}
    />
  );
}

type PriceInputProps = InputProps & {
  /** Undefined until the contract is known, and then the arrows do nothing. */
  tick: string | undefined;
  /** Zero and negative prices are allowed, as for a spread. */
  signed?: boolean;
  /** Where stepping starts while the field is empty. */
  start?: string;
};

/** Up and Down step by a tick; with Shift, or Page Up and Page Down, by ten. */
export function PriceInput({ tick, signed, start, ...rest }: PriceInputProps) {
  const stepBy = (steps: number) =>
    tick ? stepPrice(rest.value, steps, { tick, signed, start }) : rest.value;
  return <SteppedInput stepBy={stepBy} {...rest} />;
}

export function LotsInput(props: InputProps) {
  return <SteppedInput stepBy={(steps) => stepLots(props.value, steps)} {...props} />;
}

export type SelectProps<Value extends string> = Omit<ComponentProps<'select'>, 'value' | 'onChange'> & {
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  invalid?: boolean;
};

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { options, onChange, invalid, className = '', ...rest } = props;
  return (
    <select
      className={`input ${className}`}
      aria-invalid={invalid}
      onChange={(event) => onChange(event.target.value as Value)}
      {...rest}
    >
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** Options from a table of labels, in its order. */
export const optionsOf = <Value extends string>(labels: Record<Value, string>): Option<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Checkbox({ label, onChange, ...rest }: CheckboxProps) {
  return (
    <label className="checkbox">
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {label}
    </label>
  );
}

type FormProps = Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit: () => unknown };

/** Enter submits from any field, a list included. A held Enter submits only once. */
export function Form({ onSubmit, onKeyDown, ...rest }: FormProps) {
  function submitOnEnter(event: KeyboardEvent<HTMLFormElement>) {
    onKeyDown?.(event);
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    if (event.repeat) return event.preventDefault();
    if (!(event.target as Element).matches('input, select')) return;
    event.preventDefault();
    onSubmit();
  }
  return (
    <form
      noValidate
      onKeyDown={submitOnEnter}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
      {...rest}
    />
  );
}
