import { useState } from 'react';
import type { RuleFigureView } from '#shared/protocol/views/operator';
import { NOTHING_MATCHES } from '../../components/BookFilters';
import { Button } from '../../components/Button';
import { asDecimal, CommandDialog } from '../../components/CommandDialog';
import { Checkbox, Field, TextInput } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';

const BASES: Record<RuleFigureView['basis'], string> = {
  circular: 'Circular',
  published: 'Published elsewhere',
  simulator: "Simulator's choice",
};

/** `products.USDINR.maxLots` is under "Products, USDINR". */
export function groupOf(figure: string): string {
  const words = figure
    .split('.')
    .slice(0, -1)
    .filter((part) => Number.isNaN(Number(part)))
    .slice(0, 2)
    .join(', ');
  const spaced = words.replace(/[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

const isOverridden = ({ value, standard }: RuleFigureView) => value !== standard;

const COLUMNS: column.Column<RuleFigureView>[] = [
  {
    colId: 'group',
    headerName: 'Group',
    width: 176,
    valueGetter: ({ data }) => data && groupOf(data.figure),
  },
  column.textColumn('label', 'Figure', { flex: 1, minWidth: 260, tooltipField: 'label' }),
  column.lotsColumn<RuleFigureView>('value', 'In force', {
    width: 84,
    cellClass: 'strong',
    cellClassRules: { warning: ({ data }) => data !== undefined && isOverridden(data) },
  }),
  column.lotsColumn('standard', 'Standard', { width: 84 }),
  column.labelColumn('basis', 'Basis', BASES, { width: 134 }),
  column.textColumn('figure', 'Name in the protocol', { width: 260, hide: true }),
];

const rowId = ({ figure }: RuleFigureView) => figure;

function OverrideDialog({ row, onClose }: { row: RuleFigureView; onClose: () => void }) {
  const [text, setText] = useState(String(row.value));
  return (
    <CommandDialog
      title={groupOf(row.figure)}
      action="Override"
      command={{ type: 'figure.set', figure: row.figure, value: asDecimal(text) }}
      onClose={onClose}
    >
      <Field
        label={row.label}
        hint={`The standard is ${row.standard}. The change lasts for this session. A new band width resets today's bands, and cancels orders outside them.`}
      >
        <TextInput
          className="numeric"
          inputMode="decimal"
          autoFocus
          onFocus={(event) => event.target.select()}
          value={text}
          onChange={setText}
        />
      </Field>
    </CommandDialog>
  );
}

const askOverride = (row: RuleFigureView) =>
  showDialog((close) => <OverrideDialog row={row} onClose={close} />);

export function RuleFigures() {
  const { data, refusal } = useQuery({ type: 'query.figures' });
  const [search, setSearch] = useState('');
  const [onlyChanged, setOnlyChanged] = useState(false);
  const [row, setRow] = useState<RuleFigureView>();
  return (
    <>
      <Toolbar>
        <TextInput aria-label="Filter figures" placeholder="Filter" value={search} onChange={setSearch} />
        <Checkbox label="Overridden only" checked={onlyChanged} onChange={setOnlyChanged} />
        <Spacer />
        <Button disabled={!row} onClick={() => row && askOverride(row)}>
          Override…
        </Button>
        <Button
          disabled={!row || !isOverridden(row)}
          onClick={() => row && void command({ type: 'figure.set', figure: row.figure, value: null })}
        >
          Restore
        </Button>
      </Toolbar>
      <Grid
        id="operator.figures"
        columns={COLUMNS}
        rowId={rowId}
        rows={data}
        refusal={refusal}
        search={search}
        filter={onlyChanged ? isOverridden : undefined}
        empty={NOTHING_MATCHES}
        onCurrentRow={setRow}
        onActivate={askOverride}
      />
    </>
  );
}
