import * as v from 'valibot';
import { named } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import type { Estimate, Method, Study } from '../method';
import { negativeReserves } from '../negative-reserves';
import { wholeBetween } from '../options';
import { reservesFrom } from '../study';
import { patternOf, patternOption, WITHOUT_PATTERN } from './pattern';
import type { Premiums } from './premiums';
import { priorEntries, priorsOf, type ResolvedPrior } from './priors';

/** The working that the four exposure methods share, by origin. */
export interface PriorDetail {
  premiums: Premiums;
  priors: ResolvedPrior[];
  /** The share of the ultimate. Left out by a method that uses no pattern. */
  developed?: number[];
}

const options = v.strictObject({ ...priorEntries, pattern: patternOption });
type Options = v.InferOutput<typeof options>;

export const bornhuetterFerguson: Method<Options, PriorDetail> = {
  name: 'Bornhuetter-Ferguson',
  colour: '#7b4fa8',
  summary:
    'Adds to each origin’s latest amount the share of a prior ultimate that has yet to develop. It steadies young origins, where Chain-Ladder multiplies noise, and is only as good as the prior.',
  options,
  standsAlone: true,
  withinTriangle: WITHOUT_PATTERN,
  estimate: (study, given) => iterate(study, given, 1),
};

const benktanderOptions = v.strictObject({
  ...options.entries,
  iterations: v.optional(wholeBetween(1, 1000, '1 is Bornhuetter-Ferguson; many tend to Chain-Ladder'), 2),
});

export const benktander: Method<v.InferOutput<typeof benktanderOptions>, PriorDetail> = {
  name: 'Benktander',
  colour: '#a157ad',
  summary:
    'Applies Bornhuetter-Ferguson again, with its own ultimate as the prior. The reserve moves towards Chain-Ladder as an origin matures, so a poor prior fades sooner.',
  options: benktanderOptions,
  standsAlone: true,
  withinTriangle: WITHOUT_PATTERN,
  estimate(study, given) {
    const { iterations } = given;
    const estimate = iterate(study, given, iterations);
    const { developed } = estimate.detail;
    const diverging = originsWhere(study.development.cells, (origin) => developed![origin] >= 2);
    if (iterations > 1 && diverging.length > 0) {
      estimate.warnings.push(
        `At 200% developed or more, each iteration moves further from Chain-Ladder: see ${named('origin', diverging)}.`,
      );
    }
    estimate.assumptions.push(`Iterations: ${iterations}`);
    return estimate;
  },
};

function iterate(study: Study, given: Options, iterations: number): Estimate<PriorDetail> {
  const { development } = study;
  const pattern = patternOf(development, given.pattern);
  const { developed } = pattern;
  const { premiums, priors, warnings, assumption } = priorsOf(
    study,
    given,
    (origin) => developed[origin] !== 1,
  );
  const ultimates = developed.map((share, origin) => {
    // Only a fully developed origin may lack a prior, and there it has no weight.
    let ultimate = priors[origin].ultimate ?? 0;
    for (let round = 0; round < iterations; round++)
      ultimate = development.cells.latest[origin] + (1 - share) * ultimate;
    return ultimate;
  });
  const reserves = reservesFrom(study, ultimates);
  return {
    reserves,
    warnings: [...warnings, ...pattern.warnings, ...negativeReserves(study, reserves)],
    assumptions: [...pattern.assumptions, assumption],
    detail: { premiums, priors, developed },
  };
}
