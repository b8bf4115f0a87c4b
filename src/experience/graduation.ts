import { explain, isInputError } from '../input-error';
import { figure } from '../phrases';
import type { Basis, Provenance } from './basis';
import { crudeOf, FEW_EVENTS, type Crude } from './crude';
import type { Smoothing, Testing } from './schema';
import { crossValidate, smooth, type CrossValidation, type Smoothed } from './smoothing';
import { residualOf, sharedPlaces, validate, type Validation } from './validation';
import { agesNamed, percentage } from './wording';

/** The smoothing that she has retained, tested on all its ages. */
export interface Graduation extends Provenance {
  crude: Crude;
  smoothed: Smoothed;
  validation: Validation;
}

export function graduate(basis: Basis): Graduation {
  const { smoothing, testing } = basis.decrement;
  const crude = crudeOf(basis);
  const smoothed = smooth(crude.rates, smoothing);
  return {
    crude,
    smoothed,
    validation: validate(crude.rates, smoothed, testing),
    source: crude.source,
    assumptions: [...crude.assumptions, `${crude.label}: ${smoothed.description}`],
    warnings: [...crude.warnings, ...smoothed.warnings.map((warning) => `${crude.label}: ${warning}`)],
  };
}

export interface Tuning extends Graduation {
  crossValidation?: CrossValidation;
}

let scored: { key: string; crossValidation: CrossValidation } | undefined;

/** For the slider. The scores take 81 fits and do not depend on h, so the latest are remembered. */
export function tune(basis: Basis): Tuning {
  const graduation = graduate(basis);
  const { smoothing } = basis.decrement;
  if (smoothing.method !== 'whittaker-henderson') return graduation;
  const { rates } = graduation.crude;
  const key = JSON.stringify([rates, { ...smoothing, strength: undefined }]);
  if (scored?.key !== key) scored = { key, crossValidation: crossValidate(rates, smoothing) };
  return { ...graduation, crossValidation: scored.crossValidation };
}

export interface Candidate {
  smoothed: Smoothed;
  validation: Validation;
  residuals: (number | null)[];
  /** It has her settings for its method. */
  isCurrent: boolean;
  isRetained: boolean;
}

export interface Comparison extends Graduation {
  candidates: Candidate[];
}

const HALF_WIDTHS = [1, 2, 3, 4];

const rising = (values: readonly number[]) => [...new Set(values)].sort((a, b) => a - b);

export function compareSmoothings(basis: Basis): Comparison {
  const { smoothing, testing } = basis.decrement;
  const graduation = graduate(basis);
  const { rates } = graduation.crude;
  const wanted: Smoothing[] = [
    ...rising([smoothing.strength, ...testing.strengths]).map((strength): Smoothing => ({
      ...smoothing,
      method: 'whittaker-henderson',
      strength,
    })),
    ...rising([smoothing.halfWidth, ...HALF_WIDTHS]).map((halfWidth): Smoothing => ({
      ...smoothing,
      method: 'moving-average',
      halfWidth,
    })),
  ];
  const refusals = new Set<string>();
  const curves = wanted.flatMap((settings) => {
    try {
      return [smooth(rates, settings)];
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.add(`A candidate is left out. ${explain(error)}`);
      return [];
    }
  });
  const places = testing.ages === 'shared' ? sharedPlaces(rates, curves) : undefined;
  const candidates = curves.map((smoothed): Candidate => {
    const { method, strength, halfWidth } = smoothed.settings;
    const isCurrent = strength === smoothing.strength && halfWidth === smoothing.halfWidth;
    return {
      smoothed,
      validation: validate(rates, smoothed, testing, places),
      residuals: rates.map((rate, at) => residualOf(rate, smoothed.values[at], testing.variance)),
      isCurrent,
      isRetained: isCurrent && method === smoothing.method,
    };
  });
  const scope = !places
    ? 'Each candidate is measured on its own ages, so the rows are not strictly comparable'
    : places.length > 0
      ? `Candidates are measured on the ages that they share: ${agesNamed(places.map((at) => rates[at].age))}`
      : 'The candidates share no age';
  const { validation } = candidates.find(({ isRetained }) => isRetained)!;
  return {
    ...graduation,
    candidates,
    assumptions: [...graduation.assumptions, scope, testAssumption(testing)],
    warnings: [...graduation.warnings, ...testWarnings(validation), ...refusals],
  };
}

function testAssumption({ significance, variance, degrees }: Testing): string {
  const freedom = degrees === undefined ? 'ages less effective parameters' : `${figure(degrees)} as typed`;
  return `Chi-square at ${percentage(significance)}, variance ${variance === 'binomial' ? 'n·q·(1 − q)' : 'n·q'}, degrees of freedom ${freedom}`;
}

function testWarnings({ chiSquare, ages }: Validation): string[] {
  if (ages === 0) return ['The candidates share no age. Measure each on its own ages.'];
  if (!chiSquare) return ['There is no chi-square test: it needs a headcount and a positive smoothed rate.'];
  const { thinAges, skippedAges, threshold } = chiSquare;
  return [
    threshold === null && 'The retained curve leaves no degree of freedom, so it has no chi-square test.',
    thinAges.length > 0 &&
      `Under ${FEW_EVENTS} events are expected at ${agesNamed(thinAges)}, where the chi-square law is a rough guide.`,
    skippedAges.length > 0 &&
      `The chi-square test skips ${agesNamed(skippedAges)}, where the smoothed rate gives no variance.`,
  ].filter((warning) => warning !== false);
}
