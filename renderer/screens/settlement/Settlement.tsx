import { useMemo, useState, type ReactNode } from 'react';
import { SETTLEMENT_METHODS, type SettlementView } from '#shared/protocol/views/clearing';
import { Money, moneyText, sumMoney } from '#shared/units/money';
import { ClientPicker } from '../../components/ClientPicker';
import { Checkbox, optionsOf, TextInput } from '../../components/Fields';
import { Grid, type GridProps } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import type { Refused } from '../../connection';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import {
  CHARGE_COLUMNS,
  EXERCISE_COLUMNS,
  OBLIGATION_COLUMNS,
  PRICE_COLUMNS,
  type ChargeRow,
  type ExerciseRow,
  type ObligationRow,
  type PriceRow,
} from './columns';
import { CHARGE_LABELS, OBLIGATION_LABELS } from './labels';
import { PROVISIONAL_NOTE, SettledDay } from './SettledDay';

const TABS = optionsOf({
  obligations: 'Obligations',
  prices: 'Prices',
  charges: 'Charges',
  exercise: 'Exercise',
});

interface PageProps {
  data: SettlementView | undefined;
  refusal: Refused | null;
  /** Empty for all. */
  client: string;
}

/** A grid with the selected row's working written out beneath it. */
function WorkedGrid<Row extends { working: string }>({
  titleOf,
  ...grid
}: GridProps<Row> & { titleOf: (row: Row) => string }) {
  const [row, setRow] = useState<Row>();
  return (
    <>
      <Grid {...grid} onCurrentRow={setRow} />
      {Boolean(grid.rows?.length) && (
        <div className="settlement-working" role="status" aria-label="Working">
          {row ? (
            <>
              <strong>{titleOf(row)}</strong>
              {row.working}
            </>
          ) : (
            <span className="muted">Select a row to see how it was worked out.</span>
          )}
        </div>
      )}
    </>
  );
}

const total = (amounts: string[]): string => moneyText(sumMoney(amounts));
const obligationId = ({ client, contract, kind, currency }: ObligationRow) =>
  `${client} ${contract} ${kind} ${currency}`;

function Obligations({ data, refusal, client }: PageProps) {
  const rows = useMemo(
    () =>
      data?.obligations
        .filter((row) => !client || row.client === client)
        .sort((a, b) => a.client.localeCompare(b.client)),
    [data, client],
  );
  const totals = useMemo(
    () =>
      [...new Set(rows?.map(({ currency }) => currency))].map((currency) => {
        const amount = total(rows?.filter((row) => row.currency === currency).map((row) => row.amount) ?? []);
        return { member: '', client: `Net ${currency}`, contract: '', amount, currency, working: '' };
      }),
    [rows],
  );
  return (
    <WorkedGrid<ObligationRow>
      id="settlement.obligations"
      columns={OBLIGATION_COLUMNS}
      rowId={obligationId}
      rows={rows}
      totals={totals}
      refusal={refusal}
      empty={{
        title: 'Nothing to pay or receive',
        hint: 'No future was held or traded, and no option traded or exercised.',
      }}
      titleOf={(row) => `${row.client} · ${row.contract} · ${row.kind ? OBLIGATION_LABELS[row.kind] : ''}`}
    />
  );
}

const priceId = ({ contract }: PriceRow) => contract;

const futuresFirst = (prices: SettlementView['prices']) => [
  ...prices.filter(({ kind }) => kind === 'future'),
  ...prices.filter(({ kind }) => kind !== 'future'),
];

function Prices({ data, refusal, search }: PageProps & { search: string }) {
  const rows = useMemo(
    () =>
      data &&
      futuresFirst(data.prices).map((row) => {
        const decimals = row.price.length - row.price.indexOf('.') - 1;
        return { ...row, change: new Money(row.price).minus(row.basePrice).toFixed(decimals) };
      }),
    [data],
  );
  return (
    <WorkedGrid<PriceRow>
      id="settlement.prices"
      columns={PRICE_COLUMNS}
      rowId={priceId}
      rows={rows}
      search={search}
      refusal={refusal}
      empty={{
        title: 'No contract matches',
        hint: 'Options that nobody traded or holds are under Every contract.',
      }}
      titleOf={(row) => `${row.contract} · ${row.price} · ${SETTLEMENT_METHODS[row.method]}`}
    />
  );
}

