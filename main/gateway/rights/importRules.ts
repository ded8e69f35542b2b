import type { IMPORT_REQUESTS } from '#shared/protocol/requests/imports';
import type { Rules } from './rule';

export const IMPORT_RULES: Rules<typeof IMPORT_REQUESTS> = {};
