import { isInputError } from '../../input-error';
import { indices } from '../../numerics/statistics';
import { DAYS_A_YEAR, reaches } from '../amounts';
import type { Portfolio } from '../portfolio/portfolio';
import { requireClaims } from '../reserves';
import { clusteringOf, type Clustering } from '../state/clusters';
import type { StateOptions } from '../state/options';
import { caseErrors, type CaseErrors } from './case-errors';
import { groupingsOf, groupsOf } from './groups';
import { largestOf, logBins, tally, type Bins } from './histogram';

/** The months at which bands of reporting delay start. */
export const DELAY_BANDS = [0, 1, 3, 6, 12, 24, 36, 60];

export interface Exploration {
  open: number;
  closed: number;
  /** Closed claims that ended under the threshold. */
  endedUnder: number;
  closedCost: number;
  accidents: { years: number[]; open: number[]; closed: number[] };
  /** One count for each of `DELAY_BANDS`. */
  reportingDelays: number[];
  payments: Bins;
  recoveries: Bins;
  /** Counts by years since the year of report, from 0. */
  clusters: { name: string; closureAges: number[]; openAges: number[] }[];
  /** The ways to group the case-estimate error, as key and name. */
  groupings: [string, string][];
  caseErrors: CaseErrors;
}

/** Clusters that are not yet well defined are reported with the state model, and must not stop her looking. */
function clustersOrNone(portfolio: Portfolio, options: StateOptions): Clustering {
  try {
    return clusteringOf(portfolio, options);
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ...clusteringOf(portfolio, { ...options, clusters: 'single' }), names: ['Not clustered'] };
  }
}

export function explore(portfolio: Portfolio, options: StateOptions, grouping: string): Exploration {
  requireClaims(portfolio);
  const clustering = clustersOrNone(portfolio, options);
  const { views, paid, isOpen, accidentYear, valuation, threshold } = portfolio;
  const open = [...portfolio.open];
  const closed = indices(portfolio.count).filter((claim) => !isOpen[claim]);
  const firstYear = accidentYear.reduce((a, b) => Math.min(a, b));
  const years = indices(valuation - firstYear + 1).map((index) => firstYear + index);
  const byYear = (claims: number[]) =>
    tally(
      claims.map((claim) => accidentYear[claim] - firstYear),
      years.length,
    );
  const ages = largestOf(views.age) + 1;
  const byLastAge = (claims: number[], cluster: number) =>
    tally(
      claims
        .filter((claim) => clustering.of[claim] === cluster)
        .map((claim) => views.age[views.start[claim + 1] - 1]),
      ages,
    );
  const delayBands = portfolio.claims.map(({ accident, report }) =>
    DELAY_BANDS.findLastIndex((months) => (12 * (report - accident)) / DAYS_A_YEAR >= months),
  );
  return {
    open: open.length,
    closed: closed.length,
    endedUnder: closed.filter((claim) => !reaches(paid[claim], threshold)).length,
    closedCost: closed.reduce((total, claim) => total + paid[claim], 0),
    accidents: { years, open: byYear(open), closed: byYear(closed) },
    reportingDelays: tally(delayBands, DELAY_BANDS.length),
    payments: logBins(views.payment.filter((payment) => payment > 0)),
    recoveries: logBins(views.payment.filter((payment) => payment < 0).map(Math.abs)),
    clusters: clustering.names.map((name, cluster) => ({
      name,
      closureAges: byLastAge(closed, cluster),
      openAges: byLastAge(open, cluster),
    })),
    groupings: groupingsOf(portfolio),
    caseErrors: caseErrors(portfolio, groupsOf(portfolio, clustering, grouping)),
  };
}
