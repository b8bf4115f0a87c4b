import { standardNormal } from '../numerics/distributions';
import { countBelow, indices, mean, quantileSorted, sampleVariance } from '../numerics/statistics';

/** 1% to 99%, and 99.5%. */
export const PERCENTILES = [...Array.from({ length: 99 }, (_, index) => (index + 1) / 100), 0.995];

/** The levels that committees ask for. */
export const RISK_LEVELS = [0.5, 0.7, 0.75, 0.9, 0.95, 0.99, 0.995];

export interface Distribution {
  mean: number;
  sd: number;
  /** One value for each of `PERCENTILES`. */
  quantiles: number[];
  /** Value at risk, and the mean beyond it, for each of `RISK_LEVELS`. */
  risk: { level: number; valueAtRisk: number; tailValueAtRisk: number }[];
  central95: [number, number];
  /** What `shareBelow` reads: the family of a fitted law, or a sample's quantiles at equal steps from 0 to 1. */
  shape: Family | number[];
}

/** A sample's shape has this many steps, so a share read from it is within 0.05% of the exact one. */
const SHAPE_STEPS = 2000;
const SHAPE_LEVELS = indices(SHAPE_STEPS + 1).map((step) => step / SHAPE_STEPS);
const CENTRAL_95 = [0.025, 0.975];

/** Every level at which `distributionOf` reads a sample. */
export const SAMPLE_LEVELS = [...new Set([...SHAPE_LEVELS, ...PERCENTILES, ...RISK_LEVELS, ...CENTRAL_95])];

export type Family = 'log-normal' | 'normal';

export interface Law {
  mean: number;
  sd: number;
  quantile: (level: number) => number;
  tailMean: (level: number) => number;
  /** Only a fitted law has one. */
  family?: Family;
}

export function distributionOf({ mean, sd, quantile, tailMean, family }: Law): Distribution {
  return {
    mean,
    sd,
    quantiles: PERCENTILES.map(quantile),
    risk: RISK_LEVELS.map((level) => ({
      level,
      valueAtRisk: quantile(level),
      tailValueAtRisk: tailMean(level),
    })),
    central95: [quantile(CENTRAL_95[0]), quantile(CENTRAL_95[1])],
    shape: family ?? SHAPE_LEVELS.map(quantile),
  };
}

/** The chance of an outcome no greater than `amount`: the percentile at which it stands. */
export function shareBelow({ mean, sd, shape }: Distribution, amount: number): number {
  if (typeof shape === 'string') {
    if (sd === 0) return Number(amount >= mean);
    if (shape === 'normal') return standardNormal.cdf((amount - mean) / sd);
    const { centre, spread } = logScaleOf(mean, sd);
    return amount > 0 ? standardNormal.cdf((Math.log(amount) - centre) / spread) : 0;
  }
  let step = countBelow(shape, amount) - 1;
  while (shape[step + 1] === amount) step++;
  if (step < 0 || step === SHAPE_STEPS) return Number(step >= 0);
  return (step + (amount - shape[step]) / (shape[step + 1] - shape[step])) / SHAPE_STEPS;
}

function logScaleOf(mean: number, sd: number): { centre: number; spread: number } {
  const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
  return { centre: Math.log(mean) - spread ** 2 / 2, spread };
}

/** The law of a family with this mean and standard deviation. Log-normal needs a positive mean. */
export function fittedLaw(
  family: Family,
  mean: number,
  sd: number,
): Law & { density: (x: number) => number } {
  const { cdf, density, quantile } = standardNormal;
  if (family === 'normal' || sd === 0) {
    return {
      mean,
      sd,
      family: 'normal',
      quantile: (level) => mean + quantile(level) * sd,
      tailMean: (level) => mean + (sd * density(quantile(level))) / (1 - level),
      density: (x) => density((x - mean) / sd) / sd,
    };
  }
  const { centre, spread } = logScaleOf(mean, sd);
  return {
    mean,
    sd,
    family,
    quantile: (level) => Math.exp(centre + quantile(level) * spread),
    tailMean: (level) => (mean * cdf(spread - quantile(level))) / (1 - level),
    density: (x) => (x > 0 ? density((Math.log(x) - centre) / spread) / (x * spread) : 0),
  };
}

/** The law of sorted draws. The tail mean is that of the draws at or above the quantile. */
export function sampleLaw(sorted: Float64Array): Law {
  const quantile = (level: number) => quantileSorted(sorted, level);
  return {
    mean: mean(sorted),
    sd: Math.sqrt(sampleVariance(sorted)),
    quantile,
    tailMean: (level) =>
      mean(sorted.subarray(Math.min(countBelow(sorted, quantile(level)), sorted.length - 1))),
  };
}
