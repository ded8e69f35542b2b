import { useMemo, useRef, useState } from 'react';
import type { SideName } from '#shared/protocol/fields';
import { Key } from '../../components/Button';
import { EmptyState, Toolbar } from '../../components/Layout';
import { UnderlyingPicker, useUnderlyingChoice } from '../../components/UnderlyingPicker';
import { useQuery } from '../../connection/hooks';
import { selectContract } from '../../state/selection';
import { openTicket } from '../../state/ticket';
import { buildMatrix, type Matrix, type Place } from './matrix';
import { MatrixTable } from './MatrixTable';
import { SpreadTicket, type SpreadTicketHandle } from './SpreadTicket';
import { useQuotes } from './useQuotes';
import './spreads.css';

function MatrixAndTicket({ matrix }: { matrix: Matrix }) {
  const [place, setPlace] = useState<Place>({ near: 0, far: 1 });
  const table = useRef<HTMLTableElement>(null);
  const ticket = useRef<SpreadTicketHandle>(null);
  const listed = [...matrix.months, ...matrix.cells.flat()];
  const quotes = useQuotes(listed.flatMap((each) => each?.contract ?? []));
  const spreadAt = ({ near, far }: Place) => matrix.cells[near]?.[far];
  const [spread, near, far] = [spreadAt(place), matrix.months[place.near], matrix.months[place.far]];

  function move(next: Place) {
    setPlace(next);
    selectContract(spreadAt(next)?.contract ?? null);
  }

  function trade(next: Place, side?: SideName) {
    move(next);
    ticket.current?.start(spreadAt(next)?.contract ?? '', side);
  }

  return (
    <div className="spreads">
      <div>
        <MatrixTable
          ref={table}
          matrix={matrix}
          quotes={quotes}
          place={place}
          onMove={move}
          onTrade={trade}
          onTradeFuture={({ contract }, side) => openTicket({ contract, side })}
        />
      </div>
      {spread && near && far && (
        <SpreadTicket ref={ticket} {...{ spread, near, far, quotes }} onDone={() => table.current?.focus()} />
      )}
    </div>
  );
}

function SpreadsOf({ underlying }: { underlying: string }) {
  const futures = useQuery({ type: 'query.contracts', underlying, kind: 'future' }).data;
  const { data: spreads, refusal } = useQuery({ type: 'query.contracts', underlying, kind: 'spread' });
  const matrix = useMemo(() => futures && spreads && buildMatrix(futures, spreads), [futures, spreads]);
  if (refusal) return <EmptyState title={refusal.message} />;
  if (spreads?.length === 0) return <EmptyState title={`No calendar spreads are listed on ${underlying}`} />;
  // When the near month expires every place means another spread, so the ticket starts again.
  return matrix && <MatrixAndTicket key={matrix.months[0]?.contract} matrix={matrix} />;
}

export function Spreads() {
  const choice = useUnderlyingChoice();
  const underlying = choice.underlying?.underlying;
  return (
    <>
      <Toolbar>
        <UnderlyingPicker {...choice} />
        <span className="muted truncated spread-legend">
          Far less near, <span className="sell">ask</span> over <span className="buy">bid</span>, implied
          prices included
        </span>
        <span className="muted">
          Click a price · <Key chord="B" /> buy <Key chord="S" /> sell
        </span>
      </Toolbar>
      {underlying && <SpreadsOf key={underlying} underlying={underlying} />}
    </>
  );
}
