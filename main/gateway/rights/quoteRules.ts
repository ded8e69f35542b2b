import type { QUOTE_REQUESTS } from '#shared/protocol/requests/quotes';
import { entersOrders } from './dealing';
import type { Rules } from './rule';

export const QUOTE_RULES: Rules<typeof QUOTE_REQUESTS> = {
  'quotes.place': entersOrders,
  'quotes.modify': entersOrders,
  'quotes.cancel': entersOrders,
};
