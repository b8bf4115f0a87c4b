import * as v from 'valibot';
import { DEFAULT_CHOICES } from '../development/choices';
import { develop, tailFactor } from '../development/development';
import { factorAssumptions } from '../development/notes';
import { project } from '../development/projection';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { indices, mean, sum } from '../numerics/statistics';
import { countOf, named, percentage } from '../phrases';
import { originsWhere, type Cells } from '../triangle/cells';
import { ageLabel } from '../triangle/frame';
import { findTriangle } from '../triangle/segment';
import { companionsOf, plainUltimates, sideOf } from './companions';
import type { Method, Study } from './method';
import { negativeReserves } from './negative-reserves';
import { between, choice, wholeBetween } from './options';
import { requireFullDiagonal, reservesFrom } from './study';

const options = v.strictObject({
  counts: choice(['additive', 'chain-ladder'], 'Add the mean increment of each later age, or apply factors'),
  cost: choice(
    ['trended', 'developed'],
    'Grow the mature origins’ average incurred, or develop the average by factors',
  ),
  immature: v.optional(
    wholeBetween(1, LIMITS.periods, 'How many of the newest origins take a trended cost'),
    2,
  ),
  growthMean: choice(['arithmetic', 'geometric'], 'How the mature origins’ growth is averaged'),
  growth: v.optional(between(-0.9, 10, 'Typed growth from one origin to the next: 0.04 for 4%')),
  nilClaims: choice(
    ['unstated', 'counted', 'left-out'],
    'For the record: whether the counts include nil claims',
  ),
});
type Options = v.InferOutput<typeof options>;

export interface AverageCostDetail {
  /** The triangle that the costs come from. */
  measure: string;
  /** By origin. */
  latestCounts: number[];
  ultimateCounts: number[];
  costs: number[];
  /** The amount to date over the count to date. */
  costsToDate: (number | null)[];
  /** With a trended cost: how many origins are mature, and the growth applied after them. */
  mature?: number;
  growth?: number;
}

export const averageCost: Method<Options, AverageCostDetail> = {
  name: 'Average cost',
  colour: '#8c6d1f',
  summary:
    'Multiplies the ultimate number of claims by an average cost. It separates frequency from severity, and suits many similar claims that are counted the same way throughout.',
  options,
  estimate(study, given) {
    const { cells } = study.development;
    const side = sideOf(study);
    const { count } = companionsOf(study, ['count']);
    requireFullDiagonal(cells, 'Average cost');
    const isTrended = given.cost === 'trended';
    if (isTrended && side === 'paid' && !findTriangle(study.data, 'incurred')) {
      throw new InputError(
        'Needs a triangle named incurred, since mature origins keep their incurred amount. Add it, or develop the average paid instead.',
      );
    }
    const amounts = isTrended ? companionsOf(study, ['incurred']).incurred : cells;
    const ultimateCounts = given.counts === 'additive' ? additiveUltimates(count) : plainUltimates(count);
    const none = originsWhere(cells, (origin) => !(ultimateCounts[origin] > 0));
    if (none.length > 0) {
      throw new InputError(
        `No claims are expected for ${named('origin', none)}, so there is no average cost. Check the counts, or use a coarser grain.`,
      );
    }
    const { warnings, assumptions, ...costs } = isTrended
      ? trendedCosts(study, amounts, ultimateCounts, given)
      : developedCosts(study, count);
    const reserves = reservesFrom(
      study,
      costs.costs.map((cost, origin) => cost * ultimateCounts[origin]),
    );
    const nil = { unstated: '', counted: ', nil claims included', 'left-out': ', without nil claims' }[
      given.nilClaims
    ];
    return {
      reserves,
      warnings: [...warnings, ...negativeReserves(study, reserves)],
      assumptions: [
        `Counts: ${given.counts === 'additive' ? 'mean increments added' : 'volume-weighted Chain-Ladder'}${nil}`,
        ...assumptions,
      ],
      detail: {
        measure: amounts.measure,
        latestCounts: [...count.latest],
        ultimateCounts,
        costsToDate: Array.from(count.latest, (claims, origin) =>
          claims > 0 ? amounts.latest[origin] / claims : null,
        ),
        ...costs,
      },
    };
  },
};

