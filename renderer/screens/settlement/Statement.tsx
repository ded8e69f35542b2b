import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/Button';
import { ClientPicker } from '../../components/ClientPicker';
import { EmptyState, Spacer, Toolbar } from '../../components/Layout';
import { printElement } from '../../components/print';
import { useQuery } from '../../connection/hooks';
import { useMember, useSelectedClient } from '../../state/desk';
import { Awaited, SettledDay } from './SettledDay';
import { StatementSheet } from './StatementSheet';

function Day({ date, picker }: { date: string; picker: ReactNode }) {
  const member = useMember();
  const tradingClient = useSelectedClient();
  const [chosen, setChosen] = useState<string>();
  const client = chosen ?? tradingClient;
  const sheet = useRef<HTMLElement>(null);
  const { data, refusal, loading } = useQuery(
    client ? { type: 'query.statement', date, member, client } : null,
  );
  if (!client) return <EmptyState title="This member has no clients" />;
  return (
    <>
      <Toolbar>
        {picker}
        <ClientPicker value={client} onChange={setChosen} />
        <Spacer />
        <Button disabled={!data} onClick={() => sheet.current && printElement(sheet.current)}>
          Print…
        </Button>
      </Toolbar>
      {loading && <Awaited />}
      {refusal && <EmptyState title={refusal.message} />}
      {data && (
        <div className="statement-scroll" tabIndex={0} data-autofocus>
          <StatementSheet ref={sheet} statement={data} />
        </div>
      )}
    </>
  );
}

export const Statement = () => (
  <SettledDay>{(date, picker) => <Day date={date} picker={picker} />}</SettledDay>
);
