import { attempt, Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { IMPORT_REQUESTS } from '#shared/protocol/requests/imports';
import type { Attributed } from '#shared/protocol/roles';
import type { Exchange } from '../exchange';
import { addClient, checkNewClient } from '../membership/clients';
import { addUser, checkNewUser } from '../membership/users';
import { editHolidays } from '../time/calendarEdits';
import { applyFixings, planFixings } from './fixings';
import { checkPosition, openPositions } from './positions';
import { applyPrices, planPrices } from './prices';

/** Checks every entry before any is applied. No two may have the same key. */
function checkAll<Entry>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string[],
  check: (entry: Entry) => unknown,
): void {
  const seen = new Set<string>();
  entries.forEach((entry, index) => {
    const key = keyOf(entry).join('\n');
    const outcome = seen.has(key)
      ? new Refusal('ALREADY_EXISTS', `${keyOf(entry).join(' ')} is listed twice.`)
      : attempt(() => check(entry));
    if (outcome instanceof Refusal) throw outcome.within(`Entry ${index + 1}`);
    seen.add(key);
  });
}

export const IMPORT_HANDLERS: Handlers<typeof IMPORT_REQUESTS, Exchange> = {
  'import.fixings': (exchange, { histories }) => applyFixings(exchange, planFixings(exchange, histories)),

  'import.prices': (exchange, request) => applyPrices(exchange, planPrices(exchange, request)),

  'import.holidays': (exchange, { holidays }) => void editHolidays(exchange, holidays),

  'import.clients': (exchange, { clients, by }: RequestOf<'import.clients'> & Attributed) => {
    checkAll(
      clients,
      ({ member, client }) => [member, client],
      (client) => checkNewClient(exchange, { ...client, by }),
    );
    for (const client of clients) addClient(exchange, client);
  },

  'import.users': (exchange, { users }) => {
    checkAll(
      users,
      ({ member, user }) => [member, user],
      (user) => checkNewUser(exchange, user),
    );
    for (const user of users) addUser(exchange, user);
  },

  'import.positions': (exchange, { positions }) => {
    checkAll(
      positions,
      ({ member, client, contract }) => [member, client, contract],
      (position) => checkPosition(exchange, position),
    );
    openPositions(exchange, positions);
  },
};
