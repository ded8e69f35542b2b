import { hosting, opening } from '../../support/hosting';

export const contentOf = (file) => Buffer.from(file).toString('base64');

/** The records of one of our files whose cells hold no commas. */
export function recordsOf(text) {
  const [header, ...rows] = text
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

/** The usual test session, or a bare one where `start` names another date, with short ways to move files. */
export async function fileSession(start = {}) {
  const session = hosting();
  await session.accept(...opening(start).filter(({ type }) => !start.date || type !== 'price.setBase'));
  const request =
    (type) =>
    (kind, file, fields = {}) =>
      session.send({ type, kind, content: contentOf(file), ...fields });
  return {
    ...session,
    preview: request('file.preview'),
    tryImport: request('file.import'),
    imports: async (kind, file, fields = {}) =>
      (await session.accept({ type: 'file.import', kind, content: contentOf(file), ...fields })).result,
    download: async (kind, date, member = undefined) =>
      (await session.accept({ type: 'file.download', kind, date, member })).result,
    advance: (to) => session.accept({ type: 'clock.advance', to }),
    hash: async () => (await session.ask('state')).hash,
    exchange: () => session.host.session.simulation.exchange,
    async bases(underlying, kind = undefined) {
      const contracts = await session.ask('contracts', { underlying, kind });
      return Object.fromEntries(contracts.map(({ contract, basePrice }) => [contract, basePrice]));
    },
  };
}
