import { standardNormal } from '../numerics/distributions';
import { countBelow, mean, quantileSorted, sampleVariance } from '../numerics/statistics';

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
}

export type Family = 'log-normal' | 'normal';

export interface Law {
  mean: number;
  sd: number;
  quantile: (level: number) => number;
  tailMean: (level: number) => number;
}

export function distributionOf({ mean, sd, quantile, tailMean }: Law): Distribution {
  return {
    mean,
    sd,
    quantiles: PERCENTILES.map(quantile),
    risk: RISK_LEVELS.map((level) => ({
      level,
      valueAtRisk: quantile(level),
      tailValueAtRisk: tailMean(level),
    })),
    central95: [quantile(0.025), quantile(0.975)],
  };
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
      quantile: (level) => mean + quantile(level) * sd,
      tailMean: (level) => mean + (sd * density(quantile(level))) / (1 - level),
      density: (x) => density((x - mean) / sd) / sd,
    };
  }
  const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
  const centre = Math.log(mean) - spread ** 2 / 2;
  return {
    mean,
    sd,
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
