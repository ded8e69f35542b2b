import { ADMIN_REQUESTS } from './admin';
import { CORRECTION_REQUESTS } from './corrections';
import { OPERATOR_REQUESTS } from './operator';

export const COMPLIANCE_REQUESTS = [...ADMIN_REQUESTS, ...CORRECTION_REQUESTS, ...OPERATOR_REQUESTS] as const;
