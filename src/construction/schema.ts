import * as v from 'valibot';
import { choicesSchema } from '../development/choices';
import { layersSchema, patternSchema } from '../inflation/schema';
import { storedRecordsSchema } from '../records/stored';
import { AGGREGATION_PROJECT_ENTRIES } from '../simulation/schema';

/** Every run of every variant is kept, so this bounds the memory. */
export const MOST_RUNS = 500_000;

// A message completes "Type …".
const within = (least: number, most: number, message: string) =>
  v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
const whole = (least: number, most: number, message: string) =>
  v.pipe(within(least, most, message), v.integer(message));
const year = whole(1000, 9999, 'a year of four digits');
const amount = v.pipe(v.number(), v.finite());
const size = within(0, Number.MAX_VALUE, 'zero or more');

/** Yearly and cumulative, from the year `first` to the closing. Null marks unknown history. */
const trianglesSchema = v.strictObject({
  first: year,
  paid: v.array(v.array(v.nullable(amount))),
  incurred: v.array(v.array(v.nullable(amount))),
});

const readyMadeSchema = v.strictObject({
  byOccurrence: trianglesSchema,
  byDelay: trianglesSchema,
  byDevelopment: v.optional(trianglesSchema),
});

const dataSchema = v.strictObject({
  /** Printed on exports, so that a synthetic sample is always labelled. */
  source: v.string(),
  claims: v.union([storedRecordsSchema, readyMadeSchema]),
  /** How records are read. Each of these is an error until she has said what it means. */
  movements: v.optional(v.boolean()),
  addsDuplicates: v.optional(v.boolean()),
  carriesForward: v.optional(v.boolean()),
  /** The first occurrence year and the last valuation by default. */
  startYear: v.optional(year),
  closingYear: v.optional(year),
});

const openingSchema = v.strictObject({
  year,
  /** Ultimate, as the count is. */
  premium: v.optional(size),
  count: v.optional(size),
  /** Net of cancellations and acquisition costs, for the regulatory scale. */
  netPremium: v.optional(size),
});

const cover = v.picklist(['liability', 'damage']);

export const judgementSchema = v.strictObject({
  openings: v.array(openingSchema),
  /** On the two triangles by occurrence year, and on the allocated one by opening year. */
  choices: v.strictObject({ incurred: choicesSchema, paid: choicesSchema, allocated: choicesSchema }),
  pattern: patternSchema,
  layers: layersSchema,
  method: v.picklist(['incremental', 'central', 'verbeek']),
  /** `auto` takes the loss ratio where every premium is positive. */
  latestYear: v.picklist(['auto', 'loss-ratio', 'chain-ladder']),
  lossRatioError: v.boolean(),
  positiveIncrements: v.boolean(),
  separationVolume: v.picklist(['auto', 'count', 'premium', 'none']),
  /** The separation keeps the oldest opening year and the first delay. */
  separatesAllCells: v.boolean(),
  /** Ordinary inflation of the separation's level, which no factor carries. */
  levelTrend: within(-0.5, 1, 'a rate from −50% to 100%'),
  simulations: whole(100, MOST_RUNS, 'a whole number from 100 to 500,000'),
  seed: whole(0, 2 ** 32 - 1, 'a whole number from 0 to 4,294,967,295'),
  /** The share of a premium that the regulatory scale deducts, where no net premium is typed. */
  acquisitionCosts: v.optional(within(0, 1, 'a share from 0 to 100%')),
  /** The recoveries that the regulatory estimate adds back. */
  recoveries: v.optional(size),
});

export const lineSchema = v.strictObject({
  id: v.string(),
  name: v.string(),
  cover,
  data: dataSchema,
  judgement: judgementSchema,
});

export const constructionSchema = v.strictObject({
  lines: v.array(lineSchema),
  /** By age of the sites, where it departs from the legal one. */
  scale: v.optional(v.array(v.strictObject({ claims: size, premiums: size }))),
  ...v.pick(AGGREGATION_PROJECT_ENTRIES.uncertainty.wrapped, ['accounts', 'correlations', 'basis']).entries,
  bookedWithInflation: v.boolean(),
  /** Other segments of the same Solvency II lines, with their one-year errors. */
  others: v.array(v.strictObject({ id: v.string(), name: v.string(), cover, mean: amount, sd: size })),
  /** Ids are never used twice, so a new line cannot inherit a deleted one's correlations. */
  lastId: whole(0, Number.MAX_SAFE_INTEGER, 'a whole number'),
});

export type Construction = v.InferOutput<typeof constructionSchema>;
export type Line = Construction['lines'][number];
export type Cover = Line['cover'];
export type LineData = Line['data'];
export type Judgement = Line['judgement'];
export type Opening = Judgement['openings'][number];
export type PsnemMethod = Judgement['method'];
export type Triangles = v.InferOutput<typeof trianglesSchema>;
export type ReadyMade = v.InferOutput<typeof readyMadeSchema>;
export type Scale = NonNullable<Construction['scale']>;

export const CONSTRUCTION_PROJECT_ENTRIES = { construction: v.optional(constructionSchema) };
