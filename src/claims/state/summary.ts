import { indices, mean, quantileSorted, sampleVariance, sum } from '../../numerics/statistics';
import { DAYS_A_YEAR, reaches } from '../amounts';
import { largestOf } from '../explore/histogram';
import type { Basis } from '../overview';
import type { ClaimReserves } from '../reserves';
import type { RuleNode } from '../trees/rules';
import { futureOf, NEXT_POSITION, OUTCOME, varianceOf } from './chain';
import { stateReserves } from './closed-form';
import { stateErrors, type StateErrors } from './errors';
import { POSITION_NAMES } from './fit';
import type { StateModel } from './model';
import { endlessness, stateAssumptions } from './notes';
import type { StateOptions } from './options';

export const BOX_LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];

export interface ClusterProfile {
  name: string;
  description: string;
  claims: number;
  closed: number;
  endedUnder: number;
  /** Of closed claims' ultimates. */
  mean: number | null;
  sd: number | null;
  /** At `BOX_LEVELS`. Delays are in years. */
  boxes: Record<'ultimate' | 'reportingDelay' | 'crossingDelay', number[] | null>;
}

export interface BandRates {
  from: number;
  /** The next band's start. */
  to?: number;
  exposure: number;
  /** Closures without a payment, closures with one, and payments that leave the claim open. */
  events: number[];
  /** Years that end on the other side of the threshold. */
  crossings: number;
  isPooled: boolean;
}

/** One cluster in one position, at the ages at which the cluster was observed. */
export interface Track {
  name: string;
  cluster: number;
  position: number;
  bands: BandRates[];
  /** By age from 0, the future payments of a claim open then. */
  future: ({ mean: number; sd: number } | null)[];
}

export interface StateSummary extends Basis {
  options: StateOptions;
  reserves: ClaimReserves;
  /** By open claim. */
  clusterOf: Int32Array;
  errors: StateErrors;
  profiles: ClusterProfile[];
  tree?: RuleNode;
  tracks: Track[];
  hasRecoveries: boolean;
  /** If not, a warning says why. */
  canSimulate: boolean;
}

/** The model as plain data for a page. */
export function summariseState(model: StateModel, basis: Basis, draws?: Float64Array[]): StateSummary {
  const { options, clustering, portfolio } = model;
  const chains = model.clusters.map(({ chain }) => chain);
  return {
    ...basis,
    warnings: [...basis.warnings, ...model.warnings],
    assumptions: [...basis.assumptions, ...stateAssumptions(options, clustering)],
    options,
    reserves: stateReserves(model),
    clusterOf: portfolio.open.map((claim) => clustering.of[claim]),
    errors: stateErrors(model, draws),
    profiles: clustering.names.map((_, cluster) => profileOf(model, cluster)),
    tree: clustering.tree,
    canSimulate: endlessness(clustering.names, chains) === undefined,
    hasRecoveries: chains.some(({ laws }) => laws.some(({ shift }) => shift > 0)),
    tracks: clustering.names.flatMap((_, cluster) => tracksOf(model, cluster)),
  };
}

function profileOf({ portfolio, clustering }: StateModel, cluster: number): ClusterProfile {
  const own = indices(portfolio.count).filter((claim) => clustering.of[claim] === cluster);
  const claims = own.map((claim) => portfolio.claims[claim]);
  const ultimates = own.filter((claim) => !portfolio.isOpen[claim]).map((claim) => portfolio.paid[claim]);
  const boxOf = (values: number[]) => {
    const sorted = Float64Array.from(values).sort();
    return sorted.length === 0 ? null : BOX_LEVELS.map((level) => quantileSorted(sorted, level));
  };
  return {
    name: clustering.names[cluster],
    description: clustering.descriptions[cluster],
    claims: own.length,
    closed: ultimates.length,
    endedUnder: ultimates.filter((ultimate) => !reaches(ultimate, portfolio.threshold)).length,
    mean: ultimates.length > 0 ? mean(ultimates) : null,
    sd: ultimates.length > 1 ? Math.sqrt(sampleVariance(ultimates)) : null,
    boxes: {
      ultimate: boxOf(ultimates),
      reportingDelay: boxOf(claims.map(({ accident, report }) => (report - accident) / DAYS_A_YEAR)),
      crossingDelay: boxOf(claims.map(({ crossing, report }) => (crossing - report) / DAYS_A_YEAR)),
    },
  };
}

function tracksOf({ clusters, clustering, histories: { from, to } }: StateModel, cluster: number): Track[] {
  const { chain, claims } = clusters[cluster];
  const observed = [...claims].filter((claim) => to[claim] > from[claim]);
  const firstAge = Math.floor(observed.reduce((least, claim) => Math.min(least, from[claim]), Infinity));
  const ages = indices(Math.ceil(largestOf(observed.map((claim) => to[claim]))));
  const future = futureOf(chain);
  const positions = chain.cells[0].length;
  return indices(positions).map((position) => ({
    name: `${clustering.names[cluster]}${positions > 1 ? `, ${POSITION_NAMES[position]}` : ''}`,
    cluster,
    position,
    bands: chain.cells.map((band, at) => {
      const { counts, exposure, isPooled } = band[position];
      const payments = counts[OUTCOME.payment] + (counts[OUTCOME.paymentAbove] ?? 0);
      return {
        from: at === 0 ? firstAge : chain.starts[at],
        to: chain.starts[at + 1],
        exposure,
        events: [counts[OUTCOME.closure], counts[OUTCOME.finalPayment], payments],
        crossings: sum(counts.filter((_, outcome) => NEXT_POSITION[outcome] === 1 - position)),
        isPooled,
      };
    }),
    future: ages.map((age) => {
      const moments = future(age, position);
      return age < firstAge ? null : { mean: moments.mean, sd: Math.sqrt(varianceOf(moments)) };
    }),
  }));
}
