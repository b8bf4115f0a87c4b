import type { MethodInput } from '../methods/method';
import { indices, sum } from '../numerics/statistics';
import { evidenceAt, filter } from './filter';
import { fitKalman, reservesOf } from './fit';
import { tunedAssumptions } from './notes';
import { fitOf } from './sweep';

/** Beyond this many standard deviations, an innovation is flagged. */
export const FLAGGED_INNOVATION = 3;

/** The filter's run through the calendar periods, with today's parameters. */
export interface FilterHistory {
  /**
   * Row by row, each increment less what the filter expected the period before, in standard deviations.
   * The cell's own factors are left out of that deviation, so that a discounted outlier still shows.
   * NaN where the cell is not observed, or nothing was expected yet.
   */
  innovations: Float64Array;
  /** Row by row. */
  expected: Float64Array;
  amounts: Float64Array;
  /** By period and then by origin begun, the ultimate at the last age. */
  paths: number[][];
  /** By period, the expected development to the last age of the origins then begun. */
  reserves: number[];
  /** The same, as it looks today: what came since, and what is still expected. Null past an unknown amount. */
  hindsight: (number | null)[];
  /** Today's total reserve less what it would be without the factors on cells and periods. */
  factorEffect: number;
  assumptions: string[];
}

export function filterHistory(input: MethodInput, given: unknown): FilterHistory {
  const { fit, options } = fitOf(input, given);
  const { model, scales, study } = fit;
  const { origins, ages, increments, shares, growth, drift, stepVariances, start } = model;
  const { cumulative, incremental, latest, latestAge } = study.development.cells;
  const posteriors = indices(fit.period + 1).map((period) =>
    filter(model, evidenceAt(model, period), options),
  );

  const predicted = (origin: number, age: number): [state: number, variance: number] => {
    if (origin + age === 0) return [start ?? 0, start === null ? Infinity : 0];
    const { ultimates, variances } = posteriors[origin + age - 1];
    if (age > 0) return [ultimates[origin], variances[origin]];
    return [
      growth[origin] * ultimates[origin - 1] + drift[origin],
      growth[origin] ** 2 * variances[origin - 1] + options.qFactor * stepVariances[origin],
    ];
  };
  const innovations = new Float64Array(origins * ages).fill(NaN);
  const expected = innovations.slice();
  increments.forEach((amount, cell) => {
    if (Number.isNaN(amount)) return;
    const [origin, age] = [Math.floor(cell / ages), cell % ages];
    const [state, variance] = predicted(origin, age);
    const deviation = Math.sqrt(shares[age] ** 2 * variance + options.alpha * model.cellVariance);
    if (!Number.isFinite(deviation)) return;
    expected[cell] = scales[origin] * shares[age] * state;
    innovations[cell] = deviation === 0 ? 0 : (amount - shares[age] * state) / deviation;
  });

  const paths = posteriors.map(({ ultimates }) =>
    Array.from(ultimates, (state, origin) => scales[origin] * state),
  );
  const after = indices(ages).map((age) => sum(shares.subarray(age + 1)));
  const today = paths[fit.period].map((state, origin) => latest[origin] + state * after[latestAge[origin]]);
  const ageAt = (period: number, origin: number) => Math.min(ages - 1, period - origin);
  const totalOf = (of: typeof fit) =>
    sum(reservesOf(of, filter(of.model, of.evidence, options))[options.reserve]);
  // A copy of the study, so that the plain fit does not displace the one that the slider uses.
  const plain = fitKalman({ ...study }, { ...options, cellFactors: [], periodFactors: [] });
  return {
    innovations,
    expected,
    amounts: incremental,
    paths,
    reserves: paths.map((states, period) =>
      sum(states.map((state, origin) => state * after[ageAt(period, origin)])),
    ),
    hindsight: paths.map((states, period) => {
      const total = sum(
        states.map((_, origin) => today[origin] - cumulative[origin * ages + ageAt(period, origin)]),
      );
      return Number.isNaN(total) ? null : total;
    }),
    assumptions: tunedAssumptions(fit, options),
    factorEffect: totalOf(fit) - totalOf(plain),
  };
}
