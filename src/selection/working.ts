import { averageName } from '../development/choices';
import { tailFactor } from '../development/development';
import { factorAssumptions } from '../development/notes';
import { project } from '../development/projection';
import type { MethodInput, MethodResult } from '../methods/method';
import type { PriorDetail } from '../methods/prior/bornhuetter-ferguson';
import { studyOf } from '../methods/study';
import { countOf } from '../phrases';
import { isShort, stepLabel } from '../triangle/frame';

export interface WorkingStep {
  label: string;
  /** How the factor was chosen. */
  basis: string;
  factor: number;
  /** The amount once it is applied. */
  amount: number;
}

/** One origin's way from its latest amount to its Chain-Ladder ultimate. */
export interface Working {
  measure: string;
  latestAge: number;
  latest: number;
  steps: WorkingStep[];
  toUltimate: number;
  ultimate: number;
  assumptions: string[];
}

export function workingOf(input: MethodInput, origin: number): Working {
  const { development } = studyOf(input);
  const { cells, steps, tail } = development;
  const { frame, ages } = cells;
  const { completed, toUltimate, ultimates } = project(development);
  const latestAge = cells.latestAge[origin];
  const latest = cells.latest[origin];
  const amountAt = (age: number) => completed[origin * ages + age];

  const working = steps
    .slice(latestAge)
    .map(({ selection, pairs, used, factor, assumed, fitted }, ahead): WorkingStep => {
      const age = latestAge + ahead;
      const excluded = pairs.filter((pair) => pair.excluded).length;
      const basis = fitted
        ? 'The fitted curve'
        : assumed
          ? 'Nothing to estimate it from'
          : typeof selection === 'number'
            ? 'Typed'
            : `${averageName(selection)}: ${countOf(used.length, 'ratio')}${excluded > 0 ? `, ${excluded} excluded` : ''}`;
      return { label: stepLabel(frame, age), basis, factor, amount: amountAt(age + 1) };
    });
  if (isShort(frame, origin, latestAge) && latest !== 0) {
    const amount = amountAt(latestAge);
    working.unshift({ label: 'Rest of the period', basis: 'Interpolated', factor: amount / latest, amount });
  }
  if (tail.length > 0)
    working.push({
      label: 'Tail',
      basis:
        typeof input.choices.tail === 'string'
          ? `The ${input.choices.tail}, over ${countOf(tail.length, 'period')}`
          : 'Typed',
      factor: tailFactor(tail),
      amount: ultimates[origin],
    });
  return {
    measure: input.measure,
    latestAge,
    latest,
    steps: working,
    toUltimate: toUltimate[origin],
    ultimate: ultimates[origin],
    assumptions: factorAssumptions(development),
  };
}

/** What a method with a prior expected of an origin, and how much of it had developed. Nothing for other methods. */
export function priorOf({ detail }: MethodResult, origin: number) {
  const { premiums, priors, developed } = (detail ?? {}) as Partial<PriorDetail>;
  return premiums && priors ? { ...priors[origin], developed: developed?.[origin] } : undefined;
}
