import type { ShortfallView } from '#shared/protocol/views/gold';
import { Button } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import { EmptyState, Figures } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { RoleGate } from '../../components/RoleGate';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { HandleDefaultDialog, MarginsDialog, StaffPriceDialog } from './clearingDialogs';
import { dollars } from './format';
import { Section } from './Section';
import { Shortfall } from './Shortfall';

const percent = (value: string | number): string => `${Number(value).toFixed(2)}%`;

function DefaultActions({ shortfall: { member, inDefault, positions } }: { shortfall: ShortfallView }) {
  async function realise() {
    const message = `Calls on ${member}'s banks and sells its pledged receipts until the debt is paid.`;
    if (await confirmAction({ title: 'Realise collateral?', message, action: 'Realise' })) {
      await command({ type: 'default.realiseCollateral', member });
    }
  }
  if (!inDefault) return <span className="muted">Not in default</span>;
  return (
    <>
      <Button onClick={() => void realise()}>Realise collateral…</Button>
      <Button
        variant="danger"
        disabled={positions.length === 0}
        onClick={() => showDialog((close) => <HandleDefaultDialog member={member} onClose={close} />)}
      >
        Close positions…
      </Button>
    </>
  );
}

/** The operator's side of IIBX: imposed margins, tier 6 prices, its funds, and members in shortfall. */
export const GoldClearing = () => (
  <RoleGate role="operator">
    <Overview />
  </RoleGate>
);

function Overview() {
  const { data, refusal } = useQuery({ type: 'query.goldClearing' });
  if (!data) return <RefusalNotice refusal={refusal} />;
  const { funds, shortfalls } = data;
  const opens = (Form: typeof MarginsDialog) => () =>
    showDialog((close) => <Form clearing={data} onClose={close} />);
  const staffPrices = data.staffPrices.filter(({ price }) => price !== null);
  return (
    <div className="gold-columns">
      <div className="gold-side">
        <Section
          title="Margin rates"
          actions={
            <Button data-autofocus onClick={opens(MarginsDialog)}>
              Impose…
            </Button>
          }
        >
          <div className="gold-figures">
            <Figures
              items={[
                ['Initial', percent(data.initialPercent)],
                ['Additional', percent(data.additionalPercent)],
                ['Special on longs', percent(data.specialLongPercent)],
                ['Special on shorts', percent(data.specialShortPercent)],
              ]}
            />
          </div>
        </Section>
        <Section
          title="Settlement prices set for today (tier 6)"
          actions={<Button onClick={opens(StaffPriceDialog)}>Set…</Button>}
        >
          <div className="gold-figures">
            {staffPrices.length === 0 ? (
              <span className="muted">None: trades and spot decide, by tiers 1 to 5.</span>
            ) : (
              <Figures items={staffPrices.map(({ contract, price }) => [contract, price])} />
            )}
          </div>
        </Section>
        <Section title="Funds, USD">
          <div className="gold-figures">
            <Figures
              items={[
                ['Settlement Guarantee Fund', dollars(funds.guaranteeFund)],
                ['Awareness programmes', dollars(funds.awareness)],
                ['Administration', dollars(funds.administration)],
                ['Paid in for delivery', dollars(funds.paidIn)],
                ['Receipts paid in', `${data.receipts.paidIn} kg`],
              ]}
            />
          </div>
        </Section>
      </div>
      <div>
        {shortfalls.length === 0 && (
          <EmptyState title="No member is short of dollars">
            A member appears here when its cash fails a 15:00 pay-in.
          </EmptyState>
        )}
        {shortfalls.map((shortfall) => (
          <Section
            key={shortfall.member}
            title={`Member ${shortfall.member}`}
            actions={<DefaultActions shortfall={shortfall} />}
          >
            <Shortfall shortfall={shortfall} />
          </Section>
        ))}
      </div>
    </div>
  );
}