function additiveUltimates({ frame, origins, ages, incremental, latest, latestAge }: Cells): number[] {
  const means = indices(ages).map((age) => {
    const known = indices(origins)
      .map((origin) => incremental[origin * ages + age])
      .filter((claims) => !Number.isNaN(claims));
    if (known.length > 0) return mean(known);
    if (latestAge.every((last) => last >= age)) return 0;
    throw new InputError(
      `No count increment is known at age ${ageLabel(frame, age)}. Fill in the counts around it.`,
    );
  });
  return Array.from(latest, (claims, origin) => claims + sum(means.slice(latestAge[origin] + 1)));
}

/** The share by which a mature origin's incurred may still be expected to move. */
const SETTLED = 0.02;

function trendedCosts({ development }: Study, incurred: Cells, counts: readonly number[], given: Options) {
  const { immature, growthMean } = given;
  const mature = incurred.origins - immature;
  if (mature < (given.growth === undefined ? 2 : 1)) {
    throw new InputError(
      `Needs two mature origins to estimate growth, or one and a typed growth. With ${immature} immature out of ${incurred.origins}, lower that number.`,
    );
  }
  const costs = indices(mature).map((origin) => incurred.latest[origin] / counts[origin]);
  const firstUsed = given.growth === undefined ? 0 : mature - 1;
  const empty = originsWhere(incurred, (origin) => origin >= firstUsed && costs[origin] <= 0);
  if (empty.length > 0) {
    throw new InputError(
      `The average cost is zero or negative for ${named('origin', empty)}, so no growth runs from it. Check the incurred amounts, or type the growth.`,
    );
  }
  const ratios = costs.slice(1).map((cost, before) => cost / costs[before]);
  const growth =
    given.growth ?? (growthMean === 'arithmetic' ? mean(ratios) : Math.exp(mean(ratios.map(Math.log)))) - 1;
  while (costs.length < incurred.origins) costs.push(costs.at(-1)! * (1 + growth));

  const warnings: string[] = [];
  const developed = plainUltimates(incurred);
  const moving = originsWhere(
    incurred,
    (origin) =>
      origin < mature &&
      Math.abs(developed[origin] - incurred.latest[origin]) > SETTLED * Math.abs(incurred.latest[origin]),
  );
  if (moving.length > 0) {
    warnings.push(
      `Incurred is taken as final for ${named('origin', moving)}, though its history has more than ${percentage(SETTLED)} still to move. Count more origins as immature, or develop the average.`,
    );
  }
  if (tailFactor(development.tail) !== 1)
    warnings.push('The selected tail is not applied: mature origins keep their incurred amount.');
  const source = given.growth === undefined ? `${growthMean} mean` : 'typed';
  return {
    costs,
    mature,
    growth,
    warnings,
    assumptions: [
      `Average cost: ${incurred.measure} to date, then growth of ${percentage(growth, 6)} an origin (${source}) over the newest ${countOf(immature, 'origin')}`,
    ],
  };
}

function developedCosts({ development }: Study, count: Cells) {
  const { cells, choices, tail } = development;
  const none = originsWhere(cells, (origin) => !(count.latest[origin] > 0));
  if (none.length > 0)
    throw new InputError(
      `No claim is reported yet for ${named('origin', none)}, so there is no average to develop. Trend the cost instead.`,
    );
  const averages: Cells = {
    ...cells,
    cumulative: cells.cumulative.map((amount, cell) =>
      count.cumulative[cell] > 0 ? amount / count.cumulative[cell] : NaN,
    ),
    latest: cells.latest.map((amount, origin) => amount / count.latest[origin]),
  };
  // A factor typed for amounts already holds the late claims, which the counts would add again.
  const selections = choices.selections.filter(({ factor }) => typeof factor !== 'number');
  const { steps } = develop(averages, {
    ...DEFAULT_CHOICES,
    average: choices.average,
    exclusions: choices.exclusions,
    selections,
  });
  const warnings = development.steps.some(({ selection, fitted }) => fitted || typeof selection === 'number')
    ? ['Factors typed or smoothed for amounts are not applied to the average cost.']
    : [];
  if (steps.some((step) => step.assumed))
    warnings.push('Some factors of the average cost cannot be estimated, so 1 is used there.');
  return {
    costs: project({ ...development, cells: averages, steps, tail }).ultimates,
    warnings,
    assumptions: [
      `Average cost: ${cells.measure} per reported claim, developed by its own factors`,
      ...factorAssumptions({ ...development, choices: { ...choices, selections }, steps }),
    ],
  };
}
