import type { KeyboardEvent, Ref } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { ContractView, QuoteView } from '#shared/protocol/views/contracts';
import { displayLots } from '#shared/units/money';
import { chordOf } from '../../shell/chords';
import { monthLabel, placeAfter, type Matrix, type Place } from './matrix';
import type { Quotes } from './useQuotes';

const SIDE_KEYS: Partial<Record<string, SideName>> = { B: 'buy', S: 'sell' };

function Prices({ quote, onTrade }: { quote: QuoteView | undefined; onTrade: (side: SideName) => void }) {
  return (
    <>
      <div
        className="sell"
        title={quote?.ask ? `Ask: click to buy. ${displayLots(quote.askLots)}` : 'Buy'}
        onClick={() => onTrade('buy')}
      >
        {quote?.ask ?? '–'}
      </div>
      <div
        className="buy"
        title={quote?.bid ? `Bid: click to sell. ${displayLots(quote.bidLots)}` : 'Sell'}
        onClick={() => onTrade('sell')}
      >
        {quote?.bid ?? '–'}
      </div>
    </>
  );
}

interface Props {
  ref: Ref<HTMLTableElement>;
  matrix: Matrix;
  quotes: Quotes;
  place: Place;
  onMove: (place: Place) => void;
  /** Without a side, the ticket keeps the one it has. */
  onTrade: (place: Place, side?: SideName) => void;
  onTradeFuture: (future: ContractView, side: SideName) => void;
}

/** Near months down the side and far months across the top, each cell with its ask over its bid. */
export function MatrixTable({ ref, matrix, quotes, place, onMove, onTrade, onTradeFuture }: Props) {
  const { months, cells } = matrix;
  const cellId = ({ near, far }: Place) => `spread-${near}-${far}`;

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const chord = chordOf(event) ?? '';
    const next = placeAfter(chord, place, months.length);
    if (next) {
      onMove(next);
      event.currentTarget
        .querySelector(`#${cellId(next)}`)
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (chord === 'Enter' || SIDE_KEYS[chord]) {
      if (!event.repeat) onTrade(place, SIDE_KEYS[chord]);
    } else return;
    event.preventDefault();
  }

  return (
    <table
      ref={ref}
      className="spread-matrix"
      role="grid"
      aria-label="Spreads, near month by far month"
      aria-activedescendant={cellId(place)}
      tabIndex={0}
      data-autofocus
      onKeyDown={onKeyDown}
      onFocus={() => onMove(place)}
    >
      <thead>
        <tr>
          <th>Near \ far</th>
          <th>Future</th>
          {months.map(
            (month, far) =>
              far > 0 && (
                <th key={month.contract} data-current={far === place.far || undefined}>
                  {monthLabel(month)}
                </th>
              ),
          )}
        </tr>
      </thead>
      <tbody>
        {months.map((month, near) => (
          <tr key={month.contract}>
            <th scope="row" data-current={near === place.near || undefined}>
              {monthLabel(month)}
            </th>
            <td className="spread-future" data-contract={month.contract}>
              <Prices quote={quotes.get(month.contract)} onTrade={(side) => onTradeFuture(month, side)} />
            </td>
            {cells[near]?.map((spread, far) => {
              if (far === 0) return null;
              if (!spread) return <td key={far} />;
              return (
                <td
                  key={far}
                  id={cellId({ near, far })}
                  data-contract={spread.contract}
                  aria-selected={near === place.near && far === place.far}
                >
                  <Prices
                    quote={quotes.get(spread.contract)}
                    onTrade={(side) => onTrade({ near, far }, side)}
                  />
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
