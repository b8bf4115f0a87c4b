import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { staleOrigins } from '../selection/measure';
import { completeOrigins, type Selected } from '../selection/selected';
import { cellsOf } from '../triangle/cells';
import { monthsElapsed, type Frame } from '../triangle/frame';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { checkYears, filledRows, inPercent, rowError, yearWarning } from './line';
import type { Inputs } from './schema';

/** Null stands for a split that the data does not give. A total is null if any of its origins is. */
export interface OutstandingFigures {
  paid: number;
  /** As selected. */
  ultimate: number;
  /** The part of the ultimate that falls after the valuation date, where it is taken out. */
  notOccurred: number;
  /** ultimate − notOccurred − paid. */
  reserve: number;
  caseReserve: number | null;
  /** After the floor, if there is one. */
  ibnr: number | null;
  unreported: number | null;
  shortfall: number | null;
  /** The claims provision before handling expenses: the reserve, plus what a floor on IBNR adds. */
  amount: number;
}

export interface Outstanding {
  origins: (OutstandingFigures & { origin: string })[];
  total: OutstandingFigures;
  assumptions: string[];
  warnings: string[];
}

/** The share of an origin's period that has passed by the valuation date. */
export const elapsedShare = (frame: Frame, origin: number) =>
  Math.min(1, monthsElapsed(frame, origin) / frame.originMonths);

export function outstandingOf(
  data: SegmentData,
  selected: Selected,
  inputs: Inputs<'outstanding'>,
): Outstanding {
  const { frame, measure, kind, isIbnrOnly } = selected;
  if (kind !== 'amount')
    throw new InputError(`Provisions need amounts, and ${measure} holds ${kind}s. Import a paid triangle.`);
  if (isIbnrOnly)
    throw new InputError(
      `Provisions are the ultimate less paid to date, and this segment has only ${measure}. Import its paid triangle.`,
    );
  const { reportedUltimates = [], floorsIbnr = false, occurredOnly = false } = inputs;
  const cases = caseReservesOf(data, selected);

  const origins = completeOrigins(selected).map(({ origin, paid, ultimate }, row) => {
    const notOccurred = occurredOnly ? ultimate * (1 - elapsedShare(frame, row)) : 0;
    const reserve = ultimate - notOccurred - paid;
    const caseReserve = cases.amounts[row];
    const amount = floorsIbnr && caseReserve !== null ? Math.max(reserve, caseReserve) : reserve;
    const ibnr = caseReserve === null ? null : amount - caseReserve;
    const reported = reportedUltimates.find((entry) => entry.origin === origin)?.value;
    const unreported = reported === undefined ? null : ultimate - notOccurred - reported;
    const shortfall = ibnr === null || unreported === null ? null : ibnr - unreported;
    return { origin, paid, ultimate, notOccurred, reserve, caseReserve, ibnr, unreported, shortfall, amount };
  });

  const totalOf = <Field extends keyof OutstandingFigures>(field: Field) => {
    const values = origins.map((figures) => figures[field]);
    return (values.includes(null as never) ? null : sum(values as number[])) as OutstandingFigures[Field];
  };
  const where = (test: (figures: OutstandingFigures, row: number) => boolean) =>
    origins.filter(test).map(({ origin }) => origin);
  const unfinished = where((_, row) => elapsedShare(frame, row) < 1);
  const floored = where(({ amount, reserve, ultimate }) => amount - reserve > 1e-12 * Math.abs(ultimate));
  const unsplit = where(({ caseReserve }) => caseReserve === null);
  const overdrawn = where(({ notOccurred, reserve }) => notOccurred > 0 && reserve < 0);
  return {
    origins,
    total: {
      paid: totalOf('paid'),
      ultimate: totalOf('ultimate'),
      notOccurred: totalOf('notOccurred'),
      reserve: totalOf('reserve'),
      caseReserve: totalOf('caseReserve'),
      ibnr: totalOf('ibnr'),
      unreported: totalOf('unreported'),
      shortfall: totalOf('shortfall'),
      amount: totalOf('amount'),
    },
    assumptions: [
      `Ultimates: as selected, less ${measure} to date`,
      ...selected.assumptions,
      ...(floored.length > 0 ? [`IBNR floored at zero for ${named('origin', floored)}`] : []),
      ...(occurredOnly && unfinished.length > 0
        ? [`Claims not yet occurred taken out of ${named('origin', unfinished)}, pro rata in time`]
        : []),
    ],
    warnings: [
      ...(!occurredOnly && unfinished.length > 0
        ? [
            `The valuation date falls within ${named('origin', unfinished)}, whose ultimate includes claims that have not occurred. They overlap with any premium provision: the PSAP tab can take them out.`,
          ]
        : []),
      ...overdrawn.map((origin) => `Origin ${origin} has paid more than the elapsed share of its ultimate.`),
      ...(unsplit.length > 0 && (cases.areGiven || floorsIbnr)
        ? [
            `Case reserves at the valuation date are unknown for ${named('origin', unsplit)}, so IBNR is not ${floorsIbnr ? 'floored' : 'split out'} there.`,
          ]
        : []),
      ...selected.reminders,
      ...selected.warnings,
    ],
  };
}

