import jStat from 'jstat';

export const standardNormal = {
  density: (x: number) => jStat.normal.pdf(x, 0, 1),
  cdf: (x: number) => jStat.normal.cdf(x, 0, 1),
  quantile: (level: number) => jStat.normal.inv(level, 0, 1),
};

export const logGamma = (x: number) => jStat.gammaln(x);

// Upper tails are worked out directly: one minus a cdf would turn every p-value below 1e-16 into 0.

export const studentT = {
  /** P(|T| > |t|). */
  twoSided: (t: number, degrees: number) => fisherF.upperTail(t * t, 1, degrees),
  quantile: (level: number, degrees: number) => jStat.studentt.inv(level, degrees),
};

export const fisherF = {
  /** P(F > f), with the degrees of freedom of the numerator and of the denominator. */
  upperTail: (f: number, top: number, bottom: number) =>
    f <= 0 ? 1 : jStat.ibeta(bottom / (bottom + top * f), bottom / 2, top / 2),
};

export const chiSquared = {
  /** P(χ² > x). */
  upperTail: (x: number, degrees: number) => (x <= 0 ? 1 : upperGamma(degrees / 2, x / 2)),
  quantile: (level: number, degrees: number) => jStat.chisquare.inv(level, degrees),
};

/** The regularised upper incomplete gamma function, which jStat lacks: Legendre's fraction by Lentz's method. */
function upperGamma(shape: number, x: number): number {
  if (x < shape + 1) return 1 - jStat.lowRegGamma(shape, x);
  if (x === Infinity) return 0;
  let denominator = x + 1 - shape;
  let forward = Infinity;
  let backward = 1 / denominator;
  let fraction = backward;
  for (let term = 1; term < 10_000; term++) {
    const numerator = term * (shape - term);
    denominator += 2;
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    fraction *= forward * backward;
    if (Math.abs(forward * backward - 1) < 1e-15) break;
  }
  return fraction * Math.exp(shape * Math.log(x) - x - logGamma(shape));
}
