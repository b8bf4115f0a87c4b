import type { Development } from '../development/development';
import type { Outcome } from './outcomes';

/**
 * The part of an origin's predicted development that falls in the cells since observed, for a method that gives
 * only a total: Chain-Ladder's own cells, plus the method's gap to Chain-Ladder in proportion to the pattern.
 * The pattern's moves count by their size, so that rises and falls that cancel cannot blow the share up.
 */
export function spreadByPattern(
  { cells, steps }: Development,
  { from, to }: Outcome,
  origin: number,
  predicted: number,
): number {
  const whole = { move: 0, size: 0, cells: 0 };
  let observed = { ...whole };
  let level = 1;
  for (let age = from[origin]; age < steps.length; age++) {
    const move = level * (steps[age].factor - 1);
    level += move;
    whole.move += move;
    whole.size += Math.abs(move);
    whole.cells++;
    if (age + 1 === to[origin]) observed = { ...whole };
  }
  const share = whole.size > 0 ? observed.size / whole.size : observed.cells / whole.cells;
  const latest = cells.latest[origin];
  return latest * observed.move + share * (predicted - latest * whole.move);
}