/** Incurred less paid, or else the `case` triangle. An amount from an earlier diagonal says nothing of today's. */
function caseReservesOf(data: SegmentData, { frame, measure, incurredMeasure, origins }: Selected) {
  const currentIn = (name: string | undefined) => {
    const triangle = name === undefined ? undefined : findTriangle(data, name);
    if (!triangle) return undefined;
    const cells = cellsOf(data.frame, triangle);
    const stale = staleOrigins(cells);
    return frame.origins.map((origin, row) =>
      stale.includes(origin) || Number.isNaN(cells.latest[row]) ? null : cells.latest[row],
    );
  };
  const [incurred, held] = [currentIn(incurredMeasure), currentIn(measure === 'paid' ? 'case' : undefined)];
  return {
    areGiven: (incurred ?? held) !== undefined,
    amounts: origins.map(({ paid }, row) => {
      const total = incurred?.[row] ?? null;
      return total === null || paid === null ? (held?.[row] ?? null) : total - paid;
    }),
  };
}

export interface Handling {
  rate: number;
  /** Expenses over claims paid, for each year given. */
  years: { year: number; expenses: number; paid: number; isUsed: boolean }[];
  origins: number[];
  amount: number;
  basis: string;
  warnings: string[];
}

export const HANDLING_YEARS = 3;

/** The claims-handling provision (PFGS). */
export function handlingOf(
  { origins }: Pick<Outstanding, 'origins'>,
  inputs: Inputs<'handling'>,
  valuationYear?: number,
): Handling {
  const { method = 'proportional' } = inputs;
  if (method === 'in-triangle')
    return {
      rate: 0,
      years: [],
      origins: origins.map(() => 0),
      amount: 0,
      basis: 'Handling expenses: already in the triangle',
      warnings: [],
    };
  const { rate, years } = handlingRate(inputs);
  const lastYear = years.findLast(({ isUsed }) => isUsed)?.year;
  const amounts = origins.map(({ origin, amount, unreported, ibnr }) => {
    if (method === 'proportional') return rate * amount;
    const unopened = unreported ?? ibnr;
    if (unopened === null)
      throw new InputError(
        `Spending half at opening needs the unreported claims of origin ${origin}. Add an incurred triangle, or type the ultimate of reported claims.`,
      );
    return rate * (unopened + (amount - unopened) / 2);
  });
  return {
    rate,
    years,
    origins: amounts,
    amount: sum(amounts),
    basis: `Handling expenses: ${inPercent(rate)} of ${method === 'proportional' ? 'claims' : 'unreported claims and of half the rest'}`,
    // The expenses of the year being closed are often not known yet.
    warnings:
      lastYear === undefined || lastYear + 1 === valuationYear
        ? []
        : yearWarning('the history behind the handling rate', lastYear, valuationYear),
  };
}

function handlingRate({ rate, history, years: count = HANDLING_YEARS }: Inputs<'handling'>) {
  const table = 'the handling expenses';
  const rows = filledRows(history, table, { year: 'year', expenses: 'expenses', paid: 'claims paid' });
  checkYears(rows, table);
  const negative = rows.find(({ expenses }) => expenses < 0);
  if (negative)
    throw rowError(negative.row, table, 'the expenses are negative. Type them as a positive amount.');
  const years = rows.map(({ year, expenses, paid }, index) => ({
    year,
    expenses,
    paid,
    isUsed: rate === undefined && index >= rows.length - count,
  }));
  if (rate !== undefined) return { rate, years };
  const used = years.filter(({ isUsed }) => isUsed);
  const paid = sum(used.map((year) => year.paid));
  if (used.length === 0) throw new InputError('Type a handling rate, or the expenses of the last years.');
  if (!(paid > 0)) throw new InputError('No claims were paid in those years, so type a handling rate.');
  return { rate: sum(used.map(({ expenses }) => expenses)) / paid, years };
}
