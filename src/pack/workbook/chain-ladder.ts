import { averageName } from '../../development/choices';
import { tailFactor, type Development, type Step } from '../../development/development';
import { decimalsFor } from '../../exhibits/format';
import { UNKNOWN } from '../../exhibits/triangle';
import { chainLadder } from '../../methods/chain-ladder';
import type { MethodInput } from '../../methods/method';
import type { ResultOf } from '../../methods/registry';
import { runMethod } from '../../methods/run';
import { isIncurred, lacksPaid, studyOf } from '../../methods/study';
import { indices } from '../../numerics/statistics';
import { capitalised } from '../../phrases';
import { ageLabel, ageMonths, ageUnit, isShort, monthsElapsed, stepLabel } from '../../triangle/frame';
import { PRINT } from '../layout/shapes';
import { BLANK, columnName, fixedFormat, textRow, type GridCell, type GridRow } from './grid';
import { Block, blockRows, FACTOR_FORMAT, ratioBlocks, ROWS_ABOVE_BLOCK } from './ratio-blocks';

type Result = ResultOf<'chain-ladder'>;

/** The lines of text above the first block. */
export type Preface = [title: string, byline: string, stamp: string];

const GUIDE =
  'Blue figures are data and judgement, and black ones are formulas. Type over a blue one and the reserves follow. A fitted factor or tail is a figure here: its curve is fitted in Runoff.';
const PREFACE_ROWS = 4;
const FIRST_RESULT_ROW = PREFACE_ROWS + ROWS_ABOVE_BLOCK + 1;

/** The rows of the block of factors, from the first after its headings. */
const [AVERAGE, OVERRIDE, SELECTED, TO_ULTIMATE, TAIL] = [0, 1, 2, 3, 5];

/**
 * Chain-Ladder on one triangle as live formulas, the reserves first and then what they come from. The cached
 * results are the engine's. On incurred, `paidSheet` names the sheet that has paid to date.
 */
export function chainLadderRows(input: MethodInput, preface: Preface, paidSheet?: string): GridRow[] {
  const result = runMethod(chainLadder, input);
  const { development } = studyOf(input);
  const { cells, tail } = development;
  const { frame, origins, ages } = cells;
  const amountFormat = fixedFormat(decimalsFor(result.total.ultimate / origins));

  const factorsTop = FIRST_RESULT_ROW + origins + 1 + ROWS_ABOVE_BLOCK;
  const factorCount = tail.length > 1 ? TAIL + 1 : TAIL;
  const factors = new Block(factorsTop, factorCount);
  const amountsTop = factorsTop + factorCount + ROWS_ABOVE_BLOCK;
  const amounts = new Block(amountsTop, origins);
  const ratios = ratioBlocks(development, amounts, amountsTop + origins);
  const amountAt = (origin: number, age: number): GridCell | null => {
    if (age >= cells.toDate[origin]) return null;
    const value = cells.cumulative[origin * ages + age];
    return Number.isNaN(value)
      ? { value: UNKNOWN, isRight: true, look: { colour: PRINT.muted } }
      : { value, numberFormat: amountFormat, isInput: true };
  };
  const labels = indices(ages).map((age) => ageLabel(frame, age));
  return [
    ...[...preface, GUIDE].map((value, row): GridRow => ({
      role: row === 0 ? 'title' : 'note',
      cells: [{ value }],
    })),
    ...resultRows(input, result, { amounts, factors, amountFormat, paidSheet }),
    ...factorRows(development, result, factors, ratios.averages),
    ...blockRows(`Cumulative ${input.measure}, by age in ${ageUnit(frame)}`, labels, frame.origins, amountAt),
    ...ratios.rows,
    BLANK,
    ...result.warnings.flatMap((warning) => textRow('warning', `Warning: ${warning}`)),
    ...result.assumptions.flatMap((assumption) => textRow('note', assumption)),
  ];
}

interface Places {
  amounts: Block;
  factors: Block;
  amountFormat: string;
  paidSheet?: string;
}

