import { sum } from '../numerics/statistics';
import type { Cells } from '../triangle/cells';
import { isSmoothed, selectionAt, type Average, type DevelopmentChoices, type Selection } from './choices';
import type { CurveOutcome } from './curve-fit';
import { averageOf, pairsOf, pairsUsed, type Pair } from './link-ratios';
import { curveOf, fitThrough, tailOf } from './tail';

/** The development from one age to the next. */
export interface Step {
  pairs: Pair[];
  selection: Selection;
  /** The pairs behind the factor; none for a typed one. */
  used: Pair[];
  factor: number;
  /** Nothing could estimate the factor, so it stands at 1. */
  assumed: boolean;
  /** What the selection gives, or null if nothing. */
  observed: number | null;
  /** The factor is the curve's value instead. */
  fitted: boolean;
}

/** A triangle with its selected factors. */
export interface Development {
  cells: Cells;
  choices: DevelopmentChoices;
  steps: Step[];
  /** The factors of the successive periods after the last age. Empty for none; a typed tail is one factor. */
  tail: number[];
  /** Only when the tail or a factor comes from it. If it was refused, nothing can be projected. */
  curve?: CurveOutcome;
}

export function develop(cells: Cells, choices: DevelopmentChoices): Development {
  const steps = pairsOf(cells, choices.exclusions).map((pairs, age) =>
    stepOf(pairs, selectionAt(choices, age)),
  );
  if (choices.tail !== 'curve' && !steps.some((_, age) => isSmoothed(choices, age))) {
    return { cells, choices, steps, tail: tailOf(choices, steps.length) };
  }
  const curve = fitThrough(cells.frame, curveOf(choices), steps);
  const smoothed = steps.map((step, age) =>
    'factors' in curve && isSmoothed(choices, age)
      ? { ...step, factor: curve.factors[age], assumed: false, fitted: true }
      : step,
  );
  return { cells, choices, steps: smoothed, tail: tailOf(choices, steps.length, curve), curve };
}

function stepOf(pairs: Pair[], selection: Selection): Step {
  const used = typeof selection === 'number' ? [] : pairsUsed(pairs, selection);
  const observed = typeof selection === 'number' ? selection : averageOf(used, selection.weighting);
  return {
    pairs,
    selection,
    used,
    factor: observed ?? 1,
    assumed: observed === null,
    observed,
    fitted: false,
  };
}

/**
 * The development that a stochastic model estimates: one weighting over the same exclusions and windows, with
 * the selected tail. Trimming and smoothing are left out, since they would understate the variance.
 */
export function weightedBy(development: Development, weighting: Average['weighting']): Development {
  const { choices } = development;
  const average: Average = { weighting, latest: choices.average.latest };
  const selections = choices.selections.flatMap(({ age, factor }) =>
    typeof factor === 'number' || factor.latest === average.latest
      ? []
      : [{ age, factor: { ...average, latest: factor.latest } }],
  );
  const modelled = { ...choices, average, selections };
  const steps = development.steps.map(({ pairs }, age) => stepOf(pairs, selectionAt(modelled, age)));
  return { ...development, choices: modelled, steps };
}

/** The development that Mack and the bootstrap model. */
export function volumeWeighted(development: Development): Development {
  return weightedBy(development, 'volume');
}

/** The ages at which two developments of one triangle have different factors. */
export function differingAges(a: Development, b: Development): number[] {
  return a.steps.flatMap(({ factor }, age) =>
    Math.abs(factor - b.steps[age].factor) > 1e-13 * Math.abs(factor) ? [age] : [],
  );
}

/** Whether any factor is typed or has a ratio behind it. A single diagonal has none. */
export function hasFactors({ steps }: Development): boolean {
  return steps.some((step) => !step.assumed || step.pairs.some((pair) => !pair.excluded && !pair.short));
}

/** From the last age to ultimate. */
export function tailFactor(tail: readonly number[]): number {
  return tail.reduce((product, factor) => product * factor, 1);
}

/** By age, the product of the factors from there to the last age, and on through the tail if one is given. */
export function factorsToUltimate(
  steps: readonly Pick<Step, 'factor'>[],
  tail: readonly number[] = [],
): Float64Array {
  const products = new Float64Array(steps.length + 1).fill(tailFactor(tail));
  for (let age = steps.length - 1; age >= 0; age--) products[age] = products[age + 1] * steps[age].factor;
  return products;
}

export function volumeOf(pairs: readonly Pair[]): number {
  return sum(pairs.map((pair) => pair.from));
}

/**
 * Flags the increments that left-out ratios speak against, for models that work on increments: the cell a
 * ratio ends in and, for an origin's first ratio, its first cell too, which no other ratio tests.
 */
export function incrementsBehind(
  { cells, steps }: Development,
  leftOut: (step: Step) => readonly Pair[],
): Uint8Array {
  const flags = new Uint8Array(cells.origins * cells.ages);
  steps.forEach((step, age) => {
    for (const { origin } of leftOut(step)) {
      flags[origin * cells.ages + age + 1] = 1;
      if (age === 0) flags[origin * cells.ages] = 1;
    }
  });
  return flags;
}

/** Row by row, 1 for an increment that an excluded ratio leaves out. */
export function excludedIncrements(development: Development): Uint8Array {
  return incrementsBehind(development, ({ pairs }) => pairs.filter((pair) => pair.excluded));
}
