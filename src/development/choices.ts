import * as v from 'valibot';
import { LIMITS } from '../limits';

const age = v.pipe(v.number(), v.integer(), v.minValue(0));

export const averageSchema = v.strictObject({
  /** Ratios weigh by their denominator (volume), equally (simple) or by its square (regression). */
  weighting: v.picklist(['volume', 'simple', 'regression']),
  /** Only the latest so many ratios of each age. */
  latest: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.periods))),
  /** Without the highest and the lowest ratio. */
  trimmed: v.optional(v.boolean()),
});

/** The analyst's judgement on one triangle's link ratios. An `age` is the column that a ratio starts from. */
export const choicesSchema = v.strictObject({
  average: averageSchema,
  /** Ages that depart from `average`: another average, or a typed factor. */
  selections: v.array(
    v.strictObject({ age, factor: v.union([averageSchema, v.pipe(v.number(), v.finite())]) }),
  ),
  /** By origin label, so that they stay on their cell when origins are added or removed. */
  exclusions: v.array(v.strictObject({ origin: v.string(), age, reason: v.string() })),
  /** Development after the last age, as a typed factor. */
  tail: v.optional(v.pipe(v.number(), v.finite(), v.gtValue(0))),
});

export type Average = v.InferOutput<typeof averageSchema>;
export type DevelopmentChoices = v.InferOutput<typeof choicesSchema>;
export type Exclusion = DevelopmentChoices['exclusions'][number];
export type Selection = Average | number;

export const DEFAULT_CHOICES: DevelopmentChoices = {
  average: { weighting: 'volume' },
  selections: [],
  exclusions: [],
};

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

/** Sets one age's factor; null, or the overall average, returns it to the overall average. */
export function selectFactor(
  choices: DevelopmentChoices,
  at: number,
  factor: Selection | null,
): DevelopmentChoices {
  const others = choices.selections.filter((selection) => selection.age !== at);
  const isOverall = factor === null || (typeof factor !== 'number' && sameAverage(factor, choices.average));
  return {
    ...choices,
    selections: isOverall ? others : [...others, { age: at, factor }].sort((a, b) => a.age - b.age),
  };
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
