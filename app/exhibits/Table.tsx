import './table.css';
import { heatColour } from '../../src/exhibits/colours';
import { styled, type Cell, type TableExhibit } from '../../src/exhibits/exhibit';
import { cellWriter } from '../../src/exhibits/format';

/** Every cell of a table, as plain HTML. */
export function Table({ table }: { table: TableExhibit }) {
  const { title, columns, rows, footer = [] } = table;
  const write = cellWriter(table);
  const drawRow = (cells: Cell[], row: number) => (
    <tr key={row}>
      {columns.map(({ format: columnFormat }, column) => {
        const { value, format, tone, heat, note } = styled(cells[column]);
        const Tag = column === 0 ? 'th' : 'td';
        return (
          <Tag
            key={column}
            scope={column === 0 ? 'row' : undefined}
            className={`${columnFormat === 'text' ? 'text' : ''} ${tone ? `tone-${tone}` : ''}`}
            style={heat ? { background: heatColour(heat) } : undefined}
            title={note}
          >
            {write(value, format, column)}
          </Tag>
        );
      })}
    </tr>
  );
  return (
    <table className="table" aria-label={title}>
      <thead>
        <tr>
          {columns.map(({ heading, format }, column) => (
            <th key={column} scope="col" className={format === 'text' ? 'text' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows.map(drawRow)}</tbody>
      {footer.length > 0 && <tfoot>{footer.map(drawRow)}</tfoot>}
    </table>
  );
}
