import { useMemo, useState, type KeyboardEvent } from 'react';
import { RULES, TOPICS } from '#shared/rules/reference';
import type { Rule, Topic } from '#shared/rules/rule';
import { rulesFor, searchRules } from '#shared/rules/search';
import { TextInput } from '../../components/Fields';
import { EmptyState, Notice } from '../../components/Layout';
import type { Refused } from '../../connection';
import { useQuery } from '../../connection/hooks';
import { RulePage } from './RulePage';

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function groupsFor(query: string, refusal: Refused | undefined): readonly Topic[] {
  if (query.trim()) return [{ title: 'Found', rules: searchRules(query) }];
  const behind = refusal ? rulesFor(refusal) : [];
  const others = TOPICS.map(({ title, rules }) => ({
    title,
    rules: rules.filter((rule) => !behind.includes(rule)),
  }));
  return [{ title: `Rules that give ${refusal?.reason}`, rules: behind }, ...others];
}

/** Every rule, to search or browse. With a refusal, those behind it come first. */
export function RuleReference({ refusal }: { refusal?: Refused }) {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<Rule>();
  const { data: figures } = useQuery({ type: 'query.figures' });
  const values = useMemo(() => new Map(figures?.map(({ figure, value }) => [figure, value])), [figures]);
  const groups = useMemo(
    () => groupsFor(query, refusal).filter(({ rules }) => rules.length > 0),
    [query, refusal],
  );
  const listed = groups.flatMap(({ rules }) => rules);
  const rule = chosen && listed.includes(chosen) ? chosen : listed[0];

  function stepThroughList(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step || !rule) return;
    event.preventDefault();
    setChosen(listed[listed.indexOf(rule) + step] ?? rule);
  }

  return (
    <div className="rules">
      <div className="rules-index">
        <TextInput
          aria-label="Search the rules"
          placeholder="Search words, figures or codes"
          data-autofocus
          value={query}
          onKeyDown={stepThroughList}
          onChange={(text) => {
            setQuery(text);
            setChosen(undefined);
          }}
        />
        <select
          className="input"
          aria-label="Rules"
          size={2}
          value={rule?.id ?? ''}
          onChange={({ target }) => setChosen(RULES.find(({ id }) => id === target.value))}
        >
          {groups.map(({ title, rules }) => (
            <optgroup key={title} label={title}>
              {rules.map(({ id, title: name }) => (
                <option key={id} value={id} title={name}>
                  {name}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      <article key={rule?.id} className="rules-page" aria-label={rule?.title ?? 'No rule'} tabIndex={0}>
        {refusal && rule?.refusals?.some((reason) => reason === refusal.reason) && (
          <Notice tone="warning">{refusal.message}</Notice>
        )}
        {rule ? (
          <RulePage rule={rule} values={values} />
        ) : (
          <EmptyState title="No rule has all those words">Try fewer of them.</EmptyState>
        )}
      </article>
    </div>
  );
}
