import type { Basis } from '#shared/rulebook/figure';
import { partsOf, reasonsOf } from '#shared/rules/reference';
import { BASES, CIRCULARS, type Rule } from '#shared/rules/rule';

type Values = ReadonlyMap<string, number>;

function Filled({ text, around, values }: { text: string; around: Basis; values: Values }) {
  return partsOf(text, around, values).map((part, at) =>
    typeof part === 'string' ? (
      part
    ) : (
      <span key={at}>
        <strong className={part.standard && 'warning'}>{part.text}</strong>
        {part.standard && <span className="warning"> (this session; normally {part.standard})</span>}
        {part.basis && (
          <abbr className="rule-mark" data-basis={part.basis} title={BASES[part.basis].label}>
            {BASES[part.basis].mark}
          </abbr>
        )}
      </span>
    ),
  );
}

function FigureTable({
  table: [headings = [], ...rows],
  values,
}: {
  table: NonNullable<Rule['table']>;
  values: Values;
}) {
  const classOf = (column: number) =>
    column > 0 && rows.some((cells) => cells[column]?.includes('{')) ? 'numeric' : undefined;
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} className={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  <Filled text={cell} around="circular" values={values} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        A figure is from a circular unless marked [P], published elsewhere, or [S], the simulator's choice.
      </p>
    </>
  );
}

/** `values` are the figures in force in this session. */
export function RulePage({ rule, values }: { rule: Rule; values: Values }) {
  const { refusals, cancellations } = reasonsOf(rule);
  return (
    <>
      <h2>{rule.title}</h2>
      <dl className="rule-statements">
        {rule.statements.map(({ basis, text, source }) => (
          <div key={text} data-basis={basis}>
            <dt title={BASES[basis].meaning}>{BASES[basis].label}</dt>
            <dd>
              <Filled text={text} around={basis} values={values} />
              {source && (
                <cite>
                  {CIRCULARS[source.circular].title}: {source.section}
                </cite>
              )}
            </dd>
          </div>
        ))}
        {rule.notSimulated && (
          <div>
            <dt>Not simulated</dt>
            <dd>{rule.notSimulated}</dd>
          </div>
        )}
      </dl>
      {rule.table && <FigureTable table={rule.table} values={values} />}
      {refusals.length > 0 && <p className="muted">Refusals: {refusals.join(', ')}</p>}
      {cancellations.length > 0 && <p className="muted">Cancellations: {cancellations.join(', ')}</p>}
    </>
  );
}
