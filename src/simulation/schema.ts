import * as v from 'valibot';

const amount = v.pipe(v.number(), v.finite());
const correlation = v.pipe(v.number(), v.minValue(-1), v.maxValue(1));
const pairs = v.array(v.strictObject({ between: v.strictTuple([v.string(), v.string()]), correlation }));

/** A segment's figures from the accounts. They hold for one triangle at one valuation month. */
const accountsSchema = v.strictObject({
  segment: v.string(),
  measure: v.string(),
  valuation: v.pipe(v.number(), v.integer()),
  booked: v.optional(amount),
  /** Provisions that the triangle does not hold, such as older years. */
  outside: v.optional(amount),
  expenses: v.optional(amount),
  reinsurerDefault: v.optional(amount),
  grossDiscount: v.optional(amount),
  ceded: v.optional(amount),
  cededDiscount: v.optional(amount),
});

const memberSchema = v.strictObject({
  segment: v.string(),
  leftOut: v.optional(v.boolean()),
  /** The line of business in which it is aggregated first. It is otherwise a line of its own. */
  line: v.optional(v.string()),
  measure: v.optional(v.string()),
});

/** Segments are named by id. Each list holds only what departs from the defaults. */
const uncertaintySchema = v.strictObject({
  accounts: v.array(accountsSchema),
  members: v.array(memberSchema),
  /** Between two segment ids, or `line:` and the name of a line in place of either. */
  correlations: pairs,
  /** The id of the method whose errors are aggregated. */
  method: v.string(),
  /** What the standard deviation is set against. */
  basis: v.picklist(['model', 'booked']),
});

export const AGGREGATION_PROJECT_ENTRIES = { uncertainty: v.optional(uncertaintySchema) };

export type Uncertainty = v.InferOutput<typeof uncertaintySchema>;
export type Accounts = v.InferOutput<typeof accountsSchema>;
export type Member = v.InferOutput<typeof memberSchema>;
export type Correlations = v.InferOutput<typeof pairs>;

export const DEFAULT_UNCERTAINTY: Uncertainty = {
  accounts: [],
  members: [],
  correlations: [],
  method: 'one-year-bootstrap',
  basis: 'model',
};
