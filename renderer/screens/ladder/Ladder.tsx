import { useState } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { ContractView } from '#shared/protocol/views/contracts';
import type { QueuedOrderView } from '#shared/protocol/views/trading';
import { counted } from '#shared/units/counts';
import { displayLots } from '#shared/units/money';
import { formatPrice, scaleOf } from '#shared/units/price';
import { Button, Key } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { ContractBar, NoContract } from '../../components/ContractBar';
import { LotsInput, Select } from '../../components/Fields';
import {
  formatCount,
  formatProfit,
  readDecimal,
  SIDE_LABELS,
  signClass,
  withSign,
} from '../../components/format';
import { Hints } from '../../components/Hints';
import { EmptyState, Spacer, Toolbar } from '../../components/Layout';
import { OrderPreview } from '../../components/OrderPreview';
import { useCpCode } from '../../components/useCpCode';
import { useQuery } from '../../connection/hooks';
import { newRef } from '../../connection/refs';
import { selectClient, useMember, useSelectedClient } from '../../state/desk';
import { useSelectedContract } from '../../state/selection';
import { command, toast } from '../../state/toasts';
import { RungTable, type Aim } from './RungTable';
import './ladder.css';

const DEPTH_LEVELS = 100;
const STEPS = [1, 2, 5, 10, 25].map((ticks) => ({
  value: String(ticks),
  label: `${counted(ticks, 'tick')} a row`,
}));

function Position({ contract }: { contract: string }) {
  const [member, client] = [useMember(), useSelectedClient()];
  const positions = useQuery(client ? { type: 'query.positions', member, client } : null).data;
  const position = positions?.find((each) => each.contract === contract);
  if (!position) return <span className="muted">No position</span>;
  const { netLots, averagePrice, dayProfit, settlementCurrency } = position;
  return (
    <>
      <span className="muted">Net</span> <b>{withSign(formatCount(netLots))}</b>{' '}
      {netLots !== 0 && `at ${averagePrice}`} <span className="muted">· Day&apos;s profit</span>{' '}
      <span className={signClass(dayProfit)}>{formatProfit(dayProfit, settlementCurrency)}</span>
    </>
  );
}

function Trading({ contract: { contract, tick, legs, family } }: { contract: ContractView }) {
  const [member, client] = [useMember(), useSelectedClient()];
  const { cpCode, cpCodePicker } = useCpCode(client);
  // Another contract starts again at one lot, so that a size meant for one is never clicked into another.
  const [lotsText, setLotsText] = useState('1');
  const [step, setStep] = useState(family === 'gold' ? 10 : 1);
  const [aim, setAim] = useState<Aim | null>(null);
  const quote = useQuery({ type: 'query.quotes', contracts: [contract] }).data?.[0];
  const depth = useQuery({ type: 'query.depth', contract, levels: DEPTH_LEVELS }).data;
  const queue = useQuery({ type: 'query.queue', member, contract }).data;

  const scale = scaleOf(tick);
  const lots = readDecimal(lotsText);
  const terms = lots !== null && client ? { member, client, cpCode, contract, lots: Number(lots) } : null;
  const aimed = terms && aim && { ...terms, side: aim.side, price: formatPrice(aim.ticks, scale) };
  const check = useQuery(aimed && { type: 'query.orderCheck', ...aimed }, { keepPrevious: true }).data;

  function place(side: SideName, price: string) {
    if (terms) void command({ type: 'order.place', ref: newRef(), ...terms, side, price });
    else toast(client ? 'Enter a number of lots above the ladder first.' : 'Add a client first.', 'error');
  }

  function move(orders: QueuedOrderView[], price: string) {
    for (const { ref } of orders) void command({ type: 'order.modify', member, ref, price });
  }

  function cancel(orders: readonly QueuedOrderView[]) {
    for (const { ref } of orders) void command({ type: 'order.cancel', member, ref });
  }

  return (
    <>
      <Toolbar>
        <label className="ladder-lots">
          Lots <LotsInput maxLength={20} value={lotsText} onChange={setLotsText} invalid={lots === null} />
        </label>
        <Select
          aria-label="Ticks a row"
          options={STEPS}
          value={String(step)}
          onChange={(ticks) => {
            setStep(Number(ticks));
            setAim(null);
          }}
        />
        {cpCodePicker}
        <Button disabled={!queue?.length} onClick={() => cancel(queue ?? [])}>
          Cancel all
        </Button>
      </Toolbar>
      {!legs && (
        <div className="ladder-position truncated">
          <Position contract={contract} />
        </div>
      )}
      {quote && depth && queue ? (
        <RungTable
          key={step}
          market={{ quote, depth, queue }}
          {...{ scale, step, aim }}
          onAim={setAim}
          onPlace={place}
          onMove={move}
          onCancel={cancel}
        />
      ) : (
        <Spacer />
      )}
      <div className="ladder-preview">
        {aimed ? (
          <b className={aimed.side}>
            {SIDE_LABELS[aimed.side]} {displayLots(aimed.lots)} at {aimed.price}
          </b>
        ) : (
          <span className="muted">
            A click under Bids buys, and under Asks sells, at once and with no ticket. Drag an order to move
            it.
          </span>
        )}
        {check?.refusal ? (
          <span className="error">{check.refusal.message}</span>
        ) : (
          check && <OrderPreview check={{ ...check, value: null }} />
        )}
      </div>
      <Hints>
        {Object.entries({ B: 'buy', S: 'sell', M: 'move', Delete: 'cancel', Space: 'centre' }).map(
          ([chord, deed]) => (
            <span key={chord}>
              <Key chord={chord} /> {deed}
            </span>
          ),
        )}
        <span>* implied</span>
      </Hints>
    </>
  );
}

export function Ladder() {
  const contract = useSelectedContract();
  const client = useSelectedClient();
  const { data, refusal } = useQuery(contract === null ? null : { type: 'query.contract', contract });
  return (
    <>
      <ContractBar>
        <ClientPicker
          style={{ flex: '1 1 90px', width: 0, maxWidth: 220 }}
          value={client}
          onChange={selectClient}
        />
      </ContractBar>
      {contract === null && <NoContract />}
      {refusal && <EmptyState title={refusal.message} />}
      {data && <Trading key={contract} contract={data} />}
    </>
  );
}
