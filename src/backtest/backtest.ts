import { DEFAULT_CHOICES, type DevelopmentChoices } from '../development/choices';
import { develop } from '../development/development';
import { explain } from '../input-error';
import type { Method, MethodResult } from '../methods/method';
import { runMethod } from '../methods/run';
import { sum } from '../numerics/statistics';
import { cellsOf } from '../triangle/cells';
import { triangleOf, type SegmentData } from '../triangle/segment';
import { crpsOf, percentileOf } from './calibration';
import { cutLabel, cutSegment } from './cut';
import { historyOf, outcomeOf, scorableCuts, usualCuts, type Horizon, type Outcome } from './outcomes';
import { spreadByPattern } from './spread';

/** A method to test, on its defaults unless told otherwise. */
export interface Entrant {
  method: Method;
  options?: Record<string, unknown>;
  choices?: DevelopmentChoices;
}

/** A method's prediction of the cells scored. */
export interface Prediction {
  estimate: number;
  /** The estimate less the actual: positive when the method held too much. */
  error: number;
  /** Its reserve was spread over the cells by the Chain-Ladder pattern. */
  spread: boolean;
  /** Where the method has a distribution and the whole outcome is known. */
  percentile?: number;
  crps?: number;
}

export type Trial = Prediction | { declined: string };

export interface CutResult extends Pick<Outcome, 'latest' | 'actual' | 'futureCells' | 'scoredCells'> {
  cut: number;
  label: string;
  /** One an entrant. */
  trials: Trial[];
}

export const isPrediction = (trial: Trial): trial is Prediction => !('declined' in trial);

/** Refits each entrant at each cut, and compares its prediction with what followed. A cut with no outcome is skipped. */
export function backtest(
  data: SegmentData,
  measure: string,
  entrants: readonly Entrant[],
  { cuts, horizon }: { cuts?: readonly number[]; horizon?: Horizon } = {},
): CutResult[] {
  const history = historyOf(data, measure);
  return (cuts ?? usualCuts(data.frame, scorableCuts(history, horizon))).flatMap((cut) => {
    const outcome = outcomeOf(history, cut, horizon);
    const { latest, actual, futureCells, scoredCells } = outcome;
    if (scoredCells === 0) return [];
    const known = cutSegment(data, cut, outcome.ages);
    const trials = entrants.map((entrant): Trial => {
      try {
        return predictionOf(known, measure, entrant, outcome);
      } catch (error) {
        return { declined: explain(error) };
      }
    });
    return { cut, label: cutLabel(data.frame, cut), latest, actual, futureCells, scoredCells, trials };
  });
}

/** A tail lies beyond any outcome. */
export function withoutTail(choices: DevelopmentChoices): DevelopmentChoices {
  return { ...choices, tail: undefined };
}

function predictionOf(known: SegmentData, measure: string, entrant: Entrant, outcome: Outcome): Prediction {
  const choices = withoutTail(entrant.choices ?? DEFAULT_CHOICES);
  const result = runMethod(entrant.method, { data: known, measure, choices }, entrant.options);
  if (outcome.scoredCells === outcome.futureCells) return wholePrediction(result, outcome);

  const development = develop(cellsOf(known.frame, triangleOf(known, measure)), choices);
  const estimate = sum(
    result.origins.map(({ ultimate, latest }, origin) =>
      outcome.to[origin] === outcome.ages - 1
        ? ultimate - latest
        : spreadByPattern(development, outcome, origin, ultimate - latest),
    ),
  );
  return { estimate, error: estimate - outcome.actual, spread: true };
}

function wholePrediction({ total }: MethodResult, { actual }: Outcome): Prediction {
  const estimate = total.ibnr ?? total.reserve;
  const prediction = { estimate, error: estimate - actual, spread: false };
  if (!total.distribution) return prediction;
  // On incurred, the distribution is of a reserve that includes the case reserves.
  const reserve = actual + total.reserve - estimate;
  return {
    ...prediction,
    percentile: percentileOf(total.distribution, reserve, 1e-12 * Math.abs(total.ultimate)),
    crps: crpsOf(total.distribution, reserve),
  };
}
