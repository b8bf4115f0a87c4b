import { isInputError } from '../input-error';
import type { MethodInput } from '../methods/method';
import { sum } from '../numerics/statistics';
import { cellsOf } from '../triangle/cells';
import type { Frame } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import type { Curve, DevelopmentChoices } from './choices';
import type { CurveOutcome } from './curve-fit';
import { fitsOf, SHAPES, type Fit, type Shape } from './curves';
import { develop, type Development, type Step } from './development';
import { factorAssumptions } from './notes';
import { project } from './projection';
import { curveOf, fitThrough, isOffered } from './tail';

export interface Candidate {
  shape: Shape;
  fit: Fit;
  outcome: CurveOutcome;
}

/** Everything the analyst looks at when she picks a tail. */
export interface TailReview {
  frame: Frame;
  steps: (Pick<Step, 'observed' | 'factor' | 'fitted'> & { offered: boolean })[];
  source: DevelopmentChoices['tail'];
  tail: number[];
  curve: Curve;
  /** Every curve by every fit, over the same ages. */
  candidates: Candidate[];
  /** The one that `curve` names, and whether the tail or a factor comes from it. */
  current: Candidate;
  inUse: boolean;
  /** All origins projected to the last age, which a tail multiplies. Null if they cannot be. */
  atLastAge: number | null;
  assumptions: string[];
}

export function reviewTail({ data, measure, choices }: MethodInput): TailReview {
  const development = develop(cellsOf(data.frame, triangleOf(data, measure)), choices);
  const { cells, steps, tail } = development;
  const curve = curveOf(choices);
  const candidate = (shape: Shape, fit: Fit) => ({
    shape,
    fit,
    outcome: fitThrough(cells.frame, { ...curve, shape, fit }, steps),
  });
  return {
    frame: cells.frame,
    steps: steps.map(({ observed, factor, fitted }, age) => ({
      observed,
      factor,
      fitted,
      offered: isOffered(curve, age),
    })),
    source: choices.tail,
    tail,
    curve,
    candidates: SHAPES.flatMap((shape) => fitsOf(shape).map((fit) => candidate(shape, fit))),
    current: candidate(curve.shape, curve.fit),
    inUse: development.curve !== undefined,
    atLastAge: totalAtLastAge(development),
    assumptions: factorAssumptions(development),
  };
}

function totalAtLastAge(development: Development): number | null {
  try {
    return sum(project({ ...development, tail: [], curve: undefined }).ultimates);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}
