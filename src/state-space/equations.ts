import { amountAt, caseReserveAt, isJoint, movementOf, type Step } from './evidence';
import type { Model } from './model';
import { INCURRED, PAID } from './sides';

/** An observation, made linear around the present state. */
export interface Linear {
  residual: number;
  /** The entries of the state that it depends on, in rising order, and its slope in each. */
  entries: number[];
  slopes: number[];
}

/** One side of one step. It is independent of every other equation. */
export interface Equation extends Linear {
  side: number;
  step: Step;
  /** How much of the observation is the origin's paid amounts, and how much its incurred. */
  parts: [number, number];
}

export function equationsOf(model: Model): Equation[] {
  const { evidence, state } = model;
  const paid = new Float64Array(state.size);
  const incurred = new Float64Array(state.size);
  return evidence.steps.flatMap((step) => {
    const paidMove = movementOf(evidence, PAID, step);
    const paidGap = paidMove - model.movement(PAID, step, paid.fill(0));
    if (!isJoint(evidence)) return equation(PAID, step, paidGap, paid, [paidMove, 0]);

    const { origin, from } = step;
    const { toPaid, toIncurred, atOnce } = model.couplings;
    const runOff = model.runOff(step);
    const incurredMove = movementOf(evidence, INCURRED, step);
    const incurredGap = incurredMove - model.movement(INCURRED, step, incurred.fill(0));
    const expectedOpen = model.caseReserve(origin, from, paid, -toPaid * runOff);
    model.caseReserve(origin, from, incurred, -toIncurred * runOff);
    const released = runOff * (caseReserveAt(evidence, origin, from) - expectedOpen);
    paid[state.couplings] = released;
    incurred[state.couplings + 1] = released;

    // The news in incurred is taken out of paid, which leaves the noise in the timing of payments.
    const news = incurredGap - toIncurred * released;
    for (let entry = 0; entry < state.size; entry++) paid[entry] -= atOnce * incurred[entry];
    paid[state.couplings + 2] = news;
    const paidBefore = runOff * amountAt(evidence, PAID, origin, from);
    const incurredBefore = runOff * amountAt(evidence, INCURRED, origin, from);
    const newsParts: [number, number] = [toIncurred * paidBefore, incurredMove - toIncurred * incurredBefore];
    return [
      equation(INCURRED, step, news, incurred, newsParts),
      equation(PAID, step, paidGap - toPaid * released - atOnce * news, paid, [
        paidMove + toPaid * paidBefore - atOnce * newsParts[0],
        -toPaid * incurredBefore - atOnce * newsParts[1],
      ]),
    ];
  });
}

function equation(
  side: number,
  step: Step,
  residual: number,
  gradient: Float64Array,
  parts: Equation['parts'],
): Equation {
  return { side, step, parts, ...linear(residual, gradient) };
}

export function linear(residual: number, gradient: Float64Array): Linear {
  const entries: number[] = [];
  const slopes: number[] = [];
  for (let entry = 0; entry < gradient.length; entry++) {
    if (gradient[entry] === 0) continue;
    entries.push(entry);
    slopes.push(gradient[entry]);
  }
  return { residual, entries, slopes };
}

/** The equation's slopes times a vector over the state. */
export function along({ entries, slopes }: Equation, vector: Float64Array): number {
  let total = 0;
  for (let at = 0; at < entries.length; at++) total += slopes[at] * vector[entries[at]];
  return total;
}

/** The variance of the equation's fitted value. */
export function varianceAlong({ entries, slopes }: Equation, covariance: Float64Array, size: number): number {
  let total = 0;
  for (let row = 0; row < entries.length; row++) {
    const offset = entries[row] * size;
    let product = (slopes[row] * covariance[offset + entries[row]]) / 2;
    for (let column = 0; column < row; column++)
      product += slopes[column] * covariance[offset + entries[column]];
    total += slopes[row] * product;
  }
  return 2 * total;
}
