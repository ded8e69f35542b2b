import * as z from 'zod';
import * as f from '../fields';

const text = z.string();

export const marketControlsView = z.object({
  venues: z.array(
    z.object({
      venue: f.venue,
      state: z.enum(['open', 'closed', 'halted']),
      opens: text.nullable().describe('Today; null if it does not trade today'),
      closes: text.nullable(),
      scheduledClose: text.nullable().describe('Before any extension or early close'),
    }),
  ),
  products: z.array(z.object({ underlying: text, name: text, venue: f.venue, halted: z.boolean() })),
  loginFrom: text,
  extendPercent: z.number().describe('The share of terminals that must be down for hours to be extended'),
  closePercent: z.number().describe('The same for an early close'),
});

export const calendarDayView = z.object({
  date: text,
  venue: f.venue,
  kind: z.enum(['holiday', 'specialSession']),
  name: text,
  opens: text.nullable(),
  closes: text.nullable(),
  edited: z.boolean().describe('Added by the operator'),
});

export const bondCheckView = z.object({
  underlying: text,
  expiries: z.array(
    z.object({
      expiry: text,
      residualYears: text,
      bucket: text.nullable().describe('Null outside every bucket, and then that expiry is not listed'),
    }),
  ),
});

export const ruleFigureView = z.object({
  figure: text,
  label: text,
  basis: z.enum(['circular', 'published', 'simulator']),
  standard: z.number(),
  value: z.number().describe('In this session'),
});

export const noticeView = z.object({ noticeId: z.number(), time: text, text });

export type MarketControlsView = z.infer<typeof marketControlsView>;
export type CalendarDayView = z.infer<typeof calendarDayView>;
export type BondCheckView = z.infer<typeof bondCheckView>;
export type RuleFigureView = z.infer<typeof ruleFigureView>;
export type NoticeView = z.infer<typeof noticeView>;
