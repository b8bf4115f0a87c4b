import { cutSegment, lastCut } from '../backtest/cut';
import { explain, InputError, isInputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { listOf } from '../phrases';
import { reserveMeasure } from '../selection/measure';
import type { Source } from '../selection/schema';
import { selectedFigures } from '../selection/selected';
import { evenBlend } from '../selection/selection';
import type { Position } from '../selection/sources';
import { cellEnd, valuationLabel } from '../triangle/frame';
import { closingOf } from './closing';
import { movementSince, type Movement } from './movement';
import type { Closing } from './schema';

/** The fewest diagonals on which a replay starts: two show a factor, and three let it vary. */
const LEAST_DIAGONALS = 3;

export interface Replay {
  /** As they would have been locked, oldest first. */
  closings: Pick<Closing, 'name' | 'origins'>[];
  /** From each closing to the next. */
  movements: Movement[];
  warnings: string[];
  assumptions: string[];
}

/**
 * Closes at each of the last `diagonals` in turn, with one method and today's options throughout, and explains
 * each step. It goes back no further than the method applies.
 */
export function replay(
  { data, assumptions, selection }: Position,
  source: Source,
  diagonals: number,
): Replay {
  const last = lastCut(data.frame);
  const count = Math.min(diagonals, last + 1 - LEAST_DIAGONALS);
  if (count < 1) throw new InputError(`A replay needs at least ${LEAST_DIAGONALS + 1} full diagonals.`);
  const throughout = { measure: reserveMeasure(data, selection), standing: evenBlend([source]), origins: [] };

  const closings: Closing[] = [];
  const warnings: string[] = [];
  const doubted: { name: string; doubt: string }[] = [];
  for (const back of indices(count + 1)) {
    const name = valuationLabel({ ...data.frame, valuation: cellEnd(data.frame, 0, last - back) });
    const position = { data: cutSegment(data, last - back), assumptions, selection: throughout };
    try {
      const selected = selectedFigures(position);
      closings.unshift(closingOf(position, { name, note: '', lockedAt: '', scenario: '' }, selected));
      if (selected.methodWarnings.length > 0) doubted.unshift({ name, doubt: selected.methodWarnings[0] });
    } catch (error) {
      if (!isInputError(error)) throw error;
      const reason = `There is no reserve at ${name}. ${explain(error)}`;
      if (closings.length < 2) throw new InputError(reason);
      warnings.push(`The replay starts at ${closings[0].name}. ${reason}`);
      break;
    }
  }
  if (doubted.length > 0) {
    const { name, doubt } = doubted.at(-1)!;
    warnings.push(
      `The method has warnings at ${listOf(doubted.map((each) => each.name))}. At ${name}, ${doubt}`,
    );
  }
  const reach = ({ patterns }: Closing) =>
    patterns.find(({ measure }) => measure === source.measure)?.factors.length ?? 0;
  if (reach(closings[0]) < closings.at(-1)!.frame.ages - 1)
    warnings.push(
      'The earlier triangles are shorter, and ages that they had not reached have a factor of 1. Part of the boni/mali is that missing tail.',
    );
  return {
    closings: closings.map(({ name, origins }) => ({ name, origins })),
    movements: closings.slice(1).map((closing, step) => movementSince(closings[step], closing)),
    warnings,
    assumptions: closings.at(-1)!.statements,
  };
}
