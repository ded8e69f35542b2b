import * as z from 'zod';
import { quoted, Refusal } from './refusal';
import { REQUESTS, type Request } from './requests';

const SCHEMAS = new Map<string, z.ZodType<Request>>(REQUESTS.map(({ type, schema }) => [type, schema]));

// Algorithms send these by the thousand, so their schemas are compiled on first use.
const UNCOMPILED = new Set(['order.place', 'order.modify', 'order.cancel', 'quotes.place']);

function schemaFor(type: string): z.ZodType<Request> | undefined {
  const schema = SCHEMAS.get(type);
  if (schema && UNCOMPILED.size > 0 && UNCOMPILED.delete(type)) SCHEMAS.set(type, z.compile(schema));
  return schema;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function valueAt(input: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], input);
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  int: 'a whole number',
  number: 'a number, without quotes',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function boundText(origin: string, relation: string, bound: number | bigint): string {
  const unit = origin === 'array' ? 'item' : origin === 'string' ? 'character' : undefined;
  return unit ? `have ${relation} ${bound} ${unit}${bound === 1 ? '' : 's'}` : `be ${relation} ${bound}`;
}

function explain(issue: z.core.$ZodIssue, input: unknown): string {
  const field = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const name = field ? `"${field.replace(/^\./, '')}"` : 'The request';
  if (issue.code === 'unrecognized_keys') return `${name} has no field ${quoted(issue.keys[0] ?? '')}.`;
  if (valueAt(input, issue.path) === undefined) return `${name} is missing.`;
  if (issue.message.startsWith('must')) return `${name} ${issue.message}.`;
  switch (issue.code) {
    case 'invalid_value':
      return `${name} must be one of: ${issue.values.map(String).join(', ')}.`;
    case 'invalid_type':
      return `${name} must be ${TYPE_NAMES[issue.expected] ?? `of type ${issue.expected}`}.`;
    case 'too_big':
      return `${name} must ${boundText(issue.origin, issue.inclusive === false ? 'below' : 'at most', issue.maximum)}.`;
    case 'too_small':
      return `${name} must ${boundText(issue.origin, issue.inclusive === false ? 'above' : 'at least', issue.minimum)}.`;
    default:
      return `${name}: ${issue.message}.`;
  }
}

/** Checks `input` against a schema, and throws an INVALID_COMMAND refusal that names the first fault. */
export function parseWith<T>(schema: z.ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = issue?.path.findLast((key) => typeof key === 'string');
  throw new Refusal('INVALID_COMMAND', issue ? explain(issue, input) : 'The request is malformed.', field);
}

/** The form check: the first that every request meets, wherever it comes from. */
export function parseRequest(input: unknown): Request {
  if (!isRecord(input) || typeof input.type !== 'string') {
    throw new Refusal('INVALID_COMMAND', 'A request must be a JSON object with a "type".');
  }
  const schema = schemaFor(input.type);
  if (!schema)
    throw new Refusal('INVALID_COMMAND', `There is no request of type ${quoted(input.type)}.`, 'type');
  return parseWith(schema, input);
}
