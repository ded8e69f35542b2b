import type { Handlers } from '#shared/protocol/requests';
import type { COMPLIANCE_REQUESTS } from '#shared/protocol/requests/compliance';
import type { Exchange } from '../exchange';
import { ADMIN_HANDLERS } from './admin/adminHandlers';
import { CORRECTION_HANDLERS } from './corrections/correctionHandlers';
import { OPERATOR_HANDLERS } from './operator/operatorHandlers';

export const COMPLIANCE_HANDLERS: Handlers<typeof COMPLIANCE_REQUESTS, Exchange> = {
  ...ADMIN_HANDLERS,
  ...CORRECTION_HANDLERS,
  ...OPERATOR_HANDLERS,
};
