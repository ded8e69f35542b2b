import type { GOLD_REQUESTS } from '#shared/protocol/requests/gold';
import type { Rules } from './rule';

export const GOLD_RULES: Rules<typeof GOLD_REQUESTS> = {};
