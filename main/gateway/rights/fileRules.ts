import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { FILE_REQUESTS, ImportKind } from '#shared/protocol/requests/files';
import { RIGHT_NAMES } from '#shared/protocol/roles';
import { REPORTS } from '#shared/tables/reportKinds';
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

/** A member's files show no more than its screens would. */
function checkDownload({ kind, member }: RequestOf<'file.download'>, { caller, user }: Asker): void {
  if (!REPORTS[kind].isPrivate) return;
  const right = kind === 'orderLog' ? 'viewOrders' : 'viewTrades';
  if (user?.rights?.includes(right) === false) {
    throw new Refusal('NOT_PERMITTED', `This file needs the right "${RIGHT_NAMES[right]}".`, 'kind');
  }
  if (kind === 'orderLog' && member !== caller.member) {
    throw new Refusal(
      'NOT_PERMITTED',
      "A clearing member sees its members' trades, but not their orders.",
      'kind',
    );
  }
}

export const FILE_RULES: Rules<typeof FILE_REQUESTS> = {
  'file.import': { ...ownBusiness, local: 'enough', check: checkImport },
  'file.preview': { ...ownData, local: 'enough' },
  'file.export': hostMachine,
  'file.download': { ...clearedData, check: checkDownload },
  'downloads.set': hostMachine,
  'downloads.delta': hostMachine,
  'query.downloads': hostMachine,
};
