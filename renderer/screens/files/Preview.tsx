import type { ImportPreview } from '#shared/protocol/requests/files';
import { IMPORTS } from '#shared/tables/importKinds';
import { formatCount } from '../../components/format';
import { Notice } from '../../components/Layout';
import { figureColumnsIn } from './figureColumns';

/** What an import would do, and its first rows as they were understood. */
export function Preview({ preview }: { preview: ImportPreview }) {
  const { kind, rows, effects, warnings, columns, sample } = preview;
  const isFigure = figureColumnsIn(columns, sample);
  const classOf = (column: number) => (isFigure[column] ? 'numeric' : undefined);
  return (
    <>
      <div role="status">
        <strong>
          {IMPORTS[kind].title}: {formatCount(rows)} read
        </strong>
        <ul className="import-effects">
          {effects.map((effect) => (
            <li key={effect}>{effect}</li>
          ))}
        </ul>
      </div>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <div className="import-sample" role="group" aria-label="First rows" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              {columns.map((heading, column) => (
                <th key={heading} className={classOf(column)}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={classOf(column)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
