import type { ColDef } from 'ag-grid-community';
import { useMemo } from 'react';
import { styled, type Cell, type TableExhibit } from '../../src/exhibits/exhibit';
import { cellWriter } from '../../src/exhibits/format';
import { Grid, widthFor, type GridRow } from '../grid/Grid';
import { linkToClaim } from './claim-link';

/** A row carries all that it shows, since the grid may draw new rows with its old columns. */
interface ClaimRow extends GridRow {
  cells: Cell[];
  write: ReturnType<typeof cellWriter>;
  /** None on a total. */
  id?: string;
}

/** The rows whose figures set the width of the columns, with the totals. */
const ROWS_MEASURED = 50;

/** In pixels. Headings are in narrower type than figures, and a short one must survive the arrow of a sort. */
const headingWidth = (heading: string) => Math.max(70, Math.ceil(6.2 * heading.length) + 22);

const collator = new Intl.Collator('en', { numeric: true });

const claimIn = ({ data }: { data?: GridRow }) => data as ClaimRow;

function textOf({ cells, write }: ClaimRow, column: number): string {
  const { value, format } = styled(cells[column]);
  return write(value, format, column);
}

function ClaimLink(params: { data?: GridRow }) {
  const claim = claimIn(params);
  if (claim.id === undefined) return textOf(claim, 0);
  return (
    <a href={linkToClaim(claim.id)} tabIndex={-1}>
      {claim.id}
    </a>
  );
}

function layOut(table: TableExhibit) {
  const write = cellWriter(table);
  const claims = table.rows.map((cells, row): ClaimRow => ({
    row,
    cells,
    write,
    id: String(styled(cells[0]).value),
  }));
  const totals = (table.footer ?? []).map((cells, row): ClaimRow => ({
    row: claims.length + row,
    cells,
    write,
  }));
  const measured = [...claims.slice(0, ROWS_MEASURED), ...totals];
  const columns = table.columns.map(({ heading, format }, column): ColDef<GridRow> => {
    const widest = Math.max(0, ...measured.map((row) => textOf(row, column).length));
    const width = Math.max(widthFor(widest), headingWidth(heading));
    return {
      colId: String(column),
      headerName: heading,
      sortable: true,
      flex: width,
      minWidth: width,
      valueGetter: (params) => styled(claimIn(params).cells[column]).value,
      valueFormatter: (params) => textOf(claimIn(params), column),
      cellRenderer: column === 0 ? ClaimLink : undefined,
      ...(format === 'text'
        ? { cellClass: 'label', comparator: (a, b) => collator.compare(a ?? '', b ?? '') }
        : { type: 'rightAligned', cellClass: 'figure', sortingOrder: ['desc', 'asc', null] }),
    };
  });
  return { claims, totals, columns };
}

export default function SortableClaims({
  table,
  search,
  height,
}: {
  table: TableExhibit;
  search: string;
  height: number;
}) {
  const { claims, totals, columns } = useMemo(() => layOut(table), [table]);
  const wanted = search.trim().toLowerCase();
  const found = useMemo(
    () => claims.filter(({ id }) => id!.toLowerCase().includes(wanted)),
    [claims, wanted],
  );
  if (found.length === 0)
    return (
      <p className="muted">{wanted ? `No open claim has “${search}” in its id.` : 'No claim is open.'}</p>
    );
  // The total of all claims would pass for that of the ones found.
  const footer = wanted ? [] : totals;
  return (
    <Grid
      key={table.columns.map(({ heading }) => heading).join()}
      rows={found.length}
      rowData={found}
      footerRows={footer.length}
      pinnedBottomRowData={footer}
      height={height}
      columnDefs={columns}
      suppressHeaderFocus={false}
      onCellKeyDown={(params) => {
        const { id } = claimIn(params);
        if ((params.event as KeyboardEvent).key === 'Enter' && id !== undefined)
          location.assign(linkToClaim(id));
      }}
    />
  );
}
