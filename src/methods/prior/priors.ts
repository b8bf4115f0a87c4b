import * as v from 'valibot';
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { figure, named, percentage } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import type { Entry } from '../../triangle/triangle';
import type { Study } from '../method';
import { checkPremiums, premiumsOf, type Premiums } from './premiums';

const NOT_NEGATIVE = 'a number, zero or more';
const size = v.pipe(
  v.number(NOT_NEGATIVE),
  v.minValue(0, NOT_NEGATIVE),
  v.maxValue(LIMITS.amount, `at most ${figure(LIMITS.amount)}`),
);

const PRIOR_SHAPE = 'a list of { origin, lossRatio } or { origin, ultimate }, with each origin once';
const priorSchema = v.pipe(
  v.strictObject(
    {
      origin: v.string('an origin’s label, in quotes'),
      lossRatio: v.optional(size),
      ultimate: v.optional(size),
    },
    PRIOR_SHAPE,
  ),
  v.check(({ lossRatio, ultimate }) => (lossRatio === undefined) !== (ultimate === undefined), PRIOR_SHAPE),
);

export const priorEntries = {
  lossRatio: v.optional(
    v.pipe(size, v.description('The prior loss ratio of every origin without its own: 0.8 for 80%')),
  ),
  priors: v.optional(
    v.pipe(
      v.array(priorSchema, PRIOR_SHAPE),
      v.check((priors) => new Set(priors.map(({ origin }) => origin)).size === priors.length, PRIOR_SHAPE),
      v.description('By origin: [{"origin":"2024","lossRatio":0.8}], or "ultimate" in place of "lossRatio"'),
    ),
    [],
  ),
};

/** The methods that take these options. The workbench keeps one prior for all three. */
export const PRIOR_SHARERS = ['expected-loss-ratio', 'bornhuetter-ferguson', 'benktander'] as const;

export type Prior = v.InferOutput<typeof priorSchema>;

export interface PriorOptions {
  lossRatio?: number;
  priors: Prior[];
}

/** An origin's prior in both forms, each null where it cannot be worked out. */
export interface ResolvedPrior {
  lossRatio: Entry;
  ultimate: Entry;
  /** Which of the two the origin has of its own. */
  typed?: 'lossRatio' | 'ultimate';
}

/** An origin's own ultimate or loss ratio comes before the flat loss ratio. */
export function resolvePriors(
  origins: readonly string[],
  premiums: Premiums,
  options: PriorOptions,
): ResolvedPrior[] {
  const byOrigin = new Map(options.priors.map((prior) => [prior.origin, prior]));
  return origins.map((label, origin) => {
    const own = byOrigin.get(label);
    const premium = premiums.values[origin];
    if (own?.ultimate !== undefined)
      return {
        lossRatio: premium ? own.ultimate / premium : null,
        ultimate: own.ultimate,
        typed: 'ultimate',
      };
    const lossRatio = own?.lossRatio ?? options.lossRatio ?? null;
    const ultimate = lossRatio === null || premium === null ? null : lossRatio * premium;
    return { lossRatio, ultimate, ...(own && { typed: 'lossRatio' }) };
  });
}

/** Beyond these, a loss ratio is more likely a slip of the decimal point or of the unit. */
const PLAUSIBLE = { least: 0.02, most: 5 };

/** The priors, checked for the origins whose reserve depends on one. */
export function priorsOf(
  { data, development: { cells } }: Study,
  options: PriorOptions,
  isNeeded: (origin: number) => boolean,
) {
  const premiums = premiumsOf(data, cells.origins, cells.kind);
  const priors = resolvePriors(cells.frame.origins, premiums, options);
  const isByRatio = (origin: number) => isNeeded(origin) && priors[origin].typed !== 'ultimate';
  const lacking = originsWhere(cells, (origin) => isByRatio(origin) && priors[origin].lossRatio === null);
  if (lacking.length > 0) {
    throw new InputError(
      priors.some(({ typed }) => typed)
        ? `Needs a prior for ${named('origin', lacking)}. Give a loss ratio or an ultimate there, or a loss ratio for all other origins.`
        : 'Needs a prior. Give one loss ratio for all origins, or a loss ratio or an ultimate for each.',
    );
  }
  const warnings = checkPremiums(premiums, cells, isByRatio, ', or give a prior ultimate instead');
  const odd = originsWhere(cells, (origin) => {
    const { lossRatio } = priors[origin];
    return isNeeded(origin) && !!lossRatio && (lossRatio < PLAUSIBLE.least || lossRatio > PLAUSIBLE.most);
  });
  if (premiums.isPercent && odd.length > 0) {
    warnings.push(
      `The prior loss ratio is under ${percentage(PLAUSIBLE.least)} or over ${percentage(PLAUSIBLE.most)} for ${named('origin', odd)}. Check its unit: 80% is 0.8.`,
    );
  }
  return { premiums, priors, warnings, assumption: describe(cells.frame.origins, premiums, priors, options) };
}

function describe(
  origins: readonly string[],
  { name, isPercent }: Premiums,
  priors: readonly ResolvedPrior[],
  { lossRatio: flat }: PriorOptions,
): string {
  const rate = (value: number) =>
    isPercent ? `${percentage(value)} of premium` : `${figure(value, 12)} per unit of ${name}`;
  const own = priors.flatMap(({ typed, lossRatio, ultimate }, origin) =>
    typed
      ? `${origins[origin]} ${typed === 'ultimate' ? `ultimate ${figure(ultimate!, 15)}` : rate(lossRatio!)}`
      : [],
  );
  if (flat !== undefined && own.length < origins.length)
    own.push(own.length > 0 ? `otherwise ${rate(flat)}` : rate(flat));
  return `Prior: ${own.join('; ') || 'none needed'}`;
}
