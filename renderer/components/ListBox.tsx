import { useEffect, useId, useRef, type KeyboardEvent } from 'react';
import type { Option } from './Layout';
import './listBox.css';

interface Props<Value extends string> {
  label: string;
  groups: readonly { title: string; options: readonly (Option<Value> & { hint?: string })[] }[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, End: Infinity, Home: -Infinity };

/** The value that an arrow key, Home or End moves to. Undefined for any other key. */
export function valueAfterKey<Value>(
  key: string,
  values: readonly Value[],
  value: Value | undefined,
): Value | undefined {
  const step = STEPS[key];
  if (step === undefined || value === undefined) return undefined;
  return values[Math.max(0, Math.min(values.length - 1, values.indexOf(value) + step))];
}

/** A list to choose from, beside whatever shows the choice. */
export function ListBox<Value extends string>({ label, groups, value, onChange }: Props<Value>) {
  const id = useId();
  const selected = useRef<HTMLDivElement>(null);
  useEffect(() => void selected.current?.scrollIntoView({ block: 'nearest' }), [value]);

  function onKeyDown(event: KeyboardEvent) {
    const next = valueAfterKey(
      event.key,
      groups.flatMap(({ options }) => options.map((each) => each.value)),
      value,
    );
    if (next === undefined) return;
    event.preventDefault();
    onChange(next);
  }

  return (
    <div
      className="list-box"
      role="listbox"
      aria-label={label}
      aria-activedescendant={value && id + value}
      tabIndex={0}
      data-autofocus
      onKeyDown={onKeyDown}
    >
      {groups.map(({ title, options }) => (
        <div key={title} role="group" aria-label={title}>
          <div className="list-box-title" aria-hidden>
            {title}
          </div>
          {options.map((option) => (
            <div
              key={option.value}
              id={id + option.value}
              ref={option.value === value ? selected : undefined}
              role="option"
              aria-selected={option.value === value}
              onClick={() => onChange(option.value)}
            >
              {option.label}
              {option.hint && <span className="muted"> {option.hint}</span>}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
