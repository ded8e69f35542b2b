import type { ReactNode } from 'react';
import type { ContractDetailView, QuoteView } from '#shared/protocol/views/contracts';
import { displayMoney } from '#shared/units/money';
import { Button } from '../../components/Button';
import { ContractBar, NoContract } from '../../components/ContractBar';
import { calendarDate, formatCount, SIDE_LABELS } from '../../components/format';
import { formatGreek } from '../../components/modelFormat';
import { EmptyState, Figures, Spacer } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useSelectedContract } from '../../state/selection';
import { openTicket } from '../../state/ticket';
import './contract.css';

type Section = { title: string; items: [string, ReactNode][] };

function daysLeft({ daysToExpiry }: ContractDetailView, quote: QuoteView | undefined): string {
  if (quote?.state === 'expired') return 'Expired';
  return daysToExpiry === 0 ? 'Expires today' : formatCount(daysToExpiry);
}

const today = (detail: ContractDetailView, quote: QuoteView | undefined): Section => ({
  title: 'Today',
  items: [
    ['Expiry', calendarDate(detail.expiry)],
    ['Days to expiry', daysLeft(detail, quote)],
    ['Underlying', detail.spot],
    ['Theoretical price', detail.theoretical],
    ['Last price', quote?.last],
    ['Base price', detail.basePrice],
    ['Price band', `${detail.lowerBand} to ${detail.upperBand}`],
    ...(detail.legs
      ? []
      : [['Open interest, lots', quote && formatCount(quote.openInterest)] as [string, ReactNode]]),
  ],
});

function analytics({ legs, option, bond }: ContractDetailView): Section[] {
  const sections: Section[] = [];
  if (legs) {
    const items = legs.map(({ contract, side }): Section['items'][number] => [
      contract,
      <span className={side}>{SIDE_LABELS[side]}</span>,
    ]);
    sections.push({ title: 'Buying one lot does this', items });
  }
  if (option) {
    const implied = option.impliedVolatilityPercent;
    sections.push({
      title: 'Greeks, per unit of the underlying',
      items: [
        ['Implied volatility', implied === null ? null : `${implied.toFixed(2)}%`],
        ['Delta', formatGreek(option.delta)],
        ['Gamma', formatGreek(option.gamma)],
        ['Vega, a volatility point', formatGreek(option.vega)],
        ['Theta, a day', formatGreek(option.theta)],
        ['Rho, a rate point', formatGreek(option.rho)],
      ],
    });
  }
  if (bond) {
    sections.push({
      title: `Underlying bond ${bond.spotSymbol}`,
      items: [
        ['Clean price', bond.cleanPrice],
        ['Accrued interest', bond.accrued],
        ['Yield', `${bond.yieldPercent}%`],
        ["Yield at the future's price", bond.futuresYieldPercent ? `${bond.futuresYieldPercent}%` : null],
        ['Macaulay duration, years', bond.macaulayDuration],
        ['Modified duration', bond.modifiedDuration],
        ['A basis point on one lot', displayMoney(bond.basisPointValue, 'INR')],
      ],
    });
  }
  return sections;
}

function Details({ detail }: { detail: ContractDetailView }) {
  const quote = useQuery({ type: 'query.quotes', contracts: [detail.contract] }).data?.[0];
  return (
    <div className="contract-details" role="group" aria-label="Details" tabIndex={0} data-autofocus>
      <div>
        {[today(detail, quote), ...analytics(detail)].map(({ title, items }) => (
          <div key={title}>
            <h2>{title}</h2>
            <Figures items={items} />
          </div>
        ))}
      </div>
      <div>
        <h2>{detail.description}</h2>
        <table className="table">
          <tbody>
            {detail.specification.map(({ label, value }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{value}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

export function ContractInformation() {
  const contract = useSelectedContract();
  const { data, refusal } = useQuery(contract === null ? null : { type: 'query.contract', contract });
  return (
    <>
      <ContractBar>
        <Spacer />
        {(['buy', 'sell'] as const).map((side) => (
          <Button key={side} variant={side} disabled={!data} onClick={() => openTicket({ contract, side })}>
            {SIDE_LABELS[side]}…
          </Button>
        ))}
      </ContractBar>
      {contract === null && <NoContract />}
      {refusal && <EmptyState title={refusal.message} />}
      {data && <Details detail={data} />}
    </>
  );
}
