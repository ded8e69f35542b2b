import type { Exchange } from '#main/exchange/exchange';
import { Refusal } from '#shared/protocol/refusal';
import type { ResultOf } from '#shared/protocol/requests';
import { MAX_BASKET_ORDERS, ORDER_REQUESTS } from '#shared/protocol/requests/orders';
import { ORDERS_LAYOUT, readOrder, type OrderFields } from '#shared/tables/orders';
import { unreadable } from '#shared/tables/sheet';
import { MEMBER } from '#shared/tables/tradingColumns';
import { counted } from '#shared/units/counts';
import { paced } from '../reading/pace';
import { checkForm, defineImporter, memberIn, SAMPLE_ROWS } from './importer';

const [{ schema: placeSchema }] = ORDER_REQUESTS;
const basketOrder = placeSchema.omit({ type: true, member: true });
type BasketOrder = ReturnType<typeof basketOrder.parse>;

const MOST_OBJECTIONS = 3;

/** An empty cell is a field left out. The form check that follows gives it its type. */
function orderOf(fields: OrderFields, ref: string): BasketOrder {
  const given = Object.entries(fields).filter(([, value]) => value !== '');
  const typed = given.map(([key, value]) => [
    key,
    key === 'lots' || key === 'revealedLots' ? Number(value) : value,
  ]);
  return { ref, ...Object.fromEntries(typed) } as BasketOrder;
}

function refusalOf(exchange: Exchange, member: string, order: BasketOrder): Refusal | undefined {
  const reply = exchange.execute({ ...order, type: 'query.orderCheck', member });
  const refusal = reply.ok ? (reply.result as ResultOf<'query.orderCheck'>).refusal : reply;
  return refusal ? new Refusal(refusal.reason, refusal.message) : undefined;
}

export const ORDERS = defineImporter({
  layout: { columns: { ...ORDERS_LAYOUT.columns, member: MEMBER } },
  async read(table, context) {
    const { exchange } = context;
    const fields: OrderFields[] = [];
    const orders: BasketOrder[] = [];
    const objections: Refusal[] = [];
    let member = context.member;
    await paced(table.rows(), (row) => {
      member = memberIn(row, { ...context, member });
      const read = readOrder(row);
      if (fields.push(read) > MAX_BASKET_ORDERS)
        throw unreadable(`A basket holds at most ${counted(MAX_BASKET_ORDERS, 'order')}.`);
      // In the basket, an order with no client is for the selected one.
      if (read.client === '' && context.isPreview) return;
      const ref = `batch-${exchange.members.require(member).orders.length + 1}-${row.number}`;
      const order = checkForm(row, 'client', basketOrder, orderOf(read, ref));
      const refusal = refusalOf(exchange, member, order);
      if (refusal) objections.push(refusal.within(row.place));
      orders.push(order);
    });
    if (objections[0] && !context.isPreview) throw objections[0];
    const more = objections.length - MOST_OBJECTIONS;
    return {
      rows: fields.length,
      columns: ['Client', 'Contract', 'Side', 'Lots', 'Price', 'Type', 'Trigger', 'Retention', 'Revealed'],
      sample: fields
        .slice(0, SAMPLE_ROWS)
        .map((each) => [
          each.client,
          each.contract,
          each.side,
          each.lots,
          each.price,
          each.orderType,
          each.trigger,
          each.retention,
          each.revealedLots,
        ]),
      effects: [
        context.isPreview
          ? `Puts ${counted(fields.length, 'order')} in the basket. Nothing is sent yet.`
          : `Sends ${counted(fields.length, 'order')}.`,
      ],
      warnings: [
        ...objections.slice(0, MOST_OBJECTIONS).map(({ message }) => message),
        ...(more > 0 ? [`${counted(more, 'more order')} would be refused as things stand.`] : []),
      ],
      orders: fields,
      request: { type: 'basket.place', member: member ?? '', orders },
    };
  },
});
