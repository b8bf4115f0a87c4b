import * as v from 'valibot';
import { LIMITS } from '../limits';

import { storedRecordsSchema } from '../records/stored';

/** Yearly rates are fractions. One beyond 100% is taken for a percentage typed as a fraction. */
export const HIGHEST_RATE = 1;
export const MOST_OVERLAY_YEARS = 100;

/** Every variant's total is kept for every run. */
export const MOST_RUNS = 1_000_000;

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const month = whole(0, 12 * 9999);
const finite = v.pipe(v.number(), v.finite());
const rate = v.pipe(v.number(), v.gtValue(-1), v.maxValue(HIGHEST_RATE));

/** Each year's rate is the mean, plus `persistence` times last year's gap to it, plus a normal shock. */
const generatorSchema = v.strictObject({
  mean: rate,
  persistence: v.pipe(v.number(), v.gtValue(-1), v.ltValue(1)),
  volatility: v.pipe(v.number(), v.minValue(0), v.maxValue(HIGHEST_RATE)),
  /** Last year's rate. The mean by default. */
  start: v.optional(rate),
});

/** Future inflation: an overlay on a base. Year 1 is the twelve months after the valuation date. */
export const layersSchema = v.strictObject({
  /** Excess inflation by future year, and none after. */
  overlay: v.pipe(v.array(rate), v.maxLength(MOST_OVERLAY_YEARS)),
  /** Added to the overlay in every year. */
  flat: rate,
  /** The overlay multiplies the base instead of adding to it. */
  compounded: v.boolean(),
  /** `fixed` is one path for all runs, and `random` a scenario for each. */
  base: v.picklist(['none', 'fixed', 'random']),
  source: v.picklist(['generated', 'imported']),
  generator: generatorSchema,
  /** Yearly rates, as `scenariosFrom` leaves them. */
  scenarios: v.optional(storedRecordsSchema),
  /** The imported scenario that is the fixed path, from 1. Their mean by default. */
  scenario: v.optional(whole(1, LIMITS.simulations)),
  /** The rate after an imported scenario ends. */
  extension: v.picklist(['last', 'zero']),
  /** `excess` takes the `embedded` rate out of the base. `modeOf` gives the default. */
  mode: v.optional(v.picklist(['excess', 'as-given'])),
  /** The inflation that the factors already carry. The generator's mean by default. */
  embedded: v.optional(rate),
  /** `one-year` reveals next year's rate alone, and moves later ones only by what it foretells. */
  horizon: v.picklist(['full-path', 'one-year']),
  /** On a grain finer than a year, the middle or the end of each period. */
  timing: v.picklist(['mid-year', 'year-end']),
  /** The valuation month at which the overlay, the imported scenarios and the generator's start were last set. */
  setAt: v.optional(v.partial(v.strictObject({ overlay: month, scenarios: month, start: month }))),
});

export type Layers = v.InferOutput<typeof layersSchema>;
export type Generator = Layers['generator'];

export const DEFAULT_LAYERS: Layers = {
  overlay: [],
  flat: 0,
  compounded: false,
  base: 'none',
  source: 'generated',
  generator: { mean: 0.02, persistence: 0.5, volatility: 0.015 },
  extension: 'last',
  horizon: 'full-path',
  timing: 'mid-year',
};

/** A way to read the payment pattern off the paid triangle, or typed shares by age. */
export const patternSchema = v.union([
  v.picklist(['average', 'diagonal']),
  v.pipe(v.array(finite), v.maxLength(2 * LIMITS.periods + 1)),
]);

export type PatternChoice = v.InferOutput<typeof patternSchema>;

const priceIndexSchema = v.strictObject({
  name: v.pipe(v.string(), v.nonEmpty()),
  /** The files it came from, and how they were spliced. */
  source: v.string(),
  /** The first month of the first level, and the months from one level to the next. */
  start: month,
  months: v.picklist([1, 3, 6, 12]),
  levels: v.pipe(v.array(v.pipe(finite, v.gtValue(0))), v.minLength(2)),
  /** The month, 1 to 12, whose level stands for a year. The year's mean by default. */
  month: v.optional(whole(1, 12)),
});

export type PriceIndex = v.InferOutput<typeof priceIndexSchema>;

const settingsSchema = v.strictObject({
  layers: layersSchema,
  method: v.picklist(['incremental', 'revised', 'legacy']),
  /** The triangle is restated in today's money before it is projected. */
  asIf: v.boolean(),
  /** The price index, by name. The project's first by default. */
  index: v.optional(v.string()),
  /** As-if factors develop the diagonal as booked, not as restated. */
  nominalDiagonal: v.boolean(),
  /** As-if indexes incurred increments, instead of payments and case reserves apart. */
  indexesIncurred: v.boolean(),
  pattern: patternSchema,
  /** The first origin whose books were cut early. */
  fastClose: v.optional(v.strictObject({ origin: v.string() })),
  /** What the standard deviation is set against, and whether the booked figure allows for this inflation. */
  basis: v.picklist(['model', 'booked']),
  bookedWithInflation: v.boolean(),
  simulations: whole(100, MOST_RUNS),
  seed: whole(0, 2 ** 32 - 1),
});

export type InflationSettings = v.InferOutput<typeof settingsSchema>;
export type InflationMethod = InflationSettings['method'];

export const DEFAULT_INFLATION: InflationSettings = {
  layers: DEFAULT_LAYERS,
  method: 'incremental',
  asIf: false,
  nominalDiagonal: false,
  indexesIncurred: false,
  pattern: 'average',
  basis: 'model',
  bookedWithInflation: false,
  simulations: 20_000,
  seed: 1,
};

export const INFLATION_PROJECT_ENTRIES = { priceIndices: v.optional(v.array(priceIndexSchema)) };

export const INFLATION_SEGMENT_ENTRIES = { inflation: v.optional(settingsSchema) };
