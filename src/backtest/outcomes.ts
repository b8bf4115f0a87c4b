import { indices, sum } from '../numerics/statistics';
import { isShort, type Frame } from '../triangle/frame';
import { triangleOf, type SegmentData } from '../triangle/segment';
import { rowOf, type Entry } from '../triangle/triangle';
import { agesAtCut, lastCut, originsAtCut } from './cut';

/**
 * `observed` fits every age that the cut had reached and scores the cells since observed. `complete` stops the fit
 * at the last age that every origin has since reached, so that the whole outcome is known.
 */
export type Horizon = 'observed' | 'complete';

/** Every cumulative amount that is known today, later outcomes included. */
export interface History {
  frame: Frame;
  rows: (readonly Entry[])[];
}

/** What followed a cut. */
export interface Outcome {
  /** The ages that the fit has. */
  ages: number;
  /** By origin, the last age with a known amount at the cut, and today. −1 if none. */
  from: number[];
  to: number[];
  /** The total amount at the cut, and its movement since. */
  latest: number;
  actual: number;
  /** The cells to be predicted, and how many of them the movement covers. */
  futureCells: number;
  scoredCells: number;
}

export function historyOf(data: SegmentData, measure: string): History {
  const { frame } = data;
  const triangle = triangleOf(data, measure);
  return {
    frame,
    // A short cell covers less than the period that a method predicts.
    rows: frame.origins.map((_, origin) =>
      rowOf(triangle, origin, 'cumulative', frame.ages).map((amount, age) =>
        isShort(frame, origin, age) ? null : amount,
      ),
    ),
  };
}

function lastKnown(row: readonly Entry[], ages: number): number {
  let age = ages - 1;
  while (age >= 0 && row[age] === null) age--;
  return age;
}

export function outcomeOf({ frame, rows }: History, cut: number, horizon: Horizon = 'observed'): Outcome {
  const origins = indices(originsAtCut(frame, cut));
  let ages = agesAtCut(frame, cut, 0);
  if (horizon === 'complete') {
    const newestFirst = origins.toReversed();
    while (ages > 1 && newestFirst.some((origin) => rows[origin][ages - 1] === null)) ages--;
  }
  const from = origins.map((origin) =>
    lastKnown(rows[origin], Math.min(ages, agesAtCut(frame, cut, origin))),
  );
  // An origin with no amount at the cut has no movement to measure.
  const to = origins.map((origin) => (from[origin] < 0 ? -1 : lastKnown(rows[origin], ages)));
  const amounts = (at: number[]) => at.map((age, origin) => rows[origin][age] ?? 0);
  const latest = amounts(from);
  return {
    ages,
    from,
    to,
    latest: sum(latest),
    actual: sum(amounts(to).map((amount, origin) => amount - latest[origin])),
    futureCells: sum(from.map((age) => ages - 1 - age)),
    scoredCells: sum(to.map((age, origin) => age - from[origin])),
  };
}

/** The cuts, up to the valuation date, after which something has been observed. */
export function scorableCuts(history: History, horizon?: Horizon): number[] {
  return indices(Math.max(0, lastCut(history.frame) + 1)).filter(
    (cut) => outcomeOf(history, cut, horizon).scoredCells > 0,
  );
}

/** Of these cuts, those with six origins or more. A triangle too small for that starts at three, or at once. */
export function usualCuts(frame: Frame, cuts: readonly number[]): number[] {
  const from = (origins: number) => cuts.filter((cut) => originsAtCut(frame, cut) >= origins);
  return [from(6), from(3)].find((kept) => kept.length > 0) ?? from(1);
}
