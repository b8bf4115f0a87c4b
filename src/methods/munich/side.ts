import type { Development } from '../../development/development';
import { InputError } from '../../input-error';
import { indices, sum } from '../../numerics/statistics';
import type { Cells } from '../../triangle/cells';
import { trendOf, variancesOf, type SigmaRule } from '../mack/sigma';

/** One triangle's half of the model: how its link ratios answer to the other triangle's level against it. */
export interface Side {
  /** By step. */
  factors: number[];
  sigmas: number[];
  /** By age: the usual ratio of the other triangle to this one, and its spread. Null where there is none. */
  ratios: (number | null)[];
  rhos: (number | null)[];
  /** The slope of the link ratios' residuals on the ratios' residuals. */
  lambda: number;
  residuals: { ratio: number; link: number }[];
}

export function fitSide(development: Development, other: Cells, rule: SigmaRule, typedSigma?: number) {
  const { cells, steps } = development;
  const { origins, ages, measure } = cells;
  const { sigmaSquared, sources, warnings } = variancesOf(development, rule, typedSigma);
  const sigmas = sigmaSquared.map(Math.sqrt);
  const amountsAt = (origin: number, age: number) => ({
    own: cells.cumulative[origin * ages + age],
    against: other.cumulative[origin * ages + age],
  });
  const isUsable = ({ own, against }: ReturnType<typeof amountsAt>) => own > 0 && against > 0;
  const columns = indices(ages).map((age) =>
    indices(origins)
      .map((origin) => amountsAt(origin, age))
      .filter(isUsable),
  );
  const ratios = columns.map((column) =>
    column.length === 0
      ? null
      : sum(column.map(({ against }) => against)) / sum(column.map(({ own }) => own)),
  );
  const estimates = columns.map((column, age) => {
    if (column.length < 2) return null;
    const squares = sum(column.map(({ own, against }) => own * (against / own - ratios[age]!) ** 2));
    // Equal ratios leave only rounding error, which would be divided by.
    const roundingError = 1e-26 * ratios[age]! ** 2 * sum(column.map(({ own }) => own));
    return squares > roundingError ? Math.sqrt(squares / (column.length - 1)) : 0;
  });

  const residuals = steps.flatMap(({ used, factor }, age) => {
    const rho = estimates[age];
    if (sources[age] !== 'estimated' || sigmas[age] === 0 || !rho) return [];
    return used.flatMap(({ origin, from, to }) => {
      const amounts = amountsAt(origin, age);
      if (!isUsable(amounts)) return [];
      const scale = Math.sqrt(from);
      return [
        {
          ratio: ((amounts.against / from - ratios[age]!) * scale) / rho,
          link: ((to / from - factor) * scale) / sigmas[age],
        },
      ];
    });
  });
  const spread = sum(residuals.map(({ ratio }) => ratio ** 2));
  if (residuals.length < 3 || spread === 0) {
    throw new InputError(
      `Needs at least three ${measure} link ratios from positive paid and incurred amounts, at ages where both the link ratios and paid over incurred vary. Add origins, or use Chain-Ladder.`,
    );
  }
  const side: Side = {
    factors: steps.map(({ factor }) => factor),
    sigmas,
    ratios,
    rhos: extrapolated(estimates),
    lambda: sum(residuals.map(({ ratio, link }) => ratio * link)) / spread,
    residuals,
  };
  return { side, warnings };
}

/** Fills the gaps from a log-linear trend through the positive values. */
function extrapolated(values: readonly (number | null)[]): (number | null)[] {
  const trend = trendOf(values);
  return values.map((value, age) => value ?? (trend && Math.exp(trend.intercept + trend.slope * age)));
}

/** The next amount. Written without dividing by `own`, so that an origin with nothing paid follows its incurred. */
export function stepOn(
  { factors, sigmas, ratios, rhos, lambda }: Side,
  age: number,
  own: number,
  against: number,
): number {
  const rho = rhos[age];
  const ratio = ratios[age];
  const correction = rho && ratio !== null ? ((lambda * sigmas[age]) / rho) * (against - ratio * own) : 0;
  return factors[age] * own + correction;
}
