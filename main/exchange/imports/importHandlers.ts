import type { Handlers } from '#shared/protocol/requests';
import type { IMPORT_REQUESTS } from '#shared/protocol/requests/imports';
import type { Exchange } from '../exchange';

export const IMPORT_HANDLERS: Handlers<typeof IMPORT_REQUESTS, Exchange> = {};
