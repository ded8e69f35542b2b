import { format } from 'prettier';
import { citation, plainText, reasonsOf, TOPICS } from '#shared/rules/reference';
import { BASES, CIRCULARS } from '#shared/rules/rule';

const escaped = (text) => text.replaceAll('|', '\\|');
const table = ([headings, ...rows]) =>
  [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(escaped).join(' | ')} |`)
    .join('\n');
const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const listed = (label, reasons) =>
  reasons.length > 0 && `${label}: ${reasons.map((reason) => `\`${reason}\``).join(', ')}.`;

function section(rule) {
  const { refusals, cancellations } = reasonsOf(rule);
  return [
    `### ${rule.title}`,
    rule.statements.map((each) => `- ${plainText(each.text, each.basis)} _${citation(each)}_`).join('\n'),
    rule.table && table(rule.table.map((cells) => cells.map((cell) => plainText(cell, 'circular')))),
    rule.notSimulated && `Not simulated: ${rule.notSimulated}`,
    [listed('Refusals', refusals), listed('Cancellations', cancellations)].filter(Boolean).join(' '),
  ];
}

/** The rule reference as docs/rules.md has it. */
export function rulesMarkdown() {
  const blocks = [
    '<!-- Made from shared/rules. To bring it up to date: npx vitest run tests/shared/rules -u -->',
    '# Rule reference',
    'The rules that the simulator applies, each with where it comes from. In the workstation, **Help > Rule reference** searches them and shows any figure that the operator has overridden, and **Rule** beside a refusal opens the one behind it, as does **Help > Rule behind the last refusal**. The circulars, not this page, are the authority.',
    Object.values(BASES)
      .map(({ label, mark, meaning }) => `- **${`${label} ${mark}`.trim()}**: ${meaning}.`)
      .join('\n'),
    'A figure in a table is from a circular unless it is marked.',
    table([['Cited as', 'Title'], ...Object.values(CIRCULARS).map(({ name, title }) => [name, title])]),
    TOPICS.map(({ title }) => `[${title}](#${anchorOf(title)})`).join(' · '),
    ...TOPICS.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(section)]),
  ];
  return format(blocks.filter(Boolean).join('\n\n'), { parser: 'markdown', printWidth: 110 });
}
