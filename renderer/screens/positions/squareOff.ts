import type { PositionView } from '#shared/protocol/views/trading';
import { counted, sumOf } from '#shared/units/counts';
import { displayLots } from '#shared/units/money';
import { confirmAction } from '../../components/Dialog';
import { request } from '../../connection';
import { newRef } from '../../connection/refs';
import { openTicket } from '../../state/ticket';
import { command, toast } from '../../state/toasts';

type Held = Pick<PositionView, 'contract' | 'client' | 'netLots'>;

const closingOrder = ({ contract, client, netLots }: Held) => ({
  contract,
  client,
  side: netLots > 0 ? ('sell' as const) : ('buy' as const),
  lots: Math.abs(netLots),
});

export const squareOff = (position: Held): void => openTicket(closingOrder(position));

async function openPositions(member: string, among: Held[]): Promise<Held[] | null> {
  const answer = await command({ type: 'query.positions', member });
  if (!answer.ok) return null;
  const wanted = new Set(among.map(({ client, contract }) => `${client} ${contract}`));
  return answer.result.filter(
    ({ client, contract, netLots }) => netLots !== 0 && wanted.has(`${client} ${contract}`),
  );
}

async function closeAtMarket(member: string, position: Held): Promise<void> {
  const order = closingOrder(position);
  const contract = await request({ type: 'query.contract', contract: position.contract });
  const most = contract.ok ? contract.result.maxLots : order.lots;
  for (let left = order.lots; left > 0; left -= most) {
    const terms = { ...order, lots: Math.min(left, most), orderType: 'market', retention: 'ioc' } as const;
    if (!(await command({ type: 'order.place', ref: newRef(), member, ...terms })).ok) return;
  }
}

const count = (positions: Held[]) => counted(positions.length, 'position');

export async function squareOffAll(member: string, shown: Held[]): Promise<void> {
  const lots = displayLots(sumOf(shown, ({ netLots }) => Math.abs(netLots)));
  const confirmed = await confirmAction({
    title: 'Square off all',
    message: `Close ${count(shown)}, ${lots} in all, with IOC market orders? Open orders stay in the market.`,
    action: 'Square off',
  });
  if (!confirmed) return;
  // An order may have filled while the question was showing, so the sizes are read afresh.
  for (const position of (await openPositions(member, shown)) ?? []) await closeAtMarket(member, position);
  const left = await openPositions(member, shown);
  if (left?.length === 0) toast(`Squared off ${count(shown)}.`, 'success');
  else if (left) toast(`${count(left)} could not be closed in full. The message log says why.`, 'warning');
}
