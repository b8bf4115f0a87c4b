import { indices } from '../../numerics/statistics';
import { monthOf } from '../../triangle/calendar';
import { checkFrame, regularFrame } from '../../triangle/frame';
import type { SegmentData } from '../../triangle/segment';
import type { Portfolio } from '../portfolio/portfolio';

export type Cohorts = 'crossing' | 'accident';

export interface CohortTriangles {
  /** Paid, incurred and the count of claims that have crossed. */
  data: SegmentData;
  firstYear: number;
  /** Each claim's year of origin. */
  yearOf: Int32Array;
}

/** Cumulative triangles in which a claim counts from the year it crosses, `copies` times. */
export function cohortTriangles(
  portfolio: Portfolio,
  cohorts: Cohorts,
  copies?: ArrayLike<number>,
): CohortTriangles {
  const { views, valuation, crossingYear } = portfolio;
  const yearOf = cohorts === 'crossing' ? crossingYear : portfolio.accidentYear;
  const firstYear = yearOf.reduce((least, year) => Math.min(least, year), valuation);
  const size = valuation - firstYear + 1;
  const frame = regularFrame(monthOf(firstYear, 1), size, 12);
  checkFrame(frame);
  const [paid, incurred, count] = indices(3).map(() =>
    indices(size).map((origin) => Array.from({ length: size - origin }, () => 0)),
  );
  for (let claim = 0; claim < portfolio.count; claim++) {
    const weight = copies?.[claim] ?? 1;
    const origin = yearOf[claim] - firstYear;
    const reportYear = portfolio.reportYear[claim];
    for (let year = Math.max(crossingYear[claim], reportYear); year <= valuation; year++) {
      // A closed claim stays at its last view.
      const view = Math.min(views.start[claim] + year - reportYear, views.start[claim + 1] - 1);
      const age = year - yearOf[claim];
      paid[origin][age] += weight * views.paid[view];
      incurred[origin][age] += weight * views.incurred[view];
      count[origin][age] += weight;
    }
  }
  const data: SegmentData = {
    name: `Large claims by ${cohorts} year`,
    frame,
    series: [],
    triangles: [
      { measure: 'paid', kind: 'amount', basis: 'cumulative', rows: paid },
      { measure: 'incurred', kind: 'amount', basis: 'cumulative', rows: incurred },
      { measure: 'count', kind: 'count', basis: 'cumulative', rows: count },
    ],
  };
  return { data, firstYear, yearOf };
}
