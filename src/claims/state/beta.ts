/** The beta law that is most likely to have given these values, all strictly between 0 and 1 and not all equal. */
export function fitBeta(values: Float64Array): { alpha: number; beta: number } {
  const count = values.length;
  let [mean, square, meanLog, meanLogRest] = [0, 0, 0, 0];
  for (const value of values) {
    mean += value / count;
    square += (value * value) / count;
    meanLog += Math.log(value) / count;
    meanLogRest += Math.log(1 - value) / count;
  }
  const concentration = (mean * (1 - mean)) / (square - mean * mean) - 1;
  let alpha = mean * concentration;
  let beta = (1 - mean) * concentration;
  // Newton's method from the moment estimates. The log-likelihood is concave, so it only has to stay positive.
  for (let round = 0; round < 200; round++) {
    const both = digamma(alpha + beta);
    const slopeAlpha = meanLog - digamma(alpha) + both;
    const slopeBeta = meanLogRest - digamma(beta) + both;
    const shared = trigamma(alpha + beta);
    const curveAlpha = trigamma(alpha) - shared;
    const curveBeta = trigamma(beta) - shared;
    const determinant = curveAlpha * curveBeta - shared * shared;
    const stepAlpha = (curveBeta * slopeAlpha + shared * slopeBeta) / determinant;
    const stepBeta = (shared * slopeAlpha + curveAlpha * slopeBeta) / determinant;
    const length = 1 / Math.max(1, (-2 * stepAlpha) / alpha, (-2 * stepBeta) / beta);
    alpha += length * stepAlpha;
    beta += length * stepBeta;
    if (Math.abs(stepAlpha) < 1e-11 * alpha && Math.abs(stepBeta) < 1e-11 * beta) break;
  }
  return { alpha, beta };
}

/** E[exp(tB)] for a beta variable B and t ≥ 0: Kummer's function ₁F₁(α; α + β; t), whose terms are all positive. */
export function betaGrowth(alpha: number, beta: number, t: number): number {
  let term = 1;
  let total = 1;
  for (let index = 0; index < t || term > 1e-17 * total; index++) {
    term *= ((alpha + index) / (alpha + beta + index)) * (t / (index + 1));
    total += term;
  }
  return total;
}

/** The asymptotic series below are good to 1e-14 from here on. */
const SERIES_START = 20;

function digamma(x: number): number {
  if (x < SERIES_START) return digamma(x + 1) - 1 / x;
  const r = 1 / (x * x);
  return Math.log(x) - 0.5 / x - r * (1 / 12 - r * (1 / 120 - r * (1 / 252 - r / 240)));
}

function trigamma(x: number): number {
  if (x < SERIES_START) return trigamma(x + 1) + 1 / (x * x);
  const r = 1 / (x * x);
  return 1 / x + r / 2 + (r / x) * (1 / 6 - r * (1 / 30 - r * (1 / 42 - r / 30)));
}
