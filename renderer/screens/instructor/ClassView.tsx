import { useMemo, useState } from 'react';
import type { DeskRefusalView } from '#shared/protocol/views/hosting';
import { Button } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import { Grid } from '../../components/grid/Grid';
import { Notice, Spacer, Toolbar } from '../../components/Layout';
import type { MenuEntry } from '../../components/Menu';
import { useQuery } from '../../connection/hooks';
import { availableActions, runAction } from '../../shell/actions';
import { selectMember } from '../../state/desk';
import { useSession } from '../../state/session';
import { command } from '../../state/toasts';
import { showLoginDialog } from '../hosting/LoginDialog';
import { DESK_COLUMNS, deskRow, REFUSAL_COLUMNS, type DeskRow } from './columns';

const NO_DESKS = { title: 'No desks yet', hint: 'Add desks from a list of names, then host the session.' };
const NO_REFUSALS = {
  title: 'Nobody has been refused',
  hint: 'What the exchange refuses a desk appears here.',
};

const deskId = ({ member }: DeskRow) => member;
const refusalId = ({ number }: DeskRefusalView) => String(number);

async function removeDesk({ member, name }: DeskRow): Promise<void> {
  const message = `${name} (${member}) will be logged out, and left out of later sessions. The desk's orders and positions stay in this one.`;
  if (await confirmAction({ title: 'Take a desk out of the class', message, action: 'Take it out' })) {
    await command({ type: 'class.remove', members: [member] });
  }
}

const deskMenu = (desk: DeskRow): MenuEntry[] => [
  { label: "Show this desk's books", run: () => selectMember(desk.member) },
  ...desk.logins.map(({ user }) => ({
    label: `Login of ${user}…`,
    run: () => showLoginDialog(desk.member, user),
  })),
  'separator',
  { label: 'Take out of the class…', disabled: !desk.inClass, run: () => removeDesk(desk) },
];

function ActionButton({ action, label }: { action: string; label: string }) {
  if (!availableActions().some(({ id }) => id === action)) return null;
  return <Button onClick={() => runAction(action)}>{label}</Button>;
}

export function ClassView() {
  const { data, refusal } = useQuery({ type: 'query.class' });
  const paused = useSession(({ status }) => status?.paused);
  const [current, setCurrent] = useState<DeskRow>();
  const desks = useMemo(() => data?.desks.map(deskRow), [data]);
  const login = current?.logins[0];
  const unseated = data?.unseated.length ?? 0;
  return (
    <>
      <Toolbar>
        <ActionButton action="class.add" label="Add desks…" />
        <Button
          disabled={!login}
          onClick={() => current && login && showLoginDialog(current.member, login.user)}
        >
          Login…
        </Button>
        <ActionButton action="hosting.start" label="Hosting…" />
        <Spacer />
        <ActionButton action="clock.pause" label={paused ? 'Resume the clock' : 'Pause the clock'} />
        <ActionButton action="market.news" label="News…" />
        <ActionButton action="market.shock" label="Shock…" />
        <ActionButton action="drills.open" label="Drills" />
        <ActionButton action="panel.drillResults" label="Results" />
      </Toolbar>
      {unseated > 0 && (
        <Notice>
          {unseated === 1 ? 'One desk' : `${unseated} desks`} of the class will join this session on logging
          in.
          <Button onClick={() => void command({ type: 'class.seat' })}>Add now</Button>
        </Notice>
      )}
      <div className="class-desks" role="group" aria-label="Desks">
        <Grid
          id="class.desks"
          columns={DESK_COLUMNS}
          rowId={deskId}
          rows={desks}
          refusal={refusal}
          empty={NO_DESKS}
          onCurrentRow={setCurrent}
          menu={deskMenu}
        />
      </div>
      <div className="class-refusals" role="group" aria-label="Refusals">
        <Grid
          id="class.refusals"
          columns={REFUSAL_COLUMNS}
          rowId={refusalId}
          rows={data?.refusals}
          empty={NO_REFUSALS}
        />
      </div>
    </>
  );
}
