import type { ReactNode } from 'react';

/** A titled part of a gold screen, with its own buttons at the right of the title. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className="gold-section">
      <div className="gold-section-title">
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </div>
  );
}

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  empty: string;
  /** A heading that starts with `>` is for figures. An empty one is for a row's buttons. */
  columns: [heading: string, cell: (row: Row) => ReactNode][];
}

/** For a few rows that carry their own buttons. */
export function Table<Row>({ label, rows, empty, columns }: TableProps<Row>) {
  if (rows.length === 0) return <p className="gold-note muted">{empty}</p>;
  const classOf = (heading: string) =>
    heading === '' ? 'gold-actions' : heading.startsWith('>') ? 'numeric' : undefined;
  return (
    <table className="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map(([heading]) =>
            heading === '' ? (
              <td key={heading} />
            ) : (
              <th key={heading} className={classOf(heading)}>
                {heading.replace(/^>/, '')}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {columns.map(([heading, cell]) => (
              <td key={heading} className={classOf(heading)}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
