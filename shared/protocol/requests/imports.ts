import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import { userRole } from '../roles';

export const MAX_IMPORTED_RECORDS = 50_000;
/** Three centuries of days. */
const MAX_HISTORY_DAYS = 110_000;

const listOf = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .min(1, 'must not be empty')
    .max(MAX_IMPORTED_RECORDS, `must have at most ${MAX_IMPORTED_RECORDS} entries`);

const history = z.strictObject({
  underlying: f.symbol,
  from: z.iso.date(),
  prices: z
    .array(f.decimal.nullable())
    .max(MAX_HISTORY_DAYS)
    .describe('One for each calendar day; null where none'),
});

const closingPrice = z.strictObject({
  contract: f.symbol,
  price: f.decimal.describe('Rounded to the nearest tick'),
  openInterest: z.int().min(0).max(1e9).optional(),
});

const holiday = z.strictObject({ date: f.date, name: f.label(100), venue: f.venue.optional() });

const client = z.strictObject({
  client: f.code,
  member: f.code,
  pan: f.pan,
  name: f.label(100).optional(),
  clientType: f.clientType.optional(),
  category: f.clientCategory.optional(),
  debarred: z.boolean().optional(),
});

const user = z.strictObject({
  user: f.code,
  member: f.code,
  name: f.label(100).optional(),
  role: userRole.optional(),
  location: f.label(100).optional(),
});

const position = z.strictObject({
  member: f.code,
  client: f.code,
  contract: f.symbol,
  netLots: z.int().min(-1e7).max(1e7),
  averagePrice: f.positiveDecimal.optional().describe('The base price by default'),
});

export const IMPORTED = { closingPrice, holiday, client, user, position };

export type ImportedHistory = z.infer<typeof history>;
export type Imported<Name extends keyof typeof IMPORTED> = z.infer<(typeof IMPORTED)[Name]>;

/** What `file.import` sends once it has read a file, so that a replay never needs it. Each applies whole or not at all. */
export const IMPORT_REQUESTS = [
  defineRequest(
    'import.fixings',
    'Loads fixings and sets volatility from them. An underlying that no member is in starts afresh at their level.',
    { histories: z.array(history).min(1).max(50) },
    nothing,
  ),
  defineRequest(
    'import.prices',
    "Sets base prices, open interest and underlyings from a day's close.",
    { contracts: listOf(closingPrice), spots: z.record(f.symbol, f.positiveDecimal).optional() },
    nothing,
  ),
  defineRequest('import.holidays', 'Declares holidays.', { holidays: listOf(holiday) }, nothing),
  defineRequest('import.clients', 'Registers clients.', { clients: listOf(client) }, nothing),
  defineRequest('import.users', 'Creates users.', { users: listOf(user) }, nothing),
  defineRequest(
    'import.positions',
    "Brings positions forward at today's base prices. Simulated participants take the other side.",
    { positions: listOf(position) },
    nothing,
  ),
] as const;
