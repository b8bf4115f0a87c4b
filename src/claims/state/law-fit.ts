import jStat from 'jstat';
import { standardNormal } from '../../numerics/distributions';
import { countBelow, indices, quantileSorted } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { logBins, type Bins } from '../explore/histogram';
import { varianceOf } from './chain';
import { spreadOf, type FittedLaw, type Shape } from './laws';
import type { StateModel } from './model';
import { meanRatio } from './notes';

const MOST_QUANTILES = 200;

/** How a payment law compares with its payments. Bins and quantiles are of the shifted payments. */
export interface LawFit {
  cluster: string;
  name: string;
  count: number;
  shift: number;
  parameters: string;
  observed: { mean: number; sd: number };
  fitted: { mean: number; sd: number };
  meanRatio: number | null;
  /** The largest gap between the two distribution functions. The law was fitted to them, so it is no test. */
  distance: number;
  bins: Bins;
  /** At each edge, the law's share in a bin centred there. */
  shares: number[];
  quantiles: { observed: number[]; fitted: number[] };
}

export function lawFits({ clusters, clustering }: StateModel): LawFit[] {
  return clusters.flatMap(({ chain }, cluster) =>
    chain.laws.flatMap((law, index) =>
      law.sample.length === 0
        ? []
        : { cluster: clustering.names[cluster], name: chain.lawNames[index], ...fitOf(law) },
    ),
  );
}

export function fitOf(law: FittedLaw): Omit<LawFit, 'cluster' | 'name'> {
  const { shape, shift } = law;
  const sorted = law.sample.toSorted();
  const count = sorted.length;
  const isSample = shape.kind === 'empirical' || shape.kind === 'constant';
  const cdf = isSample ? (z: number) => countBelow(sorted, z) / count : cdfOf(shape);
  const bins = logBins(sorted);
  const halfBin = Math.sqrt(bins.edges[1] / bins.edges[0]);
  const points = Math.min(count, MOST_QUANTILES);
  const levels = indices(points).map((point) => (point + 0.5) / points);
  const observed = levels.map((level, point) =>
    points === count ? sorted[point] : quantileSorted(sorted, level),
  );
  const spread = spreadOf(sorted);
  const gapAt = (z: number, rank: number) => {
    const share = cdf(z);
    return Math.max(share - rank / count, (rank + 1) / count - share);
  };
  return {
    count,
    shift,
    parameters: parametersOf(shape),
    observed: { mean: spread.mean - shift, sd: spread.sd },
    fitted: { mean: law.mean, sd: Math.sqrt(varianceOf(law)) },
    meanRatio: meanRatio(law),
    distance: isSample ? 0 : sorted.reduce((widest, z, rank) => Math.max(widest, gapAt(z, rank)), 0),
    bins,
    shares: bins.edges.map((edge) => cdf(edge * halfBin) - cdf(edge / halfBin)),
    quantiles: { observed, fitted: isSample ? observed : levels.map((level) => quantileOf(cdf, level)) },
  };
}

function cdfOf(shape: Exclude<Shape, { kind: 'constant' | 'empirical' }>): (z: number) => number {
  if (shape.kind === 'log-beta') {
    const { alpha, beta, low, high } = shape;
    return (z) => jStat.ibeta(Math.min(1, Math.max(0, (Math.log(z) - low) / (high - low))), alpha, beta);
  }
  const { m, s } = shape;
  const body = (z: number) => (s > 0 ? standardNormal.cdf((Math.log(z) - m) / s) : Number(Math.log(z) >= m));
  if (shape.kind !== 'mixture') return body;
  const { cut, tail, excess } = shape;
  return (z) => (1 - tail) * body(z) + (z > cut ? -tail * Math.expm1((cut - z) / excess) : 0);
}

/** By bisection on the logarithm. */
function quantileOf(cdf: (z: number) => number, level: number): number {
  let [low, high] = [-60, 60];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (cdf(Math.exp(middle)) < level) low = middle;
    else high = middle;
  }
  return Math.exp(high);
}

function parametersOf(shape: Shape): string {
  switch (shape.kind) {
    case 'constant':
      return 'All equal';
    case 'empirical':
      return 'Resampled';
    case 'log-beta':
      return `α ${figure(shape.alpha, 4)}, β ${figure(shape.beta, 4)}, logs ${figure(shape.low, 4)} to ${figure(shape.high, 4)}`;
    case 'mixture':
      return `m ${figure(shape.m, 5)}, s ${figure(shape.s, 4)}; ${figure(100 * shape.tail, 3)}% above ${figure(shape.cut, 4)} by ${figure(shape.excess, 4)}`;
    default:
      return `m ${figure(shape.m, 5)}, s ${figure(shape.s, 4)}`;
  }
}
