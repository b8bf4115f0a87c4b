import type { Average } from '../../development/choices';
import type { Development } from '../../development/development';
import { averageOf, pairsUsed, ratioOf, type Pair } from '../../development/link-ratios';
import { indices } from '../../numerics/statistics';
import { stepLabel } from '../../triangle/frame';
import { BLANK, columnName, textRow, type GridCell, type GridRow } from './grid';

/** A block with a row for each origin and, from column B, a column for each age. */
export class Block {
  /** `top` is the number of its first origin's row. */
  constructor(
    private readonly top: number,
    private readonly origins: number,
  ) {}

  at(origin: number, age: number): string {
    return `${columnName(age + 1)}${this.top + origin}`;
  }

  /** From an origin down to the last. */
  down(age: number, from = 0): string {
    return `${this.at(from, age)}:${this.at(this.origins - 1, age)}`;
  }
}

/** A blank row, a heading and the ages come before a block's first origin. */
export const ROWS_ABOVE_BLOCK = 3;

export function blockRows(
  heading: string,
  ages: readonly string[],
  origins: readonly string[],
  cellAt: (origin: number, age: number) => GridCell | null,
): GridRow[] {
  return [
    BLANK,
    ...textRow('heading', heading),
    { role: 'head', cells: [{ value: 'Origin' }, ...ages.map((value) => ({ value, isRight: true }))] },
    ...origins.map((value, origin): GridRow => ({
      role: 'body',
      cells: [{ value }, ...ages.map((_, age) => cellAt(origin, age))],
    })),
  ];
}

export const FACTOR_FORMAT = '0.0000';

/**
 * From the triangle to each age's average, a block for each stage of `pairsUsed`: exclusions, the window, then
 * trimming. Stages that no age has are left out. `firstRow` is the number of the row that they start on.
 */
export function ratioBlocks(
  { cells, steps, choices }: Development,
  amounts: Block,
  firstRow: number,
): { rows: GridRow[]; averages: GridCell[] } {
  const { frame } = cells;
  // Beside a typed factor, the overall average is shown for comparison.
  const averages = steps.map(({ selection }): Average =>
    typeof selection === 'number' ? choices.average : selection,
  );
  const pairs = steps.map((step) => new Map(step.pairs.map((pair) => [pair.origin, pair])));
  const windowed = steps.map(
    (step, age) => new Set(pairsUsed(step.pairs, { ...averages[age], trimmed: false })),
  );
  const used = steps.map((step, age) => new Set(pairsUsed(step.pairs, averages[age])));

  const rows: GridRow[] = [];
  const add = (heading: string, cellOf: (pair: Pair, age: number) => GridCell): Block => {
    const block = new Block(firstRow + rows.length + ROWS_ABOVE_BLOCK, cells.origins);
    const labels = indices(steps.length).map((age) => stepLabel(frame, age));
    rows.push(
      ...blockRows(heading, labels, frame.origins, (origin, age) =>
        pairs[age].has(origin) ? cellOf(pairs[age].get(origin)!, age) : null,
      ),
    );
    return block;
  };

  const ratios = add('Link ratios', (pair, age) => ({
    formula: `IF(${amounts.at(pair.origin, age)}=0,"",${amounts.at(pair.origin, age + 1)}/${amounts.at(pair.origin, age)})`,
    value: ratioOf(pair) ?? '',
    numberFormat: FACTOR_FORMAT,
  }));
  const included = add(
    'Included: 1, or 0 for a ratio that is excluded or ends on a short diagonal',
    ({ excluded, short }) => ({
      value: excluded || short ? 0 : 1,
      isInput: true,
    }),
  );

  const isTrimmed = averages.some(({ trimmed }) => trimmed);
  const inWindow = !(isTrimmed || averages.some(({ latest }) => latest))
    ? included
    : add('Included and among the latest ratios asked for', (pair, age) => ({
        formula: windowFormula(averages[age], pair.origin, age, included, ratios),
        value: Number(windowed[age].has(pair)),
      }));

  let flags = inWindow;
  if (isTrimmed) {
    const ranked = add('The ratios ranked for trimming', (pair, age) => ({
      formula: `IF(${inWindow.at(pair.origin, age)}=1,${ratios.at(pair.origin, age)},"")`,
      value: (windowed[age].has(pair) ? ratioOf(pair) : null) ?? '',
      numberFormat: FACTOR_FORMAT,
    }));
    flags = add('Used, once the highest and the lowest are left out where asked', (pair, age) => ({
      formula: trimFormula(averages[age], pair.origin, age, inWindow, ranked),
      value: Number(used[age].has(pair)),
    }));
  }

  return {
    rows,
    averages: averages.map(({ weighting }, age): GridCell => {
      const value = averageOf([...used[age]], weighting);
      // Amounts that cancel out would leave a spreadsheet only rounding error to divide by.
      if (value === null && used[age].size > 0) return { value: 1, numberFormat: FACTOR_FORMAT };
      const [from, to, ratio] = [amounts.down(age), amounts.down(age + 1), ratios.down(age)];
      const terms = {
        volume: [to, from],
        simple: [ratio, `--ISNUMBER(${ratio})`],
        regression: [`${from},${to}`, `${from},${from}`],
      };
      const [top, bottom] = terms[weighting].map((term) => `SUMPRODUCT(${flags.down(age)},${term})`);
      return {
        formula: `IF(${bottom}=0,1,${top}/${bottom})`,
        value: value ?? 1,
        numberFormat: FACTOR_FORMAT,
      };
    }),
  };
}

/** A pair from zero has no ratio, and counts only in a volume-weighted average. */
function windowFormula(
  { weighting, latest }: Average,
  origin: number,
  age: number,
  included: Block,
  ratios: Block,
): string {
  const isVolume = weighting === 'volume';
  const own = isVolume
    ? included.at(origin, age)
    : `IF(ISNUMBER(${ratios.at(origin, age)}),${included.at(origin, age)},0)`;
  if (latest === undefined) return own;
  const later = included.down(age, origin);
  const count = isVolume ? `SUM(${later})` : `SUMPRODUCT(${later},--ISNUMBER(${ratios.down(age, origin)}))`;
  return `IF(${count}<=${latest},${own},0)`;
}

/** Of equal ratios, the oldest is the lowest and the newest the highest. */
function trimFormula(
  { weighting, trimmed }: Average,
  origin: number,
  age: number,
  inWindow: Block,
  ranked: Block,
): string {
  const own = inWindow.at(origin, age);
  if (!trimmed) return own;
  const [ratio, all] = [ranked.at(origin, age), ranked.down(age)];
  const isLowest = `MATCH(MIN(${all}),${all},0)=${origin + 1}`;
  const isHighest = `AND(${ratio}=MAX(${all}),SUMPRODUCT(--(${ranked.down(age, origin)}=${ratio}))=1)`;
  const applies = `AND(ISNUMBER(${ratio}),COUNT(${all})>=${weighting === 'simple' ? 3 : 4})`;
  return `IF(${applies},IF(OR(${isLowest},${isHighest}),0,1),${own})`;
}
