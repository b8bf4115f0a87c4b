import * as v from 'valibot';
import { LIMITS } from '../limits';
import { assumptionsSchema, whole } from '../project/parts';

/** Only what she has set. The defaults are in `src/backtest/settings.ts`. */
const backtestSchema = v.partial(
  v.strictObject({
    /** Method ids, and `trimmed-chain-ladder`. */
    methods: v.array(v.string()),
    assumptions: v.picklist(['defaults', 'own', 'both']),
    horizon: v.picklist(['observed', 'complete']),
    /** The most runs that a simulated method makes at a cut. */
    simulations: whole(100, LIMITS.simulations),
    scope: v.picklist(['segment', 'project']),
    /** Across the project: how many of each segment's latest cuts, and the text that a segment's name must hold. */
    latestCuts: whole(1, Number.MAX_SAFE_INTEGER),
    filter: v.string(),
  }),
);

export const SCENARIO_PROJECT_ENTRIES = {
  /** Their assumptions are in the segments. */
  scenarios: v.optional(
    v.pipe(
      v.array(v.strictObject({ name: v.pipe(v.string(), v.nonEmpty()), note: v.optional(v.string()) })),
      v.check((list) => new Set(list.map(({ name }) => name)).size === list.length, 'two share a name'),
    ),
  ),
  /** The scenario that the current assumptions were last saved as, or taken from. */
  scenario: v.optional(v.string()),
  baseline: v.optional(v.string()),
  /** The method compared, and the scenarios kept out of view. Null stands for the current assumptions. */
  comparison: v.optional(
    v.partial(v.strictObject({ method: v.string(), leftOut: v.array(v.nullable(v.string())) })),
  ),
  backtest: v.optional(backtestSchema),
};

const cut = whole(0, Number.MAX_SAFE_INTEGER);

export const SCENARIO_SEGMENT_ENTRIES = {
  /** A scenario that is not listed has the defaults in this segment. */
  scenarios: v.optional(
    v.array(v.strictObject({ name: v.string(), assumptions: v.array(assumptionsSchema) })),
  ),
  /** Diagonals, counted from 0. */
  backtestCuts: v.optional(v.partial(v.strictObject({ first: cut, last: cut }))),
};
