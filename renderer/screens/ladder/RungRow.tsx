import type { MouseEvent, PointerEvent } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { QueuedOrderView } from '#shared/protocol/views/trading';
import { sumOf } from '#shared/units/counts';
import { displayLots } from '#shared/units/money';
import { formatCount } from '../../components/format';
import type { Rung } from './rungs';

export interface RungActions {
  place(side: SideName, price: string): void;
  cancel(orders: QueuedOrderView[]): void;
  /** The pointer has gone down on some of the member's orders. */
  pickUp(orders: QueuedOrderView[], from: Rung): void;
  point(rung: Rung, side?: SideName): void;
}

interface Props {
  id: string;
  rung: Rung;
  /** The most lots on any row in view, which fills a cell's bar. */
  mostLots: number;
  isCursor: boolean;
  /** Orders on the move, shown as an outline on the cursor's row. */
  carried: QueuedOrderView[] | null;
  actions: RungActions;
}

const SIDES = ['buy', 'sell'] as const;

const lotsOf = (orders: QueuedOrderView[]) => sumOf(orders, ({ pendingLots }) => pendingLots);

const describe = ({ orderId, client, side, pendingLots, price, lotsAhead }: QueuedOrderView) =>
  `Order ${orderId}, ${client}: ${side} ${displayLots(pendingLots)} at ${price}, ${formatCount(lotsAhead)} ahead`;

function OwnOrders({ rung, side, isCursor, carried, actions }: Props & { side: SideName }) {
  const { orders } = rung[side];
  const [first] = orders;
  const arriving = isCursor && carried?.[0]?.side === side && !carried.some(({ ref }) => ref === first?.ref);

  function cancel(event: MouseEvent) {
    event.preventDefault();
    actions.cancel(orders);
  }

  const pickUp = ({ button }: PointerEvent) => button === 0 && actions.pickUp(orders, rung);
  return (
    <td className={`ladder-own ${side}`}>
      {arriving ? (
        <div data-arriving>{formatCount(lotsOf(carried))}</div>
      ) : (
        first && (
          <div title={orders.map(describe).join('\n')} onPointerDown={pickUp} onContextMenu={cancel}>
            <b>{formatCount(lotsOf(orders))}</b>
            <small>{first.lotsAhead === 0 ? 'first' : `${formatCount(first.lotsAhead)} ahead`}</small>
            <button
              type="button"
              tabIndex={-1}
              aria-label={`Cancel ${side} at ${rung.price}`}
              onPointerDown={(event) => event.stopPropagation()}
              onClick={cancel}
            >
              ×
            </button>
          </div>
        )
      )}
    </td>
  );
}

function Book({ rung, side, mostLots, actions }: Props & { side: SideName }) {
  const { lots, impliedLots } = rung[side];
  const share = `${(100 * lots) / Math.max(1, mostLots)}%`;
  const bar = `linear-gradient(to ${side === 'buy' ? 'left' : 'right'}, var(--${side}-soft) ${share}, transparent ${share})`;
  return (
    <td
      className={`ladder-book ${side}`}
      data-side={side}
      style={{ backgroundImage: bar }}
      title={impliedLots > 0 ? `${displayLots(impliedLots)} implied by calendar spreads` : undefined}
      // The second click of a double click is a slip, not a second order.
      onClick={({ detail }) => detail < 2 && actions.place(side, rung.price)}
    >
      {lots > 0 && formatCount(lots)}
      {impliedLots > 0 && '*'}
    </td>
  );
}

export function RungRow(props: Props) {
  const { id, rung, isCursor, actions } = props;
  return (
    <tr
      data-price={rung.price}
      data-outside={!rung.inBand || undefined}
      aria-selected={isCursor}
      onPointerMove={({ target }) =>
        actions.point(
          rung,
          SIDES.find((side) => side === (target as HTMLElement).dataset.side),
        )
      }
    >
      <OwnOrders {...props} side="buy" />
      <Book {...props} side="buy" />
      <th id={id} scope="row" data-last={rung.isLast || undefined}>
        {rung.price}
      </th>
      <Book {...props} side="sell" />
      <OwnOrders {...props} side="sell" />
    </tr>
  );
}
