import type { ReactNode } from 'react';
import type { RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';
import type { Grade } from '#shared/protocol/views/gold';
import { BAR_TYPE_NAMES, LOCATION_NAMES } from '#shared/rulebook/goldDelivery';
import type { ButtonVariant } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Field, FieldRow, LotsInput, optionsOf, Select } from '../../components/Fields';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useSubmit } from '../../connection/hooks';
import { toast } from '../../state/toasts';

export interface Closes {
  onClose: () => void;
}

interface CommandDialogProps<Type extends RequestType> extends Closes {
  title: string;
  label: string;
  variant?: ButtonVariant;
  command: { type: Type } & RequestOf<Type>;
  /** What to say once it is accepted. Nothing, where an event says it. */
  done?: (result: ResultOf<Type>) => string | null;
  /** By field: how to take up a value that the refusal says would pass. */
  setters?: Record<string, (value: string) => void>;
  children: ReactNode;
}

/** A form that sends one command, and stays open with the reason if it is refused. */
export function CommandDialog<Type extends RequestType>(props: CommandDialogProps<Type>) {
  const { title, label, variant, onClose, setters } = props;
  const { submit, busy, refusal, clearRefusal } = useSubmit();
  async function run() {
    const answer = await submit<Type>(props.command);
    if (!answer?.ok) return;
    const text = props.done?.(answer.result);
    if (text) toast(text, 'success');
    onClose();
  }
  function take(value: string, field: string | undefined) {
    setters?.[field ?? '']?.(value);
    clearRefusal();
  }
  return (
    <Dialog title={title} width={480} onClose={onClose} submit={{ label, variant, run, disabled: busy }}>
      {props.children}
      <RefusalNotice refusal={refusal} onUse={setters && take} />
    </Dialog>
  );
}

export const USUAL_GRADE: Grade = { purity: '995', location: 'GIFT', barType: 'LBMA' };

const PURITIES = optionsOf({ '995': '995', '999': '999 (100 g bars)', '999.9': '999.9' });

export function GradeFields({ grade, onChange }: { grade: Grade; onChange: (grade: Grade) => void }) {
  return (
    <FieldRow>
      <Field label="Purity">
        <Select
          options={PURITIES}
          value={grade.purity}
          onChange={(purity) => onChange({ ...grade, purity })}
        />
      </Field>
      <Field label="Bar type">
        <Select
          options={optionsOf(BAR_TYPE_NAMES)}
          value={grade.barType}
          onChange={(barType) => onChange({ ...grade, barType })}
        />
      </Field>
      <Field label="Vault">
        <Select
          options={optionsOf(LOCATION_NAMES)}
          value={grade.location}
          onChange={(location) => onChange({ ...grade, location })}
        />
      </Field>
    </FieldRow>
  );
}

export function KilogramsField({
  hint,
  ...input
}: {
  value: string;
  onChange: (value: string) => void;
  hint?: string;
}) {
  return (
    <Field label="Kilograms" hint={hint}>
      <LotsInput autoFocus {...input} />
    </Field>
  );
}

/** Options whose labels are their values. */
export const plainOptions = (values: readonly string[]) => values.map((value) => ({ value, label: value }));
