import { useState } from 'react';
import { Grid } from '../../components/grid/Grid';
import { useQuery } from '../../connection/hooks';
import { annulmentRowId, REQUEST_COLUMNS } from './columns';
import { Detail } from './Detail';

const EMPTY = {
  title: 'No annulment requests',
  hint: 'Requests made, and requests from the other side of a trade, appear here.',
};

/** A member's requests, or without `member` everyone's. The latest is open until another is chosen. */
export function Requests({ member }: { member?: string }) {
  const { data, refusal } = useQuery({ type: 'query.annulments', member });
  const [chosen, setChosen] = useState<number>();
  const shown = data?.find(({ annulmentId }) => annulmentId === chosen) ?? data?.at(-1);
  return (
    <>
      <Grid
        id="annulments"
        columns={REQUEST_COLUMNS}
        rowId={annulmentRowId}
        rows={data}
        refusal={refusal}
        empty={EMPTY}
        onSelect={({ annulmentId }) => setChosen(annulmentId)}
      />
      {shown && <Detail annulment={shown} />}
    </>
  );
}
