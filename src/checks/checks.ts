import { pairsOf } from '../development/link-ratios';
import { isIncurred } from '../methods/study';
import { quantileSorted } from '../numerics/statistics';
import { figure } from '../phrases';
import { cellsOf, type Cells } from '../triangle/cells';
import { findTriangle, triangleOf, type SegmentData } from '../triangle/segment';

export type Check = 'unknown' | 'negative' | 'paid-above-incurred' | 'outlier';

/** Something to look at in one cell. */
export interface Finding {
  check: Check;
  origin: number;
  age: number;
  message: string;
}

/** A ratio is an outlier this many robust standard deviations from its age's median, in logarithms… */
const OUTLIER_DISTANCE = 4;
/** …if it also moves the origin by this share, so that noise among near-equal ratios is not reported. */
const OUTLIER_EFFECT = 0.05;
const LEAST_GROWTH_SPREAD = 0.2;
const FEWEST_RATIOS = 5;

export function checkData(data: SegmentData, measure: string): Finding[] {
  const cells = cellsOf(data.frame, triangleOf(data, measure));
  const { basis } = triangleOf(data, measure);
  const other = findTriangle(data, measure === 'paid' ? 'incurred' : 'paid');
  const counterpart =
    other && (measure === 'paid' || measure === 'incurred') ? cellsOf(data.frame, other).cumulative : null;
  // Case estimates and ratios fall in the ordinary course of things.
  const shouldRise = !isIncurred(cells) && measure !== 'case' && cells.kind !== 'ratio';

  const findings = outliers(cells);
  for (let origin = 0; origin < cells.origins; origin++) {
    for (let age = 0, cell = origin * cells.ages; age < cells.toDate[origin]; age++, cell++) {
      const report = (check: Check, message: string) => findings.push({ check, origin, age, message });
      if (Number.isNaN(cells[basis][cell])) report('unknown', 'Unknown. Type 0 if there was nothing.');
      if (shouldRise && cells.incremental[cell] < 0)
        report('negative', `Falls by ${figure(-cells.incremental[cell], 12)}.`);
      const excess = counterpart
        ? (measure === 'paid' ? 1 : -1) * (cells.cumulative[cell] - counterpart[cell])
        : 0;
      if (excess > 1e-12 * Math.abs(cells.cumulative[cell]))
        report('paid-above-incurred', `Paid is ${figure(excess, 10)} above incurred.`);
    }
  }
  return findings;
}

function outliers(cells: Cells): Finding[] {
  const median = (values: number[]) =>
    quantileSorted(
      values.toSorted((a, b) => a - b),
      0.5,
    );
  return pairsOf(cells, []).flatMap((all, age) => {
    const pairs = all.filter(({ from, to, short }) => from > 0 && to > 0 && !short);
    if (pairs.length < FEWEST_RATIOS) return [];
    const ratios = pairs.map(({ from, to }) => to / from);
    const typical = median(ratios);
    // Where every origin grows, it is the growth that varies by multiples, and a ratio near 1 stands out.
    const grows = ratios.every((ratio) => ratio > 1);
    const logs = ratios.map((ratio) => Math.log(grows ? ratio - 1 : ratio));
    const centre = median(logs);
    const spread = Math.max(
      1.4826 * median(logs.map((value) => Math.abs(value - centre))),
      grows ? LEAST_GROWTH_SPREAD : 0,
    );
    const isOutlier = (index: number) =>
      Math.abs(logs[index] - centre) > OUTLIER_DISTANCE * spread &&
      Math.abs(ratios[index] / typical - 1) > OUTLIER_EFFECT;
    return pairs
      .filter((_, index) => isOutlier(index))
      .map(({ origin, from, to }): Finding => ({
        check: 'outlier',
        origin,
        age: age + 1,
        message: `The ratio from the cell before is ${figure(to / from, 4)}, against a median of ${figure(typical, 4)}.`,
      }));
  });
}
