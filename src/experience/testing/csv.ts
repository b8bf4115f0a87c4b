import { isoDay } from '../../records/day';

export function csvOfRecords({ columns, count }) {
  const write = (column, row) => {
    if (column.type === 'text') return column.levels[column.codes[row]] ?? '';
    const value = column.values[row];
    return Number.isNaN(value) ? '' : column.type === 'date' ? isoDay(value) : value;
  };
  const lines = Array.from({ length: count }, (_, row) => columns.map((column) => write(column, row)).join());
  return [columns.map(({ key }) => key).join(), ...lines].join('\n');
}
