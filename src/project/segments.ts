import { checkSymbols } from '../formula/symbol';
import { InputError } from '../input-error';
import type { Derived } from '../reshape/gather';
import { sumSegments } from '../reshape/sum';
import { editCells, type CellEdit } from '../triangle/edit';
import type { Frame } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import type { Basis, Entry, Kind } from '../triangle/triangle';
import { dataOf } from './data';
import type { Formula, Segment } from './schema';

export function editTriangle(
  segment: Segment,
  measure: string,
  view: Basis,
  edits: readonly CellEdit[],
): Segment {
  const formula = segment.formulas.find((each) => each.measure === measure);
  if (formula)
    throw new InputError(`${measure} is worked out as ${formula.formula}. Edit the triangles it comes from.`);
  const edited = editCells(segment.frame, triangleOf(segment, measure), view, edits);
  return {
    ...segment,
    triangles: segment.triangles.map((triangle) => (triangle.measure === measure ? edited : triangle)),
  };
}

/** Corrects what the stored amounts are, without converting them. */
export function reinterpret(segment: Segment, measure: string, basis: Basis): Segment {
  return {
    ...segment,
    triangles: segment.triangles.map((triangle) =>
      triangle.measure === measure ? { ...triangle, basis } : triangle,
    ),
  };
}

/** A triangle's or series' name is lower case and used once, since formulas refer to it. */
function freeMeasure({ triangles, formulas, series }: Segment, typed: string): string {
  const name = typed.trim().toLowerCase();
  if (name === '') throw new InputError('Type a name.');
  if (
    [...triangles, ...formulas].some(({ measure }) => measure === name) ||
    series.some((each) => each.name === name)
  ) {
    throw new InputError(`This segment already has ${name}. Choose another name.`);
  }
  return name;
}

export function addTriangle(segment: Segment, name: string, kind: Kind): Segment {
  return {
    ...segment,
    triangles: [
      ...segment.triangles,
      { measure: freeMeasure(segment, name), kind, basis: 'cumulative', rows: [] },
    ],
  };
}

export function addSeries(segment: Segment, name: string): Segment {
  return { ...segment, series: [...segment.series, { name: freeMeasure(segment, name), values: [] }] };
}

/** Adds a formula, or replaces the one for `replaced`. `loadFormulas` must have finished. */
export function setFormula(segment: Segment, formula: Formula, replaced?: string): Segment {
  const { triangles, series } = dataOf(segment);
  checkSymbols(formula.formula, [
    ...triangles.map(({ measure }) => measure),
    ...series.map(({ name }) => name),
  ]);
  const formulas =
    replaced === undefined
      ? [...segment.formulas, { ...formula, measure: freeMeasure(segment, formula.measure) }]
      : segment.formulas.map((each) =>
          each.measure === replaced ? { ...formula, measure: replaced } : each,
        );
  const changed = { ...segment, formulas };
  dataOf(changed);
  return changed;
}

/** Removes a triangle, formula or series, with the judgement and comments on it. */
export function removeMeasure(segment: Segment, name: string): Segment {
  const others = <Item extends { measure: string }>(items: Item[]) =>
    items.filter(({ measure }) => measure !== name);
  const changed = {
    ...segment,
    triangles: others(segment.triangles),
    formulas: others(segment.formulas),
    comments: others(segment.comments),
    assumptions: others(segment.assumptions),
    ...(segment.scenarios && {
      scenarios: segment.scenarios.map((each) => ({ ...each, assumptions: others(each.assumptions) })),
    }),
    series: segment.series.filter((each) => each.name !== name),
  };
  if (changed.triangles.length === 0)
    throw new InputError(`${name} is the segment’s only triangle. Delete the segment instead.`);
  try {
    dataOf(changed);
  } catch {
    throw new InputError(`A formula uses ${name}. Change or remove that formula first.`);
  }
  return changed;
}

/** Empty text removes the comment. */
export function setComment(segment: Segment, comment: Segment['comments'][number]): Segment {
  const others = segment.comments.filter(
    ({ measure, origin, age }) =>
      measure !== comment.measure || origin !== comment.origin || age !== comment.age,
  );
  return { ...segment, comments: comment.text.trim() === '' ? others : [...others, comment] };
}

/** Moves a segment to a frame with the same rows under other labels. Judgement and comments stay on their rows. */
export function relabel({ frame: from, triangles, series, ...judgement }: Segment, frame: Frame): Segment {
  const labels = new Map(from.origins.map((label, origin) => [label, frame.origins[origin]]));
  // Judgement on an origin that the segment no longer has must not wake up on the row that takes its label.
  const apart = (label: string) => (frame.origins.includes(label) ? `${label} (former)` : label);
  const follow = (key: string, value: unknown) =>
    key === 'origin' && typeof value === 'string' ? (labels.get(value) ?? apart(value)) : value;
  return { ...(JSON.parse(JSON.stringify(judgement), follow) as typeof judgement), frame, triangles, series };
}

/**
 * Adds segments up. Their formulas may differ, so those for amounts and counts are added as values. A ratio is
 * worked out again on the sum, if all define it alike.
 */
export function addUp(name: string, parts: readonly Segment[]): Derived & { formulas: Formula[] } {
  const isShared = ({ measure, kind, formula }: Formula) =>
    kind === 'ratio' &&
    parts.every(({ formulas }) =>
      formulas.some((each) => each.measure === measure && each.formula === formula),
    );
  const formulas = parts.at(0)?.formulas.filter(isShared) ?? [];
  const valued = parts.map(dataOf).map((data) => ({
    ...data,
    triangles: data.triangles.filter(({ measure }) => !formulas.some((each) => each.measure === measure)),
  }));
  return { ...sumSegments(name, valued), formulas };
}

export function editSeries(
  segment: Segment,
  edits: readonly { name: string; origin: number; value: Entry }[],
): Segment {
  const series = segment.series.map(({ name, values }) => {
    const edited = segment.frame.origins.map((_, origin) => values[origin] ?? null);
    for (const edit of edits) if (edit.name === name) edited[edit.origin] = edit.value;
    return { name, values: edited };
  });
  return { ...segment, series };
}
