import { readAge } from './age';
import { means } from './headings';
import { readEntry } from './number';
import { isMonthEnd, lastMonth, readPeriod, wholeNumberOf } from './period';
import type { Cell } from './sheet';

export function isNumber(cell: Cell): boolean {
  return typeof cell === 'number' || typeof (readEntry(cell, '.') ?? readEntry(cell, ',')) === 'number';
}

/** Empty, or a mark for empty. */
export function isBlank(cell: Cell): boolean {
  return cell === '' || (typeof cell === 'string' && !/\d/.test(cell) && readEntry(cell, '.') === null);
}

export function isPeriod(cell: Cell): boolean {
  return (readPeriod(cell, 'dmy') ?? readPeriod(cell, 'mdy')) !== undefined;
}

/** A number, a period or a date, as opposed to words. */
export function isValue(cell: Cell): boolean {
  return typeof cell === 'number' || (/\d/.test(cell) && (isNumber(cell) || isPeriod(cell)));
}

export function namesOrigin(cell: Cell): boolean {
  return typeof cell === 'string' && !/\d/.test(cell) && means('origin', cell);
}

/** The columns of one triangle in a wide table, by the ages or calendar periods that head them. */
export interface Run {
  by: 'age' | 'calendar';
  columns: number[];
  /** The ages, or the months in which the periods end. */
  values: number[];
}

/** The runs of ages or periods in a row; none if it holds any other figure. Side by side, each triangle starts its ages again. */
export function runsIn(cells: readonly Cell[]): Run[] {
  const runs: Run[] = [];
  const order = cells.some((cell) => !readPeriod(cell, 'dmy') && readPeriod(cell, 'mdy')) ? 'mdy' : 'dmy';
  for (const [column, cell] of cells.entries()) {
    if (cell === '') continue;
    const period = readPeriod(cell, order);
    const age = period ? undefined : readAge(cell);
    if (!period && !age) {
      if (isValue(cell)) return [];
      continue;
    }
    const by = period ? 'calendar' : 'age';
    const value = period ? lastMonth(period) : age!.value * (age!.unit ?? 1);
    const run = runs.at(-1);
    if (run && run.by !== by) return [];
    if (!run || (run.values[0] === value && run.values.length > 1))
      runs.push({ by, columns: [column], values: [value] });
    else {
      run.columns.push(column);
      run.values.push(value);
    }
  }
  return runs;
}

/** Whether a row heads a wide table. Figures can look like ages, so without a word for origin the steps must be regular. */
export function headsTriangle(cells: readonly Cell[]): boolean {
  // Most rows of figures fail here, before anything costly.
  if (cells.slice(0, 8).some((cell) => isNumber(cell) && wholeNumberOf(cell) === undefined)) return false;
  const runs = runsIn(cells);
  if (runs.length === 0) return false;
  if (cells.some(namesOrigin)) {
    const words = cells.filter((cell) => cell !== '').length - runs[0].columns.length;
    return runs[0].columns.length > 1 || words === 1;
  }
  return runs.every((run) => isRegular(run, cells));
}

function isRegular({ by, columns, values }: Run, cells: readonly Cell[]): boolean {
  if (values.length < 2) return false;
  const heads = columns.map((column) => cells[column]);
  const rising = values[0] < values[1] ? values : values.toReversed();
  const step = rising[1] - rising[0];
  const steps = rising.slice(1).map((value, index) => value - rising[index]);
  if (steps.some((gap) => gap <= 0)) return false;
  if (!heads.some(isNumber) && heads.every((head) => !readPeriod(head)?.day)) return true;
  // The last step is shorter where the valuation date falls inside a period.
  const isEven = steps.every((gap, index) => gap === step || (index === steps.length - 1 && gap < step));
  if (heads.some(isNumber) && !(isEven && [1, 3, 6, 12].includes(step))) return false;
  if (by === 'age') return rising[0] <= (step === 1 ? 1 : 2 * step);
  return heads.every((head) => {
    const period = readPeriod(head) ?? readPeriod(head, 'mdy');
    return !period?.day || period.day === 1 || isMonthEnd(period);
  });
}
