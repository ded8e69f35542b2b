import type * as z from 'zod';
import { EVENTS } from '#shared/protocol/events';
import { quoted } from '#shared/protocol/refusal';
import { EXCHANGE_REQUESTS, type ExchangeRequest, type RequestOf } from '#shared/protocol/requests';
import type { ScenarioOutline, ScenarioView } from '#shared/protocol/views/drills';
import { DAY_MS, displayInstant, formatInstant, parseInstant, type Instant } from '#shared/units/time';
import {
  GOAL_CHECKS,
  scenarioSchema,
  type EventTerms,
  type GoalTerms,
  type ScenarioFile,
} from './scenarioSchema';
import { ScenarioSource, type Place } from './scenarioSource';

export interface Goal extends Omit<GoalTerms, 'from' | 'by'> {
  readonly from: Instant;
  readonly by: Instant;
}

export interface TimedEvent extends Omit<EventTerms, 'at' | 'command'> {
  readonly at: Instant;
  readonly line: number;
  /** One with a `member` is given for each desk in turn. */
  readonly command?: ExchangeRequest;
}

/** A scenario file with its times worked out. It is plain data, and is saved with the session. */
export interface Scenario extends Omit<ScenarioFile, 'ends' | 'events' | 'stops' | 'goals'> {
  readonly starts: Instant;
  readonly ends: Instant;
  readonly events: readonly TimedEvent[];
  readonly stops: readonly { readonly at: Instant; readonly label: string }[];
  readonly goals: readonly Goal[];
}

const LONGEST_DAYS = 366;
/** Stands for each desk's code while a command is checked. */
const EACH_DESK = '(each desk)';
const CHECK_NAMES = Object.keys(GOAL_CHECKS) as (keyof typeof GOAL_CHECKS)[];

class Reader {
  readonly file: ScenarioFile;
  readonly starts: Instant;
  readonly ends: Instant;

  constructor(readonly source: ScenarioSource) {
    this.file = source.read(scenarioSchema, source.data);
    this.starts = this.instant(this.file.time, ['time']);
    this.ends = this.instant(this.file.ends, ['ends']);
    if (this.ends <= this.starts || this.ends > this.starts + LONGEST_DAYS * DAY_MS) {
      const start = displayInstant(this.starts);
      throw source.fault(['ends'], `It must end after its start, ${start}, and within ${LONGEST_DAYS} days.`);
    }
  }

  during(text: string, place: Place): Instant {
    const at = this.instant(text, place);
    if (at >= this.starts && at <= this.ends) return at;
    const span = `${displayInstant(this.starts)} to ${displayInstant(this.ends)}`;
    throw this.source.fault(place, `${displayInstant(at)} is outside the scenario, which runs from ${span}.`);
  }

  event({ at, command, ...rest }: EventTerms, place: Place): TimedEvent {
    if (!command && Object.keys(rest).length === 0) {
      throw this.source.fault(place, 'An event needs one of: news, shock, command, strayOrder.');
    }
    const timed = { ...rest, at: this.during(at, [...place, 'at']), line: this.source.lineOf(place) };
    return command ? { ...timed, command: this.command(command, [...place, 'command']) } : timed;
  }

  goal({ from, by, ...terms }: GoalTerms, place: Place): Goal {
    const [name, ...others] = CHECK_NAMES.filter((each) => terms[each] !== undefined);
    const check = name && terms[name];
    if (!name || !check || others.length > 0) {
      throw this.source.fault(place, `A goal needs exactly one of: ${CHECK_NAMES.join(', ')}.`);
    }
    if (name === 'event' || name === 'avoid') this.pattern(check, [...place, name]);
    if (name !== 'trade' && name !== 'event' && name !== 'avoid')
      this.range(terms[name] ?? {}, [...place, name]);
    else if (terms.when) throw this.source.fault([...place, 'when'], `"when" does not apply to "${name}".`);
    const goal = {
      ...terms,
      from: from === undefined ? this.starts : this.during(from, [...place, 'from']),
      by: by === undefined ? this.ends : this.during(by, [...place, 'by']),
    };
    if (goal.from > goal.by) throw this.source.fault([...place, 'from'], '"from" is later than "by".');
    return goal;
  }

  private instant(text: string, place: Place): Instant {
    const whole = (text.includes('-') ? text : `${this.file.date}T${text}`).replace(' ', 'T');
    const instant = parseInstant(whole.length < 19 ? `${whole}:00` : whole);
    if (Number.isNaN(instant)) throw this.source.fault(place, `There is no such time as ${text}.`);
    return instant;
  }

  private command(command: { type: string }, place: Place): ExchangeRequest {
    const definition = EXCHANGE_REQUESTS.find(
      ({ type }) => type === command.type && !type.startsWith('query.'),
    );
    if (!definition) {
      throw this.source.fault([...place, 'type'], `The exchange has no command ${quoted(command.type)}.`);
    }
    const member = 'member' in definition.schema.shape ? definition.schema.shape.member : undefined;
    const isForDesks = member !== undefined && !member.safeParse(undefined).success;
    if ('member' in command) {
      throw this.source.fault(
        [...place, 'member'],
        'Leave "member" out: the command is given for every desk.',
      );
    }
    const schema: z.ZodType<ExchangeRequest> = definition.schema;
    return this.source.read(schema, isForDesks ? { ...command, member: EACH_DESK } : command, place);
  }

  private pattern(pattern: object, place: Place): void {
    const { type } = pattern as { type: string };
    const schema = EVENTS.find(({ shape }) => shape.type.value === type);
    if (!schema) throw this.source.fault([...place, 'type'], `There is no event of type ${quoted(type)}.`);
    const unknown = Object.keys(pattern).find((name) => !Object.hasOwn(schema.shape, name));
    if (unknown === undefined) return;
    const fields = Object.keys(schema.shape).join(', ');
    throw this.source.fault(
      [...place, unknown],
      `${type} has no field ${quoted(unknown)}. It has: ${fields}.`,
    );
  }

  private range({ least, most }: { least?: number; most?: number }, place: Place): void {
    if (least === undefined && most === undefined)
      throw this.source.fault(place, 'Give "least", "most" or both.');
    if ((least ?? -Infinity) > (most ?? Infinity)) throw this.source.fault(place, '"least" is above "most".');
  }
}

/** Reads a scenario file's text. A fault is refused with its line and its cause. */
export function readScenario(text: string): { scenario: Scenario; source: ScenarioSource } {
  const reader = new Reader(new ScenarioSource(text));
  const { file, starts, ends, source } = reader;
  const scenario = {
    ...file,
    starts,
    ends,
    events: file.events.map((event, i) => reader.event(event, ['events', i])),
    stops: file.stops.map(({ at, label }, i) => ({ at: reader.during(at, ['stops', i, 'at']), label })),
    goals: file.goals.map((goal, i) => reader.goal(goal, ['goals', i])),
  };
  return { scenario, source };
}

export function sessionFor({ date, time, seed, market, checks }: Scenario): RequestOf<'session.start'> {
  return { type: 'session.start', date, time, seed, market, checks };
}

export function outlineOf({
  title,
  summary = '',
  briefing,
  starts,
  ends,
  speed,
  contracts,
}: Scenario): ScenarioOutline {
  return {
    title,
    summary,
    briefing,
    starts: formatInstant(starts),
    ends: formatInstant(ends),
    speed,
    contracts,
  };
}

export const scenarioView = (scenario: Scenario): ScenarioView => ({
  ...outlineOf(scenario),
  goals: scenario.goals.map(({ text }) => text),
});
