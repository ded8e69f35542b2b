import type { KeyboardEvent, ReactNode } from 'react';
import type { Tone } from '../state/toasts';

/** The strip of controls across the top of a panel. A `Spacer` sends what follows it to the right. */
export const Toolbar = ({ children }: { children: ReactNode }) => <div className="toolbar">{children}</div>;

export const Spacer = () => <span className="spacer" />;

/** Fills a panel that has nothing to show: what is missing, then how to get it. */
export function EmptyState({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="empty-state">
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Notice({ tone = 'info', children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div className="notice" data-tone={tone} role={tone === 'error' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

/** Labelled figures, read across and then down. */
export function Figures({ items, columns = 1 }: { items: [string, ReactNode][]; columns?: number }) {
  return (
    <dl className="figures" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {items.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value ?? '–'}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Meter({ label, percent, tone = 'success' }: { label: string; percent: number; tone?: Tone }) {
  const filled = Math.max(0, Math.min(100, percent));
  return (
    <span
      className={`meter ${tone}`}
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(filled)}
    >
      <span style={{ width: `${filled}%` }} />
    </span>
  );
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

interface TabsProps<Value extends string> {
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

/** Scrolls the strip, and nothing around it, until the chosen tab shows. */
function reveal(tab: HTMLElement | null): void {
  const strip = tab?.parentElement;
  if (!tab || !strip) return;
  const [inner, outer] = [tab.getBoundingClientRect(), strip.getBoundingClientRect()];
  strip.scrollLeft += Math.max(0, inner.right - outer.right) + Math.min(0, inner.left - outer.left);
}

export function Tabs<Value extends string>({ label, options, value, onChange }: TabsProps<Value>) {
  function onKeyDown({ key, currentTarget }: KeyboardEvent) {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    const index =
      (options.findIndex((each) => each.value === value) + step + options.length) % options.length;
    const next = options[index];
    if (!step || !next) return;
    onChange(next.value);
    currentTarget.querySelectorAll('button')[index]?.focus();
  }
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          role="tab"
          aria-selected={option.value === value}
          tabIndex={option.value === value ? 0 : -1}
          ref={option.value === value ? reveal : undefined}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
