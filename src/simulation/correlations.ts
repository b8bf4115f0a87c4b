import { InputError } from '../input-error';
import { cholesky } from '../numerics/cholesky';
import { indices } from '../numerics/statistics';
import { figure, listOf } from '../phrases';
import type { Correlations } from './schema';

/** The correlation of a pair that has not been typed. */
export const WITHIN_A_LINE = 0.5;
export const ACROSS_LINES = 0.25;

/** A segment or a line. */
export interface Named {
  id: string;
  name: string;
}

export interface Line<Segment> extends Named {
  segments: Segment[];
}

/** Segments that name the same line are gathered. Any other is a line of its own, under its own id. */
export function linesOf<Segment extends Named & { line?: string }>(
  segments: readonly Segment[],
): Line<Segment>[] {
  const lines = new Map<string, Line<Segment>>();
  for (const segment of segments) {
    const { line: name } = segment;
    const id = name === undefined ? segment.id : `line:${name}`;
    if (!lines.has(id)) lines.set(id, { id, name: name ?? segment.name, segments: [] });
    lines.get(id)!.segments.push(segment);
  }
  return [...lines.values()];
}

/** Row by row. Pairs that name anything else are ignored. */
export function matrixOf(items: readonly Named[], typed: Correlations, fallback: number): Float64Array {
  const size = items.length;
  const places = new Map(items.map(({ id }, place) => [id, place]));
  const matrix = new Float64Array(size * size).fill(fallback);
  for (const { between, correlation } of typed) {
    const [row, column] = between.map((id) => places.get(id));
    if (row === undefined || column === undefined) continue;
    matrix[row * size + column] = matrix[column * size + row] = correlation;
  }
  for (let place = 0; place < size; place++) matrix[place * size + place] = 1;
  return matrix;
}

/** Lifts the zero eigenvalues of a valid but singular matrix, such as all ones, clear of rounding error. */
const SLACK = 1e-9;

/** Past this, narrowing a contradiction down would take longer than a keystroke. */
const MOST_NARROWED = 60;

/** Throws unless the matrix is positive semi-definite, naming a few items whose correlations contradict each other. */
export function checkedMatrix(items: readonly Named[], typed: Correlations, fallback: number): Float64Array {
  const matrix = matrixOf(items, typed, fallback);
  const isPossible = (places: readonly number[]) => {
    const entries = places.flatMap((row) =>
      places.map((column) => matrix[row * items.length + column] + (row === column ? SLACK : 0)),
    );
    return cholesky(entries, places.length) !== null;
  };
  let culprits = indices(items.length);
  if (typed.length === 0 || isPossible(culprits)) return matrix;

  for (const place of items.length <= MOST_NARROWED ? culprits.toReversed() : []) {
    const others = culprits.filter((other) => other !== place);
    if (!isPossible(others)) culprits = others;
  }
  throw new InputError(
    `The correlations between ${listOf(culprits.map((place) => items[place].name))} cannot all hold at once: the matrix is not positive semi-definite. Bring the strongest of them closer to zero.`,
  );
}

export interface CorrelationEdit {
  row: number;
  column: number;
  /** Null returns the pair to its default. */
  value: number | null;
}

/**
 * A cell sets its mirror too. Whether the whole matrix is possible is not checked here, since the way from one
 * valid matrix to another may pass through some that are not.
 */
export function editCorrelations(
  typed: Correlations,
  items: readonly Named[],
  edits: readonly CorrelationEdit[],
): Correlations {
  const keyOf = (between: readonly string[]) => JSON.stringify(between.toSorted());
  const changes = new Map<string, { between: [string, string]; correlation: number | null }>();
  for (const { row, column, value } of edits) {
    const pair = `${items[row].name} with ${row === column ? 'itself' : items[column].name}`;
    if (row === column) {
      if (value === null || value === 1) continue;
      throw new InputError(
        `The correlation of ${pair} is 1, not ${figure(value)}. Leave the diagonal as it is.`,
      );
    }
    if (value !== null && !(Math.abs(value) <= 1)) {
      throw new InputError(
        `The correlation of ${pair} must be from −1 to 1, not ${figure(value)}. Type 0.25 or 25% for a quarter.`,
      );
    }
    const between: [string, string] = [items[row].id, items[column].id];
    const mirror = changes.get(keyOf(between))?.correlation ?? null;
    if (mirror !== null && value !== null && mirror !== value) {
      throw new InputError(
        `The correlation of ${pair} is given as both ${figure(mirror, 15)} and ${figure(value, 15)}. Make the matrix symmetric.`,
      );
    }
    changes.set(keyOf(between), { between, correlation: value ?? mirror });
  }
  return [
    ...typed.filter(({ between }) => !changes.has(keyOf(between))),
    ...[...changes.values()].flatMap(({ between, correlation }) =>
      correlation === null ? [] : [{ between, correlation }],
    ),
  ];
}
