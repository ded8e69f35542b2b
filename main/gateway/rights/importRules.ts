import type { IMPORT_REQUESTS } from '#shared/protocol/requests/imports';
import { operator, type Rules } from './rule';

export const IMPORT_RULES: Rules<typeof IMPORT_REQUESTS> = {
  'import.fixings': operator,
  'import.prices': operator,
  'import.holidays': operator,
  'import.clients': operator,
  'import.users': operator,
  'import.positions': operator,
};
