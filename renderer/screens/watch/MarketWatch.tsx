import type { GridApi } from 'ag-grid-community';
import { useEffect, useMemo, useRef, useState } from 'react';
import { Button, IconButton } from '../../components/Button';
import { contractMenu } from '../../components/contractMenu';
import { ContractPicker } from '../../components/ContractPicker';
import { focusRow } from '../../components/grid/focus';
import { Grid } from '../../components/grid/Grid';
import { Tabs, Toolbar } from '../../components/Layout';
import { Menu, type MenuEntry } from '../../components/Menu';
import { useTopic } from '../../connection/hooks';
import { ActionKey } from '../../shell/ActionKey';
import { runAction } from '../../shell/actions';
import { openPanel } from '../../shell/dock';
import { selectContract, useSelectedContract, useSelection } from '../../state/selection';
import { useSetting } from '../../state/settings';
import { toast } from '../../state/toasts';
import { WATCH_COLUMNS, WATCH_ROW_CLASSES } from './columns';
import { listMenu } from './listMenu';
import * as lists from './lists';
import { feedWithMoves, type WatchRow } from './moves';
import { usePreset } from './presets';
import './watch.css';

const rowId = ({ contract }: WatchRow) => contract;

/** The highlighted row is always the contract that a ticket would open on. */
function highlight(api: GridApi<WatchRow>): void {
  const { contract } = useSelection.getState();
  if (contract === null) return selectContract(api.getDisplayedRowAtIndex(0)?.id ?? null);
  const node = api.getRowNode(contract);
  if (node) node.setSelected(true, true);
  else api.deselectAll();
}

export function MarketWatch() {
  const stored = useSetting(lists.watchLists);
  const list = lists.activeList(stored);
  const fromPreset = usePreset(list.preset);
  const contracts = useMemo(() => lists.contractsOf(list, fromPreset ?? []), [list, fromPreset]);
  const quotes = useTopic({ name: 'quotes', contracts, paced: true });
  const [listed, setListed] = useState<{ quotes: unknown; contracts: string[] } | null>(null);
  const feed = useMemo(
    () => feedWithMoves(quotes, (found) => setListed({ quotes, contracts: found })),
    [quotes],
  );
  const [api, setApi] = useState<GridApi<WatchRow> | null>(null);
  const search = useRef<HTMLInputElement>(null);
  /** The row that takes the keyboard once a change to the list has reached the grid. */
  const landOn = useRef<string>(undefined);

  const selected = useSelectedContract();
  useEffect(() => {
    if (!api) return;
    const index = landOn.current && api.getRowNode(landOn.current)?.rowIndex;
    if (typeof index === 'number') {
      landOn.current = undefined;
      focusRow(api, index);
    }
    highlight(api);
  }, [api, selected, listed]);

  const shown = listed?.quotes === quotes ? listed.contracts : contracts;
  const unlisted = useMemo(() => {
    const known = new Set(shown);
    return list.added.filter((each) => !known.has(each));
  }, [list, shown]);

  function add(contract: string) {
    const index = api?.getRowNode(contract)?.rowIndex;
    if (api && typeof index === 'number') return focusRow(api, index);
    if (contracts.length >= lists.MAX_ROWS)
      return toast(`A list holds ${lists.MAX_ROWS} contracts.`, 'warning');
    landOn.current = contract;
    lists.saveList(lists.withContracts(list, [contract]));
  }

  function rowMenu({ contract }: WatchRow): MenuEntry[] {
    const move = (step: 1 | -1) => () => {
      landOn.current = contract;
      lists.saveList(lists.withMove(list, shown, contract, step));
    };
    const remove = () => {
      const index = api?.getRowNode(contract)?.rowIndex ?? 0;
      landOn.current = (api?.getDisplayedRowAtIndex(index + 1) ?? api?.getDisplayedRowAtIndex(index - 1))?.id;
      lists.saveList(lists.withoutContracts(list, [contract]));
    };
    const sorted = api?.getColumnState().some(({ sort }) => sort);
    return [
      ...contractMenu(contract),
      'separator',
      { label: 'Add a contract…', key: 'Insert', run: () => search.current?.focus() },
      { label: 'Remove from the list', key: 'Delete', run: remove },
      { label: 'Move up', key: 'Alt+ArrowUp', disabled: sorted, run: move(-1) },
      { label: 'Move down', key: 'Alt+ArrowDown', disabled: sorted, run: move(1) },
    ];
  }

  return (
    <>
      <Toolbar>
        <div className="watch-lists">
          <Tabs
            label="Watch lists"
            options={stored.lists.map(({ id, name }) => ({ value: id, label: name }))}
            value={list.id}
            onChange={lists.showList}
          />
          <Menu entries={listMenu}>
            <IconButton icon="more" label="Manage watch lists" />
          </Menu>
        </div>
        {unlisted.length > 0 && (
          <Button
            variant="quiet"
            className="warning"
            title={`Expired, or not listed in this session: ${unlisted.slice(0, 20).join(', ')}`}
            onClick={() => lists.saveList(lists.withoutContracts(list, unlisted))}
          >
            Remove {unlisted.length} unlisted
          </Button>
        )}
        <ContractPicker
          ref={search}
          aria-label="Add a contract"
          placeholder="Add a contract"
          style={{ width: 140 }}
          onPick={({ contract }) => add(contract)}
        />
        <Button variant="buy" onClick={() => runAction('ticket.buy')}>
          Buy <ActionKey action="ticket.buy" />
        </Button>
        <Button variant="sell" onClick={() => runAction('ticket.sell')}>
          Sell <ActionKey action="ticket.sell" />
        </Button>
      </Toolbar>
      <Grid
        id="watch"
        columns={WATCH_COLUMNS}
        rowId={rowId}
        feed={fromPreset ? feed : null}
        empty={{
          title: 'This list is empty',
          hint: 'Type a few words in “Add a contract”, such as usd oct.',
        }}
        onSelect={({ contract }) => selectContract(contract)}
        onActivate={() => openPanel('depth')}
        menu={rowMenu}
        onReady={setApi}
        options={{ rowClassRules: WATCH_ROW_CLASSES }}
      />
    </>
  );
}
