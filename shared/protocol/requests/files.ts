import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';

export const importKind = z.enum([
  'referenceRates',
  'mibor',
  'goldPrices',
  'bhavcopy',
  'holidays',
  'clients',
  'users',
  'orders',
  'positions',
  'watchLists',
]);

export const reportKind = z.enum([
  'bhavcopy',
  'goldBhavcopy',
  'trades',
  'positions',
  'orderLog',
  'obligations',
  'margins',
  'charges',
  'contractMaster',
  'referenceRates',
  'participantCodes',
]);

export type ImportKind = z.infer<typeof importKind>;
export type ReportKind = z.infer<typeof reportKind>;

const text = z.string();

const source = {
  path: f.path.optional().describe("On the host's disk"),
  content: text.optional().describe("The file's bytes in base64, in place of `path`"),
  member: f.code.optional().describe('Whose rows they are. A row that names another member is refused'),
  sheet: f.label(100).optional().describe('Needed only where several sheets of a workbook fit'),
  encoding: f
    .label(40)
    .optional()
    .describe('The code page of a file that is not Unicode, such as windows-1251'),
};

const importResult = z.object({
  kind: importKind,
  rows: z.number().describe('The values or records read'),
  effects: z.array(text).describe('What the import changes, in words'),
  warnings: z.array(text).describe('What it leaves out, and what to beware of'),
  watchLists: z.array(z.object({ name: text, contracts: z.array(text) })).optional(),
});

const importPreview = importResult.extend({
  columns: z.array(text),
  sample: z.array(z.array(text)).describe('The first rows, as they were understood'),
  orders: z.array(z.record(text, text)).optional().describe('For the basket'),
});

const report = {
  kind: reportKind,
  date: f.date,
  member: f.code.optional().describe("Narrows a member's file to one member"),
};

const downloadsView = z.object({
  folder: text.nullable(),
  onlineTrades: z.boolean(),
  endOfDay: z.boolean(),
  tradeFile: text.nullable().describe("Today's online trade file"),
  tradesWritten: z.number(),
  problem: text.nullable().describe('Set while a file cannot be written. It is tried again every second'),
});

export type ImportPreview = z.infer<typeof importPreview>;
export type DownloadsView = z.infer<typeof downloadsView>;

export const FILE_REQUESTS = [
  defineRequest(
    'file.import',
    'Reads a file and applies it whole or not at all. Orders are sent as a basket.',
    { kind: importKind, ...source },
    importResult,
  ),
  defineRequest(
    'file.preview',
    'Reads and checks a file, and says what importing it would do. Without `kind`, its columns decide.',
    { kind: importKind.optional(), ...source },
    importPreview,
  ),
  defineRequest(
    'file.export',
    "Writes one of a day's files. If `path` is a folder, the file goes into it under its usual name.",
    { ...report, path: f.path },
    z.object({ path: text, rows: z.number() }),
  ),
  defineRequest(
    'file.download',
    "Returns one of a day's files as text.",
    report,
    z.object({ name: text, text, rows: z.number(), provisional: z.boolean() }),
  ),
  defineRequest(
    'downloads.set',
    "Saves a member's online trade file and end-of-day files to a folder as they arise. A null folder stops both.",
    {
      member: f.code,
      folder: f.path.nullable(),
      onlineTrades: z.boolean().optional().describe('True by default'),
      endOfDay: z.boolean().optional().describe('True by default'),
    },
    nothing,
  ),
  defineRequest(
    'downloads.delta',
    "Backs up the online trade file, and writes a new one with all of today's trades.",
    { member: f.code },
    z.object({ path: text, backup: text.nullable(), rows: z.number() }),
  ),
  defineRequest(
    'query.downloads',
    "How a member's automatic downloads stand.",
    { member: f.code },
    downloadsView,
  ),
] as const;
