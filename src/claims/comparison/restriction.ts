import { InputError } from '../../input-error';
import { indices } from '../../numerics/statistics';
import type { Covariate, Portfolio } from '../portfolio/portfolio';
import { subsetOf } from '../portfolio/views';

/** The claims whose covariate is known, with or without that covariate. */
export interface Restriction {
  key: string;
  zeroIsMissing: boolean;
  isUsed: boolean;
}

/** With an impairment that only the movements state, and the latest dated one in place of the claims file's. */
export function covariatesToStudy({ covariates, views, count }: Portfolio): Covariate[] {
  const dated = views.aipp;
  if (!dated) return covariates;
  const values = Float64Array.from(indices(count), (claim) => dated[views.start[claim + 1] - 1]);
  return [
    { key: 'aipp', name: 'AIPP', type: 'number', values },
    ...covariates.filter(({ key }) => key !== 'aipp'),
  ];
}

export function covariateNamed(portfolio: Portfolio, key: string): Covariate {
  const covariate = covariatesToStudy(portfolio).find((each) => each.key === key);
  if (!covariate)
    throw new InputError(`The claims at the end of ${portfolio.valuation} have no covariate called ${key}.`);
  return covariate;
}

export function knownClaims(
  portfolio: Portfolio,
  { key, zeroIsMissing }: Omit<Restriction, 'isUsed'>,
): number[] {
  const covariate = covariateNamed(portfolio, key);
  const known = indices(portfolio.count).filter((claim) =>
    covariate.type === 'category'
      ? covariate.codes[claim] >= 0
      : !Number.isNaN(covariate.values[claim]) && !(zeroIsMissing && covariate.values[claim] === 0),
  );
  if (known.length === 0)
    throw new InputError(`No claim has a known ${covariate.name}. Study another covariate.`);
  return known;
}

export function restricted(portfolio: Portfolio, restriction: Restriction): Portfolio {
  const { key, isUsed, zeroIsMissing } = restriction;
  const subset = subsetOf(portfolio, knownClaims(portfolio, restriction));
  const covariates = covariatesToStudy(subset).filter((covariate) => isUsed || covariate.key !== key);
  if (key !== 'aipp') return { ...subset, covariates };
  const aipp = isUsed
    ? subset.views.aipp?.map((value) => (zeroIsMissing && value === 0 ? NaN : value))
    : undefined;
  return { ...subset, covariates, views: { ...subset.views, aipp } };
}
