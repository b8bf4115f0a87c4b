import * as v from 'valibot';
import { volumeWeighted } from '../development/development';
import { factorAssumptions, assumedFactorWarnings } from '../development/notes';
import { tailWarnings } from '../development/tail-notes';
import { regressionOf } from '../diagnostics/residuals';
import { fitLine, sum } from '../numerics/statistics';
import { figure, listOf } from '../phrases';
import type { Cells } from '../triangle/cells';
import { stepLabel } from '../triangle/frame';
import { completionOf } from './completion';
import type { Method } from './method';
import { negativeReserves } from './negative-reserves';
import { requireFullDiagonal, reservesFrom } from './study';

const options = v.strictObject({});

/** The amount at the next age, as slope × this one + intercept. */
export interface Line {
  slope: number;
  intercept: number;
  /** False where the selected factor stands in. */
  fitted: boolean;
  /** The selected factor, and the pairs that the line goes through. */
  factor: number;
  from: number[];
  to: number[];
}

export interface LondonChainDetail {
  /** By age. */
  lines: Line[];
}

const LEAST_PAIRS = 3;
/** How far a line may part from the selected factor, far from its points, before that is pointed out. */
const DEPARTURE = 0.05;
/** An intercept with a larger p-value may be noise. Those that move the reserve by this share are pointed out. */
const SIGNIFICANCE = 0.05;
const MATERIAL = 0.05;

export const londonChain: Method<v.InferOutput<typeof options>, LondonChainDetail> = {
  name: 'London Chain',
  colour: '#56798a',
  summary:
    'Fits a straight line, with an intercept, from each age to the next. It suits development that is partly a fixed amount, and misleads when origins differ much in size.',
  options,
  estimate(study) {
    const { development } = study;
    const { cells, steps } = development;
    const { ages, latestAge } = cells;
    requireFullDiagonal(cells, 'London Chain');
    const modelled = volumeWeighted(development).steps;
    const lines = modelled.map(({ used }, age): Line => {
      const { factor, selection, fitted: isSmoothed } = steps[age];
      const from = used.map((pair) => pair.from);
      const to = used.map((pair) => pair.to);
      const fitted =
        typeof selection !== 'number' &&
        !isSmoothed &&
        used.length >= LEAST_PAIRS &&
        from.some((amount) => amount !== from[0]);
      return { ...(fitted ? fitLine(from, to) : { slope: factor, intercept: 0 }), fitted, factor, from, to };
    });
    const completed = completedBy(cells, lines);
    const { ultimates, future } = completionOf(development, completed);
    const reserves = reservesFrom(study, ultimates);

    const stepsWhere = (test: (line: Line, age: number) => boolean) =>
      lines.flatMap((line, age) => (test(line, age) ? [stepLabel(cells.frame, age)] : []));
    const falling = stepsWhere(({ fitted, slope }) => fitted && slope <= 0);
    const borrowed = stepsWhere(({ fitted }) => !fitted);
    const warnings = assumedFactorWarnings(development);
    warnings.push(...tailWarnings(development));
    const isNoise = ({ fitted }: Line, age: number) =>
      fitted && (regressionOf(modelled[age].used)?.p ?? 0) > SIGNIFICANCE;
    const steady = lines.map((line, age) =>
      isNoise(line, age) ? { ...line, slope: line.factor, intercept: 0 } : line,
    );
    const steadyReserve = sum(
      reservesFrom(study, completionOf(development, completedBy(cells, steady)).ultimates),
    );
    const gap = sum(reserves) - steadyReserve;
    if (steadyReserve !== 0 && Math.abs(gap) > MATERIAL * Math.abs(steadyReserve)) {
      warnings.push(
        `The intercept at ${listOf(stepsWhere(isNoise))} cannot be told from zero, yet it ${gap > 0 ? 'raises' : 'lowers'} the reserve by ${figure(100 * Math.abs(gap / steadyReserve), 2)}% against the selected factors there. Expect large swings from one valuation to the next.`,
      );
    }
    if (falling.length > 0) {
      warnings.push(
        `The slope at ${listOf(falling)} is zero or negative: a larger amount projects no higher. The line is fitting noise there.`,
      );
    }
    const stretched = stepsWhere((line, age) =>
      latestAge.some((last, origin) => last <= age && isStretched(line, completed[origin * ages + age])),
    );
    if (stretched.length > 0) {
      warnings.push(
        `The line at ${listOf(stretched)} is used far outside the amounts it was fitted to, where it parts from the factor. Type a factor there unless you trust it.`,
      );
    }
    return {
      reserves,
      future,
      warnings: [...warnings, ...negativeReserves(study, reserves)],
      assumptions: [
        ...factorAssumptions(development),
        `Least-squares lines${borrowed.length > 0 ? `; the selected factor at ${listOf(borrowed, ages)}` : ''}`,
      ],
      detail: { lines },
    };
  },
};

function completedBy({ ages, latestAge, cumulative }: Cells, lines: readonly Line[]): Float64Array {
  const completed = cumulative.slice();
  latestAge.forEach((last, origin) => {
    for (let age = last, cell = origin * ages + age; age < ages - 1; age++, cell++)
      completed[cell + 1] = lines[age].slope * completed[cell] + lines[age].intercept;
  });
  return completed;
}

/** Whether the amount lies beyond the line's points by more than their spread, and that matters. */
function isStretched({ slope, intercept, factor, from }: Line, amount: number): boolean {
  if (Math.abs((slope - factor) * amount + intercept) <= DEPARTURE * Math.abs(factor * amount)) return false;
  const least = Math.min(...from);
  const most = Math.max(...from);
  return Math.max(least - amount, amount - most) > most - least;
}
