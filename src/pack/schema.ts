import * as v from 'valibot';

export const SECTION_IDS = [
  'summary',
  'ultimates',
  'methods',
  'ranges',
  'kalman',
  'movement',
  'assumptions',
  'audit',
] as const;

/** Words cannot be worked out afresh, so they remember the valuation date that they were written at. */
const commentarySchema = v.strictObject({ text: v.string(), valuation: v.string() });

/** How to find an exhibit again. It holds no figure. */
const addressSchema = v.strictObject({
  /** "methods/kalman/tuning". */
  route: v.string(),
  title: v.string(),
  type: v.picklist(['table', 'chart']),
  /** Among the page's exhibits of this title and type, from 0. */
  place: v.pipe(v.number(), v.integer(), v.minValue(0)),
  /** Left out on a page with data of its own. */
  measure: v.optional(v.string()),
  /** The folds that it lies in, outermost first. */
  folds: v.array(v.string()),
  /** What she had chosen to look at, in controls that are no part of the project. */
  choices: v.array(v.strictObject({ label: v.string(), value: v.string() })),
  /** The button that opens its dialog. */
  opener: v.optional(v.string()),
  /** The button that starts its work, on a page that waits to be asked. */
  starter: v.optional(v.string()),
  /** Digests from the day it was added. The same inputs with other figures mean that the view was not found again. */
  seen: v.optional(v.strictObject({ segmentId: v.string(), inputs: v.string(), figures: v.string() })),
});

const itemEntries = {
  id: v.pipe(v.number(), v.integer()),
  /** By id. Left out, every segment, later ones included. */
  segments: v.optional(v.array(v.string())),
  commentary: v.optional(commentarySchema),
};

const recipeSchema = v.strictObject({
  title: v.optional(v.string()),
  commentary: v.optional(commentarySchema),
  items: v.array(
    v.union([
      v.strictObject({ ...itemEntries, section: v.picklist(SECTION_IDS) }),
      v.strictObject({ ...itemEntries, exhibit: addressSchema }),
    ]),
  ),
});

export const PACK_PROJECT_ENTRIES = { pack: v.optional(recipeSchema) };

export type SectionId = (typeof SECTION_IDS)[number];
export type Commentary = v.InferOutput<typeof commentarySchema>;
export type Address = v.InferOutput<typeof addressSchema>;
export type Recipe = v.InferOutput<typeof recipeSchema>;
export type Item = Recipe['items'][number];
export type ExhibitItem = Extract<Item, { exhibit: Address }>;
