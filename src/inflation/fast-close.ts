import type { Exclusion } from '../development/choices';
import { pairsOf, type Pair } from '../development/link-ratios';
import { InputError } from '../input-error';
import { mean } from '../numerics/statistics';
import { cellsOf } from '../triangle/cells';
import type { Frame } from '../triangle/frame';
import { rowOf, type Triangle } from '../triangle/triangle';

/**
 * Books that are cut early leave a smaller first amount. This restates the first amounts of the origins before
 * `from`, so that their first ratios have the later origins' mean and keep their own spread.
 */
export function fastClosed(
  whole: Frame,
  triangle: Triangle,
  exclusions: readonly Exclusion[],
  from: string,
): { triangle: Triangle; shift: number } {
  const cells = cellsOf(whole, triangle);
  const first = cells.frame.origins.indexOf(from);
  const pairs = (pairsOf(cells, exclusions)[0] ?? []).filter((pair) => pair.from !== 0 && !pair.short);
  const earlier = pairs.filter(({ origin }) => origin < first);
  const meanRatio = (some: Pair[]) =>
    mean(some.flatMap((pair) => (pair.excluded ? [] : [pair.to / pair.from])));
  const shift = meanRatio(pairs.filter(({ origin }) => origin >= first)) - meanRatio(earlier);
  if (Number.isNaN(shift)) {
    throw new InputError(
      `The fast-close adjustment needs a first ${triangle.measure} link ratio before origin ${from}, and one from it on. Choose another origin, or turn it off.`,
    );
  }
  const rows = Array.from(cells.toDate, (length, origin) => [
    ...rowOf(triangle, origin, 'cumulative', length),
  ]);
  for (const pair of earlier) {
    const ratio = pair.to / pair.from + shift;
    if (pair.excluded) continue;
    if (!(ratio > 0)) {
      throw new InputError(
        `The fast-close adjustment would leave origin ${whole.origins[pair.origin]} a first ${triangle.measure} link ratio of zero or less. Exclude that ratio, or turn the adjustment off.`,
      );
    }
    rows[pair.origin][0] = pair.to / ratio;
  }
  return { triangle: { ...triangle, basis: 'cumulative', rows }, shift };
}
