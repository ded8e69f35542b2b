import { useMemo } from 'react';
import { rowBatches } from '#shared/tables/split';
import { unguardFormula } from '#shared/tables/write';
import { compareFigures, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { figureColumnsIn } from './figureColumns';

interface Line {
  index: number;
  cells: string[];
}

const lineId = ({ index }: Line): string => String(index);
const CHARACTER_WIDTH = 7.4;
const WIDEST_CHARACTERS = 70;
const NAMES = new Set(['FinInstrmNm', 'Contract']);
/** These say the same on every row, and the terms only spell out the contract's name. */
const REPEATED = new Set(
  'Date TradDt BizDt RptgDt Sgmt Src FininstrmActlXpryDt NewBrdLotQty SsnId'.split(' '),
);
const TERMS = new Set('FinInstrmTp TckrSymb XpryDt StrkPric OptnTp'.split(' '));

function gridOf(text: string): { columns: Column<Line>[]; lines: Line[] } {
  const [headings = [], ...rows] = [...rowBatches(text.replace(/^\uFEFF|\r\n$/g, ''), ',')].flat();
  const isFigure = figureColumnsIn(headings, rows);
  const isNamed = headings.includes('FinInstrmNm');
  const columns = headings.map((headerName, at): Column<Line> => {
    const longest = rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0);
    return {
      colId: headerName,
      headerName,
      valueGetter: ({ data }) => unguardFormula(data?.cells[at] ?? ''),
      width: 22 + CHARACTER_WIDTH * Math.min(WIDEST_CHARACTERS, Math.max(longest, headerName.length)),
      hide:
        REPEATED.has(headerName) || (isNamed && TERMS.has(headerName)) || (rows.length > 0 && longest === 0),
      pinned: NAMES.has(headerName) ? 'left' : undefined,
      ...(isFigure[at] && {
        cellClass: 'numeric',
        headerClass: 'ag-right-aligned-header',
        comparator: compareFigures,
      }),
    };
  });
  return { columns, lines: rows.map((cells, index) => ({ index, cells })) };
}

/** One of our CSV files as a grid. Columns that add nothing start hidden. */
export function FileContents({ id, text, search }: { id: string; text: string; search: string }) {
  const { columns, lines } = useMemo(() => gridOf(text), [text]);
  const empty = { title: lines.length > 0 ? 'No row matches' : 'This file has only its header that day' };
  return <Grid id={id} columns={columns} rows={lines} rowId={lineId} search={search} empty={empty} />;
}
