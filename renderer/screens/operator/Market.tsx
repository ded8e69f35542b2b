import { useState } from 'react';
import type { MarketControlsView } from '#shared/protocol/views/operator';
import { Button } from '../../components/Button';
import { clockTime } from '../../components/format';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { BondDialog } from './BondDialog';
import { BandDialog, CancelOrdersDialog, HaltDialog, HoursDialog, type Target } from './marketDialogs';

type VenueRow = MarketControlsView['venues'][number];
type Product = MarketControlsView['products'][number] & { state: VenueRow['state'] };

const STATES = { open: 'Open', closed: 'Closed', halted: 'Halted' };
const TONES = { open: 'success', closed: 'muted', halted: 'error' };

const COLUMNS: column.Column<Product>[] = [
  column.textColumn('underlying', 'Product', { width: 110, cellClass: 'strong' }),
  column.textColumn('venue', 'Venue', { width: 70 }),
  column.labelColumn('state', 'State', STATES, {
    cellClassRules: { error: ({ value }) => value === 'halted', muted: ({ value }) => value === 'closed' },
  }),
  column.textColumn('name', 'Name', { flex: 1, minWidth: 160 }),
];

const EMPTY = { title: 'No product is listed' };
const rowId = ({ underlying }: Product) => underlying;
const minute = (instant: string) => clockTime(instant).slice(0, 5);

function toggleHalt(target: Target, halted: boolean): void {
  if (halted) void command({ type: 'market.resume', ...target });
  else showDialog((close) => <HaltDialog target={target} onClose={close} />);
}

const toggleProduct = ({ underlying, halted }: Product) => toggleHalt({ underlying }, halted);

function Venue({ row, controls }: { row: VenueRow; controls: MarketControlsView }) {
  const { venue, state, opens, closes, scheduledClose } = row;
  const isClosed = state === 'closed';
  const askHours = (extend: boolean) =>
    showDialog((close) => <HoursDialog venue={venue} extend={extend} controls={controls} onClose={close} />);
  return (
    <div className="toolbar" role="group" aria-label={venue}>
      <strong style={{ width: 34 }}>{venue}</strong>
      <strong className={TONES[state]} style={{ width: 50 }}>
        {STATES[state]}
      </strong>
      <span>{opens && closes ? `${minute(opens)} to ${minute(closes)}` : 'No trading today'}</span>
      {scheduledClose && scheduledClose !== closes && (
        <span className="warning">(usually {minute(scheduledClose)})</span>
      )}
      {opens && <span className="muted">Logins from {minute(controls.loginFrom)}</span>}
      <Spacer />
      <Button disabled={isClosed} onClick={() => toggleHalt({ venue }, state === 'halted')}>
        {state === 'halted' ? 'Resume' : 'Halt…'}
      </Button>
      <Button disabled={isClosed} onClick={() => askHours(true)}>
        Extend hours…
      </Button>
      <Button disabled={isClosed} onClick={() => askHours(false)}>
        Close early…
      </Button>
    </div>
  );
}

export function Market() {
  const { data: controls, refusal } = useQuery({ type: 'query.marketControls' });
  const [product, setProduct] = useState<Product>();
  const rows = controls?.products.map((each): Product => {
    const state = controls.venues.find(({ venue }) => venue === each.venue)?.state ?? 'closed';
    return { ...each, state: each.halted ? 'halted' : state };
  });
  return (
    <>
      {controls?.venues.map((row) => (
        <Venue key={row.venue} row={row} controls={controls} />
      ))}
      <Toolbar>
        <Button
          disabled={!product || product.state === 'closed'}
          onClick={() => product && toggleProduct(product)}
        >
          {product?.halted ? `Resume ${product.underlying}` : `Halt ${product?.underlying ?? 'a product'}…`}
        </Button>
        <Spacer />
        <Button onClick={() => showDialog((close) => <BandDialog onClose={close} />)}>Relax a band…</Button>
        <Button
          onClick={() =>
            controls && showDialog((close) => <CancelOrdersDialog controls={controls} onClose={close} />)
          }
        >
          Cancel pending orders…
        </Button>
        <Button onClick={() => showDialog((close) => <BondDialog onClose={close} />)}>Add a bond…</Button>
      </Toolbar>
      <Grid
        id="operator.products"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setProduct}
        onActivate={toggleProduct}
      />
    </>
  );
}
