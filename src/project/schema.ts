import * as v from 'valibot';
import { CLOSING_PROJECT_ENTRIES, CLOSING_SEGMENT_ENTRIES } from '../closing/schema';
import { INFLATION_PROJECT_ENTRIES, INFLATION_SEGMENT_ENTRIES } from '../inflation/schema';
import { CONSTRUCTION_PROJECT_ENTRIES } from '../construction/schema';
import { CLAIMS_PROJECT_ENTRIES } from '../claims/schema';
import { PROVISIONS_PROJECT_ENTRIES, PROVISIONS_SEGMENT_ENTRIES } from '../provisions/schema';
import { EXPERIENCE_PROJECT_ENTRIES } from '../experience/schema';
import { PACK_PROJECT_ENTRIES } from '../pack/schema';
import { LIMITS } from '../limits';
import { SCENARIO_PROJECT_ENTRIES, SCENARIO_SEGMENT_ENTRIES } from '../scenarios/schema';
import { AGGREGATION_PROJECT_ENTRIES } from '../simulation/schema';
import { assumptionsSchema, entry, frameSchema, kind, triangleSchema, whole } from './parts';
import { viewsSchema } from './views';

export const PROJECT_FORMAT = 'runoff-project';

/** Raise it, and add a migration in `file.ts`, with any change that an older file would not satisfy. */
export const PROJECT_VERSION = 1;

const scale = v.picklist([1, 1e3, 1e6]);

const segmentSchema = v.strictObject({
  id: v.string(),
  name: v.string(),
  /** Where the data came from. Printed on exports, so that a synthetic sample is always labelled. */
  source: v.string(),
  /** For a sum, a regrouping or a copy, the ids of the segments first imported whose claims it holds. */
  madeFrom: v.optional(v.array(v.string())),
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
  ...SCENARIO_SEGMENT_ENTRIES,
  ...CLOSING_SEGMENT_ENTRIES,
  ...PROVISIONS_SEGMENT_ENTRIES,
  ...INFLATION_SEGMENT_ENTRIES,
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
  /** Ids are never used twice, so a new segment cannot inherit what pointed at a deleted one. */
  lastSegmentId: v.optional(whole(0, Number.MAX_SAFE_INTEGER)),
  views: v.optional(viewsSchema),
  ...SCENARIO_PROJECT_ENTRIES,
  ...CLOSING_PROJECT_ENTRIES,
  ...AGGREGATION_PROJECT_ENTRIES,
  ...PACK_PROJECT_ENTRIES,
  ...EXPERIENCE_PROJECT_ENTRIES,
  ...PROVISIONS_PROJECT_ENTRIES,
  ...CLAIMS_PROJECT_ENTRIES,
  ...CONSTRUCTION_PROJECT_ENTRIES,
  ...INFLATION_PROJECT_ENTRIES,
});

export type Project = v.InferOutput<typeof projectSchema>;
export type Segment = Project['segments'][number];
export type Assumptions = Segment['assumptions'][number];
export type Formula = Segment['formulas'][number];
export type Units = Project['units'];
