import { InputError } from '../../input-error';
import { countOf, listOf } from '../../phrases';
import type { Portfolio } from '../portfolio/portfolio';
import { requireClaims } from '../reserves';
import { bandStarts } from './bands';
import { clusteringOf, regrouped, type Clustering } from './clusters';
import { fitChain, type FittedChain } from './fit';
import { closureAge, historiesOf, type Histories } from './histories';
import { stateWarnings } from './notes';
import { NO_CLOSURE, type StateOptions } from './options';

/** Open claims that the model cannot tell apart. */
export interface Cohort {
  /** The age at which their future starts. */
  age: number;
  position: number;
  accidentYear: number;
  count: number;
}

export interface ClusterFit {
  claims: Int32Array;
  chain: FittedChain;
  /** Youngest first. */
  cohorts: Cohort[];
}

/** All that errors and simulations need. It is light enough to send to a worker with each block of runs. */
export interface Dynamics {
  valuation: number;
  options: StateOptions;
  clusters: ClusterFit[];
  /** For a bootstrap of claims. */
  histories?: Histories;
}

export interface StateModel extends Dynamics {
  portfolio: Portfolio;
  clustering: Clustering;
  histories: Histories;
  warnings: string[];
}

export function dynamicsOf({ valuation, options, clusters, histories }: StateModel): Dynamics {
  return { valuation, options, clusters, histories: options.estimation === 'claims' ? histories : undefined };
}

/** Within a cluster, an open claim closes, closes with a payment or pays, at rates that depend on its age. */
export function fitStateModel(portfolio: Portfolio, options: StateOptions): StateModel {
  requireClaims(portfolio);
  if (options.position !== 'none' && options.clock !== 'annual')
    throw new InputError('Rates by position need the annual clock. Change one or the other.');
  const histories = historiesOf(portfolio, options);
  const { clustering, merged } = withClosures(clusteringOf(portfolio, options), histories, options);
  const clusters = clustering.names.map((name, cluster): ClusterFit => {
    const claims = Int32Array.from(clustering.of.keys()).filter((claim) => clustering.of[claim] === cluster);
    const chain = fitChain(histories, claims, bandStarts(histories, claims, options), options);
    if (!chain)
      throw new InputError(`No claim of ${name} was open for as much as a day. Use the annual clock.`);
    const open = claims.filter((claim) => portfolio.isOpen[claim]);
    return { claims, chain, cohorts: cohortsOf(open, histories, portfolio) };
  });
  const chains = clusters.map(({ chain }) => chain);
  const warnings = [...merged, ...stateWarnings(portfolio, options, clustering.names, chains)];
  return { valuation: portfolio.valuation, portfolio, options, clustering, histories, clusters, warnings };
}

/** Claims that are never seen to close would be paid for ever. */
function withClosures(clustering: Clustering, histories: Histories, options: StateOptions) {
  const { names, descriptions, of } = clustering;
  const sizes = names.map(() => 0);
  const closes = names.map(() => false);
  of.forEach((cluster, claim) => {
    sizes[cluster]++;
    closes[cluster] ||= closureAge(histories, claim) !== undefined;
  });
  const period = options.clock === 'annual' ? 'year' : 'day';
  const when = options.exposureFrom === 'crossing' ? ` after the ${period} of its crossing` : '';
  if (!closes.includes(true)) {
    throw new InputError(
      `No claim has closed${when}, so the model cannot tell how long claims last. Add closed claims, or lower the threshold${when && ', or observe claims from their report'}.`,
    );
  }
  const unclosed = names.flatMap((name, cluster) =>
    closes[cluster] ? [] : `${name} (${descriptions[cluster]}; ${countOf(sizes[cluster], 'claim')})`,
  );
  if (unclosed.length === 0) return { clustering, merged: [] };

  const largest = sizes.reduce(
    (best, size, at) => (closes[at] && size > sizes[best] ? at : best),
    closes.indexOf(true),
  );
  const fault = `${NO_CLOSURE} in ${listOf(unclosed)}`;
  if (!options.mergeUnclosed) {
    throw new InputError(
      `${fault}: no claim there has closed${when}, so its future cannot be estimated. Merge it into ${names[largest]}, or change the clusters.`,
    );
  }
  return {
    clustering: regrouped(clustering, (cluster) => (closes[cluster] ? cluster : largest)),
    merged: [`${fault}, so those claims are reserved with ${names[largest]}.`],
  };
}

function cohortsOf(open: Int32Array, histories: Histories, portfolio: Portfolio): Cohort[] {
  const cohorts = new Map<string, Cohort>();
  for (const claim of open) {
    const age = histories.to[claim];
    const position = histories.lastPosition[claim];
    const accidentYear = portfolio.accidentYear[claim];
    const key = `${age} ${position} ${accidentYear}`;
    const cohort = cohorts.get(key) ?? { age, position, accidentYear, count: 0 };
    cohort.count++;
    cohorts.set(key, cohort);
  }
  return [...cohorts.values()].sort((a, b) => a.age - b.age);
}
