import { citation, plainText, reasonsOf, RULES } from './reference';
import type { Rule } from './rule';

const TITLE_WEIGHT = 3;
/** Words are compared by their first letters, so that "annulled" finds "annulment". */
const STEM_LETTERS = 5;

function textOf(rule: Rule): string {
  const { title, statements, table = [], notSimulated } = rule;
  return [
    title,
    ...statements.flatMap((statement) => [plainText(statement.text, statement.basis), citation(statement)]),
    ...table.flat().map((cell) => plainText(cell, 'circular')),
    ...Object.values(reasonsOf(rule)).flat(),
    notSimulated ? `Not simulated ${notSimulated}` : '',
  ]
    .join(' ')
    .toLowerCase();
}

let texts: Map<Rule, string> | undefined;
const searchText = (rule: Rule): string =>
  (texts ??= new Map(RULES.map((each) => [each, textOf(each)]))).get(rule) ?? '';

/** The rules that have the most of the words come first, and a word in the title counts for more. */
function ranked(rules: readonly Rule[], words: readonly string[]): Rule[] {
  const weightIn = (rule: Rule, word: string): number =>
    rule.title.toLowerCase().includes(word) ? TITLE_WEIGHT : Number(searchText(rule).includes(word));
  // A word that few of the rules have says more about which is meant.
  const rarities = words.map(
    (word) => 1 / Math.max(1, rules.filter((rule) => weightIn(rule, word) > 0).length),
  );
  const scoreOf = (rule: Rule): number =>
    words.reduce((sum, word, at) => sum + weightIn(rule, word) * (rarities[at] ?? 0), 0);
  const scores = new Map(rules.map((rule) => [rule, scoreOf(rule)]));
  return [...rules].sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}

/** The rules that have every word of a query. */
export function searchRules(query: string): Rule[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return ranked(
    RULES.filter((rule) => words.every((word) => searchText(rule).includes(word))),
    words,
  );
}

/** The rules behind a refusal. Where several share its reason, its message decides which comes first. */
export function rulesFor({ reason, message }: { reason: string; message: string }): Rule[] {
  const stems = (message.toLowerCase().match(/[a-z]{4,}/g) ?? []).map((word) => word.slice(0, STEM_LETTERS));
  return ranked(
    RULES.filter(({ refusals }) => refusals?.some((each) => each === reason)),
    [...new Set(stems)],
  );
}
