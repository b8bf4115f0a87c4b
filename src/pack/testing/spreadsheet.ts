import { read, utils } from '@e965/xlsx';

const numbers = (...args) => args.flat().filter((value) => typeof value === 'number');
const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** As a spreadsheet has them: text and blanks count for nothing. */
const FUNCTIONS = {
  IF: (test, yes, no) => (test ? yes : no),
  AND: (...tests) => tests.every(Boolean),
  OR: (...tests) => tests.some(Boolean),
  ISNUMBER: (value) => typeof value === 'number',
  SUM: (range) => total(numbers(range)),
  PRODUCT: (range) => numbers(range).reduce((product, value) => product * value, 1),
  COUNT: (range) => numbers(range).length,
  MIN: (range) => Math.min(...numbers(range)),
  MAX: (range) => Math.max(...numbers(range)),
  MATCH: (value, range) => range.indexOf(value) + 1,
  ROUND: (value, digits) => Number(value.toFixed(digits)) + 0,
  SUMPRODUCT: (...ranges) =>
    total(
      ranges[0].map((_, row) =>
        ranges.reduce((product, range) => product * (typeof range[row] === 'number' ? range[row] : 0), 1),
      ),
    ),
};

/**
 * Works formulas out from their text, never looking at a cached result. `sheets` holds cells by sheet and
 * address, each with a value `v` or a formula `f`.
 */
export function calculator(sheets) {
  const known = new Map();
  const valueAt = (sheet, address) => {
    const { f, v = null } = sheets[sheet][address] ?? {};
    if (f && !known.has(`${sheet}!${address}`)) known.set(`${sheet}!${address}`, evaluate(sheet, f));
    return f ? known.get(`${sheet}!${address}`) : v;
  };
  const rangeAt = (sheet, range) => {
    const { s, e } = utils.decode_range(range);
    const values = [];
    for (let r = s.r; r <= e.r; r++)
      for (let c = s.c; c <= e.c; c++) values.push(valueAt(sheet, utils.encode_cell({ r, c })));
    return values;
  };
  const evaluate = (sheet, formula) => {
    const code = formula
      .replace(/--ISNUMBER\(([^)]+)\)/g, '$1.map(x~>+ISNUMBER(x))')
      .replace(/--\(([^=]+)=([^)]+)\)/g, '$1.map(x~>+(x=$2))')
      .replace(
        /(?:'([^']+)'!)?([A-Z]+\d+)(:[A-Z]+\d+)?/g,
        (_, other, first, rest) => `${rest ? 'range' : 'cell'}("${other ?? sheet}","${first}${rest ?? ''}")`,
      )
      .replace(/(?<![<>])=/g, '===')
      .replaceAll('~>', '=>');
    // oxlint-disable-next-line typescript/no-implied-eval -- The formulas are the product's own, in a test.
    return new Function('cell', 'range', ...Object.keys(FUNCTIONS), `return ${code}`)(
      valueAt,
      rangeAt,
      ...Object.values(FUNCTIONS),
    );
  };
  return valueAt;
}

/** By another library than the one that wrote it. */
export const sheetsOf = (bytes) => read(bytes, { cellNF: true }).Sheets;

/** The address of the cell so many columns right of the nth cell of column A that holds a text. */
export function beside(sheet, text, columns, nth = 0) {
  const rows = Object.keys(sheet).filter((address) => /^A\d/.test(address) && sheet[address].v === text);
  return utils.encode_col(columns) + rows[nth].slice(1);
}
