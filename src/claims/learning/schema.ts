import * as v from 'valibot';
import { between, choice, flag, seedOption, wholeBetween } from '../../methods/options';

/** Every entry has a default or is optional. The messages complete the sentence "… must be". */
export const learningOptionsSchema = v.strictObject({
  learner: choice(['forest', 'boosting'], 'Random forest or gradient boosting'),
  training: choice(
    ['all', 'closed'],
    'Learn from all claims, open ones by their pseudo-ultimates, or closed only',
  ),
  structure: choice(['single', 'two-part'], 'One model, or one each side of the threshold'),
  trees: v.optional(wholeBetween(10, 1000, 'Trees in a forest'), 60),
  featuresPerSplit: v.optional(wholeBetween(1, 100, 'Features that a forest draws at each node'), 5),
  resampling: choice(['claims', 'views'], 'What a forest draws for each tree: whole claims or yearly views'),
  rounds: v.optional(wholeBetween(1, 10_000, 'Boosting rounds; by cross-validation if left out')),
  depth: v.optional(wholeBetween(1, 12, 'Depth of a boosted tree'), 3),
  learningRate: v.optional(between(0.001, 1, 'Share of each boosted tree that is added'), 0.05),
  leastGain: v.optional(between(0, 1e30, 'Boosted splits that gain less are pruned'), 0),
  pseudoUltimates: choice(
    ['allocated', 'factor', 'factor-by-view'],
    'Share the Chain-Ladder reserve among open claims, or multiply each by its factor',
  ),
  cohorts: choice(['crossing', 'accident'], 'The origin of the pseudo-ultimates’ triangle'),
  pseudoBasis: choice(['paid', 'incurred'], 'The amounts of the pseudo-ultimates’ triangle'),
  routing: choice(
    ['probability', 'incurred'],
    'Two parts are weighted by a probability, or chosen by incurred',
  ),
  closingViews: flag(false, 'Learn from the year of closure too, where paid equals the ultimate'),
  floorAtPaid: flag(true, 'No ultimate is below paid to date'),
  censoringWeights: flag(false, 'On closed claims only: weigh up those that took long to close'),
  ignored: v.optional(
    v.pipe(v.array(v.string('a list of names'), 'a list of names'), v.description('Features to leave out')),
    [],
  ),
  seed: seedOption,
});

export type LearningOptions = v.InferOutput<typeof learningOptionsSchema>;

const year = v.pipe(v.number(), v.integer());

export const comparisonSchema = v.partial(
  v.strictObject({
    /** The ids of the methods compared, beside the case estimates and the chosen learning model. */
    methods: v.array(v.string()),
    yardstick: v.picklist(['truth', 'run-off', 'closed']),
    years: wholeBetween(1, 30, 'Past year ends to test'),
    refits: wholeBetween(10, 1000, 'Number of refits'),
    varying: v.picklist(['claims', 'split', 'seed']),
    covariate: v.string(),
    zeroIsMissing: v.boolean(),
    /** Link ratios left out of the incurred triangle, by the column they start from; without one, all of a year's. */
    exclusions: v.array(v.strictObject({ year, age: v.optional(wholeBetween(0, 1000, 'Column')) })),
  }),
);

export type ComparisonChoices = v.InferOutput<typeof comparisonSchema>;

export const LEARNING_ENTRIES = {
  /** The options that differ from the defaults. They are checked when a model is fitted. */
  learning: v.optional(v.record(v.string(), v.unknown())),
  comparison: v.optional(comparisonSchema),
};
