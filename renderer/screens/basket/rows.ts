import * as f from '#shared/protocol/fields';
import type { RequestOf } from '#shared/protocol/requests';
import { readDecimal } from '../../components/format';

/** One order, each cell as it was typed or pasted. */
export interface BasketFields {
  client: string;
  contract: string;
  side: string;
  lots: string;
  orderType: string;
  price: string;
  trigger: string;
  retention: string;
  revealedLots: string;
  cpCode?: string;
}

export type BasketOrder = RequestOf<'query.basketCheck'>['orders'][number];

export interface Fault {
  field: string | undefined;
  message: string;
}

export const isFault = (read: BasketOrder | Fault): read is Fault => 'message' in read;

const NUMBERS = { lots: 'Lots', price: 'The price', trigger: 'The trigger', revealedLots: 'Revealed lots' };

/**
 * A row as the exchange takes it, or its first cell that cannot be read. One such cell would spoil the
 * check of the whole basket, so form is judged here; every rule of trading is left to the exchange.
 */
export function readRow(row: BasketFields): BasketOrder | Fault {
  for (const field of ['client', 'contract'] as const) {
    if (!f.code.safeParse(row[field]).success)
      return { field, message: `It needs a ${field} of up to 64 characters.` };
  }
  const cpCode = row.cpCode || undefined;
  if (!f.code.optional().safeParse(cpCode).success)
    return { field: 'cpCode', message: 'A CP code is one line of up to 64 characters.' };
  const side = f.side.safeParse(row.side).data;
  const orderType = f.orderType.safeParse(row.orderType).data;
  const retention = f.retention.safeParse(row.retention).data;
  if (!side) return { field: 'side', message: 'The side must be buy or sell.' };
  if (!orderType)
    return { field: 'orderType', message: 'The type must be limit, market, stop loss, OCO or BOC.' };
  if (!retention) return { field: 'retention', message: 'Retention must be day, session or IOC.' };

  const numbers: Partial<Record<keyof typeof NUMBERS, string>> = {};
  for (const field of Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]) {
    if (row[field].trim() === '' && field !== 'lots') continue;
    numbers[field] = f.decimal.safeParse(readDecimal(row[field])).data;
    const given = row[field].trim() && `, not “${row[field]}”`;
    if (numbers[field] === undefined)
      return { field, message: `${NUMBERS[field]} must be a number${given}.` };
  }
  const { lots, price, trigger, revealedLots } = numbers;
  return {
    ...{ client: row.client, cpCode, contract: row.contract, side, orderType, retention, price, trigger },
    lots: Number(lots),
    revealedLots: revealedLots === undefined ? undefined : Number(revealedLots),
  };
}
