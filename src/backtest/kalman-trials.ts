import type { DevelopmentChoices } from '../development/choices';
import { isInputError } from '../input-error';
import { filter } from '../kalman/filter';
import { kalman } from '../kalman/kalman';
import { notesOf } from '../kalman/notes';
import type { KalmanOptions } from '../kalman/options';
import { factorRange, fitOf } from '../kalman/sweep';
import { chainLadder } from '../methods/chain-ladder';
import type { MethodInput } from '../methods/method';
import { parseOptions } from '../methods/options';
import { studyOf } from '../methods/study';
import { indices } from '../numerics/statistics';
import { figure } from '../phrases';
import { backtest, withoutTail, type CutResult, type Entrant } from './backtest';
import { cutSegment, lastCut } from './cut';
import { standingsOf, type Score } from './scores';

/** Four origins: the fewest whose q is worth learning from. */
const FIRST_LESSON = 3;
/** Beyond this many series, the subsets are too many to read. */
const MOST_SERIES_COMBINED = 4;

/** Her model, stopped at the last age and origin. */
function scorable(given: unknown): KalmanOptions {
  return { ...parseOptions(kalman, given), ...kalman.withinTriangle, uncertainty: 'closed-form' };
}

/** Whether judgement made today, knowing what followed each cut, applies at those cuts. */
function hasHindsight({ exclusions, selections }: DevelopmentChoices, options: KalmanOptions): boolean {
  const { alpha, qFactor, cellFactors, periodFactors, priors, h, q, r2 } = options;
  const typed = [exclusions, selections, cellFactors, periodFactors, priors];
  return (
    alpha !== 1 || qFactor !== 1 || typed.some((list) => list.length > 0) || (h ?? q ?? r2) !== undefined
  );
}

export const HINDSIGHT = 'With hindsight: what you typed or excluded today applies at every cut';

/** Throws, with the reason, if the filter cannot apply at all. */
function assumptionsOf(input: MethodInput, options: KalmanOptions): string[] {
  const { fit } = fitOf({ ...input, choices: withoutTail(input.choices) }, options);
  return [
    `Q factor ${figure(options.qFactor, 15)}`,
    ...notesOf(fit, options).assumptions,
    ...(hasHindsight(input.choices, options) ? [HINDSIGHT] : []),
  ];
}

export interface AlphaSearch {
  alphas: number[];
  /** By R factor, the RMSE of every earlier cut on the cells known today. */
  errors: number[];
  /** The R factor with the least of them; null when no cut can be scored. */
  best: number | null;
  /** The entrants are the searched R factor, the R factor 1, and Chain-Ladder. */
  cuts: (CutResult & { alpha: number })[];
  scores: (Score | null)[];
  assumptions: string[];
}

/** At each cut, takes the R factor that had done best at the cuts before it, on the cells known by then. */
export function searchAlpha(input: MethodInput, given: unknown): AlphaSearch {
  const { data, measure, choices } = input;
  const options = scorable(given);
  const assumptions = assumptionsOf(input, { ...options, alpha: 1 });
  const alphas = factorRange(2).map((alpha) => Number(alpha.toPrecision(3)));
  const last = lastCut(data.frame);
  const lessons = indices(last)
    .slice(FIRST_LESSON)
    .flatMap((cut) => lessonOf(input, options, alphas, cut) ?? []);

  const errorsAt = (cut: number) => {
    const earlier = lessons.filter((lesson) => lesson.cut < cut);
    if (earlier.length === 0) return [];
    return alphas.map((_, at) =>
      Math.sqrt(earlier.reduce((squares, { errors }) => squares + errors[at][cut] ** 2, 0) / earlier.length),
    );
  };
  const bestOf = (errors: readonly number[]) => {
    const least = Math.min(...errors);
    // Of those that tie, the nearest to no tuning.
    const tied = alphas.filter((_, at) => errors[at] <= least * (1 + 1e-9));
    return tied.sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b))).at(0) ?? null;
  };
  const entrant = (alpha: number): Entrant => ({ method: kalman, choices, options: { ...options, alpha } });
  const cuts = backtest(data, measure, [entrant(1), { method: chainLadder, choices }]).map((plain) => {
    const alpha = bestOf(errorsAt(plain.cut)) ?? 1;
    const [searched] = backtest(data, measure, [entrant(alpha)], { cuts: [plain.cut] });
    return { ...plain, alpha, trials: [...searched.trials, ...plain.trials] };
  });
  const errors = errorsAt(last);
  return { alphas, errors, best: bestOf(errors), cuts, scores: standingsOf(cuts).scores, assumptions };
}

/** The filter fitted at a cut: by R factor, then by later cut, its error on the cells known by that one. */
function lessonOf(input: MethodInput, options: KalmanOptions, alphas: readonly number[], cut: number) {
  const today = studyOf(input).development.cells;
  const last = lastCut(input.data.frame);
  let fit;
  try {
    ({ fit } = fitOf(
      { ...input, data: cutSegment(input.data, cut), choices: withoutTail(input.choices) },
      options,
    ));
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
  const { model, evidence, scales } = fit;
  const errors = alphas.map((alpha) => {
    const { ultimates } = filter(model, evidence, { alpha, qFactor: options.qFactor });
    const byCut = new Float64Array(last + 1);
    for (let origin = 0; origin < model.origins; origin++) {
      for (let age = cut + 1 - origin; age < model.ages && origin + age <= last; age++) {
        const error =
          scales[origin] * model.shares[age] * ultimates[origin] -
          today.incremental[origin * today.ages + age];
        if (!Number.isNaN(error)) byCut[origin + age] += error;
      }
    }
    for (let later = 1; later <= last; later++) byCut[later] += byCut[later - 1];
    return byCut;
  });
  return { cut, errors };
}

export interface IndicatorTrials {
  /** How many cuts every score is over. */
  cuts: number;
  /** The first has no indicator. */
  subsets: { series: string[]; score: Score | null; declined?: string }[];
  assumptions: string[];
}

/** Back-tests the filter with each subset of the segment's series, its coefficients fitted again at each cut. */
export function tryIndicators(input: MethodInput, given: unknown): IndicatorTrials {
  const { data, measure, choices } = input;
  const options = scorable(given);
  const chosen = options.indicators.map(({ series }) => series);
  const names = data.series
    .map(({ name }) => name)
    .filter((name) => name !== options.exposureSeries || chosen.includes(name));
  const subsets =
    names.length > MOST_SERIES_COMBINED
      ? [[], ...names.map((name) => [name]), ...(chosen.length > 1 ? [chosen] : [])]
      : indices(2 ** names.length)
          .map((mask) => names.filter((_, bit) => mask & (1 << bit)))
          .sort((a, b) => a.length - b.length);
  const entrants = subsets.map((subset): Entrant => {
    const indicators = subset.map((series) => ({
      ...options.indicators.find((indicator) => indicator.series === series),
      series,
      coefficient: undefined,
    }));
    return { method: kalman, choices, options: { ...options, indicators, intercept: undefined } };
  });
  const cuts = backtest(data, measure, entrants);
  const { common, scores } = standingsOf(cuts);
  return {
    cuts: common.length,
    assumptions: [
      `R factor ${figure(options.alpha, 15)}`,
      ...assumptionsOf(input, { ...options, indicators: [] }),
    ],
    subsets: subsets.map((series, at) => {
      const trial = cuts.at(-1)?.trials[at];
      return { series, score: scores[at] ?? null, ...(trial && 'declined' in trial && trial) };
    }),
  };
}
