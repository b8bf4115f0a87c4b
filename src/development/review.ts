import type { MethodInput } from '../methods/method';
import { quantileSorted } from '../numerics/statistics';
import { cellsOf } from '../triangle/cells';
import type { Frame } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import { sameAverage, type Average } from './choices';
import { develop, factorsToUltimate, tailFactor, type Step } from './development';
import { averageOf, pairsUsed, ratioOf } from './link-ratios';
import { factorAssumptions } from './notes';
import { fitThrough } from './tail';

const STANDARD_AVERAGES: Average[] = [
  { weighting: 'volume' },
  { weighting: 'simple' },
  { weighting: 'regression' },
  { weighting: 'volume', latest: 5 },
  { weighting: 'simple', latest: 5 },
  { weighting: 'volume', trimmed: true },
  { weighting: 'simple', trimmed: true },
];

export interface ReviewedRatio {
  /** Null from a zero amount. */
  value: number | null;
  from: number;
  to: number;
  /** `unused` is outside the window or trimmed. */
  status: 'used' | 'excluded' | 'unused' | 'short';
  /** From −1 (far below the age's other ratios) to 1 (far above). */
  heat: number;
}

/** Everything the analyst looks at when she picks factors. */
export interface DevelopmentReview {
  frame: Frame;
  /** By age, then origin; nothing where a cell is unknown or future. */
  ratios: (ReviewedRatio | undefined)[][];
  averages: { average: Average; factors: (number | null)[] }[];
  /** The curve's value at each age, once she has set one up and if it can be fitted. */
  curve?: number[];
  selected: Pick<Step, 'selection' | 'factor' | 'assumed' | 'fitted'>[];
  /** Null for none. */
  tail: number | null;
  /** By age. */
  toUltimate: number[];
  assumptions: string[];
}

export function reviewDevelopment({ data, measure, choices }: MethodInput): DevelopmentReview {
  const development = develop(cellsOf(data.frame, triangleOf(data, measure)), choices);
  const { steps } = development;
  const averages = [...STANDARD_AVERAGES, choices.average, ...steps.map((step) => step.selection)]
    .filter((selection) => typeof selection !== 'number')
    .filter((average, index, all) => all.findIndex((other) => sameAverage(other, average)) === index);
  const curve =
    development.curve ?? (choices.curve && fitThrough(development.cells.frame, choices.curve, steps));
  return {
    frame: development.cells.frame,
    ratios: steps.map(reviewRatios),
    averages: averages.map((average) => ({
      average,
      factors: steps.map(({ pairs }) => averageOf(pairsUsed(pairs, average), average.weighting)),
    })),
    selected: steps.map(({ selection, factor, assumed, fitted }) => ({ selection, factor, assumed, fitted })),
    ...(curve && 'factors' in curve && { curve: curve.factors.slice(0, steps.length) }),
    tail: development.tail.length === 0 ? null : tailFactor(development.tail),
    toUltimate: Array.from(factorsToUltimate(steps, development.tail)),
    assumptions: factorAssumptions(development),
  };
}

function reviewRatios({ pairs, used, selection }: Step): (ReviewedRatio | undefined)[] {
  const values = pairs
    .filter((pair) => !pair.short)
    .map(ratioOf)
    .filter((value) => value !== null)
    .sort((a, b) => a - b);
  const median = quantileSorted(values, 0.5);
  // Full colour at three robust standard deviations, so that one outlier does not bleach the rest.
  // The floor keeps differences in the third decimal pale.
  const deviations = values.map((value) => Math.abs(value - median)).sort((a, b) => a - b);
  const span = Math.max(3 * 1.4826 * quantileSorted(deviations, 0.5), 0.01);
  const counted = new Set(typeof selection === 'number' ? pairs : used);

  const ratios: (ReviewedRatio | undefined)[] = [];
  for (const pair of pairs) {
    const value = ratioOf(pair);
    ratios[pair.origin] = {
      value,
      from: pair.from,
      to: pair.to,
      status: pair.short ? 'short' : pair.excluded ? 'excluded' : counted.has(pair) ? 'used' : 'unused',
      heat: value === null || pair.short ? 0 : Math.max(-1, Math.min(1, (value - median) / span)),
    };
  }
  return ratios;
}
