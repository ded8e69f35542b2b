import { checkNewClient } from '#main/exchange/membership/clients';
import { checkNewUser } from '#main/exchange/membership/users';
import type { ClientCategory, ClientType } from '#shared/protocol/fields';
import { IMPORTED, type Imported } from '#shared/protocol/requests/imports';
import { ROLE_NAMES, type UserRole } from '#shared/protocol/roles';
import type { Choices } from '#shared/tables/row';
import { CLIENT, MEMBER, symbolIn } from '#shared/tables/tradingColumns';
import { counted } from '#shared/units/counts';
import { checkForm, checkRow, defineImporter, memberIn, readRecords, SAMPLE_ROWS } from './importer';

const CLIENT_TYPES: Choices<ClientType> = {
  CLIENT: ['c', 'cli'],
  OWN: ['p', 'pro', 'proprietary'],
  INST: ['institution', 'institutional'],
  SPLCLI: ['special client'],
};

const CATEGORIES: Choices<ClientCategory> = {
  resident: [],
  nonResident: ['nri'],
  fpi1: ['fpi category 1', 'fpi category i', 'fpi i'],
  fpi2: ['fpi category 2', 'fpi category ii', 'fpi ii'],
  fpi3: ['fpi category 3', 'fpi category iii', 'fpi iii'],
  mutualFund: ['mf'],
  mutualFundScheme: [],
  insurer: ['insurance company'],
  housingFinance: ['housing finance company', 'hfc'],
  pensionFund: [],
  qualifiedJeweller: ['qj'],
  qualifiedSupplier: ['qs'],
  specialCategoryBank: [],
};

const ROLES: Choices<UserRole> = {
  dealer: ['trader'],
  admin: [ROLE_NAMES.admin, 'administrator'],
  clearing: [ROLE_NAMES.clearing],
};

export const CLIENTS = defineImporter({
  layout: {
    columns: {
      member: MEMBER,
      client: { names: [...CLIENT.names, 'Code'], required: true },
      pan: { names: ['PAN', 'PAN number', 'PAN no', 'Client PAN'], required: true },
      name: { names: ['Name', 'Client name'] },
      clientType: { names: ['Client type', 'Type', 'ClntTp'] },
      category: { names: ['Category', 'Client category'] },
      debarred: { names: ['Debarred'] },
    },
  },
  async read(table, context) {
    const nameOf = ({ member, client }: Imported<'client'>): string => `client ${client} of ${member}`;
    const clients = await readRecords(table, 'client', nameOf, (row) => {
      const client = checkForm(row, 'client', IMPORTED.client, {
        member: memberIn(row, context),
        client: row.code('client'),
        pan: symbolIn(row, 'pan'),
        name: row.has('name') ? row.text('name') : undefined,
        clientType: row.has('clientType') ? row.choice('clientType', CLIENT_TYPES) : 'CLIENT',
        category: row.has('category') ? row.choice('category', CATEGORIES) : 'resident',
        debarred: row.has('debarred') && row.flag('debarred'),
      });
      checkRow(row, 'client', () => checkNewClient(context.exchange, client));
      return client;
    });
    return {
      rows: clients.length,
      columns: ['Member', 'Client', 'PAN', 'Name', 'Type', 'Category', 'Debarred'],
      sample: clients
        .slice(0, SAMPLE_ROWS)
        .map(({ member, client, pan, name = '', clientType = '', category = '', debarred }) => [
          member,
          client,
          pan,
          name,
          clientType,
          category,
          debarred ? 'Yes' : 'No',
        ]),
      effects: [`Registers ${counted(clients.length, 'client')}.`],
      warnings: [],
      request: { type: 'import.clients', clients },
    };
  },
});

export const USERS = defineImporter({
  layout: {
    columns: {
      member: MEMBER,
      user: {
        names: ['User', 'User ID', 'User code', 'Trader ID', 'Dealer ID', 'Dealer', 'Login'],
        required: true,
      },
      name: { names: ['Name', 'User name', 'Full name'] },
      role: { names: ['Role', 'User role', 'User type'] },
      location: { names: ['Location', 'Branch'] },
    },
  },
  async read(table, context) {
    const nameOf = ({ member, user }: Imported<'user'>): string => `user ${user} of ${member}`;
    const users = await readRecords(table, 'user', nameOf, (row) => {
      const user = checkForm(row, 'user', IMPORTED.user, {
        member: memberIn(row, context),
        user: row.code('user'),
        name: row.has('name') ? row.text('name') : undefined,
        role: row.has('role') ? row.choice('role', ROLES) : 'dealer',
        location: row.has('location') ? row.text('location') : undefined,
      });
      checkRow(row, 'user', () => checkNewUser(context.exchange, user));
      return user;
    });
    return {
      rows: users.length,
      columns: ['Member', 'User', 'Name', 'Role', 'Location'],
      sample: users
        .slice(0, SAMPLE_ROWS)
        .map(({ member, user, name = '', role = 'dealer', location = '' }) => [
          member,
          user,
          name,
          ROLE_NAMES[role],
          location,
        ]),
      effects: [`Creates ${counted(users.length, 'user')}.`],
      warnings: [],
      request: { type: 'import.users', users },
    };
  },
});
