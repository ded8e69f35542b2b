import { useId, useState, type KeyboardEvent } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { QueuedOrderView } from '#shared/protocol/views/trading';
import { formatPrice, type PriceScale, type Ticks } from '#shared/units/price';
import { useSize } from '../../components/charts/useSize';
import { chordOf } from '../../shell/chords';
import { RungRow, type RungActions } from './RungRow';
import { buildRungs, middleOf, type LadderMarket } from './rungs';

const ROW_PX = 20;
/** The ladder recentres once the market comes this near its top or foot. */
const EDGE_ROWS = 2;

/** Where the next order would go. */
export interface Aim {
  ticks: Ticks;
  side: SideName;
}

interface Props {
  market: LadderMarket;
  scale: PriceScale;
  step: number;
  aim: Aim | null;
  onAim: (aim: Aim) => void;
  onPlace: (side: SideName, price: string) => void;
  onMove: (orders: QueuedOrderView[], price: string) => void;
  onCancel: (orders: QueuedOrderView[]) => void;
}

/** The rows of prices. They never shift by themselves while the pointer or the keyboard is on them. */
export function RungTable({ market, scale, step, aim, onAim, onPlace, onMove, onCancel }: Props) {
  const id = useId();
  const [measure, { height }] = useSize();
  const middle = middleOf(market.quote, scale, step);
  const [centre, setCentre] = useState(middle);
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const [carried, setCarried] = useState<{ orders: QueuedOrderView[]; from: Ticks; dragged: boolean } | null>(
    null,
  );

  const count = Math.max(3, Math.floor(height / ROW_PX) - 1);
  const half = Math.floor(count / 2);
  const drifted = Math.abs(middle - centre) > Math.max(0, half - EDGE_ROWS) * step;
  if (drifted && !hovered && !(focused && aim)) setCentre(middle);
  const top = centre + half * step;
  const rungs = buildRungs(market, { top, count, step, scale });
  const cursor = aim ?? { ticks: centre, side: 'buy' };
  const here = rungs.find(({ ticks }) => ticks === cursor.ticks);
  const ordersHere = [...(here?.buy.orders ?? []), ...(here?.sell.orders ?? [])];

  function moveCursor(rows: number) {
    const ticks = (here ? cursor.ticks : centre) + rows * step;
    const bottom = top - (count - 1) * step;
    setCentre(centre + Math.max(0, ticks - top) + Math.min(0, ticks - bottom));
    onAim({ ...cursor, ticks });
  }

  function scroll(rows: number) {
    setCentre(centre + rows * step);
    onAim({ ...cursor, ticks: cursor.ticks + rows * step });
  }

  function recentre() {
    setCentre(middle);
    onAim({ ...cursor, ticks: middle });
  }

  function drop() {
    if (carried && here && carried.from !== here.ticks)
      onMove(carried.orders, formatPrice(here.ticks, scale));
    setCarried(null);
  }

  function place(side: SideName) {
    onAim({ ...cursor, side });
    // Until the cursor has been put somewhere it moves with the market, so the first press only fixes it.
    if (aim && here && !carried) onPlace(side, here.price);
  }

  function pickUp() {
    if (ordersHere.length > 0) setCarried({ orders: ordersHere, from: cursor.ticks, dragged: false });
  }

  const moves: Partial<Record<string, () => void>> = {
    ArrowUp: () => moveCursor(1),
    ArrowDown: () => moveCursor(-1),
    PageUp: () => moveCursor(10),
    PageDown: () => moveCursor(-10),
    ArrowLeft: () => onAim({ ...cursor, side: 'buy' }),
    ArrowRight: () => onAim({ ...cursor, side: 'sell' }),
    Space: recentre,
  };
  const deeds: Partial<Record<string, () => void>> = {
    B: () => place('buy'),
    S: () => place('sell'),
    Delete: () => onCancel(ordersHere),
    Backspace: () => onCancel(ordersHere),
    M: () => (carried ? drop() : pickUp()),
    ...(carried && { Enter: drop, Escape: () => setCarried(null) }),
  };

  function onKeyDown(event: KeyboardEvent) {
    const chord = chordOf(event) ?? '';
    if (!moves[chord] && !deeds[chord]) return;
    event.preventDefault();
    moves[chord]?.();
    if (!event.repeat) deeds[chord]?.();
  }

  const actions: RungActions = {
    place: (side, price) => (carried ? drop() : onPlace(side, price)),
    cancel: onCancel,
    pickUp: (orders, { ticks }) => setCarried({ orders, from: ticks, dragged: true }),
    point({ ticks }, side = cursor.side) {
      if (ticks !== aim?.ticks || side !== aim.side) onAim({ ticks, side });
    },
  };
  const mostLots = Math.max(...rungs.flatMap(({ buy, sell }) => [buy.lots, sell.lots]));

  return (
    <div
      ref={measure}
      className="ladder"
      data-dragging={carried?.dragged || undefined}
      onWheel={({ deltaY }) => scroll(-Math.sign(deltaY) * Math.ceil(Math.abs(deltaY) / 50))}
      onPointerEnter={() => setHovered(true)}
      onPointerUp={() => carried?.dragged && drop()}
      onPointerLeave={() => {
        setHovered(false);
        if (carried?.dragged) setCarried(null);
      }}
    >
      <table
        role="grid"
        aria-label="Prices"
        aria-activedescendant={here && `${id}${here.ticks}`}
        tabIndex={0}
        data-autofocus
        onKeyDown={onKeyDown}
        onFocus={() => setFocused(true)}
        onBlur={() => {
          setFocused(false);
          setCarried(null);
        }}
      >
        <thead>
          <tr>
            {['Your buys', 'Bids', 'Price', 'Asks', 'Your sells'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody data-side={cursor.side}>
          {rungs.map((rung) => (
            <RungRow
              key={rung.ticks}
              id={`${id}${rung.ticks}`}
              isCursor={rung === here}
              carried={carried?.orders ?? null}
              {...{ rung, mostLots, actions }}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
