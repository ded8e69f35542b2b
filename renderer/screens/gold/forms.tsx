import type { Grade } from '#shared/protocol/views/gold';
import { BAR_TYPE_NAMES, LOCATION_NAMES } from '#shared/rulebook/goldDelivery';
import { Field, FieldRow, LotsInput, optionsOf, Select } from '../../components/Fields';

export interface Closes {
  onClose: () => void;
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
