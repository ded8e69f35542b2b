import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import type * as z from 'zod';
import { parseWith } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';

export type Place = readonly PropertyKey[];
type Container = Record<PropertyKey, unknown>;

const NUMBER = /^[-+]?\d+(\.\d+)?$/;
/** A list that needs converting can hide another, but formats here are only a few levels deep. */
const CONVERSION_PASSES = 3;

/** Turns the text at an issue's place into the number or truth value that its field asks for, if it is one. */
function convert(input: unknown, issue: z.core.$ZodIssue): boolean {
  const key = issue.path.at(-1);
  if (issue.code !== 'invalid_type' || key === undefined) return false;
  const parent = issue.path
    .slice(0, -1)
    .reduce((value, each) => (value as Container)[each], input) as Container;
  const text = parent[key];
  if (typeof text !== 'string') return false;
  if (issue.expected === 'boolean' && /^(true|false)$/i.test(text))
    parent[key] = text.toLowerCase() === 'true';
  else if (issue.expected === 'number' && NUMBER.test(text)) parent[key] = Number(text);
  return parent[key] !== text;
}

/**
 * A scenario's YAML, which knows the line of every value. Every value is read as the text that was typed, so
 * `83.2500` and a client code `007` need no quotes.
 */
export class ScenarioSource {
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(text: string) {
    const options = {
      schema: 'failsafe',
      lineCounter: this.lines,
      prettyErrors: false,
      logLevel: 'error',
    } as const;
    try {
      this.document = parseDocument(text, options);
    } catch {
      // The parser lists every fault it finds. It throws only when it runs out of stack, at the line it has reached.
      throw this.faultAt(text.length, 'It is nested too deeply.');
    }
    const [error] = this.document.errors;
    if (error) {
      const isColon = error.code === 'BLOCK_AS_IMPLICIT_KEY';
      const hint = isColon ? ' Check the indentation, and put text that has a colon in quotes.' : '';
      throw this.faultAt(error.pos[0], `${error.message}.${hint}`);
    }
    if (!isMap(this.document.contents)) {
      throw this.faultAt(0, 'A scenario is a list of "name: value" lines, such as "title: First orders".');
    }
    try {
      this.data = JSON.parse(JSON.stringify(this.document.toJS()));
    } catch (thrown) {
      throw this.faultAt(
        0,
        `Its anchors and aliases cannot be read: ${(thrown as Error).message.split('\n')[0]}.`,
      );
    }
  }

  /** Checks `input`, which stands at `place` in the file, against a schema. */
  read<Value>(schema: z.ZodType<Value>, input: unknown, place: Place = []): Value {
    let parsed = schema.safeParse(input);
    for (let pass = 0; !parsed.success && pass < CONVERSION_PASSES; pass++) {
      if (!parsed.error.issues.map((issue) => convert(input, issue)).includes(true)) break;
      parsed = schema.safeParse(input);
    }
    if (parsed.success) return parsed.data;
    // A misspelt name also leaves the right one missing, and is the more useful of the two to hear of.
    const { issues } = parsed.error;
    const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
    const [name] = unknown?.keys ?? [];
    if (unknown && name !== undefined) {
      throw this.fault([...place, ...unknown.path, name], `There is no setting "${name.slice(0, 40)}" here.`);
    }
    return this.at([...place, ...(issues[0]?.path ?? [])], () => parseWith(schema, input));
  }

  /** Runs a check, and gives any refusal the line of `place`. */
  at<Value>(place: Place, check: () => Value): Value {
    const outcome = attempt(check);
    if (outcome instanceof Refusal) throw this.fault(place, outcome.message);
    return outcome;
  }

  fault(place: Place, cause: string): Refusal {
    return this.faultAt(this.offsetOf(place), cause);
  }

  lineOf(place: Place): number {
    return this.lines.linePos(this.offsetOf(place)).line;
  }

  /** Where a place begins, or for one that is missing, the nearest that holds it. */
  private offsetOf(place: Place): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const key of place) {
      const pair = isMap(node)
        ? node.items.find((each) => isScalar(each.key) && each.key.value === key)
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const start = pair ? pair.key : node;
      offset = (isNode(start) ? start.range?.[0] : undefined) ?? offset;
    }
    return offset;
  }

  private faultAt(offset: number, cause: string): Refusal {
    return new Refusal('SCENARIO_INVALID', `Line ${Math.max(1, this.lines.linePos(offset).line)}: ${cause}`);
  }
}
