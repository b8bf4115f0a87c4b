import * as v from 'valibot';
import { LIMITS } from '../limits';
import { FITS, fitsOf, SHAPES } from './curves';

export const LATEST_ULTIMATE_AGE = 2 * LIMITS.periods;

const age = v.pipe(v.number(), v.integer(), v.minValue(0));
const tailAge = v.pipe(age, v.maxValue(LATEST_ULTIMATE_AGE));
const positiveFactor = v.pipe(v.number(), v.finite(), v.gtValue(0));

const averageSchema = v.strictObject({
  /** Ratios weigh by their denominator (volume), equally (simple) or by its square (regression). */
  weighting: v.picklist(['volume', 'simple', 'regression']),
  /** Only the latest so many ratios of each age. */
  latest: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.periods))),
  /** Without the highest and the lowest ratio. */
  trimmed: v.optional(v.boolean()),
});

/** A curve through the factors, for the tail or in place of some of them. */
const curveSchema = v.strictObject({
  shape: v.picklist(SHAPES),
  fit: v.picklist(FITS),
  /** The factors that it is fitted to: all by default. */
  firstAge: v.optional(age),
  lastAge: v.optional(age),
  skipped: v.optional(v.array(age)),
  /** The column in which its tail ends. */
  ultimateAge: v.optional(tailAge),
  /** Its values replace the factors from this age on, except where an age has its own selection. */
  smoothFrom: v.optional(age),
  /** And at these ages. */
  smoothed: v.optional(v.array(age)),
});

/** The analyst's judgement on one triangle's link ratios. An `age` is the column that a ratio starts from. */
export const choicesSchema = v.strictObject({
  average: averageSchema,
  /** Ages that depart from `average`: another average, or a typed factor. */
  selections: v.array(
    v.strictObject({
      age,
      factor: v.union([averageSchema, v.pipe(v.number(), v.finite())]),
      reason: v.optional(v.string()),
    }),
  ),
  /** By origin label, so that they stay on their cell when origins are added or removed. */
  exclusions: v.array(v.strictObject({ origin: v.string(), age, reason: v.string() })),
  /** Development after the last age: a typed factor, or what `curve` or `benchmark` gives. */
  tail: v.optional(v.union([positiveFactor, v.picklist(['curve', 'benchmark'])])),
  tailReason: v.optional(v.string()),
  curve: v.optional(curveSchema),
  /** Age-to-age factors from elsewhere. They keep their ages, so the tail shrinks as the triangle grows. */
  benchmark: v.optional(
    v.strictObject({
      firstAge: tailAge,
      factors: v.pipe(v.array(positiveFactor), v.maxLength(LATEST_ULTIMATE_AGE)),
    }),
  ),
});

export type Average = v.InferOutput<typeof averageSchema>;
export type DevelopmentChoices = v.InferOutput<typeof choicesSchema>;
export type Curve = v.InferOutput<typeof curveSchema>;
export type Exclusion = DevelopmentChoices['exclusions'][number];
export type Selection = Average | number;

export const DEFAULT_CHOICES: DevelopmentChoices = {
  average: { weighting: 'volume' },
  selections: [],
  exclusions: [],
};

export const DEFAULT_CURVE: Curve = { shape: 'exponential', fit: 'direct' };

export function selectionAt(choices: DevelopmentChoices, at: number): Selection {
  return choices.selections.find((selection) => selection.age === at)?.factor ?? choices.average;
}

export function sameAverage(a: Average, b: Average): boolean {
  return a.weighting === b.weighting && a.latest === b.latest && !a.trimmed === !b.trimmed;
}

export function averageName({ weighting, latest, trimmed }: Average): string {
  const name = { volume: 'Volume-weighted', simple: 'Simple mean', regression: 'Regression' }[weighting];
  return [name, latest && `latest ${latest}`, trimmed && 'no high or low'].filter(Boolean).join(', ');
}

/** Sets one age's factor, keeping its reason. Null returns it to what ages have by default. */
export function selectFactor(
  choices: DevelopmentChoices,
  at: number,
  factor: Selection | null,
): DevelopmentChoices {
  const { curve, selections } = choices;
  const others = selections.filter((selection) => selection.age !== at);
  const isOverall = factor !== null && typeof factor !== 'number' && sameAverage(factor, choices.average);
  const isDefault = factor === null || (isOverall && at < (curve?.smoothFrom ?? Infinity));
  const own = selections.find((selection) => selection.age === at);
  return {
    ...choices,
    selections: isDefault ? others : [...others, { ...own, age: at, factor }].sort((a, b) => a.age - b.age),
    ...(curve?.smoothed && { curve: { ...curve, smoothed: curve.smoothed.filter((each) => each !== at) } }),
  };
}

export function explainSelection(
  choices: DevelopmentChoices,
  at: number,
  reason: string,
): DevelopmentChoices {
  return {
    ...choices,
    selections: choices.selections.map((selection) =>
      selection.age === at ? { ...selection, reason: reason || undefined } : selection,
    ),
  };
}

/** Whether the curve's value stands in for an age's own factor. */
export function isSmoothed({ curve, selections }: DevelopmentChoices, at: number): boolean {
  if (curve?.smoothed?.includes(at)) return true;
  return at >= (curve?.smoothFrom ?? Infinity) && !selections.some((selection) => selection.age === at);
}

/** Takes the curve's value at one age. */
export function selectFitted(choices: DevelopmentChoices, at: number): DevelopmentChoices {
  if (isSmoothed(choices, at)) return choices;
  return changeCurve(choices, { smoothed: [...(choices.curve?.smoothed ?? []), at].sort((a, b) => a - b) });
}

/** A new shape keeps the present fit if it has it. */
export function changeCurve(choices: DevelopmentChoices, changes: Partial<Curve>): DevelopmentChoices {
  const curve = { ...(choices.curve ?? DEFAULT_CURVE), ...changes };
  const keepsFit = changes.fit !== undefined || fitsOf(curve.shape).includes(curve.fit);
  return { ...choices, curve: keepsFit ? curve : { ...curve, fit: 'direct' } };
}

export type RatioAddress = Pick<Exclusion, 'origin' | 'age'>;

const addressKey = (ratio: RatioAddress) => `${ratio.age} ${ratio.origin}`;

/** Excludes the ratios, or restores them if all are excluded already. */
export function toggleExclusions(
  choices: DevelopmentChoices,
  ratios: readonly RatioAddress[],
): DevelopmentChoices {
  const excluded = new Set(choices.exclusions.map(addressKey));
  const added = ratios.filter((ratio) => !excluded.has(addressKey(ratio)));
  if (added.length > 0) {
    return {
      ...choices,
      exclusions: [
        ...choices.exclusions,
        ...added.map((ratio) => ({ origin: ratio.origin, age: ratio.age, reason: '' })),
      ],
    };
  }
  const restored = new Set(ratios.map(addressKey));
  return { ...choices, exclusions: choices.exclusions.filter((ratio) => !restored.has(addressKey(ratio))) };
}

export function explainExclusions(
  choices: DevelopmentChoices,
  ratios: readonly RatioAddress[],
  reason: string,
): DevelopmentChoices {
  const chosen = new Set(ratios.map(addressKey));
  return {
    ...choices,
    exclusions: choices.exclusions.map((ratio) =>
      chosen.has(addressKey(ratio)) ? { ...ratio, reason } : ratio,
    ),
  };
}
