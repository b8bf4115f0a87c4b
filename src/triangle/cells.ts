import { agesToDate, frameToDate, isShort, type Frame } from './frame';
import { convertRow, rowOf, type Kind, type Triangle } from './triangle';

/**
 * What a method may see of a triangle: the cells up to the valuation date, row by row.
 * NaN marks a cell that is unknown or future. It never leaves the engine.
 */
export interface Cells {
  frame: Frame;
  measure: string;
  kind: Kind;
  origins: number;
  ages: number;
  cumulative: Float64Array;
  incremental: Float64Array;
  /** By origin, how many cells are not future. */
  toDate: Int32Array;
  /** By origin, the last age with a known cumulative amount, or −1. */
  latestAge: Int32Array;
  /** By origin, the amount at that age. */
  latest: Float64Array;
}

export function cellsOf(whole: Frame, triangle: Triangle): Cells {
  const frame = frameToDate(whole);
  const origins = frame.origins.length;
  const { ages } = frame;
  const cells: Cells = {
    frame,
    measure: triangle.measure,
    kind: triangle.kind,
    origins,
    ages,
    cumulative: new Float64Array(origins * ages).fill(NaN),
    incremental: new Float64Array(origins * ages).fill(NaN),
    toDate: new Int32Array(origins),
    latestAge: new Int32Array(origins).fill(-1),
    latest: new Float64Array(origins).fill(NaN),
  };
  for (let origin = 0; origin < origins; origin++) {
    const length = agesToDate(frame, origin);
    const stored = rowOf(triangle, origin, triangle.basis, length);
    const cumulative = convertRow(stored, triangle.basis, 'cumulative');
    const incremental = convertRow(stored, triangle.basis, 'incremental');
    cells.toDate[origin] = length;
    for (let age = 0; age < length; age++) {
      const amount = cumulative[age];
      cells.incremental[origin * ages + age] = incremental[age] ?? NaN;
      if (amount === null) continue;
      cells.cumulative[origin * ages + age] = amount;
      cells.latestAge[origin] = age;
      cells.latest[origin] = amount;
    }
  }
  return cells;
}

/** Whether some origin's latest amount covers only part of a development period. */
export function hasShortDiagonal({ frame, latestAge }: Cells): boolean {
  return latestAge.some((age, origin) => age >= 0 && isShort(frame, origin, age));
}

/** The labels of the origins that pass a test, for messages. */
export function originsWhere({ frame }: Cells, test: (origin: number) => boolean): string[] {
  return frame.origins.filter((_, origin) => test(origin));
}
