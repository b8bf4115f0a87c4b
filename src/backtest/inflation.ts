import { cutLabel, cutSegment, lastCut } from './cut';
import { InputError, isInputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { cellsOf, type Cells } from '../triangle/cells';
import { isShort } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import { diagonalLevels } from '../inflation/as-if';
import { inflatedOutflow, plainOutflow, type Outflow } from '../inflation/estimate';
import { futureCellsOf } from '../inflation/payments';
import { paymentsMeasureOf, prepare, requireIndex, type InflationInput } from '../inflation/preparation';
import { DEFAULT_INFLATION } from '../inflation/schema';

export const BACKTESTED = ['chainLadder', 'uninflated', 'incremental', 'revised', 'legacy'] as const;

/** What was foreseen at a past date, against what has been paid. */
export interface CutOutcome {
  label: string;
  /** Since the cut, in the cells up to its last age that are now observed. */
  actual: number;
  /** The same at every age, which a triangle with no tail cannot foresee. */
  actualAtAllAges: number;
  /** Of `actual`. All but Chain-Ladder are as-if at the cut, and all but `uninflated` know the index since. */
  estimates: Record<(typeof BACKTESTED)[number], number>;
}

export interface InflationBacktest {
  measure: string;
  cuts: CutOutcome[];
  warnings: string[];
  assumptions: string[];
}

const LEAST_YEARS = 3;
const MOST_CUTS = 30;

/** Cuts the paid triangle at each anniversary of its last full diagonal. */
export function backtestInflation(input: InflationInput): InflationBacktest {
  const measure = paymentsMeasureOf(input);
  const index = requireIndex(input.index, 'The back-test');
  const cells = cellsOf(input.data.frame, triangleOf(input.data, measure));
  const { frame } = cells;
  const levels = diagonalLevels(frame, index);
  const { average, exclusions } = measure === input.measure ? input.choices : input.paidChoices;
  const year = Math.max(1, Math.round(12 / frame.developmentMonths));
  const cuts = indices(MOST_CUTS)
    .map((back) => lastCut(frame) - (MOST_CUTS - back) * year)
    .filter((cut) => cut + 1 >= LEAST_YEARS * year);
  if (cuts.length === 0) {
    throw new InputError(
      `The back-test needs ${LEAST_YEARS + 1} years of diagonals: ${LEAST_YEARS} to project from and one to compare with.`,
    );
  }
  const choices = { average, exclusions, selections: [] };
  const warnings: string[] = [];
  const outcomes = cuts.flatMap((cut) => {
    const data = cutSegment(input.data, cut);
    try {
      const then = { data, measure, choices, paidChoices: choices, index, settings: DEFAULT_INFLATION };
      return [{ label: cutLabel(frame, cut), ...outcomeAt(then, cells, levels, cut, year) }];
    } catch (error) {
      if (!isInputError(error)) throw error;
      warnings.push(`No test at ${cutLabel(frame, cut)}. ${error.message}`);
      return [];
    }
  });
  if (outcomes.length === 0) throw new InputError(warnings.at(-1));
  return {
    measure,
    cuts: outcomes,
    warnings,
    assumptions: [
      `As-if at each cut and reinflated by ${index.name} (${index.source}) as it turned out`,
      'Your average and exclusions; no typed factor, tail or fast close',
    ],
  };
}

function outcomeAt(then: InflationInput, now: Cells, levels: readonly number[], cut: number, year: number) {
  const [nominal, restated] = [prepare(then, false), prepare(then, true)];
  const future = futureCellsOf(restated.study.development);
  const byPeriod = (value: (diagonal: number) => number) =>
    new Float64Array(future.periods).map((_, period) => value(Math.min(cut + 1 + period, levels.length - 1)));
  const prices = {
    index: byPeriod((diagonal) => levels[diagonal] / levels[cut]),
    uplift: byPeriod((diagonal) => levels[diagonal] / levels[diagonal - year] - 1),
  };

  const { latest, latestAge, ages } = nominal.study.development.cells;
  const paidSince = (origin: number, age: number) =>
    age > latestAge[origin] ? now.cumulative[origin * now.ages + age] - latest[origin] : 0;
  const lastAges = Array.from(latest, (_, origin) =>
    indices(ages).findLastIndex(
      (age) => !Number.isNaN(now.cumulative[origin * now.ages + age]) && !isShort(now.frame, origin, age),
    ),
  );
  const foreseen = ({ payments }: Outflow) =>
    sum(
      lastAges.map((age, origin) =>
        sum(payments.subarray(future.starts[origin], future.starts[origin] + age - latestAge[origin])),
      ),
    );
  return {
    actual: sum(lastAges.map((age, origin) => paidSince(origin, age))),
    actualAtAllAges: sum(lastAges.map((_, origin) => paidSince(origin, now.latestAge[origin]))),
    estimates: {
      chainLadder: foreseen(plainOutflow(nominal, futureCellsOf(nominal.study.development))),
      uninflated: foreseen(plainOutflow(restated, future)),
      incremental: foreseen(inflatedOutflow(restated, future, 'incremental', prices)),
      revised: foreseen(inflatedOutflow(restated, future, 'revised', prices)),
      legacy: foreseen(inflatedOutflow(restated, future, 'legacy', prices)),
    },
  };
}
