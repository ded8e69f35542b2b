import { setImmediate } from 'node:timers/promises';
import { writingAhead } from '#main/session/json';
import type { Service, ServiceContext } from '#main/session/services';
import type { ExchangeRequest, RequestOf, ResultOf } from '#shared/protocol/requests';
import type { FILE_REQUESTS } from '#shared/protocol/requests/files';
import type { Attributed } from '#shared/protocol/roles';
import { exportTo } from './disk';
import { Downloads } from './downloads/downloads';
import { readImport } from './imports/readImport';
import { dayFiles } from './reports/report';

async function importFile(
  context: ServiceContext,
  request: RequestOf<'file.import'> & Attributed,
): Promise<ResultOf<'file.import'>> {
  const {
    request: change,
    kind,
    rows,
    effects,
    warnings,
    watchLists,
  } = await context.whileReading(() => readImport(context, request));
  // Checking and applying each take a moment, so the screens get a turn in between.
  await setImmediate();
  if (change?.type === 'basket.place') {
    const { refused } = context.submit(change);
    warnings.push(
      ...refused.map(({ ref, message }) => `Order ${ref} was refused after those before it: ${message}`),
    );
  } else if (change) {
    const attributed: ExchangeRequest & Attributed = { ...change, by: request.by };
    context.submit<ExchangeRequest['type']>(attributed);
  }
  return { kind, rows, effects, warnings, watchLists };
}

export function fileService(): Service<typeof FILE_REQUESTS> {
  const downloads = new Downloads();
  return {
    handlers: {
      'file.import': importFile,
      'file.preview': async (context, request) => ({
        ...(await context.whileReading(() => readImport(context, request))),
        request: undefined,
      }),
      'file.export': async (context, { kind, date, member, path }) => {
        const { name, text, rows } = await context.read(() => dayFiles(context, date, member).report(kind));
        return { path: exportTo(path, name, text), rows };
      },
      'file.download': (context, { kind, date, member }) =>
        context.read(function* () {
          return yield* writingAhead(yield* dayFiles(context, date, member).report(kind));
        }),
      'downloads.set': (context, request) => downloads.set(context, request),
      'downloads.delta': (context, { member }) => downloads.delta(context, member),
      'query.downloads': (context, { member }) => downloads.view(context, member),
    },
    onEvents: (context, events) => downloads.onEvents(context, events),
    onDay: (context, date) => downloads.onDay(context, date),
    onSession: (context) => downloads.onSession(context),
    close: () => downloads.close(),
  };
}
