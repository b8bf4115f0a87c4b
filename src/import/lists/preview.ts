import { isoDay } from '../../records/day';
import type { RecordLayout } from '../../records/layout';
import type { RecordColumn, Records } from '../../records/records';
import { isoMonth, periodLabel, type Month } from '../../triangle/calendar';

export interface RecordPreview {
  headings: string[];
  rows: string[][];
}

const MOST_ROWS = 40;
const MOST_COLUMNS = 30;

/** The first records as they were understood, so that a misread date or rate can be seen. */
export function previewOf(records: Records, layout: RecordLayout): RecordPreview {
  const fieldOf = (key: string) => layout.fields.find((field) => field.key === key);
  const lengths = layout.fields.filter(({ type }) => type === 'period').map(({ key }) => `${key}Months`);
  const shown = records.columns.filter(({ key }) => !lengths.includes(key)).slice(0, MOST_COLUMNS);
  const textOf = (column: RecordColumn, index: number) => {
    if (column.type === 'text') return column.levels[column.codes[index]] ?? '';
    const value = column.values[index];
    const type = fieldOf(column.key)?.type ?? layout.others;
    if (Number.isNaN(value)) return '';
    if (column.type === 'date') return isoDay(value);
    if (type === 'rate') return `${Number((100 * value).toPrecision(10))}%`;
    if (type !== 'period') return String(value);
    const months = records.columns.find(({ key }) => key === `${column.key}Months`) as typeof column;
    return months.values[index] > 1
      ? periodLabel(value as Month, months.values[index], 12)
      : isoMonth(value as Month);
  };
  return {
    headings: [
      records.lineNoun === 'line' ? 'Line' : 'Row',
      ...shown.map(({ key, heading }) => fieldOf(key)?.label ?? heading),
    ],
    rows: Array.from(records.lines.slice(0, MOST_ROWS), (line, index) => [
      String(line),
      ...shown.map((column) => textOf(column, index)),
    ]),
  };
}
