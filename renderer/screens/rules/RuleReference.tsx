import { useMemo, useState, type KeyboardEvent } from 'react';
import { TOPICS } from '#shared/rules/reference';
import type { Topic } from '#shared/rules/rule';
import { rulesFor, searchRules } from '#shared/rules/search';
import { TextInput } from '../../components/Fields';
import { EmptyState, Notice } from '../../components/Layout';
import { ListBox, valueAfterKey } from '../../components/ListBox';
import type { Refused } from '../../connection';
import { useQuery } from '../../connection/hooks';
import { RulePage } from './RulePage';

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
  const [chosen, setChosen] = useState<string>();
  const { data: figures } = useQuery({ type: 'query.figures' });
  const values = useMemo(() => new Map(figures?.map(({ figure, value }) => [figure, value])), [figures]);
  const groups = useMemo(
    () => groupsFor(query, refusal).filter(({ rules }) => rules.length > 0),
    [query, refusal],
  );
  const listed = groups.flatMap(({ rules }) => rules);
  const rule = listed.find(({ id }) => id === chosen) ?? listed[0];

  function stepThroughList(event: KeyboardEvent) {
    if (!event.key.startsWith('Arrow')) return;
    const next = valueAfterKey(
      event.key,
      listed.map(({ id }) => id),
      rule?.id,
    );
    if (next === undefined) return;
    event.preventDefault();
    setChosen(next);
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
        {rule && (
          <ListBox
            label="Rules"
            groups={groups.map(({ title, rules }) => ({
              title,
              options: rules.map(({ id, title: label }) => ({ value: id, label })),
            }))}
            value={rule.id}
            onChange={setChosen}
          />
        )}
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