const chargeId = ({ client, category }: ChargeRow) => `${client} ${category}`;

function Charges({ data, refusal, client }: PageProps) {
  const rows = useMemo(() => data?.charges.filter((row) => !client || row.client === client), [data, client]);
  const totals = useMemo(() => {
    if (!rows?.length) return [];
    const turnover = total(rows.map((row) => row.turnover));
    return [
      { member: '', client: 'Total', turnover, amount: total(rows.map((row) => row.amount)), working: '' },
    ];
  }, [rows]);
  return (
    <WorkedGrid<ChargeRow>
      id="settlement.charges"
      columns={CHARGE_COLUMNS}
      rowId={chargeId}
      rows={rows}
      totals={totals}
      refusal={refusal}
      empty={{ title: 'No charges', hint: 'Nothing was traded on BSE that day.' }}
      titleOf={(row) => `${row.client} · ${row.category ? CHARGE_LABELS[row.category] : ''}`}
    />
  );
}

const exerciseId = ({ contract, holder, writer }: ExerciseRow) => `${contract} ${holder} ${writer}`;

function Exercise({ data, refusal, client }: PageProps) {
  const rows = useMemo(() => {
    const byId = new Map<string, ExerciseRow>();
    for (const { contract, lots, holderClient, writerClient } of data?.assignments ?? []) {
      if (client && holderClient !== client && writerClient !== client) continue;
      const row = {
        contract,
        lots,
        holder: holderClient || 'Another member',
        writer: writerClient || 'Another member',
      };
      byId.set(exerciseId(row), { ...row, lots: lots + (byId.get(exerciseId(row))?.lots ?? 0) });
    }
    return data && [...byId.values()];
  }, [data, client]);
  return (
    <Grid
      id="settlement.exercise"
      columns={EXERCISE_COLUMNS}
      rowId={exerciseId}
      rows={rows}
      refusal={refusal}
      empty={{
        title: 'No option was exercised',
        hint: 'At expiry, options in the money are exercised and assigned at random.',
      }}
    />
  );
}

function Day({ date, picker }: { date: string; picker: ReactNode }) {
  const member = useMember();
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('obligations');
  const [client, setClient] = useState('');
  const [search, setSearch] = useState('');
  const [everyContract, setEveryContract] = useState(false);
  const prices = tab !== 'prices' ? 'none' : everyContract ? 'all' : 'active';
  const { data, refusal } = useQuery({ type: 'query.settlement', date, member, prices });
  const page = { data, refusal, client };
  return (
    <>
      <Toolbar>
        {picker}
        <Tabs label="Part of the settlement" options={TABS} value={tab} onChange={setTab} />
        {tab === 'prices' ? (
          <>
            <TextInput
              aria-label="Find a contract"
              placeholder="Find a contract"
              value={search}
              onChange={setSearch}
            />
            <Checkbox label="Every contract" checked={everyContract} onChange={setEveryContract} />
          </>
        ) : (
          <ClientPicker allLabel="All clients" value={client} onChange={setClient} />
        )}
        <Spacer />
        {data?.provisional && (
          <span className="warning" title={PROVISIONAL_NOTE}>
            Provisional until midnight
          </span>
        )}
      </Toolbar>
      {tab === 'obligations' && <Obligations {...page} />}
      {tab === 'prices' && <Prices {...page} search={search} />}
      {tab === 'charges' && <Charges {...page} />}
      {tab === 'exercise' && <Exercise {...page} />}
    </>
  );
}

export const Settlement = () => (
  <SettledDay>{(date, picker) => <Day date={date} picker={picker} />}</SettledDay>
);
