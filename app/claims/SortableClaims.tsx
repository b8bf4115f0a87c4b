import type { ColDef } from 'ag-grid-community';
import { useMemo } from 'react';
import { styled, type TableExhibit } from '../../src/exhibits/exhibit';
import { cellWriter } from '../../src/exhibits/format';
import { Grid, widthFor, type GridRow } from '../grid/Grid';
import { linkToClaim } from './claim-link';

const collator = new Intl.Collator('en', { numeric: true });

export default function SortableClaims({
  table,
  search,
  height,
}: {
  table: TableExhibit;
  search: string;
  height: number;
}) {
  const write = useMemo(() => cellWriter(table), [table]);
  const { rows, footer } = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    if (wanted === '') return { rows: table.rows, footer: table.footer ?? [] };
    // The total of all claims would pass for that of the ones found.
    return {
      rows: table.rows.filter(([id]) => String(styled(id).value).toLowerCase().includes(wanted)),
      footer: [],
    };
  }, [table, search]);

  const { columns, data } = useMemo(() => {
    const all = [...rows, ...footer];
    const sample = [...table.rows.slice(0, 50), ...(table.footer ?? [])];
    const definitions = table.columns.map(({ heading, format }, column): ColDef<GridRow> => {
      const cell = ({ data: row }: { data?: GridRow }) => styled(all[row!.row]?.[column]);
      const widest = Math.max(
        // With room for the arrow of a sort.
        Math.ceil(0.85 * heading.length) + 2,
        ...sample.map((cells) => write(styled(cells[column]).value, undefined, column).length),
      );
      return {
        colId: heading,
        headerName: heading,
        sortable: true,
        flex: widest,
        minWidth: widthFor(widest),
        valueGetter: (params) => cell(params).value,
        valueFormatter: (params) => write(cell(params).value, cell(params).format, column),
        ...(format === 'text'
          ? { cellClass: 'label', comparator: (a, b) => collator.compare(a ?? '', b ?? '') }
          : { type: 'rightAligned', cellClass: 'figure', sortingOrder: ['desc', 'asc', null] }),
        ...(column === 0 && {
          cellRenderer: ({ value, data: row }: { value: string; data: GridRow }) =>
            row.row < rows.length ? (
              <a href={linkToClaim(value)} tabIndex={-1}>
                {value}
              </a>
            ) : (
              value
            ),
        }),
      };
    });
    // New row objects make the grid sort again when the figures change.
    return { columns: definitions, data: rows.map((_, row) => ({ row })) };
  }, [table, rows, footer, write]);

  if (rows.length === 0)
    return (
      <p className="muted">{search ? `No open claim has “${search}” in its id.` : 'No claim is open.'}</p>
    );
  return (
    <Grid
      rows={rows.length}
      rowData={data}
      footerRows={footer.length}
      height={height}
      columnDefs={columns}
      suppressHeaderFocus={false}
      onCellKeyDown={({ event, data: row }) => {
        if ((event as KeyboardEvent).key === 'Enter' && row!.row < rows.length)
          location.assign(linkToClaim(String(styled(rows[row!.row][0]).value)));
      }}
      // Tab leaves the grid; the arrow keys move within it.
      tabToNextCell={() => false}
      tabToNextHeader={() => false}
    />
  );
}
