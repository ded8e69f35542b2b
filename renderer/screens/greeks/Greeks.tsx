import type { GridOptions } from 'ag-grid-community';
import { useMemo, useState } from 'react';
import type { ExposureView } from '#shared/protocol/views/risk';
import { Button } from '../../components/Button';
import { LineChart } from '../../components/charts/LineChart';
import { ClientPicker } from '../../components/ClientPicker';
import { contractMenu } from '../../components/contractMenu';
import { SteppedInput } from '../../components/Fields';
import { withSign } from '../../components/format';
import { Grid } from '../../components/grid/Grid';
import { Notice, Spacer, Toolbar } from '../../components/Layout';
import { formatEstimate } from '../../components/modelFormat';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { selectContract } from '../../state/selection';
import { COLUMNS } from './columns';
import { currencyTotals, exposureRows, type ExposureRow } from './rows';
import { MOVE_NAMES, moveProblem, MOVES, readMove, stepMove, type Move } from './whatIf';
import './greeks.css';

const STARTING_MOVES: Record<Move, string> = { movePercent: '1', volatilityPoints: '0', days: '0' };
const GRID: GridOptions<ExposureRow> = { rowClassRules: { strong: ({ data }) => !data?.contract } };
const rowId = ({ id }: ExposureRow) => id;
const formatMove = (percent: number) => `${withSign(String(percent))}%`;

function WhatIfChart({ exposure, movePercent }: { exposure: ExposureView; movePercent: number }) {
  const { underlying, currency, spot, curve } = exposure;
  const points = curve.map((point) => ({ x: point.movePercent, y: Number(point.profit) }));
  return (
    <LineChart
      label={`What-if profit in ${underlying}`}
      lines={[{ name: `Profit in ${currency} as ${underlying} moves from ${spot}`, points }]}
      marks={[{ x: movePercent, label: `What-if ${formatMove(movePercent)}` }]}
      formatX={formatMove}
      formatY={(profit) => formatEstimate(profit, currency)}
      profit
    />
  );
}

export function Greeks() {
  const member = useMember();
  const [client, setClient] = useState('');
  const [texts, setTexts] = useState(STARTING_MOVES);
  const [underlying, setUnderlying] = useState<string>();

  const read = (move: Move) => readMove(move, texts[move]) ?? 0;
  const unreadable = MOVE_NAMES.filter((move) => readMove(move, texts[move]) === null);
  const moves = {
    movePercent: read('movePercent'),
    volatilityPoints: read('volatilityPoints'),
    days: read('days'),
  };
  const { data, refusal } = useQuery(
    { type: 'query.exposure', member, client: client || undefined, ...moves },
    { keepPrevious: true },
  );
  const rows = useMemo(() => data && exposureRows(data), [data]);
  const totals = useMemo(() => (data && data.length > 1 ? currencyTotals(data) : undefined), [data]);
  const charted = data?.find((each) => each.underlying === underlying) ?? data?.[0];

  function select(row: ExposureRow) {
    setUnderlying(row.underlying);
    if (row.contract) selectContract(row.contract);
  }

  return (
    <div className="greeks">
      <Toolbar>
        <ClientPicker style={{ maxWidth: 130 }} allLabel="All clients" value={client} onChange={setClient} />
        <Spacer />
        <strong>What if</strong>
        {MOVE_NAMES.map((move) => (
          <label key={move} className="what-if">
            {MOVES[move].label}
            <SteppedInput
              value={texts[move]}
              invalid={unreadable.includes(move)}
              stepBy={(steps) => stepMove(move, texts[move], steps)}
              onChange={(text) => setTexts({ ...texts, [move]: text })}
            />
          </label>
        ))}
        <Button onClick={() => setTexts(STARTING_MOVES)}>Reset</Button>
      </Toolbar>
      {unreadable[0] && <Notice tone="error">{moveProblem(unreadable[0])} Until then it counts as 0.</Notice>}
      <Grid
        id="greeks"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        totals={totals}
        refusal={refusal}
        options={GRID}
        onSelect={select}
        menu={({ contract }) => (contract ? contractMenu(contract, client || undefined) : [])}
        empty={{
          title: 'No open positions',
          hint: 'Trade a future or an option to see how it answers a move.',
        }}
      />
      {charted && (
        <div className="what-if-chart">
          <WhatIfChart exposure={charted} movePercent={moves.movePercent} />
          <p className="muted">
            Model values in rupees, or dollars for gold. Delta and gamma are for a 1% move, vega and rho a
            point, theta a day.
          </p>
        </div>
      )}
    </div>
  );
}
