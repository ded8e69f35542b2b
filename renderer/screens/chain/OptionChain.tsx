import { useMemo, useState } from 'react';
import type { SideName } from '#shared/protocol/fields';
import { Button, Key } from '../../components/Button';
import { LineChart } from '../../components/charts/LineChart';
import { useSize } from '../../components/charts/useSize';
import { Checkbox, Select } from '../../components/Fields';
import { calendarDate, opposite, SIDE_LABELS } from '../../components/format';
import { Grid } from '../../components/grid/Grid';
import { Hints } from '../../components/Hints';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import type { MenuEntry } from '../../components/Menu';
import { UnderlyingPicker, listedExpiry, useUnderlyingChoice } from '../../components/UnderlyingPicker';
import { useQuery } from '../../connection/hooks';
import { useMember, useSelectedClient } from '../../state/desk';
import { selectContract } from '../../state/selection';
import { openTicket } from '../../state/ticket';
import { addLeg, openWithLegs } from '../strategy/store';
import {
  chainRows,
  INSTRUMENT_NAMES,
  INSTRUMENTS,
  quoteOf,
  smilePoints,
  tradeAt,
  type ChainRow,
  type Instrument,
} from './cells';
import { COLUMNS } from './columns';
import { useCentring } from './useCentring';
import './chain.css';

const VIEWS = [
  { value: 'prices', label: 'Prices' },
  { value: 'greeks', label: 'Greeks' },
] as const;
const MENU_KEYS: Record<Instrument, string> = { call: 'C', put: 'P', straddle: 'T', paired: 'R' };
const WIDE_PX = 1240;
const rowId = ({ strike }: ChainRow) => strike;

/** Where a straddle or pair has no book at the strike, its two legs go to the multi-leg ticket. */
function trade(row: ChainRow, instrument: Instrument, side: SideName): void {
  const quote = quoteOf(row, instrument);
  if (quote) return openTicket({ contract: quote.contract, side });
  openWithLegs([
    { contract: row.call.quote.contract, side },
    { contract: row.put.quote.contract, side: instrument === 'paired' ? opposite(side) : side },
  ]);
}

function menuOf(row: ChainRow): MenuEntry[] {
  const sides = ['buy', 'sell'] as const;
  const tickets = INSTRUMENTS.flatMap((instrument) =>
    sides.map((side) => ({
      label: `${SIDE_LABELS[side]} ${INSTRUMENT_NAMES[instrument]}…`,
      key: `${side === 'sell' ? 'Shift+' : ''}${MENU_KEYS[instrument]}`,
      run: () => trade(row, instrument, side),
    })),
  );
  const legs = (['call', 'put'] as const).flatMap((type) =>
    sides.map((side) => ({
      label: `${SIDE_LABELS[side]} ${type}`,
      run: () => addLeg({ contract: row[type].quote.contract, side }),
    })),
  );
  return [...tickets, 'separator', { label: 'Add to the multi-leg ticket', entries: legs }];
}

export function OptionChain() {
  const choice = useUnderlyingChoice(({ optionExpiries }) => optionExpiries.length > 0);
  const [chosenExpiry, setExpiry] = useState('');
  const [view, setView] = useState<'prices' | 'greeks'>('prices');
  const [showSmile, setShowSmile] = useState(false);
  const [measure, { width }] = useSize();
  const columnSet = view === 'prices' && width < WIDE_PX ? 'narrow' : view;

  const { underlying = '', optionExpiries = [] } = choice.underlying ?? {};
  const expiry = listedExpiry(chosenExpiry, choice.underlying);
  const { data, refusal } = useQuery(expiry ? { type: 'query.optionChain', underlying, expiry } : null);
  const [member, client] = [useMember(), useSelectedClient()];
  const positions = useQuery(client ? { type: 'query.positions', member, client } : null).data;
  const rows = useMemo(() => data && chainRows(data, positions), [data, positions]);
  const { grid, setGrid, frame, options, goToTheMoney } = useCentring(data && `${underlying} ${expiry}`);
  const focusedTrade = () => tradeAt(grid?.getFocusedCell()?.column.getColId() ?? '');

  return (
    <>
      <Toolbar>
        <UnderlyingPicker {...choice} />
        <Select
          aria-label="Expiry"
          options={optionExpiries.map((date) => ({ value: date, label: calendarDate(date) }))}
          value={expiry ?? ''}
          onChange={setExpiry}
        />
        <Tabs label="Columns" options={VIEWS} value={view} onChange={setView} />
        <Checkbox label="Smile" checked={showSmile} onChange={setShowSmile} />
        <Button onClick={goToTheMoney}>Go to the money</Button>
        <Spacer />
        {data &&
          Object.entries({ Spot: data.spot, Forward: data.forward, Days: data.daysToExpiry }).map(
            ([name, value]) => (
              <span key={name} className="chain-figure">
                <span className="muted">{name}</span> {value}
              </span>
            ),
          )}
      </Toolbar>
      <div ref={measure} />
      <div ref={frame} className="chain">
        <Grid
          key={view}
          id={`chain.${view}`}
          columns={COLUMNS[columnSet]}
          options={options}
          rowId={rowId}
          rows={rows}
          refusal={refusal}
          empty={{ title: 'No strikes are listed for this expiry' }}
          onReady={setGrid}
          onSelect={(row) => selectContract(quoteOf(row, focusedTrade().instrument)?.contract ?? null)}
          onActivate={(row) => trade(row, focusedTrade().instrument, focusedTrade().side)}
          menu={menuOf}
        />
      </div>
      {showSmile && data && rows && (
        <div className="chain-smile">
          <LineChart
            label="Volatility smile"
            lines={[{ name: 'Implied volatility of out-of-the-money options', points: smilePoints(rows) }]}
            marks={[{ x: Number(data.forward), label: 'Forward' }]}
            formatX={String}
            formatY={(percent) => `${percent.toFixed(2)}%`}
          />
        </div>
      )}
      <Hints>
        <span>Enter or a double click buys from an ask and sells to a bid</span>
        {INSTRUMENTS.map((instrument) => (
          <span key={instrument}>
            <Key chord={MENU_KEYS[instrument]} /> {INSTRUMENT_NAMES[instrument]}
          </span>
        ))}
        <span>
          with <Key chord="Shift" /> to sell
        </span>
        <Spacer />
        <span>Shaded: in the money</span>
      </Hints>
    </>
  );
}
