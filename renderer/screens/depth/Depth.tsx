import type { CSSProperties } from 'react';
import type { SideName } from '#shared/protocol/fields';
import type { DepthView, QuoteView } from '#shared/protocol/views/contracts';
import { sumOf } from '#shared/units/counts';
import { displayLots } from '#shared/units/money';
import { ContractPicker } from '../../components/ContractPicker';
import {
  clockTime,
  formatCount,
  MARKET_STATE_LABELS,
  opposite,
  SIDE_LABELS,
  signClass,
  withSign,
} from '../../components/format';
import { EmptyState, Figures, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { selectContract, useSelectedContract } from '../../state/selection';
import { openTicket } from '../../state/ticket';
import { LEVELS_SHOWN, levelsOf, type Level } from './levels';
import './depth.css';

interface SideProps {
  contract: string;
  side: SideName;
  level: Level;
  largest: number;
  ownLots: number;
}

function LevelCells({ contract, side, level, largest, ownLots }: SideProps) {
  const { price, lots, impliedLots, orders } = level;
  const notes = [
    ownLots > 0 && `${displayLots(ownLots)} of yours`,
    impliedLots > 0 && `${displayLots(impliedLots)} implied by calendar spreads`,
  ];
  const cells = [
    <td key="orders" className="numeric muted">
      {orders || '–'}
    </td>,
    <td key="lots" className="numeric" title={notes.filter(Boolean).join('; ')}>
      {ownLots > 0 && <span className="depth-own" role="img" aria-label="Includes your order" />}
      <span className={impliedLots > 0 ? 'depth-implied' : undefined}>{formatCount(lots)}</span>
    </td>,
    <td
      key="price"
      className={`depth-price ${side}`}
      style={{ '--share': `${(100 * lots) / largest}%` } as CSSProperties}
    >
      <button
        type="button"
        title={`${SIDE_LABELS[opposite(side)]} at ${price}`}
        onClick={() => openTicket({ contract, side: opposite(side), price })}
      >
        {price}
      </button>
    </td>,
  ];
  return side === 'buy' ? cells : cells.reverse();
}

function Book({ contract, depth }: { contract: string; depth: DepthView }) {
  const member = useMember();
  const own = useQuery(member ? { type: 'query.queue', member, contract } : null).data ?? [];
  const levels = { buy: levelsOf(depth, 'buy'), sell: levelsOf(depth, 'sell') };
  const largest = Math.max(...[...levels.buy, ...levels.sell].map(({ lots }) => lots));
  const cells = (side: SideName, index: number) => {
    const level = levels[side][index];
    if (!level)
      return (
        <td colSpan={3} className="depth-none muted">
          {index === 0 && (side === 'buy' ? 'No bids' : 'No offers')}
        </td>
      );
    const mine = own.filter((order) => order.side === side && order.price === level.price);
    const ownLots = sumOf(mine, (order) => order.pendingLots);
    return <LevelCells {...{ contract, side, level, largest, ownLots }} />;
  };
  return (
    <table className="depth-book" aria-label="Best five">
      <thead>
        <tr>
          {['Ord.', 'Lots', 'Bid', 'Ask', 'Lots', 'Ord.'].map((header, index) => (
            <th key={index}>{header}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: LEVELS_SHOWN }, (_, index) => (
          <tr key={index}>
            {cells('buy', index)}
            {cells('sell', index)}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={2}>{formatCount(depth.totalBidLots)}</td>
          <td colSpan={2} className="muted">
            Total lots
          </td>
          <td colSpan={2}>{formatCount(depth.totalAskLots)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** The day's range and the last price, drawn inside the band. */
function Band({ quote }: { quote: QuoteView }) {
  const [lower, upper] = [Number(quote.lowerBand), Number(quote.upperBand)];
  const along = (price: string | null) =>
    Math.max(0, Math.min(100, (100 * (Number(price ?? quote.basePrice) - lower)) / (upper - lower)));
  return (
    <div className="depth-band">
      <span className="muted">Band</span>
      {quote.lowerBand}
      <span className="depth-band-track" aria-hidden>
        <span style={{ left: `${along(quote.low)}%`, right: `${100 - along(quote.high)}%` }} />
        <i style={{ left: `${along(quote.last)}%` }} />
      </span>
      {quote.upperBand}
    </div>
  );
}

function Statistics({ quote }: { quote: QuoteView }) {
  return (
    <div className="depth-statistics">
      <Figures
        columns={2}
        items={[
          ['Open', quote.open],
          ['Volume', formatCount(quote.volume)],
          ['High', quote.high],
          ['Open int.', formatCount(quote.openInterest)],
          ['Low', quote.low],
          ['Average', quote.averagePrice],
          ['Base', quote.basePrice],
          ['Last', quote.lastTime && `${formatCount(quote.lastLots)} at ${clockTime(quote.lastTime)}`],
        ]}
      />
      <Band quote={quote} />
    </div>
  );
}

function LastPrice({ quote: { last, change, state } }: { quote: QuoteView }) {
  return (
    <span className="depth-last">
      <strong>{last ?? '–'}</strong>
      {state === 'open' ? (
        <span className={signClass(change)}>{change && withSign(change)}</span>
      ) : (
        <span className="warning">{MARKET_STATE_LABELS[state]}</span>
      )}
    </span>
  );
}

export function Depth() {
  const contract = useSelectedContract();
  const depth = useQuery(contract ? { type: 'query.depth', contract } : null);
  const quote = useQuery(contract ? { type: 'query.quotes', contracts: [contract] } : null).data?.[0];
  return (
    <>
      <Toolbar>
        <ContractPicker
          className="strong"
          style={{ flex: '1 1 100px', width: 100 }}
          value={contract}
          onPick={(picked) => selectContract(picked.contract)}
        />
        {quote && <LastPrice quote={quote} />}
      </Toolbar>
      {!contract && (
        <EmptyState title="No contract is selected">Choose a row in the market watch.</EmptyState>
      )}
      {depth.refusal && <EmptyState title={depth.refusal.message} />}
      {contract && depth.data && <Book contract={contract} depth={depth.data} />}
      {depth.data && quote && <Statistics quote={quote} />}
    </>
  );
}
