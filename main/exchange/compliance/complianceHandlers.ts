import type { Handlers } from '#shared/protocol/requests';
import type { COMPLIANCE_REQUESTS } from '#shared/protocol/requests/compliance';
import type { Exchange } from '../exchange';

export const COMPLIANCE_HANDLERS: Handlers<typeof COMPLIANCE_REQUESTS, Exchange> = {};
