import { DEFAULT_CHOICES } from '../development/choices';
import { develop } from '../development/development';
import { project } from '../development/projection';
import { InputError } from '../input-error';
import { listOf, named } from '../phrases';
import { cellsOf, originsWhere, type Cells } from '../triangle/cells';
import { findTriangle, triangleOf } from '../triangle/segment';
import type { Study } from './method';
import { isIncurred, paidMeasureOf } from './study';

const DESCRIPTIONS = {
  paid: 'paid',
  incurred: 'incurred',
  count: 'count (reported claims)',
  closed: 'closed (settled claims)',
};

export type Companion = keyof typeof DESCRIPTIONS;

/**
 * The segment's triangles that a method reads beside the one studied, all known to the same ages.
 * A study of any incurred measure stands for `incurred` itself.
 */
export function companionsOf<Name extends Companion>(
  { data, development: { cells } }: Study,
  names: readonly Name[],
): Record<Name, Cells> {
  const standIns: Partial<Record<Companion, string>> = isIncurred(cells)
    ? { incurred: cells.measure, paid: paidMeasureOf(data, cells.measure) }
    : {};
  const measureOf = (name: Name) => standIns[name] ?? name;
  const lacking = names.filter((name) => !findTriangle(data, measureOf(name)));
  if (lacking.length > 0) {
    throw new InputError(
      `Needs ${lacking.length > 1 ? 'triangles' : 'a triangle'} named ${listOf(lacking.map((name) => DESCRIPTIONS[name]))}. Import or add ${lacking.length > 1 ? 'them' : 'it'} on the Data page.`,
    );
  }
  const entries = names.map((name) => {
    const other =
      measureOf(name) === cells.measure ? cells : cellsOf(data.frame, triangleOf(data, measureOf(name)));
    const apart = originsWhere(cells, (origin) => other.latestAge[origin] !== cells.latestAge[origin]);
    if (apart.length > 0) {
      throw new InputError(
        `The ${other.measure} and ${cells.measure} triangles stop at different ages for ${named('origin', apart)}. Fill in the latest cells of both.`,
      );
    }
    return [name, other];
  });
  return Object.fromEntries(entries) as Record<Name, Cells>;
}

/** Which side of the claims a study is on, for methods that relate the two. */
export function sideOf({ development: { cells } }: Study): 'paid' | 'incurred' {
  if (cells.measure === 'paid') return 'paid';
  if (isIncurred(cells)) return 'incurred';
  throw new InputError(
    `Works on paid or incurred amounts, not on ${cells.measure}. Choose one of those triangles.`,
  );
}

/** By volume-weighted factors over all origins: the judgement on the studied triangle is not about this one. */
export function plainUltimates(cells: Cells): number[] {
  return project(develop(cells, DEFAULT_CHOICES)).ultimates;
}
