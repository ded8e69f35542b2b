import type { Handlers } from '#shared/protocol/requests';
import type { GOLD_REQUESTS } from '#shared/protocol/requests/gold';
import type { Exchange } from '../exchange';

export const GOLD_HANDLERS: Handlers<typeof GOLD_REQUESTS, Exchange> = {};
