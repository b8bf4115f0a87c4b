import { developmentOf } from '../closing/expected';
import { project } from '../development/projection';
import { explain, InputError, isInputError } from '../input-error';
import { isIncurred } from '../methods/study';
import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { staleOrigins } from '../selection/measure';
import type { Position } from '../selection/sources';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { elapsedShare } from './outstanding';
import { chainLadderPattern } from './pattern';
import { runOff, type RunOff } from './run-off';
import type { SegmentInputs } from './schema';

/** Money still to come in, projected on a triangle of its own: recoveries, or the reinsurers' share. */
export interface SideTriangle {
  measure: string;
  origins: number[];
  amount: number;
  runOff: RunOff;
  warnings: string[];
}

/** The triangle of recoveries until she chooses; empty for none. Another measure than paid may be net of them. */
export const usualRecoveries = (data: SegmentData, measure: string) =>
  measure === 'paid' && findTriangle(data, 'recoveries') ? 'recoveries' : '';

/** By Chain-Ladder with that triangle's selected factors. */
export function sideTriangle(position: Position, measure: string, inputs: SegmentInputs): SideTriangle {
  try {
    const development = developmentOf(position, measure);
    const { frame, latest, kind } = development.cells;
    if (kind !== 'amount' || isIncurred(development.cells) || measure === 'case')
      throw new InputError('It must hold amounts received.');
    // Ledgers often book receipts as negative claims.
    const sign = sum(latest) < 0 ? -1 : 1;
    const origins = project(development).ultimates.map((ultimate, origin) => {
      const occurred = inputs.outstanding?.occurredOnly ? elapsedShare(frame, origin) : 1;
      return sign * (ultimate * occurred - latest[origin]) + 0;
    });
    const flows = runOff(
      frame,
      origins,
      chainLadderPattern(development, inputs.payments?.tailPeriods),
      measure,
    );
    const signWarning =
      sign < 0 ? [`The ${measure} triangle is negative, and is read as money received.`] : [];
    const stale = staleOrigins(development.cells);
    const staleWarning =
      stale.length > 0
        ? [
            `The ${measure} amount at the valuation date is unknown for ${named('origin', stale)}, so whatever came in since the last known one is counted as still to come.`,
          ]
        : [];
    return {
      measure,
      origins,
      amount: sum(origins),
      runOff: flows,
      warnings: [...signWarning, ...staleWarning, ...flows.warnings],
    };
  } catch (error) {
    throw isInputError(error)
      ? new InputError(`The ${measure} triangle cannot be projected. ${explain(error)}`)
      : error;
  }
}
