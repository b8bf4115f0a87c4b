import { develop, volumeWeighted } from '../development/development';
import { factorAssumptions } from '../development/notes';
import type { MethodInput } from '../methods/method';
import { cellsOf } from '../triangle/cells';
import { triangleOf } from '../triangle/segment';
import { calendarTest, correlationTest, type CalendarTest, type CorrelationTest } from './factor-tests';
import { regressionOf, residualsOf, type Regression, type Residual } from './residuals';

export interface Linearity extends Regression {
  age: number;
  /** The selected factor. */
  factor: number;
  points: { from: number; to: number; used: boolean }[];
}

/** The evidence on Chain-Ladder's assumptions, from the ratios that the volume-weighted model uses. */
export interface Diagnostics {
  linearity: Linearity[];
  residuals: Residual[];
  correlation: CorrelationTest | null;
  calendar: CalendarTest | null;
  assumptions: string[];
}

export function diagnose({ data, measure, choices }: MethodInput): Diagnostics {
  const selected = develop(cellsOf(data.frame, triangleOf(data, measure)), choices);
  const model = volumeWeighted(selected);
  return {
    linearity: model.steps.flatMap(({ pairs, used }, age) => {
      const regression = regressionOf(used);
      if (!regression) return [];
      const counted = new Set(used);
      const points = pairs.map((pair) => ({ from: pair.from, to: pair.to, used: counted.has(pair) }));
      return [{ ...regression, age, factor: selected.steps[age].factor, points }];
    }),
    residuals: residualsOf(model),
    correlation: correlationTest(model),
    calendar: calendarTest(model),
    assumptions: [
      ...factorAssumptions(selected),
      'Residuals and tests: volume-weighted, over the same exclusions and windows',
    ],
  };
}
