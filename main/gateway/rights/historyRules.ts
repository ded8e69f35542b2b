import type { HISTORY_REQUESTS } from '#shared/protocol/requests/history';
import { anyone, clearedData, type Rules } from './rule';

export const HISTORY_RULES: Rules<typeof HISTORY_REQUESTS> = {
  'query.days': anyone,
  'query.settlement': clearedData,
  'query.statement': { ...clearedData, right: 'viewTrades' },
  'query.ledger': clearedData,
  'query.profitHistory': clearedData,
  'query.dailyCandles': anyone,
};
