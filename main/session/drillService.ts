import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Exchange } from '#main/exchange/exchange';
import type { Steps } from '#main/exchange/steps';
import { decodeText } from '#main/files/reading/decode';
import { readScenario, scenarioView, sessionFor, type Scenario } from '#main/market/drills/scenario';
import { checkScenario } from '#main/market/drills/scenarioChecks';
import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import { MAX_SCENARIO_LENGTH, type DRILL_SERVICES } from '#shared/protocol/requests/drills';
import { assetPath } from './assets';
import { guardFile } from './fileGuards';
import type { Service } from './services';

/** A file's number gives its place in the list, and is no part of its name. */
const DRILL_FILE = /^\d+-(.+)\.yaml$/;

/** Each shipped drill's text, by name. */
function readLibrary(): Map<string, string> {
  const folder = assetPath('drills');
  return guardFile('read', folder, () => {
    const files = readdirSync(folder).sort((a, b) => parseInt(a) - parseInt(b));
    return new Map(
      files.flatMap((file) => {
        const name = DRILL_FILE.exec(file)?.[1];
        return name === undefined ? [] : [[name, readFileSync(join(folder, file), 'utf8')] as const];
      }),
    );
  });
}

function readFile(path: string): string {
  const stats = guardFile('read', path, () => statSync(path));
  if (!stats.isFile()) throw new Refusal('SCENARIO_INVALID', `${path} is not a file.`, 'path');
  if (stats.size > MAX_SCENARIO_LENGTH) {
    throw new Refusal(
      'SCENARIO_INVALID',
      `A scenario file may be at most ${MAX_SCENARIO_LENGTH / 1000} KB.`,
      'path',
    );
  }
  return decodeText(guardFile('read', path, () => readFileSync(path))).text;
}

/** Checks a scenario whole, against an exchange of its own, so that a bad one leaves the open session alone. */
function* rehearsing(text: string): Steps<Scenario> {
  const { scenario, source } = readScenario(text);
  const checks = { priceReasonability: true, reversalTrade: true };
  checkScenario(
    yield* Exchange.starting({ at: scenario.starts, seed: scenario.seed, market: 'empty', checks }),
    scenario,
    source,
  );
  return scenario;
}

export function drillService(): Service<typeof DRILL_SERVICES> {
  let library: Map<string, string> | undefined;
  let catalogue: ResultOf<'query.drills'> | undefined;

  function textOf({ drill, text, path }: Omit<RequestOf<'query.scenario'>, 'type'>): string {
    if ([drill, text, path].filter((source) => source !== undefined).length !== 1) {
      throw new Refusal('INVALID_COMMAND', 'Give exactly one of "drill", "text" and "path".');
    }
    if (drill === undefined) return text ?? readFile(resolve(path ?? ''));
    const shipped = (library ??= readLibrary()).get(drill);
    if (shipped !== undefined) return shipped;
    const names = [...library.keys()].join(', ');
    throw new Refusal('INVALID_COMMAND', `There is no drill ${quoted(drill)}. They are: ${names}.`, 'drill');
  }

  return {
    handlers: {
      'query.drills': () =>
        (catalogue ??= [...(library ??= readLibrary())].map(([drill, text]) => ({
          drill,
          ...scenarioView(readScenario(text).scenario),
        }))),

      'query.scenario': (context, request) =>
        context.answer(function* () {
          const text = textOf(request);
          return { ...scenarioView(yield* rehearsing(text)), text };
        }),

      'drill.start': async (context, request) => {
        const text = textOf(request);
        const scenario = await context.read(() => rehearsing(text));
        const file = request.file ?? context.installation?.unusedSessionFile();
        await context.ask({ ...sessionFor(scenario), file });
        context.submit({ type: 'drill.begin', text });
        await context.ask({ type: 'clock.set', paused: true, speed: scenario.speed });
      },
    },
  };
}
