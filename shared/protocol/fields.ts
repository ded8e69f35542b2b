import * as z from 'zod';
import { parseDate, parseInstant, parseTime } from '../units/time';

const inRange = (text: string): boolean => text >= '2000' && text < '2100';

const DECIMAL = 'must be a decimal number in a string, such as "83.2500"';
export const decimal = z.string({ error: DECIMAL }).regex(/^-?\d{1,10}(\.\d{1,20})?$/, DECIMAL);
export const positiveDecimal = decimal.refine((text) => Number(text) > 0, 'must be above zero');

const AMOUNT = 'must be an amount in a string, not negative and with at most two decimals, such as "100000"';
export const amount = z.string({ error: AMOUNT }).regex(/^\d{1,18}(\.\d{1,2})?$/, AMOUNT);
export const positiveAmount = amount.refine((text) => Number(text) > 0, 'must be above zero');

/** A percentage may be written as a number or as decimal text. */
export const percent = z.union([z.number(), decimal], { error: 'must be a percentage, such as 1 or "0.5"' });

export const date = z
  .string()
  .refine((text) => !Number.isNaN(parseDate(text)), {
    error: 'must be a date, as in 2023-10-03',
    abort: true,
  })
  .refine(inRange, 'must lie between 2000 and 2099');
export const time = z
  .string()
  .refine((text) => !Number.isNaN(parseTime(text)), 'must be a time, as in 10:00:00');
export const instant = z
  .string()
  .refine((text) => !Number.isNaN(parseInstant(text)), {
    error: 'must be an IST date and time with no offset, as in 2023-10-04T09:00:00',
    abort: true,
  })
  .refine(inRange, 'must lie between 2000 and 2099');

// Spelt out, since JSON Schema validators differ on Unicode classes.
// eslint-disable-next-line no-control-regex
const NO_CONTROL_CHARACTERS = /^[^\x00-\x1f\x7f-\x9f]*$/;

/** Text that someone chose: one line, of bounded length. */
export const label = (maxLength: number) =>
  z
    .string()
    .min(1, 'must not be empty')
    .max(maxLength, `must be at most ${maxLength} characters`)
    .regex(NO_CONTROL_CHARACTERS, 'must not contain control characters');

export const code = label(64);
export const ref = label(128);
export const symbol = label(64);
export const path = label(4096);
export const pan = z
  .string()
  .regex(/^[A-Z]{5}\d{4}[A-Z]$/, 'must be five capitals, four digits and a capital');

/** Any number passes the form check, so that 1.5 or 0 is refused as LOTS_INVALID in its proper turn. */
export const lots = z.number();

export const side = z.enum(['buy', 'sell']);
export const orderType = z.enum(['limit', 'market', 'stop', 'oco', 'boc']);
export const retention = z.enum(['day', 'session', 'ioc']);
export const selfTrade = z.enum(['active', 'passive']);
export const clientType = z.enum(['CLIENT', 'OWN', 'INST', 'SPLCLI']);
export const contractKind = z.enum(['future', 'option', 'spread', 'straddle', 'paired']);
export const optionType = z.enum(['call', 'put']);
export const venue = z.enum(['BSE', 'IIBX']);
export const currency = z.enum(['INR', 'USD']);
export const quoteCurrency = z.enum(['INR', 'USD', 'JPY']);
export const family = z.enum(['currency', 'cross', 'bond', 'basket', 'tbill', 'mibor', 'gold']);

/** Decides which position limit applies, and who may give or take delivery of gold. */
export const clientCategory = z.enum([
  'resident',
  'nonResident',
  'fpi1',
  'fpi2',
  'fpi3',
  'mutualFund',
  'mutualFundScheme',
  'insurer',
  'housingFinance',
  'pensionFund',
  'qualifiedJeweller',
  'qualifiedSupplier',
  'specialCategoryBank',
]);

export type SideName = z.infer<typeof side>;
export type OrderType = z.infer<typeof orderType>;
export type Retention = z.infer<typeof retention>;
export type SelfTradeChoice = z.infer<typeof selfTrade>;
export type ClientType = z.infer<typeof clientType>;
export type ClientCategory = z.infer<typeof clientCategory>;
export type ContractKind = z.infer<typeof contractKind>;
export type OptionType = z.infer<typeof optionType>;
export type Venue = z.infer<typeof venue>;
export type Family = z.infer<typeof family>;
