import type * as z from 'zod';
import type { ExchangeEvent } from './events';
import type { RefusalReply } from './refusal';
import { COMPLIANCE_REQUESTS } from './requests/compliance';
import { CONTRACT_REQUESTS } from './requests/contracts';
import { DRILL_REQUESTS } from './requests/drills';
import { FILE_REQUESTS } from './requests/files';
import { GOLD_REQUESTS } from './requests/gold';
import { HISTORY_REQUESTS } from './requests/history';
import { HOSTING_REQUESTS } from './requests/hosting';
import { IMPORT_REQUESTS } from './requests/imports';
import { MEMBER_REQUESTS } from './requests/members';
import { ORDER_REQUESTS } from './requests/orders';
import { PAYOFF_REQUESTS } from './requests/payoff';
import { PRICE_REQUESTS } from './requests/prices';
import { QUOTE_REQUESTS } from './requests/quotes';
import { RISK_REQUESTS } from './requests/risk';
import { SESSION_REQUESTS } from './requests/session';
import { WORKSTATION_REQUESTS } from './requests/workstation';

/** What the exchange itself answers. Those that are not queries are journalled and replayed. */
export const EXCHANGE_REQUESTS = [
  ...ORDER_REQUESTS,
  ...QUOTE_REQUESTS,
  ...CONTRACT_REQUESTS,
  ...PAYOFF_REQUESTS,
  ...MEMBER_REQUESTS,
  ...PRICE_REQUESTS,
  ...RISK_REQUESTS,
  ...GOLD_REQUESTS,
  ...COMPLIANCE_REQUESTS,
  ...IMPORT_REQUESTS,
] as const;

export const REQUESTS = [
  ...SESSION_REQUESTS,
  ...EXCHANGE_REQUESTS,
  ...HISTORY_REQUESTS,
  ...FILE_REQUESTS,
  ...DRILL_REQUESTS,
  ...HOSTING_REQUESTS,
  ...WORKSTATION_REQUESTS,
] as const;

type Definition = (typeof REQUESTS)[number];
type Named<Type> = Extract<Definition, { type: Type }>;

export type RequestType = Definition['type'];
export type RequestOf<Type extends RequestType> = z.infer<Named<Type>['schema']>;
export type ResultOf<Type extends RequestType> = z.infer<Named<Type>['result']>;

export type Request = RequestOf<RequestType>;
export type QueryType = Extract<RequestType, `query.${string}`>;
export type Query = RequestOf<QueryType>;

/** The request types in a list of definitions. */
export type TypesIn<List extends readonly Definition[]> = List[number]['type'];
export type ExchangeRequest = RequestOf<TypesIn<typeof EXCHANGE_REQUESTS>>;

export type Reply<Type extends RequestType = RequestType> =
  { ok: true; events: ExchangeEvent[]; result: ResultOf<Type> } | RefusalReply;

/** One function for each request in a list, so that a request without one fails to compile. */
export type Handlers<List extends readonly Definition[], Context> = {
  [Type in TypesIn<List>]: (context: Context, request: RequestOf<Type>) => ResultOf<Type>;
};

export const isQuery = (request: Request): request is Query => request.type.startsWith('query.');
