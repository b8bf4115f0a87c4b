import type { SegmentData } from '../triangle/segment';
import type { Segment } from './schema';

let formulaEngine: typeof import('../formula/formula') | undefined;

/** Formulas need mathjs, which is large. Await this before `dataOf` sees a segment that has any. */
export async function loadFormulas(): Promise<void> {
  formulaEngine ??= await import('../formula/formula');
}

const worked = new WeakMap<Segment['triangles'], { segment: Segment; data: SegmentData }>();
const DATA_FIELDS = ['name', 'frame', 'series', 'formulas'] as const;

/**
 * A segment's data alone, with its formulas worked out. It stays the same object while only judgement
 * changes, so that nothing that depends on the data alone is computed again.
 */
export function dataOf(segment: Segment): SegmentData {
  const last = worked.get(segment.triangles);
  if (last && DATA_FIELDS.every((field) => last.segment[field] === segment[field])) return last.data;

  const { name, frame, triangles, series, formulas } = segment;
  const stored = { name, frame, triangles, series };
  if (formulas.length > 0 && !formulaEngine) throw new Error('Formulas are not loaded');
  const data = formulas.length > 0 ? formulaEngine!.withFormulas(stored, formulas) : stored;
  worked.set(triangles, { segment, data });
  return data;
}

/** Loads what `dataOf` will need for these segments, and checks their formulas. */
export async function prepareData(segments: readonly Segment[]): Promise<void> {
  const derived = segments.filter((segment) => segment.formulas.length > 0);
  if (derived.length > 0) await loadFormulas();
  derived.forEach(dataOf);
}
