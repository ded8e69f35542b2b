import type { ContractView, DepthView } from '#shared/protocol/views/contracts';
import { IconButton } from '../../components/Button';
import { ContractPicker } from '../../components/ContractPicker';
import { LotsInput, optionsOf, PriceInput, Select } from '../../components/Fields';
import { SIDE_LABELS } from '../../components/format';
import { useQuery } from '../../connection/hooks';
import type { Leg } from './store';

const SIDES = optionsOf(SIDE_LABELS);
const isOutright = ({ kind }: ContractView) => kind === 'future' || kind === 'option';

interface RowProps {
  name: string;
  leg: Leg;
  /** What the leg will be sent with: its own price, or the market's. */
  price: string | undefined;
  depth: DepthView | undefined;
  onChange: (leg: Leg | null) => void;
}

function LegRow({ name, leg, price, depth, onChange }: RowProps) {
  const { contract, side, lots } = leg;
  const detail = useQuery(contract ? { type: 'query.contract', contract } : null).data;
  return (
    <tr>
      <td>
        <Select
          aria-label={`${name} side`}
          className={`strong ${side}`}
          options={SIDES}
          value={side}
          onChange={(next) => onChange({ contract, lots, side: next })}
        />
      </td>
      <td>
        <ContractPicker
          aria-label={`${name} contract`}
          title={detail?.description}
          autoFocus={!contract}
          value={contract}
          accept={isOutright}
          onPick={(picked) => onChange({ side, lots, contract: picked.contract })}
        />
      </td>
      <td>
        <LotsInput
          aria-label={`${name} lots`}
          value={lots}
          onChange={(next) => onChange({ ...leg, lots: next })}
        />
      </td>
      <td data-follows={leg.price === undefined || undefined}>
        <PriceInput
          aria-label={`${name} price`}
          tick={detail?.tick ?? '0.0025'}
          start={detail?.basePrice}
          disabled={!contract}
          value={price ?? ''}
          onChange={(next) => onChange({ ...leg, price: next })}
        />
      </td>
      <td className="numeric buy">{depth?.bids[0]?.price ?? '–'}</td>
      <td className="numeric sell">{depth?.asks[0]?.price ?? '–'}</td>
      <td>
        <IconButton icon="close" label={`Remove ${name.toLowerCase()}`} onClick={() => onChange(null)} />
      </td>
    </tr>
  );
}

interface Props {
  legs: Leg[];
  prices: (string | undefined)[];
  depths: (DepthView | undefined)[];
  onChange: (legs: Leg[]) => void;
}

export function LegsTable({ legs, prices, depths, onChange }: Props) {
  return (
    <table className="table legs" aria-label="Legs">
      <thead>
        <tr>
          <th style={{ width: 64 }}>Side</th>
          <th>Contract</th>
          <th className="numeric" style={{ width: 62 }}>
            Lots
          </th>
          <th className="numeric" style={{ width: 80 }}>
            Limit
          </th>
          <th className="numeric" style={{ width: 62 }}>
            Bid
          </th>
          <th className="numeric" style={{ width: 62 }}>
            Ask
          </th>
          <td style={{ width: 28 }} />
        </tr>
      </thead>
      <tbody>
        {legs.map((leg, index) => (
          <LegRow
            key={index}
            name={`Leg ${index + 1}`}
            leg={leg}
            price={prices[index]}
            depth={depths[index]}
            onChange={(next) => onChange(legs.flatMap((each, at) => (at === index ? (next ?? []) : each)))}
          />
        ))}
      </tbody>
    </table>
  );
}
