import { DEFAULT_CHOICES } from '../development/choices';
import { develop, hasFactors } from '../development/development';
import { project } from '../development/projection';
import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { unpack } from '../records/stored';
import { addAmounts } from '../triangle/amount';
import { monthOf } from '../triangle/calendar';
import { cellsOf } from '../triangle/cells';
import { regularFrame, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { difference, type Basis, type Entry } from '../triangle/triangle';
import { ledgerOf, MOST_YEARS, type Cohort, type Ledger } from './ledger';
import type { LineData, ReadyMade, Triangles } from './schema';

export interface Amounts<Value> {
  paid: Value;
  incurred: Value;
}

/** A line's claims as yearly triangles on one frame, from the start year to the closing. */
export interface Views {
  frame: Frame;
  start: number;
  closing: number;
  /** Occurrence year by development, cumulative, whatever the opening year. */
  byOccurrence: Amounts<Entry[][]>;
  /** Opening year by delay to occurrence, incremental, as valued at the closing. A diagonal is an occurrence year. */
  byDelay: Amounts<number[][]>;
  /** Opening year by years since, cumulative. */
  byDevelopment?: Amounts<Entry[][]>;
  /** At the closing, on the occurrence years before the start, which no view holds. */
  earlier: Amounts<number>;
  /** Incurred at the closing for every opening year in the data, before the start too. */
  manifested: { year: number; incurred: number }[];
  /** From records alone. By occurrence year, the incurred that has no opening year. */
  unknownOpening?: number[];
  /** From records alone. By opening year, the PSAP that its own triangle gives, if it has a link ratio. */
  ownPsap?: (number | null)[];
  warnings: string[];
  assumptions: string[];
}

export function viewsOf(data: LineData): Views {
  const { claims } = data;
  return 'packed' in claims ? fromLedger(ledgerOf(unpack(claims), data), data) : fromTriangles(claims, data);
}

export function segmentFrom(
  name: string,
  frame: Frame,
  { paid, incurred }: Amounts<Entry[][]>,
  basis: Basis = 'cumulative',
): SegmentData {
  const triangles = Object.entries({ paid, incurred }).map(([measure, rows]) => ({
    measure,
    kind: 'amount' as const,
    basis,
    rows,
  }));
  return { name, frame, triangles, series: [] };
}

/** By occurrence year, the sum of a diagonal of increments by opening year and delay. */
export function diagonalSums(rows: readonly (readonly number[])[]): number[] {
  return indices(rows.length).map((year) => sum(indices(year + 1).map((row) => rows[row][year - row])));
}

const both = <Value>(of: (measure: keyof Amounts<Value>) => Value): Amounts<Value> => ({
  paid: of('paid'),
  incurred: of('incurred'),
});

function frameOf(start: number, closing: number): Frame {
  if (start > closing || closing - start >= MOST_YEARS) {
    throw new InputError(
      `The triangles cannot run from ${start} to ${closing}. Choose a start year before the closing, and within ${MOST_YEARS} years of it.`,
    );
  }
  return regularFrame(monthOf(start, 1), closing - start + 1, 12);
}

function fromLedger(ledger: Ledger, { startYear, closingYear }: LineData): Views {
  const { firstValuation, lastValuation } = ledger;
  const closing = closingYear ?? lastValuation;
  if (closing < firstValuation || closing > lastValuation) {
    throw new InputError(
      `The records are valued from ${firstValuation} to ${lastValuation}, so they have no closing in ${closing}. Choose one of those years.`,
    );
  }
  const cohorts = ledger.cohorts.filter(({ occurrence }) => occurrence <= closing);
  const firstOccurrence = Math.min(...cohorts.map(({ occurrence }) => occurrence));
  const start = startYear ?? firstOccurrence;
  const frame = frameOf(start, closing);
  const latest = (cohort: Cohort, measure: keyof Amounts<number>) =>
    cohort[measure][closing - cohort.occurrence];
  const total = (test: (cohort: Cohort) => boolean, measure: keyof Amounts<number> = 'incurred') =>
    sum(cohorts.filter(test).map((cohort) => latest(cohort, measure)));

  /** Rows from `first`, by the year that `rowOf` gives each cohort. */
  const gather = (members: readonly Cohort[], first: number, rowOf: (cohort: Cohort) => number) =>
    both((measure): Entry[][] => {
      const rows = emptyTriangle(closing - first + 1);
      for (const cohort of members.filter((each) => rowOf(each) >= first)) {
        const row = rows[rowOf(cohort) - first];
        for (let year = cohort.occurrence; year <= closing; year++) {
          const age = year - rowOf(cohort);
          row[age] = addAmounts(row[age], cohort[measure][year - cohort.occurrence]);
        }
      }
      return rows.map((row, at) =>
        row.map((value, age) => (first + at + age < firstValuation ? null : value)),
      );
    });
  const opened = cohorts.filter(({ opening }) => opening !== null && opening >= start);
  const years = indices(frame.ages).map((row) => start + row);
  const openings = [...new Set(cohorts.flatMap(({ opening }) => opening ?? []))].sort((a, b) => a - b);
  return {
    frame,
    start,
    closing,
    byOccurrence: gather(cohorts, start, ({ occurrence }) => occurrence),
    byDelay: both((measure) => {
      const rows = emptyTriangle(frame.ages);
      for (const cohort of opened)
        rows[cohort.opening! - start][cohort.occurrence - cohort.opening!] = latest(cohort, measure);
      return rows;
    }),
    byDevelopment: gather(opened, start, ({ opening }) => opening!),
    earlier: both((measure) => total(({ occurrence }) => occurrence < start, measure)),
    manifested: openings.map((year) => ({ year, incurred: total(({ opening }) => opening === year) })),
    unknownOpening: years.map((year) => total((each) => each.opening === null && each.occurrence === year)),
    ownPsap: years.map((year) => {
      const own = opened.filter(({ opening }) => opening === year);
      return plainReserve(
        frameOf(year, closing),
        gather(own, year, ({ occurrence }) => occurrence),
      );
    }),
    warnings: [
      ...ledger.warnings,
      ...(start < firstOccurrence
        ? [
            `No record occurred before ${firstOccurrence}, so the years from ${start} are taken to have had no claims.`,
          ]
        : []),
    ],
    assumptions: ledger.assumptions,
  };
}

function emptyTriangle(size: number): number[][] {
  return indices(size).map((row) => Array<number>(size - row).fill(0));
}

function plainReserve(frame: Frame, amounts: Amounts<Entry[][]>): number | null {
  const [paid, incurred] = segmentFrom('', frame, amounts).triangles.map((each) => cellsOf(frame, each));
  const development = develop(incurred, DEFAULT_CHOICES);
  return hasFactors(development) ? sum(project(development).ultimates) - sum(paid.latest) : null;
}

function fromTriangles({ byOccurrence, byDelay, byDevelopment }: ReadyMade, { startYear }: LineData): Views {
  const first = Math.max(byOccurrence.first, byDelay.first);
  const start = startYear ?? first;
  if (start < first)
    throw new InputError(`The triangles start in ${first}. Choose that year or a later one.`);
  const closing = byDelay.first + byDelay.incurred.length - 1;
  const fromStart = (triangles: Triangles) =>
    both((measure) => triangles[measure].slice(start - triangles.first));
  const latest = (row: readonly Entry[]) => row.at(-1)!;
  return {
    frame: frameOf(start, closing),
    start,
    closing,
    byOccurrence: fromStart(byOccurrence),
    byDelay: both((measure) => fromStart(byDelay)[measure].map((row) => difference(row) as number[])),
    byDevelopment: byDevelopment && byDevelopment.first <= start ? fromStart(byDevelopment) : undefined,
    earlier: both((measure) => sum(byOccurrence[measure].slice(0, start - byOccurrence.first).map(latest))),
    manifested: byDelay.incurred.map((row, at) => ({ year: byDelay.first + at, incurred: latest(row) })),
    warnings: [],
    assumptions: [],
  };
}
