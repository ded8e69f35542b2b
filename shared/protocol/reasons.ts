interface ReasonInfo {
  readonly summary: string;
  /** BSE's own number for it, where it has one. */
  readonly code?: number;
}

/** Why a request is refused. A refused request changes nothing. */
export const REFUSALS = {
  INVALID_COMMAND: { summary: 'The request is malformed, or its fields contradict each other.' },
  UNKNOWN_CONTRACT: { summary: 'No such contract or underlying is listed.' },
  CONTRACT_EXPIRED: { summary: 'The contract is past its last trading time.' },
  MARKET_CLOSED: { summary: 'The market is closed or halted.' },
  UNKNOWN_CLIENT: { summary: 'The member or the client is not registered.' },
  CLIENT_DEBARRED: { summary: 'The client is debarred.', code: 210 },
  DUPLICATE_REF: { summary: 'The member has already used this reference today.', code: 10002 },
  ORDER_NOT_FOUND: { summary: 'No live order has this reference.', code: 10000 },
  LOTS_INVALID: { summary: 'Lots must be a whole number above zero, and above what has filled.' },
  LOTS_OVER_LIMIT: { summary: "The order is above the contract's largest order size." },
  REVEALED_INVALID: { summary: 'Revealed lots are too small a part of the order, or more than all of it.' },
  PRICE_NOT_ON_TICK: { summary: 'The price is not a multiple of the tick.' },
  PRICE_OUTSIDE_BAND: { summary: "The price is outside the day's band." },
  TRIGGER_INVALID: { summary: 'The trigger is missing, on the wrong side of the price, or already reached.' },
  PRICE_NOT_REASONABLE: { summary: 'The price is too far through the reference price.', code: 10001 },
  RISK_REDUCTION_MODE: { summary: 'The order is not allowed in risk reduction mode.', code: 244 },
  POSITION_LIMIT: { summary: 'The position, with open orders, would pass a limit.' },
  MARGIN_SHORT: { summary: 'Collateral would not cover the margin.' },
  MULTILEG_NOT_MATCHED: { summary: "Not even one multiple of the legs' ratio can fill." },
  CLIENT_NOT_COMPLIANT: { summary: "The client's registration is not compliant." },
  UNKNOWN_USER: { summary: 'The user is not registered, or has been deactivated.' },
  POSITION_BLOCKED: { summary: 'The order would close lots that are blocked for delivery.' },
  DELIVERY_QUANTITY: { summary: 'The lots are more than the position, the intention or the receipts allow.' },
  MEMBER_LIMIT: { summary: 'The order would pass a limit that the member has set.' },
  SQUARE_OFF_MODE: { summary: 'The member has a pay-in shortfall, and may only reduce positions.' },
  NOT_PERMITTED: { summary: "The request is beyond the caller's rights." },
  NOT_ELIGIBLE: { summary: 'A condition that the rules set for this request does not hold.' },
  OUT_OF_TIME: { summary: 'The request is outside its time window.' },
  NOT_LOGGED_IN: { summary: 'The terminal has not logged in.' },
  LOGIN_FAILED: { summary: 'The login was not accepted.' },
  THROTTLED: { summary: 'Too many requests in too short a time.', code: 100 },
  IMPORT_INVALID: { summary: 'The file cannot be imported as it stands.' },
  SCENARIO_INVALID: { summary: 'The scenario file has a fault.' },
  ALREADY_EXISTS: { summary: 'Something with this code is already registered.' },
  NOT_FOUND: { summary: 'What the request names does not exist.' },
  NOT_SETTLED: { summary: 'That day has no settlement: it is not over, or was not traded in this session.' },
  NO_SESSION: { summary: 'No session is open.' },
  SESSION_BUSY: { summary: 'The clock is skipping ahead.' },
  FILE_ERROR: { summary: 'A file could not be read or written.' },
  INTERNAL_ERROR: { summary: 'The simulator met a fault of its own.' },
} as const satisfies Record<string, ReasonInfo>;

/** Why an accepted order, or what was left of it, is cancelled. */
export const CANCELLATIONS = {
  USER: { summary: 'Cancelled on request.' },
  IOC: { summary: 'Immediate or cancel: the rest could not trade at once.', code: 105 },
  BOOK_OR_CANCEL: { summary: 'Book or cancel: it would have traded on entry.', code: 212 },
  NO_OPPOSITE: { summary: 'A market order found nothing on the other side.' },
  SELF_TRADE: { summary: 'It would have traded with an order of the same PAN.', code: 246 },
  REVERSAL_TRADE: {
    summary: "It would have reversed one of today's trades between the same PANs.",
    code: 247,
  },
  RISK_REDUCTION_MODE: { summary: 'The member entered risk reduction mode.', code: 244 },
  END_OF_SESSION: { summary: 'The trading session ended or was halted.', code: 232 },
  END_OF_DAY: { summary: 'The trading day ended.', code: 233 },
  EXPIRY: { summary: 'The contract expired.' },
  ADMIN: { summary: "Cancelled by the member's admin." },
  OPERATOR: { summary: 'Cancelled by the exchange.' },
  DISCONNECTED: { summary: 'The terminal that entered it lost its connection.' },
  SQUARE_OFF_MODE: { summary: 'The member entered square-off mode.' },
  PRICE_BAND: { summary: 'A new base price or band width left it outside the band.' },
} as const satisfies Record<string, ReasonInfo>;

export type RefusalReason = keyof typeof REFUSALS;
export type CancelReason = keyof typeof CANCELLATIONS;

export const refusalInfo = (reason: RefusalReason): ReasonInfo => REFUSALS[reason];
export const cancellationInfo = (reason: CancelReason): ReasonInfo => CANCELLATIONS[reason];
