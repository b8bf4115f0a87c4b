import { createStream, resample, uniformIndex, type Stream } from '../../numerics/random';
import { gamma, logNormal, normal } from '../../numerics/samplers';
import { sum } from '../../numerics/statistics';
import { varianceOf, type Cell, type Chain } from './chain';
import { fitChain, type FittedCell } from './fit';
import { fitShape, lawOf, type FittedLaw, type Law } from './laws';
import type { ClusterFit, Dynamics } from './model';
import type { StateOptions } from './options';

const PURPOSES = ['estimation', 'process', 'total'] as const;

/** A stream for each draw or block of runs, so that any worker can take any of them. */
export function streamFor(seed: number, purpose: (typeof PURPOSES)[number], index: number): Stream {
  return createStream(seed, PURPOSES.length * index + PURPOSES.indexOf(purpose));
}

/** A chain that another sample of claims might have given. All claims of the cluster share it. */
export function drawChain(
  stream: Stream,
  { chain, claims }: ClusterFit,
  { options, histories }: Dynamics,
): Chain<Law> {
  if (options.estimation === 'parameters') {
    const { clock, starts } = chain;
    const drawn: Chain<Law> = { clock, starts, cells: [], laws: [] };
    for (const band of chain.cells) {
      const cells: Cell[] = [];
      for (const cell of band) cells.push({ laws: cell.laws, rates: drawRates(stream, cell, clock) });
      drawn.cells.push(cells);
    }
    for (const law of chain.laws) drawn.laws.push(drawLaw(stream, law, options));
    return drawn;
  }
  // A sample without a closure has no reserve, and is drawn again. Most samples hold any given claim.
  for (;;) {
    const sample = claims.map(() => claims[uniformIndex(stream, claims.length)]);
    const refitted = fitChain(histories!, sample, chain.starts, options);
    if (refitted) return refitted;
  }
}

/** Gamma or Dirichlet, which have the estimators' variance and stay positive. */
function drawRates(stream: Stream, { counts, exposure }: FittedCell, clock: Chain['clock']): number[] {
  const rates: number[] = [];
  for (let outcome = 0; outcome < counts.length; outcome++) rates.push(gamma(stream, counts[outcome]));
  const divisor = clock === 'annual' ? sum(rates) : exposure;
  for (let outcome = 0; outcome < rates.length; outcome++) rates[outcome] /= divisor;
  return rates;
}

function drawLaw(stream: Stream, law: FittedLaw, options: StateOptions): Law {
  const { shape, shift, sample } = law;
  const count = sample.length;
  switch (shape.kind) {
    case 'constant':
      return law;
    case 'lognormal': {
      const m = shape.m + (shape.s / Math.sqrt(count)) * normal(stream);
      const chiSquared = 2 * gamma(stream, (count - 1) / 2);
      return lawOf({ kind: 'lognormal', m, s: shape.s * Math.sqrt(chiSquared / count) }, shift);
    }
    case 'moments':
    case 'empirical': {
      const mean = law.mean + shift;
      const variance = varianceOf(law);
      const scale = logNormal(stream, 1, variance / mean ** 2 / count);
      const scaled = scale * mean - shift;
      return { shape, shift, scale, mean: scaled, second: scale ** 2 * variance + scaled ** 2 };
    }
    case 'mixture':
    case 'log-beta': {
      const again = new Float64Array(count);
      resample(stream, sample, again);
      return lawOf(fitShape(again, options), shift);
    }
  }
}
