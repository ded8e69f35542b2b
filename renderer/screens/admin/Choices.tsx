import { Checkbox } from '../../components/Fields';
import type { Option } from '../../components/Layout';

interface Props<Value extends string> {
  legend: string;
  options: readonly Option<Value>[];
  value: Value[];
  onChange: (value: Value[]) => void;
  most?: number;
}

/** Any number of a list, as tick boxes. */
export function Choices<Value extends string>({
  legend,
  options,
  value,
  onChange,
  most = Infinity,
}: Props<Value>) {
  return (
    <fieldset className="admin-choices">
      <legend className="field-label">{legend}</legend>
      {options.length === 0 && <span className="muted">The member has no dealers.</span>}
      {options.map((option) => (
        <Checkbox
          key={option.value}
          label={option.label}
          checked={value.includes(option.value)}
          disabled={value.length >= most && !value.includes(option.value)}
          onChange={(checked) =>
            onChange(checked ? [...value, option.value] : value.filter((each) => each !== option.value))
          }
        />
      ))}
    </fieldset>
  );
}
