import { dot, inv, multiply } from 'mathjs';

// Clark's errors by finite differences over every parameter, with ages in periods and no profiling.

const total = (values) => values.reduce((a, b) => a + b, 0);

export const CURVES = {
  loglogistic: (x, omega, theta) => 1 / (1 + (theta / x) ** omega),
  weibull: (x, omega, theta) => 1 - Math.exp(-((x / theta) ** omega)),
};

/**
 * `rows` are increments, and `levels` the ultimates or the one loss ratio on `premiums`. With `slip`, the Weibull
 * curve's second derivative in ω has 2·ln(x/θ) in place of ln²(x/θ), which is what reproduces R's errors.
 */
export function denseClark({
  rows,
  premiums,
  curve,
  levels,
  omega,
  theta,
  dispersion,
  stop = Infinity,
  slip = false,
}) {
  const at = [omega, theta, ...levels];
  const ultimate = (point, origin) => (premiums ? point[2] * premiums[origin] : point[2 + origin]);
  const grown = (point, periods) => CURVES[curve](Math.max(0, periods - 0.5), point[0], point[1]);
  const overCells = (point, term) =>
    total(
      rows.flatMap((row, origin) =>
        row.map((amount, age) =>
          term(amount, ultimate(point, origin) * (grown(point, age + 1) - grown(point, age)), origin, age),
        ),
      ),
    );
  const slope = (value, by) => (point) => {
    const moved = (sign) => value(point.with(by, point[by] + sign * 1e-4 * at[by]));
    return (moved(1) - moved(-1)) / (2e-4 * at[by]);
  };
  const likelihood = (point) => overCells(point, (amount, mean) => amount * Math.log(mean) - mean);
  const information = at.map((_, a) => at.map((_, b) => -slope(slope(likelihood, a), b)(at)));
  if (slip) {
    const extra = (periods) => {
      const log = Math.log((periods - 0.5) / theta);
      const power = Math.exp(omega * log);
      return periods === 0 ? 0 : Math.exp(-power) * power * (1 - power) * log * (2 - log);
    };
    information[0][0] -= overCells(
      at,
      (amount, mean, origin, age) =>
        (amount / mean - 1) * ultimate(at, origin) * (extra(age + 1) - extra(age)),
    );
  }
  const covariance = multiply(dispersion, inv(information));
  const errorOf = (value) => {
    const gradient = at.map((_, by) => slope(value, by)(at));
    return Math.sqrt(dot(gradient, multiply(covariance, gradient)));
  };
  const reserves = rows.map(
    (row, origin) => (point) => ultimate(point, origin) * (grown(point, stop) - grown(point, row.length)),
  );
  return {
    /** The step to the peak, in standard errors. */
    scores: at.map((_, by) => (slope(likelihood, by)(at) * Math.sqrt(covariance[by][by])) / dispersion),
    parameterErrors: at.map((_, by) => Math.sqrt(covariance[by][by])),
    reserves: reserves.map((reserve) => reserve(at)),
    errors: reserves.map(errorOf),
    totalError: errorOf((point) => total(reserves.map((reserve) => reserve(point)))),
  };
}
