import * as v from 'valibot';
import { choicesSchema } from '../development/choices';
import { LIMITS } from '../limits';
import type { Month } from '../triangle/calendar';

export const PROJECT_FORMAT = 'runoff-project';

/** Raise it, and add a migration in `file.ts`, with any change that an older file would not satisfy. */
export const PROJECT_VERSION = 1;

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const month = v.pipe(
  whole(0, 12 * 9999),
  v.transform((value) => value as Month),
);
const entry = v.nullable(v.pipe(v.number(), v.finite()));
const kind = v.picklist(['amount', 'count', 'ratio']);
const scale = v.picklist([1, 1e3, 1e6]);

export const frameSchema = v.strictObject({
  origins: v.array(v.string()),
  ages: whole(1, LIMITS.periods),
  originMonths: whole(1, 1200),
  developmentMonths: whole(1, 1200),
  firstAge: whole(1, 1200),
  start: month,
  valuation: month,
  yearEnd: whole(1, 12),
  dated: v.boolean(),
});

export const triangleSchema = v.strictObject({
  measure: v.string(),
  kind,
  basis: v.picklist(['cumulative', 'incremental']),
  rows: v.array(v.array(entry)),
});

/** The judgement applied to one triangle. */
export const assumptionsSchema = v.strictObject({
  measure: v.string(),
  choices: choicesSchema,
  /** By method id, the options that differ from its defaults. The method checks them when it runs. */
  options: v.record(v.string(), v.record(v.string(), v.unknown())),
});

const segmentSchema = v.strictObject({
  id: v.string(),
  name: v.string(),
  /** Where the data came from. Printed on exports, so that a synthetic sample is always labelled. */
  source: v.string(),
  frame: frameSchema,
  triangles: v.pipe(v.array(triangleSchema), v.minLength(1)),
  /** Triangles worked out from the others. */
  formulas: v.array(v.strictObject({ measure: v.string(), kind, formula: v.string() })),
  series: v.array(v.strictObject({ name: v.string(), values: v.array(entry) })),
  comments: v.array(
    v.strictObject({
      measure: v.string(),
      origin: v.string(),
      age: whole(0, LIMITS.periods),
      text: v.string(),
    }),
  ),
  assumptions: v.array(assumptionsSchema),
});

const unitsSchema = v.strictObject({
  currency: v.string(),
  /** What 1 stands for in the data, and in results. */
  entered: scale,
  shown: scale,
  /** How numbers are written, on screen and in CSV. */
  locale: v.picklist(['en-GB', 'fr-FR', 'de-DE', 'de-CH']),
});

/**
 * Inputs and judgement; results are derived. Wherever judgement points at an origin, it does so by label
 * in a property named `origin`, so that one routine can follow origins when they are relabelled.
 */
export const projectSchema = v.strictObject({
  format: v.literal(PROJECT_FORMAT),
  version: v.literal(PROJECT_VERSION),
  name: v.string(),
  units: unitsSchema,
  segments: v.pipe(v.array(segmentSchema), v.maxLength(LIMITS.segments)),
});

export type Project = v.InferOutput<typeof projectSchema>;
export type Segment = Project['segments'][number];
export type Assumptions = Segment['assumptions'][number];
export type Formula = Segment['formulas'][number];
export type Units = Project['units'];
