import { DEFAULT_CHOICES, type DevelopmentChoices } from '../development/choices';
import { explain, InputError } from '../input-error';
import { chainLadder } from '../methods/chain-ladder';
import type { Method, MethodInput, MethodResult } from '../methods/method';
import { runMethod } from '../methods/run';
import { studyOf } from '../methods/study';
import { sum } from '../numerics/statistics';
import type { SegmentData } from '../triangle/segment';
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
  /** It holds a reserve on an origin that had reached the last age, which no outcome can bear out. */
  pastLastAge: boolean;
  /** Where the method has a distribution and the whole outcome is known. */
  percentile?: number;
  crps?: number;
}

export type Trial = Prediction | { declined: string };

export interface CutResult extends Pick<
  Outcome,
  'ages' | 'latest' | 'actual' | 'futureCells' | 'scoredCells'
> {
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
  const choices = entrants.map((entrant) => withoutTail(entrant.choices ?? DEFAULT_CHOICES));
  const keys = choices.map((each) => JSON.stringify(each));
  return (cuts ?? usualCuts(data.frame, scorableCuts(history, horizon))).flatMap((cut) => {
    const outcome = outcomeOf(history, cut, horizon);
    const { ages, latest, actual, futureCells, scoredCells } = outcome;
    if (scoredCells === 0) return [];
    const known = cutSegment(data, cut, ages);
    const inputs = choices.map((each) => ({ data: known, measure, choices: each }));
    const trials = entrants.map((entrant, index): Trial => {
      try {
        // Entrants with the same choices share an input, so that it is worked up once.
        return predictionOf(entrant, inputs[keys.indexOf(keys[index])], outcome);
      } catch (error) {
        return { declined: explain(error) };
      }
    });
    return { cut, label: cutLabel(data.frame, cut), ages, latest, actual, futureCells, scoredCells, trials };
  });
}

/** A tail lies beyond any outcome. A curve stays only where it stands in for factors. */
export function withoutTail({ curve, ...choices }: DevelopmentChoices): DevelopmentChoices {
  const smooths = curve && (curve.smoothFrom !== undefined || curve.smoothed?.length);
  return {
    ...choices,
    tail: undefined,
    tailReason: undefined,
    benchmark: undefined,
    curve: smooths ? { ...curve, ultimateAge: undefined } : undefined,
  };
}

/** The options, without those that would take the method past the last age or origin. */
export function withinTriangle(method: Method, options: Entrant['options']): Record<string, unknown> {
  const merged = Object.entries({ ...options, ...method.withinTriangle });
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

function predictionOf({ method, options }: Entrant, input: MethodInput, outcome: Outcome): Prediction {
  const result = runMethod(method, input, withinTriangle(method, options));
  const { from, to, ages } = outcome;
  const developments = result.origins.map(({ ibnr, reserve }) => ibnr ?? reserve);
  const pastLastAge = developments.some(
    (amount, origin) => from[origin] === ages - 1 && Math.abs(amount) > 1e-9 * Math.abs(result.total.latest),
  );
  if (outcome.scoredCells === outcome.futureCells)
    return { ...wholePrediction(result, outcome), pastLastAge };

  const { future } = result;
  const observedPart = (amount: number, origin: number) => {
    if (to[origin] === ages - 1) return amount;
    if (future) return sum(future.subarray(origin * ages + from[origin] + 1, origin * ages + to[origin] + 1));
    return spreadByPattern(studyOf(input).development, outcome, origin, amount);
  };
  const estimate = sum(developments.map(observedPart));
  if (!Number.isFinite(estimate))
    throw new InputError(`${method.name} has no figure for some of the cells scored.`);
  return {
    estimate,
    error: estimate - outcome.actual,
    spread: !future && method !== chainLadder,
    pastLastAge,
  };
}

function wholePrediction({ total }: MethodResult, { actual }: Outcome): Omit<Prediction, 'pastLastAge'> {
  const estimate = total.ibnr ?? total.reserve;
  const prediction = { estimate, error: estimate - actual, spread: false };
  if (!total.distribution) return prediction;
  // On incurred, the distribution is of a reserve that includes the case reserves.
  const reserve = actual + total.reserve - estimate;
  return {
    ...prediction,
    percentile: percentileOf(total.distribution, reserve, 1e-12 * (Math.abs(total.ultimate) || 1)),
    crps: crpsOf(total.distribution, reserve),
  };
}
