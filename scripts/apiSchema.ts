import * as z from 'zod';
import { EVENTS } from '#shared/protocol/events';
import { refusalReply } from '#shared/protocol/refusal';
import { REQUESTS } from '#shared/protocol/requests';
import { marketDataRow } from '#shared/protocol/views/marketData';
import { requestId, topic } from '#shared/protocol/wire';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** A later release may add fields to what the host sends, so only what it reads is closed to others. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  if (schema instanceof z.ZodVoid) return { type: 'null' };
  const json = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  delete json.$schema;
  return json;
}

/** One document: its root accepts any message that a terminal may send, and `$defs` has each part by name. */
export function apiSchema(): JsonSchema {
  const messages = {
    ...Object.fromEntries(
      REQUESTS.map(({ type, summary, schema }) => [
        type,
        schema.extend({ id: requestId.optional() }).describe(summary),
      ]),
    ),
    subscribe: z.strictObject({ type: z.literal('subscribe'), id: z.number(), topic }),
    unsubscribe: z.strictObject({ type: z.literal('unsubscribe'), id: z.number() }),
  };
  const parts: [string, z.ZodType][] = [
    ...Object.entries(messages).map(([type, schema]): [string, z.ZodType] => [`request.${type}`, schema]),
    ...REQUESTS.map(({ type, result }): [string, z.ZodType] => [`result.${type}`, result]),
    ...EVENTS.map((event): [string, z.ZodType] => [`event.${event.shape.type.value}`, event]),
    ['refusal', refusalReply],
    ['marketDataRow', marketDataRow],
  ];
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Sauda TWS protocol',
    oneOf: Object.keys(messages).map((type) => ({ $ref: `#/$defs/request.${type}` })),
    $defs: Object.fromEntries(parts.map(([name, schema]) => [name, jsonSchemaOf(schema)])),
  };
}

/** A line for each definition, so that a change shows in a diff without the file being huge. */
export function apiSchemaText(): string {
  const { $defs = {}, ...head } = apiSchema();
  const lines = Object.entries($defs).map(
    ([name, schema]) => `${JSON.stringify(name)}:${JSON.stringify(schema)}`,
  );
  return `${JSON.stringify(head).slice(0, -1)},"$defs":{\n${lines.join(',\n')}\n}}\n`;
}
