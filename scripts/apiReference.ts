import { EVENTS } from '#shared/protocol/events';
import { CANCELLATIONS, REFUSALS } from '#shared/protocol/reasons';
import { REQUESTS } from '#shared/protocol/requests';
import { marketDataRow } from '#shared/protocol/views/marketData';
import { jsonSchemaOf, type JsonSchema } from './apiSchema';

const MOST_CHOICES_SHOWN = 14;

const asSchema = (node: unknown): JsonSchema =>
  typeof node === 'object' && node !== null ? (node as JsonSchema) : {};
const isRefusal = ({ properties }: JsonSchema): boolean => asSchema(properties?.ok).const === false;

/** A type on one line, in TypeScript's notation. Notes on fields are gathered as it goes. */
function typeText(schema: JsonSchema, notes: Map<string, string>): string {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.map((choice) => typeText(choice, notes)).join(' | ');
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.enum && schema.enum.length <= MOST_CHOICES_SHOWN)
    return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.type === 'array') return `[${typeText(asSchema(schema.items), notes)}]`;
  if (isRefusal(schema)) return 'refusal';
  if (!schema.properties) return [schema.type ?? 'anything'].flat().join(' | ');
  const fields = Object.entries(schema.properties).map(([name, node]) => {
    const field = asSchema(node);
    if (field.description) notes.set(name, field.description);
    const type = typeText(field, notes);
    return `${name}${schema.required?.includes(name) ? '' : '?'}${type === 'string' ? '' : `: ${type}`}`;
  });
  return `{${fields.join(', ')}}`;
}

function entry(name: string, summary: string, parts: Record<string, JsonSchema>): string {
  const notes = new Map<string, string>();
  const lines = Object.entries(parts).flatMap(([label, schema]) => {
    const text = typeText(schema, notes);
    return text === '{}' || text === 'null' ? [] : `- ${label}: \`${text}\``;
  });
  const noteLines = [...notes].map(([field, note]) => `- \`${field}\`: ${note}`);
  return [`### \`${name}\``, summary, [...lines, ...noteLines].join('\n')].filter(Boolean).join('\n\n');
}

function without(schema: JsonSchema, ...names: string[]): JsonSchema {
  return {
    ...schema,
    properties: Object.fromEntries(
      Object.entries(schema.properties ?? {}).filter(([name]) => !names.includes(name)),
    ),
  };
}

function reasonTable(reasons: Record<string, { summary: string; code?: number }>): string {
  const rows = Object.entries(reasons).map(
    ([reason, { summary, code }]) => `| \`${reason}\` | ${code ?? ''} | ${summary} |`,
  );
  return ['| Reason | BSE code | Meaning |', '| --- | --- | --- |', ...rows].join('\n');
}

export function apiReferenceText(): string {
  const requests = (queries: boolean): string[] =>
    REQUESTS.filter(({ type }) => type.startsWith('query.') === queries)
      .sort((a, b) => (a.type < b.type ? -1 : 1))
      .map(({ type, summary, schema, result }) =>
        entry(type, summary, { Fields: without(jsonSchemaOf(schema), 'type'), Result: jsonSchemaOf(result) }),
      );
  const sections = [
    '# API reference',
    'Generated from the schemas by `npm run docs:api`, with [api.schema.json](api.schema.json). [The API guide](api.md) explains how to connect.',
    'A field with no type is a string, `?` marks an optional field, and `[…]` is a list.',
    '## Commands',
    ...requests(false),
    '## Queries',
    ...requests(true),
    '## Events',
    'Every event has a `type` and a `time`.',
    ...EVENTS.map((event) =>
      entry(event.shape.type.value, event.description ?? '', {
        Fields: without(jsonSchemaOf(event), 'type', 'time'),
      }),
    ),
    '## Market data rows',
    ...marketDataRow.options.map((row) => entry(row.shape.kind.value, '', { Fields: jsonSchemaOf(row) })),
    '## Refusals',
    reasonTable(REFUSALS),
    '## Cancellations',
    reasonTable(CANCELLATIONS),
  ];
  return `${sections.join('\n\n')}\n`;
}
