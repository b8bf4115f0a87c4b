import { isInputError } from '../../input-error';
import { indices, mean, sampleVariance } from '../../numerics/statistics';
import { AIPP_BANDS, banded, quantileBands } from '../explore/bands';
import type { Groups } from '../explore/groups';
import type { Covariate, Portfolio } from '../portfolio/portfolio';
import { fitStateModel } from '../state/model';
import type { StateOptions } from '../state/options';
import { covariateNamed, knownClaims, restricted, type Restriction } from './restriction';

/** The ultimates are those of the closed claims. */
export interface Group {
  name: string;
  claims: number;
  open: number;
  mean: number | null;
  sd: number | null;
}

export interface CovariateProfile {
  name: string;
  all: Group;
  known: Group;
  bands: Group[];
  /** Of the state model with the covariate: each cluster's count of claims by band. */
  clusters: { name: string; description: string; counts: number[] }[];
  warnings: string[];
}

/** A fourth leaf leaves room for the covariate beside the usual splits. */
export const studyState = (options: StateOptions): StateOptions => ({
  ...options,
  clusters: 'tree',
  maxLeaves: 4,
  splitOnAipp: true,
});

const WIDEST_GAP = 0.1;

export function profileOf(
  portfolio: Portfolio,
  studied: Omit<Restriction, 'isUsed'>,
  state: StateOptions,
): CovariateProfile {
  const subset = restricted(portfolio, { ...studied, isUsed: true });
  const covariate = covariateNamed(subset, studied.key);
  const { name } = covariate;
  const all = groupOf('All claims', portfolio, indices(portfolio.count));
  const known = groupOf(`With ${name} known`, portfolio, knownClaims(portfolio, studied));
  const { names, of } = bandsOf(covariate);
  const members = names.map((_, band) => indices(subset.count).filter((claim) => of[claim] === band));
  const filled = indices(names.length).filter((band) => members[band].length > 0);

  const [ofOpen, ofClosed] = [known.open / all.open, (known.claims - known.open) / (all.claims - all.open)];
  const percent = (share: number) => `${Math.round(100 * share)}%`;
  const warnings = [
    Math.abs(ofOpen - ofClosed) > WIDEST_GAP &&
      `${name} is known for ${percent(ofOpen)} of open claims but ${percent(ofClosed)} of closed ones. Closure rates on this subset are too ${ofOpen > ofClosed ? 'low' : 'high'}, so compare its reserves with each other only.`,
    studied.key === 'aipp' &&
      !portfolio.views.aipp &&
      'The AIPP has no date, so its latest value is used at every age. If it was settled late, this flatters the models that use it. Add an AIPP column to the movements to date it.',
  ];
  return {
    name,
    all,
    known,
    bands: filled.map((band) => groupOf(names[band], subset, members[band])),
    clusters: clustersOf(
      subset,
      state,
      filled.map((band) => members[band]),
    ),
    warnings: warnings.filter((text) => typeof text === 'string'),
  };
}

function clustersOf(subset: Portfolio, state: StateOptions, bands: number[][]): CovariateProfile['clusters'] {
  try {
    const { names, descriptions, of } = fitStateModel(subset, studyState(state)).clustering;
    return names.map((name, cluster) => ({
      name,
      description: descriptions[cluster],
      counts: bands.map((claims) => claims.filter((claim) => of[claim] === cluster).length),
    }));
  } catch (error) {
    // The reason is shown with the state model's reserve.
    if (isInputError(error)) return [];
    throw error;
  }
}

function groupOf(name: string, { isOpen, paid }: Portfolio, claims: number[]): Group {
  const ultimates = claims.filter((claim) => !isOpen[claim]).map((claim) => paid[claim]);
  return {
    name,
    claims: claims.length,
    open: claims.length - ultimates.length,
    mean: ultimates.length > 0 ? mean(ultimates) : null,
    sd: ultimates.length > 1 ? Math.sqrt(sampleVariance(ultimates)) : null,
  };
}

/** The usual bands of impairment, a category's levels, or any other number's fifths. */
function bandsOf(covariate: Covariate): Groups {
  if (covariate.type === 'category') return { names: covariate.levels, of: covariate.codes };
  const { key, values } = covariate;
  return banded(values, key === 'aipp' ? AIPP_BANDS : quantileBands(values.toSorted(), [0.2, 0.4, 0.6, 0.8]));
}
