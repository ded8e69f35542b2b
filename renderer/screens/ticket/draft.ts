import type { OrderType, Retention, SelfTradeChoice, SideName } from '#shared/protocol/fields';
import type { RequestOf } from '#shared/protocol/requests';
import type { QuoteView } from '#shared/protocol/views/contracts';
import type { OrderView } from '#shared/protocol/views/trading';
import { readDecimal } from '../../components/format';

/** A ticket's fields, as they were typed. They are named as the exchange names them in a refusal. */
export interface Draft {
  contract: string | null;
  side: SideName;
  client: string;
  orderType: OrderType;
  retention: Retention;
  selfTrade: SelfTradeChoice;
  cancelOnDisconnect: boolean;
  /** Empty for none. */
  cpCode: string;
  lots: string;
  price: string;
  trigger: string;
  revealedLots: string;
  protectionPercent: string;
}

const NAMES = {
  lots: 'number of lots',
  price: 'price',
  trigger: 'trigger price',
  revealedLots: 'number of revealed lots',
  protectionPercent: 'protection percentage',
};
export type TypedField = keyof typeof NAMES;
export const isTypedField = (field: string | undefined): field is TypedField =>
  field !== undefined && field in NAMES;

/** Why a draft cannot be put to the exchange at all. */
export class Slip {
  constructor(
    readonly field: keyof Draft,
    readonly message: string,
  ) {}
}

/** Whether a field is needed, may be left blank, or does not apply to this kind of order. */
export function needOf(field: TypedField, draft: Draft): 'needed' | 'optional' | 'unused' {
  const { orderType } = draft;
  switch (field) {
    case 'lots':
      return 'needed';
    case 'price':
      return orderType === 'market' ? 'unused' : orderType === 'stop' ? 'optional' : 'needed';
    case 'trigger':
      return orderType === 'stop' || orderType === 'oco' ? 'needed' : 'unused';
    case 'revealedLots':
      return draft.retention === 'ioc' ? 'unused' : 'optional';
    case 'protectionPercent': {
      const atMarket =
        orderType === 'market' || orderType === 'oco' || (orderType === 'stop' && !draft.price.trim());
      return atMarket ? 'optional' : 'unused';
    }
  }
}

function readFields(draft: Draft): Partial<Record<TypedField, string>> | Slip {
  const values: Partial<Record<TypedField, string>> = {};
  for (const field of Object.keys(NAMES) as TypedField[]) {
    const use = needOf(field, draft);
    const text = draft[field].trim();
    if (use === 'unused' || (use === 'optional' && !text)) continue;
    if (!text) return new Slip(field, `Enter the ${NAMES[field]}.`);
    const value = readDecimal(text);
    if (value === null) return new Slip(field, `“${text}” is not a ${NAMES[field]}.`);
    values[field] = value;
  }
  return values;
}

export type OrderTerms = Omit<RequestOf<'query.orderCheck'>, 'type' | 'member'>;

/** Only the reading of text happens here. Every rule is the exchange's, so 1.5 lots goes to it as 1.5. */
export function termsOf(draft: Draft): OrderTerms | Slip {
  const { contract, client, side, orderType, retention, selfTrade, cancelOnDisconnect, cpCode } = draft;
  if (!contract) return new Slip('contract', 'Choose a contract.');
  if (!client) return new Slip('client', 'This member has no client to trade for yet.');
  const values = readFields(draft);
  if (values instanceof Slip) return values;
  const { lots, revealedLots, ...decimals } = values;
  const revealed = revealedLots === undefined ? {} : { revealedLots: Number(revealedLots) };
  return {
    contract,
    client,
    side,
    orderType,
    retention,
    selfTrade,
    lots: Number(lots),
    ...decimals,
    ...revealed,
    ...(cancelOnDisconnect && { cancelOnDisconnect }),
    ...(cpCode && { cpCode }),
  };
}

/** A live order as a draft. Once triggered, or resting after its sweep, it is a plain limit order. */
export function draftOfOrder(order: OrderView): Draft {
  const waits = order.status === 'waiting' || (order.orderType === 'oco' && order.trigger !== null);
  return {
    contract: order.contract,
    side: order.side,
    client: order.client,
    orderType: waits || order.orderType === 'boc' ? order.orderType : 'limit',
    retention: order.retention,
    selfTrade: 'active',
    cancelOnDisconnect: false,
    cpCode: order.cpCode,
    lots: String(order.lots),
    price: order.price ?? '',
    trigger: order.trigger ?? '',
    revealedLots: order.revealedLots === null ? '' : String(order.revealedLots),
    protectionPercent: '',
  };
}

export type Changes = Pick<RequestOf<'order.modify'>, 'lots' | 'price' | 'trigger'>;

/** Only what differs from the order, so that a field left alone cannot undo a change made meanwhile. */
export function changesOf(order: OrderView, draft: Draft): Changes | Slip {
  const terms = termsOf(draft);
  if (terms instanceof Slip) return terms;
  if (order.price !== null && terms.price === undefined) return new Slip('price', 'Enter the price.');
  const changes: Changes = terms.lots === order.lots ? {} : { lots: terms.lots };
  for (const field of ['price', 'trigger'] as const) {
    const value = terms[field];
    if (value !== undefined && Number(value) !== Number(order[field] ?? NaN)) changes[field] = value;
  }
  return Object.keys(changes).length > 0
    ? changes
    : new Slip('lots', 'Change the lots, the price or the trigger.');
}

export const keepsPriority = (order: OrderView, { price, lots = order.lots }: Changes): boolean =>
  price === undefined && lots <= order.lots;

/** The price that would trade at once, or failing that the likeliest one. */
export function startingPrice({ bid, ask, last, basePrice }: QuoteView, side: SideName): string {
  return (side === 'buy' ? (ask ?? bid) : (bid ?? ask)) ?? last ?? basePrice;
}
