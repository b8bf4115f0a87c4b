import { indices, quantileSorted } from '../numerics/statistics';
import { ageLabel, stepLabel } from '../triangle/frame';
import { testAssumptions, type AssumptionTests } from './assumption-tests';
import { triangleAssumptions } from './notes';
import { paymentPattern, sharesByAge } from './patterns';
import { prepare, type InflationInput } from './preparation';
import type { InflationSettings } from './schema';

/** Evidence does not depend on the chosen pattern, so a bad one must not hide it. */
const anyPattern = (input: InflationInput, changes: Partial<InflationSettings> = {}): InflationInput => ({
  ...input,
  settings: { ...input.settings, pattern: [1], ...changes },
});

export interface Patterns {
  ages: string[];
  diagonal: number[];
  average: number[];
  /** By age to the last, the least, quartiles and greatest of the origins' shares. Empty where there is none. */
  spreads: number[][];
  assumptions: string[];
}

export function patternsOf(input: InflationInput): Patterns {
  const prepared = prepare(anyPattern(input));
  const { paid } = prepared;
  const diagonal = paymentPattern(paid, 'diagonal');
  return {
    ages: indices(diagonal.length).map((age) => ageLabel(paid.cells.frame, age)),
    diagonal,
    average: paymentPattern(paid, 'average'),
    spreads: sharesByAge(paid).map((shares) => {
      const sorted = shares.toSorted((a, b) => a - b);
      return shares.length === 0 ? [] : [0, 0.25, 0.5, 0.75, 1].map((level) => quantileSorted(sorted, level));
    }),
    assumptions: triangleAssumptions(input, prepared, paid),
  };
}

export interface AsIfFactors {
  steps: string[];
  nominal: number[];
  restated: number[];
  assumptions: string[];
}

export function asIfFactorsOf(given: InflationInput): AsIfFactors {
  const input = anyPattern(given, { asIf: true });
  const [nominal, restated] = [prepare(input, false), prepare(input)];
  const { cells, steps } = nominal.study.development;
  return {
    steps: steps.map((_, age) => stepLabel(cells.frame, age)),
    nominal: steps.map(({ factor }) => factor),
    restated: restated.study.development.steps.map(({ factor }) => factor),
    assumptions: triangleAssumptions(input, restated),
  };
}

/** On the triangle as it is projected: after the fast close, and as-if if that is on. */
export function testsOf(input: InflationInput): { tests: AssumptionTests; assumptions: string[] } {
  const prepared = prepare(anyPattern(input));
  return {
    tests: testAssumptions(prepared.study.development),
    assumptions: triangleAssumptions(input, prepared),
  };
}
