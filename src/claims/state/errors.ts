import { indices, sampleVariance, sum } from '../../numerics/statistics';
import { futureOf, varianceOf, type Chain, type Moments } from './chain';
import { drawChain, streamFor } from './draws';
import type { Dynamics } from './model';

/** A reserve with its standard errors. */
export interface Errors {
  reserve: number;
  process: number;
  estimation: number;
  /** The root mean squared error of prediction. */
  total: number;
}

export interface StateErrors extends Errors {
  byCluster: Errors[];
  /** By accident year, counted back from the valuation year. */
  byYearsBack: Errors[];
}

/** The two errors are independent, so it is their squares that add. */
export const predictionError = (process: number, estimation: number) => Math.hypot(process, estimation);

/** One for each cluster, then one for each accident year counted back. */
function partCount({ clusters, valuation }: Dynamics): number {
  let first = valuation;
  for (const { cohorts } of clusters)
    for (const { accidentYear } of cohorts) first = Math.min(first, accidentYear);
  return clusters.length + valuation - first + 1;
}

/** A measure of each open claim's future, added up by part. */
function addedUp(
  { clusters, valuation }: Dynamics,
  parts: number,
  chains: Chain[],
  measure: (future: Moments) => number,
): Float64Array {
  const sums = new Float64Array(parts);
  for (let cluster = 0; cluster < clusters.length; cluster++) {
    const { cohorts } = clusters[cluster];
    const future = futureOf(chains[cluster]);
    for (let at = 0; at < cohorts.length; at++) {
      const { age, position, accidentYear, count } = cohorts[at];
      const amount = count * measure(future(age, position));
      sums[cluster] += amount;
      sums[clusters.length + valuation - accidentYear] += amount;
    }
  }
  return sums;
}

const meanOf = ({ mean }: Moments) => mean;

/** The closed-form reserves under some of the draws of the parameters. */
export function drawReserves(model: Dynamics, first: number, count: number): Float64Array[] {
  const parts = partCount(model);
  return indices(count).map((draw) => {
    const stream = streamFor(model.options.seed, 'estimation', first + draw);
    const chains: Chain[] = [];
    for (const cluster of model.clusters) chains.push(drawChain(stream, cluster, model));
    return addedUp(model, parts, chains, meanOf);
  });
}

export function stateErrors(
  model: Dynamics,
  draws = drawReserves(model, 0, model.options.draws),
): StateErrors {
  const chains = model.clusters.map(({ chain }) => chain);
  const reserves = addedUp(model, partCount(model), chains, meanOf);
  const variances = addedUp(model, partCount(model), chains, varianceOf);
  const errorsOf = (from: number, to: number): Errors => {
    const within = (sums: Float64Array) => (to === from + 1 ? sums[from] : sum(sums.subarray(from, to)));
    const process = Math.sqrt(within(variances));
    const estimation = Math.sqrt(sampleVariance(draws.map(within)));
    return { reserve: within(reserves), process, estimation, total: predictionError(process, estimation) };
  };
  const parts = Array.from(reserves, (_, part) => errorsOf(part, part + 1));
  return {
    ...errorsOf(0, chains.length),
    byCluster: parts.slice(0, chains.length),
    byYearsBack: parts.slice(chains.length),
  };
}