function resultRows(
  input: MethodInput,
  result: Result,
  { amounts, factors, amountFormat, paidSheet }: Places,
): GridRow[] {
  const { development } = studyOf(input);
  const { cells } = development;
  const isIbnrOnly = lacksPaid(input.data, input.measure);
  const hasPaid = isIncurred(cells) && !isIbnrOnly;
  const reserveName = isIbnrOnly ? 'IBNR' : 'Reserve';
  const headings = [
    `Latest ${input.measure}`,
    'To ultimate',
    'Ultimate',
    ...(hasPaid ? ['Paid to date'] : []),
    reserveName,
    'In Runoff',
    'Difference',
  ];
  const [reserveColumn, checkColumn] = [2, 1].map((back) => columnName(headings.length - back));
  const amount = (value: number, formula?: string): GridCell => ({
    value,
    formula,
    numberFormat: amountFormat,
  });
  const difference = (row: number) => amount(0, `ROUND(${reserveColumn}${row}-${checkColumn}${row},4)`);

  const body = result.origins.map(({ origin: label, latest, ultimate, reserve }, origin): GridRow => {
    const row = FIRST_RESULT_ROW + origin;
    const paid = paidSheet
      ? amount(ultimate - reserve, `'${paidSheet}'!B${row}`)
      : { ...amount(ultimate - reserve), isInput: true };
    return {
      role: 'body',
      cells: [
        { value: label },
        amount(latest, amounts.at(origin, cells.latestAge[origin])),
        {
          value: result.detail.toUltimate[origin],
          formula: toUltimateFormula(development, origin, factors),
          numberFormat: FACTOR_FORMAT,
        },
        amount(ultimate, `B${row}*C${row}`),
        ...(hasPaid ? [paid] : []),
        amount(reserve, `D${row}-${hasPaid ? 'E' : 'B'}${row}`),
        { ...amount(reserve), look: { colour: PRINT.muted } },
        difference(row),
      ],
    };
  });
  const totalRow = FIRST_RESULT_ROW + cells.origins;
  const summed = (column: string, value: number) =>
    amount(value, `SUM(${column}${FIRST_RESULT_ROW}:${column}${totalRow - 1})`);
  const { latest, ultimate, reserve } = result.total;
  return [
    BLANK,
    ...textRow('heading', 'Ultimates and reserves'),
    { role: 'head', cells: [{ value: 'Origin' }, ...headings.map((value) => ({ value, isRight: true }))] },
    ...body,
    {
      role: 'foot',
      cells: [
        { value: 'Total' },
        summed('B', latest),
        null,
        summed('D', ultimate),
        ...(hasPaid ? [summed('E', ultimate - reserve)] : []),
        summed(reserveColumn, reserve),
        summed(checkColumn, reserve),
        difference(totalRow),
      ],
    },
  ];
}

/** A latest amount that covers part of a period is first taken to that period's end, linearly in the developed share. */
function toUltimateFormula(
  { cells: { frame, latestAge } }: Development,
  origin: number,
  factors: Block,
): string {
  const age = latestAge[origin];
  const onwards = factors.at(TO_ULTIMATE, age);
  if (!isShort(frame, origin, age)) return onwards;
  const start = age === 0 ? 0 : ageMonths(frame, age - 1);
  const elapsed = `(${monthsElapsed(frame, origin) - start}/${ageMonths(frame, age) - start})`;
  if (age === 0) return `${onwards}/${elapsed}`;
  const factor = factors.at(SELECTED, age - 1);
  return `${onwards}*${factor}/(1+${elapsed}*(${factor}-1))`;
}

function basisOf({ selection, fitted, assumed }: Step): string {
  if (fitted) return 'Fitted';
  if (typeof selection === 'number') return 'Typed';
  return assumed ? 'None, so 1' : averageName(selection);
}

function factorRows(
  { cells, choices, steps, tail }: Development,
  { detail }: Result,
  factors: Block,
  averages: GridCell[],
): GridRow[] {
  const last = steps.length;
  const factor = (value: number | null, formula?: string): GridCell => ({
    value,
    formula,
    numberFormat: FACTOR_FORMAT,
    isInput: !formula,
  });
  const row = (label: string, rest: (GridCell | null)[], role: GridRow['role'] = 'body'): GridRow => ({
    role,
    cells: [{ value: label }, ...rest],
  });
  const tailCell = factor(
    tailFactor(tail),
    tail.length > 1 ? `PRODUCT(${factors.at(TAIL, 0)}:${factors.at(TAIL, tail.length - 1)})` : undefined,
  );
  const tailBasis =
    tail.length === 0 ? 'None' : typeof choices.tail === 'number' ? 'Typed' : capitalised(choices.tail!);
  const selected = [...steps.map((step) => step.factor), tailFactor(tail)].map((value, age) => {
    const typed = factors.at(OVERRIDE, age);
    return factor(value, `IF(ISNUMBER(${typed}),${typed},${age < last ? factors.at(AVERAGE, age) : 1})`);
  });
  const products = indices(last + 1).map((age) =>
    factor(
      detail.toUltimateByAge[age],
      factors.at(SELECTED, age) + (age < last ? `*${factors.at(TO_ULTIMATE, age + 1)}` : ''),
    ),
  );
  return [
    BLANK,
    ...textRow('heading', 'Factors'),
    row(
      'Ages',
      [...steps.map((_, age) => stepLabel(cells.frame, age)), 'Tail'].map((value) => ({
        value,
        isRight: true,
      })),
      'head',
    ),
    row('Average', averages),
    row('Typed or fitted', [
      ...steps.map((step) => factor(step.fitted || typeof step.selection === 'number' ? step.factor : null)),
      tailCell,
    ]),
    row('Selected', selected, 'foot'),
    row('To ultimate', products),
    row(
      'Basis',
      [...steps.map(basisOf), tailBasis].map((value) => ({
        value,
        isRight: true,
        look: { colour: PRINT.muted },
      })),
    ),
    ...(tail.length > 1
      ? [
          row(
            'Tail by period',
            tail.map((value) => factor(value)),
          ),
        ]
      : []),
  ];
}
