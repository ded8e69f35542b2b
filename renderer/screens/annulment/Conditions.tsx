import type { Condition } from '#shared/protocol/views/corrections';

export function Conditions({ title, items }: { title: string; items: Condition[] }) {
  return (
    <div>
      <div className="annulment-heading">{title}</div>
      <ul className="conditions" aria-label={title}>
        {items.map(({ label, holds, detail }) => (
          <li key={label}>
            <strong className={holds ? 'success' : 'error'}>{holds ? 'Met' : 'Not met'}</strong>
            <span>
              {label}. <span className="muted">{detail}</span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
