import { useState } from 'react';
import { LIMIT_NAMES, type UserLimits, type UserLimitView } from '#shared/protocol/views/admin';
import { groupDigits, Money, moneyText } from '#shared/units/money';
import { Button } from '../../components/Button';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { LimitDialog, productOf } from './LimitDialog';

/** One row for each limit that is set. */
interface Row {
  view: UserLimitView;
  name: keyof UserLimits;
  user: string;
  product: string;
  limit: string;
  used: string | null;
  left: string | null;
}

function rowsOf(view: UserLimitView): Row[] {
  const usage: Partial<Record<keyof UserLimits, string | number>> = view.used;
  return (Object.keys(LIMIT_NAMES) as (keyof UserLimits)[]).flatMap((name) => {
    const [limit, used] = [view[name], usage[name]];
    if (limit === null) return [];
    const text = (figure: Money) => (name.endsWith('Lots') ? figure.toFixed() : moneyText(figure));
    return {
      view,
      name,
      user: view.user,
      product: productOf(view),
      limit: text(new Money(limit)),
      used: used === undefined ? null : text(new Money(used)),
      left: used === undefined ? null : text(Money.max(0, new Money(limit).minus(used))),
    };
  });
}

const figure = (field: 'limit' | 'used' | 'left', header: string) =>
  column.priceColumn<Row>(field, header, {
    width: 130,
    valueFormatter: ({ data }) => (data?.[field] ? groupDigits(data[field], data.view.currency) : ''),
  });

const COLUMNS: column.Column<Row>[] = [
  column.textColumn('user', 'Dealer', { width: 100 }),
  column.textColumn('product', 'Product', { width: 150 }),
  column.labelColumn('name', 'Limit on', LIMIT_NAMES, { width: 190 }),
  {
    colId: 'unit',
    headerName: 'In',
    width: 56,
    valueGetter: ({ data }) => (data?.name.endsWith('Lots') ? 'lots' : data?.view.currency),
  },
  figure('limit', 'Limit'),
  figure('used', 'Used'),
  figure('left', 'Left'),
];

const EMPTY = { title: 'No limits are set', hint: "Dealers are held only to the exchange's own limits." };
const rowId = ({ user, product, name }: Row) => `${product} ${name} ${user}`;

export function Limits() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.memberLimits', member });
  const [row, setRow] = useState<Row>();
  const edit = (editing?: Row) =>
    showDialog((close) => (
      <LimitDialog member={member} limits={data?.users ?? []} editing={editing?.view} onClose={close} />
    ));
  const remove = ({ name, view: { user, underlying, instrument } }: Row) =>
    command({ type: 'limit.setUser', member, user, underlying, instrument, [name]: null });
  return (
    <>
      <Toolbar>
        <span className="muted">Limits take effect at once. A client's margin limit is under Clients.</span>
        <Spacer />
        <Button onClick={() => edit(row)}>Set limits…</Button>
        <Button disabled={!row} onClick={() => row && void remove(row)}>
          Remove limit
        </Button>
      </Toolbar>
      <Grid
        id="admin.limits"
        columns={COLUMNS}
        rowId={rowId}
        rows={data?.users.flatMap(rowsOf)}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setRow}
        onActivate={edit}
      />
    </>
  );
}
