import type { PayoffView } from '#shared/protocol/requests/payoff';
import { displayMoney, Money, type QuoteCurrency } from '#shared/units/money';
import { LineChart } from '../../components/charts/LineChart';
import { calendarDate } from '../../components/format';
import { EmptyState, Figures } from '../../components/Layout';
import { formatEstimate } from '../../components/modelFormat';
import { useQuery } from '../../connection/hooks';
import type { OrderLeg } from './legs';

function outcome(profit: string | null, unlimited: string, currency: QuoteCurrency) {
  if (profit === null)
    return <span className={unlimited === 'profit' ? 'up' : 'down'}>Unlimited {unlimited}</span>;
  const amount = new Money(profit);
  const [tone, word] = amount.lt(0) ? ['down', 'loss'] : ['up', 'profit'];
  return (
    <span className={tone}>
      {displayMoney(amount.abs(), currency)} {word}
    </span>
  );
}

function PayoffChart({ payoff }: { payoff: PayoffView }) {
  const { curve, currency, forward, breakEvens, bounds, expiry } = payoff;
  const decimals = forward.split('.')[1]?.length ?? 0;
  const line = (when: 'today' | 'atExpiry') => curve.map((point) => ({ x: point.price, y: point[when] }));
  return (
    <>
      <LineChart
        label="Payoff"
        lines={[
          { name: `${currency} on ${calendarDate(expiry)}`, points: line('atExpiry') },
          { name: 'Today', points: line('today'), colour: 'accent', dashed: true },
        ]}
        marks={[
          { x: Number(forward), label: `Forward ${forward}` },
          ...breakEvens.map((price) => ({ x: Number(price), label: price })),
        ]}
        formatX={(price) => price.toFixed(decimals)}
        formatY={(profit) => formatEstimate(profit, currency)}
        profit
      />
      <Figures
        items={[
          [bounds ? 'Breaks even at' : 'Breaks even at about', breakEvens.join(' and ') || 'No price'],
          ['At best', bounds && outcome(bounds.best, 'profit', currency)],
          ['At worst', bounds && outcome(bounds.worst, 'loss', currency)],
        ]}
      />
      <p className="muted">
        {bounds
          ? 'At the limit prices, before charges, over any final price from zero up.'
          : 'At the first expiry. Later legs are valued by model, with volatility and the gap between months unchanged.'}
      </p>
    </>
  );
}

/** Profit against the price of the underlying. Null legs are not complete yet. */
export function Payoff({ legs }: { legs: OrderLeg[] | null }) {
  const drawable =
    legs?.length && legs.every(({ lots }) => Number.isInteger(lots) && lots > 0 && lots <= 1e6);
  const { data, refusal } = useQuery(drawable ? { type: 'query.payoff', legs } : null, {
    keepPrevious: true,
  });
  return (
    <div className="payoff">
      {data ? (
        <PayoffChart payoff={data} />
      ) : (
        <EmptyState title="No payoff to draw">
          {refusal?.message ?? 'It appears once every leg has a contract, whole lots and a price.'}
        </EmptyState>
      )}
    </div>
  );
}
