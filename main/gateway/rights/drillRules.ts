import type { DRILL_REQUESTS } from '#shared/protocol/requests/drills';
import type { Rules } from './rule';

export const DRILL_RULES: Rules<typeof DRILL_REQUESTS> = {};
