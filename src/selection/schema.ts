import * as v from 'valibot';

const finite = v.pipe(v.number(), v.finite());

/** A method applied to one of the segment's triangles. */
const sourceEntries = { measure: v.string(), method: v.string() };
const sourceSchema = v.strictObject(sourceEntries);

export const WEIGHT_TOLERANCE = 1e-9;

const blendSchema = v.pipe(
  v.array(v.strictObject({ ...sourceEntries, weight: v.pipe(finite, v.gtValue(0)) })),
  v.check(
    (blend) => Math.abs(blend.reduce((total, { weight }) => total + weight, 0) - 1) <= WEIGHT_TOLERANCE,
    'the weights do not add up to 1',
  ),
);

/** An ultimate taken from the large claims: paid to date, plus their reserve and a loading on it for all other claims. */
const fromClaimsSchema = v.strictObject({
  model: v.picklist(['state', 'learning']),
  reserve: finite,
  loading: finite,
  /** Of the claims and the model's options on the day, to tell when they have changed. */
  digest: v.string(),
});

/** `maturity` is how many development periods the origin had behind it when the figure was typed or confirmed. */
const typedSchema = v.strictObject({
  ultimate: finite,
  maturity: finite,
  claims: v.optional(fromClaimsSchema),
});

/** How a segment's ultimates are selected. Whatever is left out has a default, given in `selection.ts`. */
export const selectionSchema = v.strictObject({
  /** The triangle that reserves are counted from. */
  measure: v.optional(v.string()),
  columns: v.optional(v.array(sourceSchema)),
  /** For every origin without a rule of its own, future ones included. */
  standing: v.optional(blendSchema),
  origins: v.array(
    v.strictObject({
      origin: v.string(),
      rule: v.optional(v.union([blendSchema, typedSchema])),
      comment: v.string(),
    }),
  ),
  range: v.optional(v.strictObject({ ...sourceEntries, scaling: v.picklist(['proportional', 'shift']) })),
});

export type Source = v.InferOutput<typeof sourceSchema>;
export type Blend = v.InferOutput<typeof blendSchema>;
export type Typed = v.InferOutput<typeof typedSchema>;
export type FromClaims = v.InferOutput<typeof fromClaimsSchema>;
export type Rule = Blend | Typed;
export type Selection = v.InferOutput<typeof selectionSchema>;
export type RangeChoice = NonNullable<Selection['range']>;
