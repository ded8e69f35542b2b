import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/risk';

const account = { member: f.code, currency: f.currency };

export const RISK_REQUESTS = [
  defineRequest(
    'collateral.deposit',
    'Adds cash collateral.',
    { ...account, amount: f.positiveAmount },
    nothing,
  ),
  defineRequest(
    'collateral.withdraw',
    'Takes out cash, unless that would leave margin uncovered.',
    { ...account, amount: f.positiveAmount },
    nothing,
  ),
  defineRequest(
    'query.margin',
    "A member's margin against its collateral: INR for BSE, USD for IIBX.",
    account,
    view.marginView,
  ),
  defineRequest(
    'query.marginDetail',
    'The same margin by client and underlying, with its working.',
    account,
    view.marginDetailView,
  ),
  defineRequest(
    'query.positionLimits',
    'How much of each position limit a member and its clients have used.',
    { member: f.code },
    z.array(view.limitUsageView),
  ),
  defineRequest(
    'query.exposure',
    'Portfolio Greeks by underlying, and the profit if price, volatility and time moved as given.',
    {
      member: f.code,
      client: f.code.optional(),
      movePercent: z.number().min(-50).max(50).optional(),
      volatilityPoints: z.number().min(-50).max(50).optional(),
      days: z.int().min(0).max(366).optional(),
    },
    z.array(view.exposureView),
  ),
] as const;
