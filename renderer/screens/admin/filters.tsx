import { useMemo } from 'react';
import { clientType } from '#shared/protocol/fields';
import type { OrderView } from '#shared/protocol/views/trading';
import { useFields } from '../../components/CommandDialog';
import { optionsOf, Select, TextInput } from '../../components/Fields';

type Row = Pick<OrderView, 'user' | 'contract' | 'orderId' | 'client' | 'clientType' | 'side'> & {
  tradeId?: number;
};

const BLANK = { user: '', contract: '', tradeId: '', orderId: '', client: '', clientType: '', side: '' };
const TYPES = [
  { value: '', label: 'All types' },
  ...clientType.options.map((value) => ({ value, label: value })),
];
const SIDES = optionsOf<string>({ '': 'Both sides', buy: 'Buy', sell: 'Sell' });

const contains = (text: string, part: string): boolean =>
  text.toUpperCase().includes(part.trim().toUpperCase());
const isNumber = (id: number | undefined, text: string): boolean =>
  !text.trim() || String(id) === text.trim();

/** The risk terminal's filters: user, series, trade, order, client, client type and side. */
export function useAdminFilters(withTradeId: boolean) {
  const { values, field } = useFields(BLANK);
  const filter = useMemo(
    () => (row: Row) =>
      contains(row.user, values.user) &&
      contains(row.contract, values.contract) &&
      contains(row.client, values.client) &&
      isNumber(row.tradeId, values.tradeId) &&
      isNumber(row.orderId, values.orderId) &&
      (!values.clientType || row.clientType === values.clientType) &&
      (!values.side || row.side === values.side),
    [values],
  );
  const input = (name: keyof typeof BLANK, label: string) => (
    <TextInput
      className="admin-filter"
      aria-label={`Filter by ${label.toLowerCase()}`}
      placeholder={label}
      {...field(name)}
    />
  );
  const controls = (
    <>
      {input('user', 'User')}
      {input('contract', 'Contract')}
      {withTradeId && input('tradeId', 'Trade ID')}
      {input('orderId', 'Order ID')}
      {input('client', 'Client')}
      <Select aria-label="Filter by client type" options={TYPES} {...field('clientType')} />
      <Select aria-label="Filter by side" options={SIDES} {...field('side')} />
    </>
  );
  return { filter, controls, isFiltered: Object.values(values).some(Boolean) };
}
