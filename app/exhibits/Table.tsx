import './table.css';
import { memo, useMemo, useState } from 'react';
import { heatColour } from '../../src/exhibits/colours';
import { styled, type Cell, type TableExhibit } from '../../src/exhibits/exhibit';
import { cellWriter } from '../../src/exhibits/format';

/** As in table.css. */
const ROW_HEIGHT = 25;
const MOST_ROWS_DRAWN_WHOLE = 40;
const SPARE_ROWS = 4;

/** A table that scrolls past `height`. Of a long one, only the rows in view are drawn. */
export const ScrollingTable = memo(function ScrollingTable({
  table,
  height,
}: {
  table: TableExhibit;
  height: number;
}) {
  const [top, setTop] = useState(0);
  const isLong = table.rows.length > MOST_ROWS_DRAWN_WHOLE;
  const count = Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(top - SPARE_ROWS, table.rows.length - count));
  return (
    <div
      className="table-scroll"
      style={{ maxHeight: height }}
      role="region"
      aria-label={`${table.title}, scrolls`}
      tabIndex={0}
      onScroll={(event) => isLong && setTop(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <Table table={table} {...(isLong && { first, count })} />
    </div>
  );
});

export function Table({
  table,
  first = 0,
  count = Infinity,
}: {
  table: TableExhibit;
  first?: number;
  count?: number;
}) {
  const { title, columns, rows, footer = [] } = table;
  const write = useMemo(() => cellWriter(table), [table]);
  const drawRow = (cells: Cell[], row: number) => (
    <tr key={row} aria-rowindex={row + 2}>
      {columns.map(({ format: columnFormat }, column) => {
        const { value, format, tone, heat, note, link } = styled(cells[column]);
        const Tag = column === 0 ? 'th' : 'td';
        return (
          <Tag
            key={column}
            scope={column === 0 ? 'row' : undefined}
            className={`${columnFormat === 'text' ? 'text' : ''} ${tone ? `tone-${tone}` : ''}`}
            style={heat ? { background: heatColour(heat) } : undefined}
            title={note}
          >
            {link ? <a href={link}>{write(value, format, column)}</a> : write(value, format, column)}
          </Tag>
        );
      })}
    </tr>
  );
  const room = (skipped: number) =>
    skipped > 0 && <tr aria-hidden style={{ height: skipped * ROW_HEIGHT }} />;
  return (
    <table className="table" aria-label={title} aria-rowcount={1 + rows.length + footer.length}>
      <thead>
        <tr aria-rowindex={1}>
          {columns.map(({ heading, format }, column) => (
            <th key={column} scope="col" className={format === 'text' ? 'text' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {room(first)}
        {rows.slice(first, first + count).map((cells, row) => drawRow(cells, first + row))}
        {room(rows.length - first - count)}
      </tbody>
      {footer.length > 0 && <tfoot>{footer.map((cells, row) => drawRow(cells, rows.length + row))}</tfoot>}
    </table>
  );
}
