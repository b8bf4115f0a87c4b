import * as v from 'valibot';
import { develop } from '../../development/development';
import { factorAssumptions, factorWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { InputError } from '../../input-error';
import { listOf, named, percentage } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { cellName } from '../../triangle/frame';
import { companionsOf, plainUltimates, sideOf } from '../companions';
import { completionOf } from '../completion';
import type { Method } from '../method';
import { negativeReserves } from '../negative-reserves';
import { between, choice } from '../options';
import { requireFullDiagonal, reservesFrom } from '../study';
import {
  averageCaseReserves,
  disposalRates,
  restateAverages,
  restateSettlement,
  severityTrend,
} from './restate';

const options = v.strictObject({
  adjust: choice(
    ['both', 'settlement', 'case-reserves'],
    'What is restated; paid has only the settlement rate',
  ),
  interpolation: choice(['exponential', 'linear'], 'How paid is read between two closed counts'),
  trend: v.optional(
    between(-0.5, 1, 'Yearly severity trend for case reserves; unset, that of paid per closed claim'),
  ),
});

export interface BerquistShermanDetail {
  /** Row by row, with NaN where there is no value. */
  disposalRates: Float64Array;
  restated: Float64Array;
  original: Float64Array;
  /** On incurred. */
  averageCaseReserves?: Float64Array;
  trend?: number;
  /** By step, after and before restating. */
  factors: number[];
  originalFactors: number[];
  /** By origin. */
  toUltimate: number[];
}

export const berquistSherman: Method<v.InferOutput<typeof options>, BerquistShermanDetail> = {
  name: 'Berquist-Sherman',
  colour: '#94553c',
  summary:
    'Restates the history as if claims had always been settled as fast, and reserved as strongly, as they are now, then applies Chain-Ladder. Use it after a known change in claims handling.',
  options,
  estimate(study, { adjust, interpolation, trend: typedTrend }) {
    const side = sideOf(study);
    const { paid, count, closed } = companionsOf(study, ['paid', 'count', 'closed']);
    const { development } = study;
    const { cells } = development;
    requireFullDiagonal(cells, 'Berquist-Sherman');
    if (side === 'paid' && adjust === 'case-reserves')
      throw new InputError(
        'Case reserves are no part of paid. Choose the incurred triangle, or restate the settlement rate.',
      );
    const ultimateCounts = checkedUltimates(count, closed);

    const warnings: string[] = [];
    const assumptions: string[] = [];
    let settled = { paid: paid.cumulative, closed: closed.cumulative };
    if (adjust !== 'case-reserves') {
      const { overreaching, ...restated } = restateSettlement(paid, closed, ultimateCounts, interpolation);
      settled = restated;
      assumptions.push(
        `Settlement restated to the newest disposal rates, with ${interpolation} interpolation`,
      );
      if (overreaching.size > 0) {
        warnings.push(
          `Paid is extrapolated beyond the claims closed so far for ${named(
            'origin',
            originsWhere(cells, (origin) => overreaching.has(origin)),
          )}.`,
        );
      }
    }

    let restated = settled.paid;
    let averages: Float64Array | undefined;
    let trend: number | undefined;
    if (side === 'incurred') {
      averages = averageCaseReserves(cells, paid, count, closed);
      if (adjust !== 'settlement') {
        trend = typedTrend ?? severityTrend(cells, settled.paid, settled.closed) ?? undefined;
        if (trend === undefined)
          throw new InputError(
            'Needs a severity trend, and paid per closed claim gives none. Type the trend.',
          );
        const source = typedTrend === undefined ? 'from paid per closed claim' : 'typed';
        assumptions.push(
          `Case reserves restated to the newest averages, at a severity trend of ${percentage(trend, 6)} a year (${source})`,
        );
      }
      const perClaim = trend === undefined ? averages : restateAverages(cells, averages, trend);
      restated = cells.cumulative.map((amount, cell) => {
        const open = count.cumulative[cell] - settled.closed[cell];
        if (Number.isNaN(amount + open) || open < -1e-9 * count.cumulative[cell]) return NaN;
        // With no claim open there is no average to restate by, so the cell keeps its incurred.
        return Number.isNaN(perClaim[cell]) ? amount : settled.paid[cell] + open * perClaim[cell];
      });
    }

    // The factors come from the restated history, and apply to what has really been paid or incurred.
    const { average, selections, exclusions } = development.choices;
    const steps = develop({ ...cells, cumulative: restated }, { average, selections, exclusions }).steps.map(
      (step, age) => (development.steps[age].fitted ? development.steps[age] : step),
    );
    const adjusted = { ...development, steps };
    const { completed, toUltimate } = project(adjusted);
    const { ultimates, future } = completionOf(development, completed);
    const reserves = reservesFrom(study, ultimates);
    const lost = cellsWhere(
      cells,
      (cell) => Number.isNaN(restated[cell]) && !Number.isNaN(cells.cumulative[cell]),
    );
    if (lost.length > 0) {
      warnings.push(
        `Some cells cannot be restated from the counts, so their link ratios are left out: ${listOf(lost, 4)}.`,
      );
    }
    if (steps.some(({ selection, fitted }) => fitted || typeof selection === 'number'))
      warnings.push(
        'Typed and smoothed factors stand as they are, so restating changes nothing at those ages.',
      );
    return {
      reserves,
      future,
      warnings: [...warnings, ...factorWarnings(adjusted), ...negativeReserves(study, reserves)],
      assumptions: [...factorAssumptions(development), ...assumptions],
      detail: {
        disposalRates: disposalRates(closed, ultimateCounts),
        restated,
        original: cells.cumulative,
        averageCaseReserves: averages,
        trend,
        factors: steps.map(({ factor }) => factor),
        originalFactors: development.steps.map(({ factor }) => factor),
        toUltimate,
      },
    };
  },
};

function cellsWhere({ frame, ages, cumulative }: Cells, test: (cell: number) => boolean): string[] {
  return [...cumulative.keys()]
    .filter(test)
    .map((cell) => `(${cellName(frame, Math.floor(cell / ages), cell % ages)})`);
}

function checkedUltimates(count: Cells, closed: Cells): number[] {
  const impossible = cellsWhere(
    count,
    (cell) => closed.cumulative[cell] < 0 || closed.cumulative[cell] > count.cumulative[cell],
  );
  if (impossible.length > 0) {
    throw new InputError(
      `The closed count is negative or above the reported count at ${listOf(impossible, 4)}. Correct the counts: both must treat nil and reopened claims alike.`,
    );
  }
  const ultimates = plainUltimates(count);
  const none = originsWhere(count, (origin) => !(ultimates[origin] > 0));
  if (none.length > 0)
    throw new InputError(
      `No claim is reported for ${named('origin', none)}, so there is no disposal rate. Check the counts, or use a coarser grain.`,
    );
  return ultimates;
}
