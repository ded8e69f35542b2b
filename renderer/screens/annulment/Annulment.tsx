import { useState } from 'react';
import type { TradeView } from '#shared/protocol/views/trading';
import { Button } from '../../components/Button';
import { optionsOf } from '../../components/Fields';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import { RoleGate } from '../../components/RoleGate';
import { useQuery, useTopic } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { TRADE_COLUMNS, tradeRowId } from '../admin/AllTrades';
import { annulmentRowId, PUBLISHED_COLUMNS } from './columns';
import { askAnnulment } from './RequestDialog';
import { Requests } from './Requests';

const TABS = optionsOf({ requests: 'Requests', new: 'New request', published: 'Published list' });
type Tab = (typeof TABS)[number]['value'];

const NO_TRADES = { title: 'No trades today', hint: "Only today's trades can be annulled." };
const NONE_PUBLISHED = {
  title: 'Nothing is published',
  hint: 'The exchange lists every request, review and decision here.',
};

function NewRequest({ member }: { member: string }) {
  const feed = useTopic({ name: 'trades', member });
  const [trade, setTrade] = useState<TradeView>();
  return (
    <>
      <Toolbar>
        <span className="muted">
          Choose a trade to see which conditions hold, and the fee, before anything is sent.
        </span>
        <Spacer />
        <Button disabled={!trade} onClick={() => trade && askAnnulment(trade)}>
          Request annulment…
        </Button>
      </Toolbar>
      <Grid
        id="annulment.trades"
        columns={TRADE_COLUMNS}
        rowId={tradeRowId}
        feed={feed}
        empty={NO_TRADES}
        onCurrentRow={setTrade}
        onActivate={askAnnulment}
      />
    </>
  );
}

function Published() {
  const { data, refusal } = useQuery({ type: 'query.publishedAnnulments' });
  return (
    <Grid
      id="annulment.published"
      columns={PUBLISHED_COLUMNS}
      rowId={annulmentRowId}
      rows={data}
      refusal={refusal}
      empty={NONE_PUBLISHED}
    />
  );
}

export function Annulment() {
  const member = useMember();
  const count = useQuery({ type: 'query.annulments', member }).data?.length ?? 0;
  // A choice of tab lasts until another request is made or received.
  const [choice, setChoice] = useState<{ tab: Tab; count: number }>();
  const tab = choice?.count === count ? choice.tab : count > 0 ? 'requests' : 'new';
  return (
    <>
      <Toolbar>
        <Tabs
          label="Trade annulment"
          options={TABS}
          value={tab}
          onChange={(next) => setChoice({ tab: next, count })}
        />
      </Toolbar>
      {tab === 'requests' && <Requests member={member} />}
      {tab === 'new' && (
        <RoleGate role="admin">
          <NewRequest member={member} />
        </RoleGate>
      )}
      {tab === 'published' && <Published />}
    </>
  );
}
