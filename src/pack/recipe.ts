import { valuationsOf } from '../exhibits/context';
import { listOf } from '../phrases';
import type { Project, Segment } from '../project/schema';
import {
  SECTION_IDS,
  type Commentary,
  type ExhibitItem,
  type Item,
  type Recipe,
  type SectionId,
} from './schema';

export const SECTION_NAMES: Record<SectionId, { title: string; holds: string }> = {
  summary: { title: 'Summary by segment', holds: 'Selected ultimates, reserves and boni/mali, with totals' },
  ultimates: { title: 'Selected ultimates', holds: 'By origin, with the basis and your comments' },
  methods: { title: 'Method comparison', holds: 'The methods in use and those drawn on Methods, Compare' },
  ranges: { title: 'Ranges', holds: 'The standard error and percentiles of each selected reserve' },
  kalman: { title: 'Kalman sensitivity', holds: 'The reserve over the whole range of the R factor' },
  movement: { title: 'Movement since the last closing', holds: 'The waterfall, and the change by origin' },
  assumptions: { title: 'Assumptions', holds: 'What the selected figures rest on, and every warning' },
  audit: { title: 'Audit trail', holds: 'Each change of data or judgement, with its reason' },
};

const DEFAULT_RECIPE: Recipe = { items: SECTION_IDS.map((section, index) => ({ id: index + 1, section })) };
const EMPTY_RECIPE: Recipe = { items: [] };

/** The standard sections all rest on triangles, so a project without any starts empty. */
export function recipeOf({ pack, segments }: Project): Recipe {
  return pack ?? (segments.length > 0 ? DEFAULT_RECIPE : EMPTY_RECIPE);
}

export const DEFAULT_TITLE = 'Reserving committee pack';

export const titleOf = (item: Item) =>
  'section' in item ? SECTION_NAMES[item.section].title : item.exhibit.title;

export function addItem(recipe: Recipe, item: { section: SectionId } | Omit<ExhibitItem, 'id'>): Recipe {
  const id = Math.max(0, ...recipe.items.map((each) => each.id)) + 1;
  // The assumptions and the audit trail stay at the back, as appendices.
  const isAppendix = (each: object) =>
    'section' in each && ['assumptions', 'audit'].includes(each.section as string);
  const at = isAppendix(item)
    ? recipe.items.length
    : recipe.items.findLastIndex((each) => !isAppendix(each)) + 1;
  return { ...recipe, items: recipe.items.toSpliced(at, 0, { id, ...item }) };
}

export function removeItem(recipe: Recipe, id: number): Recipe {
  return { ...recipe, items: recipe.items.filter((item) => item.id !== id) };
}

export function moveItem(recipe: Recipe, id: number, to: number): Recipe {
  const item = recipe.items.find((each) => each.id === id);
  return item
    ? { ...recipe, items: removeItem(recipe, id).items.toSpliced(Math.max(0, to), 0, item) }
    : recipe;
}

export function changeItem(
  recipe: Recipe,
  id: number,
  changes: Pick<Item, 'segments' | 'commentary'>,
): Recipe {
  return { ...recipe, items: recipe.items.map((item) => (item.id === id ? { ...item, ...changes } : item)) };
}

/** In the project's order. */
export function segmentsOf({ segments }: Project, item: Item): Segment[] {
  const wanted = item.segments && new Set(item.segments);
  return wanted ? segments.filter(({ id }) => wanted.has(id)) : segments;
}

/** Every valuation date in the project, earliest first. Empty without a triangle. */
export function valuationOf({ segments }: Project): string {
  return listOf(valuationsOf(segments), 4);
}

export function commentaryOf(project: Project, text: string): Commentary | undefined {
  return text === '' ? undefined : { text, valuation: valuationOf(project) };
}

/** What to print under commentary from another valuation, whose figures may be last quarter's. */
export function cautionOn(commentary: Commentary | undefined, project: Project): string | undefined {
  if (
    !commentary?.text.trim() ||
    commentary.valuation === '' ||
    commentary.valuation === valuationOf(project)
  )
    return undefined;
  return `This commentary was written at the valuation of ${commentary.valuation} and has not been confirmed since.`;
}
