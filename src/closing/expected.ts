import { develop, type Development } from '../development/development';
import { assumptionsOf } from '../project/project';
import type { Position } from '../selection/sources';
import { cellsOf, type Cells } from '../triangle/cells';
import { ageMonths, isShort, monthsElapsed } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';

export function developmentOf(position: Position, measure: string): Development {
  const { data } = position;
  return develop(cellsOf(data.frame, triangleOf(data, measure)), assumptionsOf(position, measure).choices);
}

/** The selected factors, running on through the tail. They end in NaN if the curve cannot be fitted. */
export function patternOf({ steps, tail, curve }: Development): number[] {
  return [...steps.map(({ factor }) => factor), ...(curve && !('factors' in curve) ? [NaN] : tail)];
}

/** The column of an origin's latest amount; for a short cell, that much short of it. */
export function latestPoint({ frame, latestAge }: Cells, origin: number): number {
  const age = latestAge[origin];
  if (!isShort(frame, origin, age)) return age;
  const start = age === 0 ? 0 : ageMonths(frame, age - 1);
  return age - 1 + (monthsElapsed(frame, origin) - start) / (ageMonths(frame, age) - start);
}

/** The share of the ultimate developed at a point, linear between columns, as the projection takes it. */
function shareAt(factors: readonly number[], point: number): number {
  const atColumn = (age: number) =>
    age < 0 ? 0 : 1 / factors.slice(age).reduce((product, factor) => product * factor, 1);
  const before = Math.floor(point);
  return atColumn(before) + (point - before) * (atColumn(before + 1) - atColumn(before));
}

/**
 * What a closing expected an origin to add between two points: what was still to come, spread by the pattern.
 * Where the pattern turns back or has ended, that quotient means nothing, and the ultimate is spread instead.
 * For a Chain-Ladder ultimate both give the completed triangle's increment. Null if a factor is zero.
 */
export function expectedBetween(
  factors: readonly number[],
  { latest, ultimate }: { latest: number; ultimate: number },
  from: number,
  to: number,
): number | null {
  const developed = shareAt(factors, from);
  const step = shareAt(factors, to) - developed;
  const part = step / (1 - developed);
  const isSteady = developed < 1 && part >= 0 && part <= 1;
  const expected = isSteady ? (ultimate - latest) * part : ultimate * step;
  return Number.isFinite(expected) ? expected + 0 : null;
}
