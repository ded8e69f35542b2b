import { useState, type ReactNode } from 'react';
import { Select } from '../../components/Fields';
import { calendarDate } from '../../components/format';
import { EmptyState } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useSession } from '../../state/session';

/** Stands in for an answer that has not come. The wait is long enough to explain only during a skip. */
export function Awaited() {
  const skipping = useSession(({ status }) => Boolean(status?.skipping));
  if (!skipping) return null;
  return <EmptyState title="The clock is skipping">This will show by the time the skip ends.</EmptyState>;
}

/** Gives its child a settled date and the list to choose it from. It follows the latest until another is chosen. */
export function SettledDay({ children }: { children: (date: string, picker: ReactNode) => ReactNode }) {
  const { data: days, refusal } = useQuery({ type: 'query.days' });
  const [chosen, setChosen] = useState<string | null>(null);
  const latest = days?.at(-1);
  if (refusal) return <EmptyState title={refusal.message} />;
  if (!days) return <Awaited />;
  if (latest === undefined) {
    return (
      <EmptyState title="No day has been settled yet">
        Settlement follows the close. To get there now, choose Next day from the Session menu.
      </EmptyState>
    );
  }
  const date = chosen ?? latest;
  const options = days.map((value) => ({ value, label: calendarDate(value) })).reverse();
  return children(
    date,
    <Select
      aria-label="Date"
      options={options}
      value={date}
      onChange={(value) => setChosen(value === latest ? null : value)}
    />,
  );
}

export const PROVISIONAL_NOTE = 'Provisional: trades can be corrected until midnight';
