import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';

export const PRICE_REQUESTS = [
  defineRequest(
    'price.setBase',
    "Sets a future's or option's base price and resets today's band. Orders outside the new band are cancelled.",
    { contract: f.symbol, price: f.decimal },
    nothing,
  ),
  defineRequest(
    'underlying.set',
    'Moves an underlying now: a spot price, or for a rate product its yield in percent.',
    { underlying: f.symbol, level: f.positiveDecimal },
    nothing,
  ),
  defineRequest(
    'fixing.set',
    "Sets an outside source's figure for a date, past or future: a reference rate, a MIBOR fixing, gold's " +
      "closing spot, a T-bill auction yield, a bond's FIMMDA price or a basket's yield.",
    { underlying: f.symbol, date: f.date, price: f.positiveDecimal },
    nothing,
  ),
  defineRequest(
    'bondTrades.set',
    "Sets a bond's trades in the last two hours on NDS-OM for a date.",
    {
      underlying: f.symbol,
      date: f.date,
      trades: z.array(z.strictObject({ price: f.positiveDecimal, faceCrore: f.positiveDecimal })).max(1000),
    },
    nothing,
  ),
  defineRequest(
    'volatility.set',
    'Sets the daily sigma that margins use, as a fraction: "0.008" is 0.8%.',
    { underlying: f.symbol, daily: f.decimal },
    nothing,
  ),
  defineRequest(
    'query.fixings',
    "The outside sources' figures that are known for a date up to today.",
    { date: f.date },
    z.array(
      z.object({
        underlying: z.string(),
        source: z.string(),
        publishedAt: z.string(),
        price: z.string().nullable(),
        bondTrades: z.array(z.object({ price: z.string(), faceCrore: z.string() })).optional(),
      }),
    ),
  ),
] as const;
