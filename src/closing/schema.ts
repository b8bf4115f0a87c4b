import * as v from 'valibot';
import { assumptionsSchema, entry, frameSchema, triangleSchema } from '../project/parts';
import { selectionSchema } from '../selection/schema';

const finite = v.pipe(v.number(), v.finite());

/** A segment's signed-off figures with all that made them: the one place where results are stored. */
const closingSchema = v.pipe(
  v.strictObject({
    name: v.string(),
    note: v.string(),
    /** An ISO 8601 instant. */
    lockedAt: v.string(),
    scenario: v.string(),
    /** The data to the valuation date, formulas worked out. The frame keeps the labels and dates of the day. */
    frame: frameSchema,
    triangles: v.pipe(v.array(triangleSchema), v.minLength(1)),
    series: v.array(v.strictObject({ name: v.string(), values: v.array(entry) })),
    assumptions: v.array(assumptionsSchema),
    selection: selectionSchema,
    /** The triangle that reserves are counted from. */
    measure: v.string(),
    /** One for each origin of the frame. Here the labels follow the segment's when it is re-dated. */
    origins: v.array(
      v.strictObject({
        origin: v.string(),
        paid: finite,
        ultimate: finite,
        /** The payments expected by the end of the next diagonal. */
        expected: entry,
      }),
    ),
    /** The assumptions of the methods in use, in words, as exports printed them on the day. */
    statements: v.array(v.string()),
    /** The selected factors, running on through the tail, from which later expectations follow. */
    patterns: v.array(v.strictObject({ measure: v.string(), factors: v.array(finite) })),
  }),
  v.check(
    ({ origins, frame }) => origins.length === frame.origins.length,
    'it lacks figures for some origins',
  ),
  v.check(
    ({ triangles, measure, patterns }) =>
      [{ measure }, ...patterns].every((wanted) => triangles.some((each) => each.measure === wanted.measure)),
    'it lacks a triangle that its figures rest on',
  ),
);

/** All in words, so that an entry reads the same whatever later becomes of what it names. */
const auditEntrySchema = v.strictObject({
  at: v.string(),
  /** Both empty for a change to the whole project. */
  segmentId: v.string(),
  segment: v.string(),
  what: v.string(),
  from: v.string(),
  to: v.string(),
  why: v.string(),
});

export const CLOSING_PROJECT_ENTRIES = { audit: v.optional(v.array(auditEntrySchema)) };

export const CLOSING_SEGMENT_ENTRIES = {
  selection: v.optional(selectionSchema),
  /** Oldest valuation date first. */
  closings: v.optional(v.array(closingSchema)),
};

export type Closing = v.InferOutput<typeof closingSchema>;
export type AuditEntry = v.InferOutput<typeof auditEntrySchema>;
