import { indices } from '../../numerics/statistics';
import { figure } from '../../phrases';
import type { Covariate, Portfolio } from '../portfolio/portfolio';
import type { Clustering } from '../state/clusters';
import { AIPP_BANDS, banded, quantileBands } from './bands';
import { tally } from './histogram';

/** Claims sorted into named groups. */
export type Groups = Pick<Clustering, 'names' | 'of'>;

const MOST_GROUPS = 6;
const YEARS_A_GROUP = 5;

export function groupingsOf({ covariates }: Portfolio): [string, string][] {
  return [
    ['none', 'No grouping'],
    ['cluster', 'Cluster'],
    ['accidentYears', 'Accident years'],
    ...covariates.map(({ key, name }): [string, string] => [`covariate ${key}`, name]),
  ];
}

/** No group at all for a grouping that the portfolio does not have. */
export function groupsOf(portfolio: Portfolio, clustering: Clustering, grouping: string): Groups {
  if (grouping === 'cluster') return clustering;
  if (grouping === 'accidentYears') return byAccidentYears(portfolio);
  const covariate = portfolio.covariates.find(({ key }) => `covariate ${key}` === grouping);
  if (!covariate) return { names: [], of: new Int32Array(portfolio.count).fill(-1) };
  const { names, of } = covariate.type === 'number' ? byBand(covariate) : byLevel(covariate);
  return { names: [...names, 'Unknown'], of: of.map((group) => (group < 0 ? names.length : group)) };
}

function byAccidentYears({ accidentYear, valuation }: Portfolio): Groups {
  const first = accidentYear.reduce((a, b) => Math.min(a, b));
  const span = Math.max(YEARS_A_GROUP, Math.ceil((valuation - first + 1) / MOST_GROUPS));
  const starts = indices(Math.floor((valuation - first) / span) + 1).map((group) => first + group * span);
  return {
    names: starts.map((start) =>
      start === valuation ? `${start}` : `${start}–${Math.min(start + span - 1, valuation)}`,
    ),
    of: accidentYear.map((year) => Math.floor((year - first) / span)),
  };
}

/** The usual bands of impairment, each value where there are few, and otherwise quartiles. */
function byBand({ key, values }: Covariate & { type: 'number' }): Groups {
  if (key === 'aipp') return banded(values, AIPP_BANDS);
  const known = values.filter((value) => !Number.isNaN(value)).sort();
  const distinct = [...new Set(known)];
  if (distinct.length > MOST_GROUPS) return banded(values, quantileBands(known, [0.25, 0.5, 0.75]));
  return banded(values, { names: distinct.map((value) => figure(value)), cuts: distinct.slice(1) });
}

function byLevel({ levels, codes }: Covariate & { type: 'category' }): Groups {
  if (levels.length <= MOST_GROUPS) return { names: levels, of: codes };
  const counts = tally(
    codes.filter((code) => code >= 0),
    levels.length,
  );
  const commonest = indices(levels.length)
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, MOST_GROUPS - 1);
  return {
    names: [...commonest.map((code) => levels[code]), 'All others'],
    of: codes.map((code) =>
      code < 0 ? -1 : commonest.includes(code) ? commonest.indexOf(code) : commonest.length,
    ),
  };
}
