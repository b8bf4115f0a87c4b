import { chiSquared } from '../numerics/distributions';
import { indices, sum } from '../numerics/statistics';
import { FEW_EVENTS, type CrudeRate } from './crude';
import type { Testing } from './schema';
import type { Smoothed } from './smoothing';

export interface ChiSquare {
  statistic: number;
  degrees: number;
  /** Null when no degree of freedom is left. */
  threshold: number | null;
  pValue: number | null;
  isRejected: boolean | null;
  /** The ages that expect too few events for the χ² law, and those whose smoothed rate cannot be tested. */
  thinAges: number[];
  skippedAges: number[];
}

export interface Validation {
  ages: number;
  parameters: number;
  /** Needs headcounts. */
  chiSquare: ChiSquare | null;
  /** Σ|crude − smoothed|, then by age and as a share of Σ crude. */
  fidelity: number;
  meanGap: number | null;
  relativeGap: number | null;
  /** Σ(Δ smoothed)². */
  regularity: number;
  observedOverExpected: number | null;
  shareInside: number | null;
}

/** The places at which there is a crude rate and every one of these curves has a value. */
export function sharedPlaces(
  rates: readonly CrudeRate[],
  curves: readonly Pick<Smoothed, 'values'>[],
): number[] {
  return indices(rates.length).filter(
    (at) => rates[at].rate !== null && curves.every(({ values }) => values[at] !== null),
  );
}

/** (observed − expected events)/√variance. Null without a headcount or a variance. */
export function residualOf(
  { rate, headcount }: CrudeRate,
  smoothed: number | null,
  variance: Testing['variance'],
): number | null {
  if (rate === null || !headcount || smoothed === null || smoothed <= 0) return null;
  const spread = headcount * smoothed * (variance === 'binomial' ? 1 - smoothed : 1);
  return spread > 0 ? (headcount * (rate - smoothed)) / Math.sqrt(spread) : null;
}

/** Parameters are the leverages of the ages used, so a test on some of the ages is charged only for those. */
export function validate(
  rates: readonly CrudeRate[],
  curve: Pick<Smoothed, 'values' | 'leverages'>,
  testing: Testing,
  places = sharedPlaces(rates, [curve]),
): Validation {
  const rows = places.map((at) => ({
    ...rates[at],
    crude: rates[at].rate!,
    value: curve.values[at]!,
    leverage: curve.leverages[at],
    residual: residualOf(rates[at], curve.values[at], testing.variance),
  }));
  const over = (top: number, bottom: number) => (bottom > 0 ? top / bottom : null);
  const fidelity = sum(rows.map(({ crude, value }) => Math.abs(crude - value)));
  const counted = rows.filter(({ headcount }) => headcount);
  const tested = counted.filter(({ residual }) => residual !== null);
  const bounded = rows.filter(({ low }) => low !== null);
  const statistic = sum(tested.map(({ residual }) => residual! ** 2));
  const degrees = testing.degrees ?? tested.length - sum(tested.map(({ leverage }) => leverage));
  const threshold = degrees > 1e-6 ? chiSquared.quantile(1 - testing.significance, degrees) : null;
  const pValue = threshold === null ? null : chiSquared.upperTail(statistic, degrees);
  const chiSquare = {
    statistic,
    degrees,
    threshold,
    pValue,
    isRejected: pValue === null ? null : pValue <= testing.significance,
    thinAges: tested.filter(({ headcount, value }) => headcount! * value < FEW_EVENTS).map(({ age }) => age),
    skippedAges: counted.filter(({ residual }) => residual === null).map(({ age }) => age),
  };
  return {
    ages: rows.length,
    parameters: sum(rows.map(({ leverage }) => leverage)),
    chiSquare: tested.length > 0 ? chiSquare : null,
    fidelity,
    meanGap: over(fidelity, rows.length),
    relativeGap: over(fidelity, sum(rows.map(({ crude }) => crude))),
    regularity: sum(rows.slice(1).map(({ value }, at) => (value - rows[at].value) ** 2)),
    observedOverExpected: over(
      sum(counted.map(({ headcount, crude }) => headcount! * crude)),
      sum(counted.map(({ headcount, value }) => headcount! * value)),
    ),
    shareInside: over(
      bounded.filter(({ value, low, high }) => value >= low! && value <= high!).length,
      bounded.length,
    ),
  };
}
