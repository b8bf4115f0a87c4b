import { project } from '../development/projection';
import type { Study } from '../methods/method';
import { requireFullDiagonal, reservesFrom } from '../methods/study';
import { sum } from '../numerics/statistics';
import { diagonalOf } from '../triangle/frame';
import { evidenceAt, type Evidence, type Posterior } from './filter';
import { checkFilterable, estimateModel, type KalmanModel, type ModelSettings } from './model';

/** Everything about the filter that the global factors do not change. */
export interface KalmanFit {
  study: Study;
  pilot: number[];
  model: KalmanModel;
  /** The calendar period of the valuation date, from 0. */
  period: number;
  evidence: Evidence;
  /** By origin, the share of its ultimate and the number of cells after its latest known amount. */
  remainingShares: number[];
  remainingCells: number[];
}

export function fitKalman(study: Study, settings: ModelSettings): KalmanFit {
  const { cells } = study.development;
  checkFilterable(cells);
  const pilot = project(study.development).ultimates;
  requireFullDiagonal(cells, 'The Kalman filter');
  const model = estimateModel(study.development, pilot, settings);
  const period = -diagonalOf(cells.frame, 0, 0);
  return {
    study,
    pilot,
    model,
    period,
    evidence: evidenceAt(model, period),
    remainingShares: Array.from(cells.latestAge, (age) => sum(model.shares.subarray(age + 1))),
    remainingCells: Array.from(cells.latestAge, (age) => cells.ages - 1 - age),
  };
}

/** `increments` adds up the expected future cells. `state` takes paid from the filtered ultimate, even on closed origins. */
export function reservesOf(
  { study, remainingShares }: KalmanFit,
  { ultimates }: Posterior,
): Record<'increments' | 'state', number[]> {
  return {
    increments: remainingShares.map((share, origin) => share * ultimates[origin] + study.outstanding[origin]),
    state: reservesFrom(study, Array.from(ultimates)),
  };
}
