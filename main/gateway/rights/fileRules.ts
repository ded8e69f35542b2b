import type { FILE_REQUESTS } from '#shared/protocol/requests/files';
import type { Rules } from './rule';

export const FILE_RULES: Rules<typeof FILE_REQUESTS> = {};
