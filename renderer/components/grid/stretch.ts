import type { ColGroupDef } from 'ag-grid-community';
import type { Column } from './columns';

/** Columns share any spare room in proportion to their widths, unless one of them has claimed it. */
export function stretched<Row>(columns: (Column<Row> | ColGroupDef<Row>)[]): typeof columns {
  if (columns.some((column) => 'children' in column || column.flex)) return columns;
  return columns.map((column: Column<Row>) => {
    const { width, ...rest } = column;
    return width === undefined || column.pinned ? column : { minWidth: width, initialFlex: width, ...rest };
  });
}
