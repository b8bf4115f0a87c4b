import { indices, mean, quantileSorted } from '../numerics/statistics';
import { isPrediction, type CutResult, type Prediction } from './backtest';
import { isInCentral90, ksDistance } from './calibration';

export interface Errors {
  rmse: number;
  mae: number;
  median: number;
  /** The mean error: positive when the method held too much. */
  bias: number;
}

export interface Calibration {
  /** Sorted. */
  percentiles: number[];
  ks: number;
  /** The share of outcomes between the 5th and the 95th percentile. */
  coverage: number;
  crps: number;
}

export interface Score extends Errors {
  /** From 1. Entrants that tie share a rank. */
  rank: number;
  /** The mean absolute error as a share of the actual ultimate. Null if some cut has none above zero. */
  onUltimate: number | null;
  calibration?: Calibration;
}

export interface Standings<Case extends CutResult = CutResult> {
  /** The cuts at which every ranked entrant has a prediction. Every score is over these. */
  common: Case[];
  /** One an entrant. Null for one that declined every cut, and for all if no cut is common. */
  scores: (Score | null)[];
}

/** The amount that the scored cells reached: the ultimate at the last age, where the whole outcome is known. */
export const actualUltimate = ({ latest, actual }: CutResult) => latest + actual;

/**
 * Scores the entrants on the cuts that they share. `amounts` ranks by RMSE. `relative` first divides each error by
 * the actual ultimate, so that segments of any size count alike, and ranks by the mean absolute error.
 */
export function standingsOf<Case extends CutResult>(
  cuts: readonly Case[],
  scale: 'amounts' | 'relative' = 'amounts',
): Standings<Case> {
  const usable = scale === 'amounts' ? cuts : cuts.filter((cut) => actualUltimate(cut) > 0);
  const entrants = indices(cuts[0]?.trials.length ?? 0);
  const running = entrants.filter((entrant) => usable.some(({ trials }) => isPrediction(trials[entrant])));
  const common = usable.filter(
    ({ trials }) => running.length > 0 && running.every((entrant) => isPrediction(trials[entrant])),
  );
  const sizes = common.map((cut) => (scale === 'amounts' ? 1 : actualUltimate(cut)));
  // A method may give a range at some cuts only, so ranges too are compared on the cuts that they share.
  const hasRange = ({ trials }: Case, entrant: number) => 'percentile' in trials[entrant];
  const stochastic = running.filter((entrant) => common.some((cut) => hasRange(cut, entrant)));
  const ranged = indices(common.length).filter((index) =>
    stochastic.every((entrant) => hasRange(common[index], entrant)),
  );
  const unranked = entrants.map((entrant) => {
    if (common.length === 0 || !running.includes(entrant)) return null;
    const predictions = common.map(({ trials }) => trials[entrant] as Prediction);
    return {
      ...errorsOf(predictions.map(({ error }, index) => error / sizes[index])),
      onUltimate: common.every((cut) => actualUltimate(cut) > 0)
        ? mean(predictions.map(({ error }, index) => Math.abs(error) / actualUltimate(common[index])))
        : null,
      calibration: calibrationOf(
        ranged.map((index) => predictions[index]),
        ranged.map((index) => sizes[index]),
      ),
    };
  });
  const key = scale === 'amounts' ? 'rmse' : 'mae';
  // Mack and Chain-Ladder differ by rounding alone.
  const ahead = (own: number) => unranked.filter((other) => other && other[key] < own * (1 - 1e-9)).length;
  return { common, scores: unranked.map((score) => score && { ...score, rank: 1 + ahead(score[key]) }) };
}

function errorsOf(errors: readonly number[]): Errors {
  const sizes = Float64Array.from(errors, Math.abs).sort();
  return {
    rmse: Math.sqrt(mean(errors.map((error) => error ** 2))),
    mae: mean(sizes),
    median: quantileSorted(sizes, 0.5),
    bias: mean(errors),
  };
}

function calibrationOf(
  predictions: readonly Prediction[],
  sizes: readonly number[],
): Calibration | undefined {
  const percentiles = predictions.flatMap(({ percentile }) => percentile ?? []).sort((a, b) => a - b);
  if (percentiles.length === 0) return undefined;
  return {
    percentiles,
    ks: ksDistance(percentiles),
    coverage: percentiles.filter(isInCentral90).length / percentiles.length,
    crps: mean(predictions.flatMap(({ crps }, index) => (crps === undefined ? [] : crps / sizes[index]))),
  };
}
