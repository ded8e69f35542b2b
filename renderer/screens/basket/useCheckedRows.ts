import { useMemo } from 'react';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import type { CheckedRow } from './columns';
import { isFault, readRow } from './rows';
import { useBasket } from './store';

/** The basket's rows, each with what the exchange would say to it now. */
export function useCheckedRows() {
  const member = useMember();
  const stored = useBasket((basket) => basket.rows);
  const readable = useMemo(() => {
    const read = stored.map((row) => ({ row, order: readRow(row) }));
    return { read, orders: read.flatMap(({ order }) => (isFault(order) ? [] : order)) };
  }, [stored]);
  const { read, orders } = readable;
  const { data, refusal } = useQuery(
    orders.length > 0 ? { type: 'query.basketCheck', member, orders } : null,
  );

  const rows = useMemo(() => {
    const checks = new Map(orders.map((order, index) => [order, data?.orders[index]]));
    return read.map(({ row, order }, index): CheckedRow => {
      const check = isFault(order) ? undefined : checks.get(order);
      const refused = check?.refusal ? { field: check.refusal.field, message: check.refusal.message } : null;
      const fault = isFault(order) ? order : refused;
      const verdict = fault?.message ?? (check ? check.warnings.join(' ') || 'Ready' : '');
      return { ...row, number: index + 1, fault, check, verdict };
    });
  }, [read, orders, data]);

  const toSend = read.flatMap(({ row, order }) => (isFault(order) ? [] : { ...order, ref: row.ref }));
  return { rows, toSend, together: data, refusal };
}
