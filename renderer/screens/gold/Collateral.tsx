import type { CollateralView, ReceiptsView } from '#shared/protocol/views/gold';
import { displayGrade } from '#shared/rulebook/goldDelivery';
import { Money, moneyText } from '#shared/units/money';
import { Button } from '../../components/Button';
import { calendarDate } from '../../components/format';
import { Figures, Meter, Notice, Spacer, Toolbar } from '../../components/Layout';
import { RefusalNotice } from '../../components/RefusalNotice';
import { useQuery } from '../../connection/hooks';
import { useDesk, useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { showFundsDialog } from '../margin/FundsDialog';
import { AddReceiptsDialog, LodgeDialog, PledgeDialog } from './collateralDialogs';
import { dollars } from './format';
import { Section, Table } from './Section';

function Valuation({ member, collateral }: { member: string; collateral: CollateralView }) {
  const { data: margin } = useQuery({ type: 'query.margin', member, currency: 'USD' });
  const { cashPercent, haircutPercent, receiptsValue, receiptsCounted } = collateral;
  const clears = useDesk(({ members }) => members.some(({ clearingMember }) => clearingMember === member));
  const withCleared: [string, string][] =
    clears && margin ? [["With its trading members'", dollars(margin.collateral)]] : [];
  return (
    <Section title="What it counts for, USD">
      <div className="gold-figures">
        <Figures
          items={[
            ['Cash', dollars(collateral.cash)],
            [
              'Fixed deposits and letters of credit',
              dollars(moneyText(new Money(collateral.cashEquivalents).minus(collateral.cash))),
            ],
            [
              `Receipts at ${collateral.receiptPrice}, less a ${haircutPercent}% haircut`,
              dollars(receiptsValue),
            ],
            [`Receipts counted under the ${cashPercent}% cash rule`, dollars(receiptsCounted)],
            ['Collateral', <strong>{dollars(collateral.total)}</strong>],
            ...withCleared,
            ['Margin', margin && dollars(margin.total)],
            ['Free', margin && dollars(margin.free)],
            ['Used', margin && `${margin.utilisationPercent}%`],
          ]}
        />
        {receiptsCounted !== receiptsValue && (
          <Notice tone="warning">
            Cash and its equivalents must be {cashPercent}% of the total, so some receipts do not count.
          </Notice>
        )}
        {collateral.concentration && (
          <Notice>The member's own concentration margin is {collateral.concentration}.</Notice>
        )}
      </div>
    </Section>
  );
}

function PledgeButton({ receipts }: { receipts: ReceiptsView }) {
  if (receipts.forImport) return <span className="muted">For import only</span>;
  return (
    <Button onClick={() => showDialog((close) => <PledgeDialog receipts={receipts} onClose={close} />)}>
      Pledge…
    </Button>
  );
}

/** A member's collateral with IIBX. BSE takes only cash, which the margin screen shows. */
export function Collateral() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.collateral', member });
  if (!data) return <RefusalNotice refusal={refusal} />;
  return (
    <>
      <Toolbar>
        <Button data-autofocus onClick={() => showFundsDialog('deposit', 'USD')}>
          Deposit cash…
        </Button>
        <Button onClick={() => showFundsDialog('withdraw', 'USD')}>Withdraw cash…</Button>
        <Button onClick={() => showDialog((close) => <LodgeDialog onClose={close} />)}>
          Lodge FD or SBLC…
        </Button>
        <Button onClick={() => showDialog((close) => <AddReceiptsDialog onClose={close} />)}>
          Add receipts…
        </Button>
        <Spacer />
        <span className="muted">IIBX only: it shares no collateral with BSE.</span>
      </Toolbar>
      <div className="gold-columns">
        <div className="gold-side">
          <Valuation member={member} collateral={data} />
          <Section title="IIBX's exposure to your banks, USD">
            <Table
              label="Banks"
              rows={data.banks}
              empty="No bank has issued a deposit or a letter of credit for this member."
              columns={[
                ['Bank', ({ bank }) => bank],
                ['>All members', ({ exposure }) => dollars(exposure)],
                ['>Limit', ({ limit }) => dollars(limit)],
                [
                  '',
                  ({ bank, exposure, limit }) => (
                    <Meter
                      label={`Exposure to ${bank}`}
                      percent={(100 * Number(exposure)) / Number(limit) || 0}
                    />
                  ),
                ],
              ]}
            />
          </Section>
        </div>
        <div>
          <Section title="Lodged with IIBX">
            <Table
              label="Lodged collateral"
              rows={data.items}
              empty="Only cash so far. Fixed deposits, letters of credit and pledged receipts appear here."
              columns={[
                ['Item', ({ description }) => description],
                ['Until', ({ expires }) => expires && calendarDate(expires)],
                ['>Value, USD', ({ marketValue }) => dollars(marketValue)],
                ['>After haircut', ({ value }) => dollars(value)],
                [
                  '',
                  ({ id }) => (
                    <Button onClick={() => void command({ type: 'collateral.release', member, id })}>
                      Release
                    </Button>
                  ),
                ],
              ]}
            />
          </Section>
          <Section title="Clients' free receipts">
            <Table
              label="Free receipts"
              rows={data.receipts}
              empty="No client holds a free depository receipt."
              columns={[
                ['Client', ({ client }) => client],
                ['Gold', displayGrade],
                ['>Kg', ({ lots }) => lots],
                ['', (receipts) => <PledgeButton receipts={receipts} />],
              ]}
            />
          </Section>
        </div>
      </div>
    </>
  );
}
