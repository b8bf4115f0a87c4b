export interface CsvDialect {
  separator: string;
  decimal: string;
  lineEnd: string;
}

export type CsvField = string | number | null;

/** Numbers are written in full. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv(
  rows: readonly (readonly CsvField[])[],
  { separator, decimal, lineEnd }: CsvDialect,
): string {
  const write = (field: CsvField) => {
    if (field === null) return '';
    if (typeof field === 'number') return Number.isFinite(field) ? String(field).replace('.', decimal) : '';
    const text = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/.test(field) ? `'${field}` : field;
    // Every separator is quoted, since the reader may split on another one than ours.
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(write).join(separator) + lineEnd).join('');
}
