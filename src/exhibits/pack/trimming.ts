import { styled, type Cell, type TableExhibit } from '../exhibit';

const isBlank = (cell: Cell | undefined) => (styled(cell).value ?? '') === '';

/** On paper, a column with nothing in it only takes room from the others. Those headed `unwanted` go too. */
export function withoutEmptyColumns(table: TableExhibit, unwanted?: string): TableExhibit {
  const { columns, rows, footer } = table;
  const all = [...rows, ...(footer ?? [])];
  const isKept = columns.map(
    ({ heading }, column) =>
      column === 0 || (heading !== unwanted && all.some((row) => !isBlank(row[column]))),
  );
  const kept = <Item>(row: Item[]) => row.filter((_, column) => isKept[column]);
  return { ...table, columns: kept(columns), rows: rows.map(kept), footer: footer?.map(kept) };
}
