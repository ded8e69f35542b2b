import { Refusal } from '#shared/protocol/refusal';
import type { FILE_REQUESTS, ImportKind } from '#shared/protocol/requests/files';
import { clearedData, hostMachine, ownBusiness, ownData, type Asker, type Rules } from './rule';

/** An admin may load the member's clients, and one who is no sub-user its users too. The rest is the operator's. */
function checkImport({ kind }: { kind: ImportKind }, { caller, user }: Asker): void {
  const rights = user?.rights;
  const isAllowed = kind === 'clients' ? (rights?.includes('clients') ?? true) : kind === 'users' && !rights;
  if (caller.role === 'admin' && isAllowed) return;
  const message =
    kind === 'clients' || kind === 'users'
      ? `Importing ${kind} is for the member's admin.`
      : 'This kind of file is imported by the exchange operator, or at the host machine.';
  throw new Refusal('NOT_PERMITTED', message, 'kind');
}

export const FILE_RULES: Rules<typeof FILE_REQUESTS> = {
  'file.import': { ...ownBusiness, local: 'enough', check: checkImport },
  'file.preview': { ...ownData, local: 'enough' },
  'file.export': hostMachine,
  'file.download': clearedData,
  'downloads.set': hostMachine,
  'downloads.delta': hostMachine,
  'query.downloads': hostMachine,
};
