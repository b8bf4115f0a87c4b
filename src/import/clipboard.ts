/**
 * The cells of a block copied from a spreadsheet. Excel quotes a cell only when it holds a tab or a
 * line end, so a quote that does not close at the end of its cell is ordinary text.
 */
export function splitClipboard(text: string): string[][] {
  const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
  const rows: string[][] = [];
  let row: string[] = [];
  while (cell.lastIndex < text.length || row.length > 0) {
    const [, quoted, plain, end] = cell.exec(text)!;
    row.push(quoted === undefined ? plain : quoted.replaceAll('""', '"'));
    if (end === '\t') continue;
    rows.push(row);
    row = [];
  }
  return rows;
}
