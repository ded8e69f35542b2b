import { useState, type ReactNode } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';
import { useSubmit } from '../connection/hooks';
import { toast } from '../state/toasts';
import { Dialog } from './Dialog';
import { readDecimal } from './format';
import { RefusalNotice } from './RefusalNotice';

interface Props<Type extends RequestType> {
  title: string;
  /** The button's label. */
  action: string;
  command: { type: Type } & RequestOf<Type>;
  /** Shown as a toast. Leave it out where the command's own event is announced. */
  done?: (result: ResultOf<Type>) => string | null;
  /** By field: how to take up a value that the refusal says would pass. */
  setters?: Record<string, (value: string) => void>;
  closeLabel?: string;
  danger?: boolean;
  /** Colours the button, for a command that buys or sells. */
  side?: SideName;
  disabled?: boolean;
  width?: number;
  onClose: () => void;
  children: ReactNode;
}

/** A form that sends one command, and stays open with the refusal if there is one. */
export function CommandDialog<Type extends RequestType>(props: Props<Type>) {
  const { title, action, command, done, danger, disabled, width, closeLabel, onClose, children } = props;
  const { setters, side } = props;
  const { submit, busy, refusal, clearRefusal } = useSubmit();
  async function run() {
    const answer = await submit<Type>(command);
    if (!answer?.ok) return;
    const text = done?.(answer.result);
    if (text) toast(text, 'success');
    onClose();
  }
  function take(value: string, field: string | undefined) {
    setters?.[field ?? '']?.(value);
    clearRefusal();
  }
  return (
    <Dialog
      title={title}
      width={width}
      closeLabel={closeLabel}
      onClose={onClose}
      submit={{
        label: action,
        run,
        disabled: busy || disabled,
        variant: danger ? 'danger' : (side ?? 'primary'),
      }}
    >
      {children}
      <RefusalNotice refusal={refusal} onUse={setters && take} />
    </Dialog>
  );
}

/** A form's values. `field(name)` gives an input its `value` and `onChange`, and `box(name)` a checkbox its own. */
export function useFields<Values extends object>(initial: Values) {
  const [values, setValues] = useState(initial);
  const field = <Name extends keyof Values>(name: Name) => ({
    value: values[name],
    onChange: (value: Values[Name]) => setValues((before) => ({ ...before, [name]: value })),
  });
  const box = (name: keyof Values) => ({
    checked: values[name] === true,
    onChange: (checked: boolean) => setValues((before) => ({ ...before, [name]: checked })),
  });
  return { values, setValues, field, box };
}

/** For an optional field: a blank is left out. */
export const unlessBlank = (text: string): string | undefined => text.trim() || undefined;

/** What is not a number goes as typed, for the exchange to refuse by name. */
export const asDecimal = (text: string): string => readDecimal(text) ?? text;

/** The same for a field that the protocol takes as a number. JSON would turn NaN into a null, which means "none". */
export const asNumber = (text: string): number => {
  const decimal = readDecimal(text);
  return decimal === null ? (text as unknown as number) : Number(decimal);
};
