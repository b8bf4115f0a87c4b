import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { columnOf, numbersIn, placeOf, type Records } from '../records/records';
import { addAmounts } from '../triangle/amount';
import { addMonths, isoMonth, monthOfYear, yearOf, type Month } from '../triangle/calendar';
import type { LineData } from './schema';

/** More years than any decennial book has, and few enough for a run to take microseconds. */
export const MOST_YEARS = 80;

/** The claims of one opening year and one occurrence year. */
export interface Cohort {
  /** Null where it is not known. */
  opening: number | null;
  occurrence: number;
  /** Cumulative, by valuation from the occurrence year to the last. */
  paid: number[];
  incurred: number[];
}

export interface Ledger {
  cohorts: Cohort[];
  /** What came before the first valuation is unknown. */
  firstValuation: number;
  lastValuation: number;
  warnings: string[];
  assumptions: string[];
}

interface Entry {
  index: number;
  opening: number | null;
  occurrence: number;
  valuation: number;
  month: Month;
  paid: number;
  /** The incurred amount, or the case reserves in a file without it. */
  other: number;
}

/** Refuses records that no way of reading could make right. */
export function entriesOf(records: Records): Entry[] {
  const otherKey = columnOf(records, 'incurred') ? 'incurred' : 'case';
  const [openings, occurrences, starts, lengths, paid, others] = [
    'opening',
    'occurrence',
    'valuation',
    'valuationMonths',
    'paid',
    otherKey,
  ].map((key) => numbersIn(records, key));
  const firstOfYear = new Map<number, Entry>();
  return indices(records.count).map((index) => {
    const refuse = (fault: string) => new InputError(`${placeOf(records, index)} ${fault}`);
    const month = addMonths(starts[index] as Month, Math.max(1, lengths[index]) - 1);
    const [opening, occurrence, valuation] = [openings[index], occurrences[index], yearOf(month)];
    if (occurrence < opening)
      throw refuse(
        `has claims that occurred in ${occurrence} on sites opened later, in ${opening}. Correct one of the years.`,
      );
    if (valuation < occurrence)
      throw refuse(
        `is valued in ${valuation}, before its claims occurred in ${occurrence}. Correct one of the years.`,
      );
    if (Number.isNaN(others[index]))
      throw refuse(`has nothing under “${columnOf(records, otherKey)!.heading}”. Type 0 if it is nil.`);
    const entry = {
      index,
      opening: Number.isNaN(opening) ? null : opening,
      occurrence,
      valuation,
      month,
      paid: paid[index],
      other: others[index],
    };
    const first = firstOfYear.get(valuation) ?? entry;
    firstOfYear.set(valuation, first);
    if (first.month !== month) {
      throw refuse(
        `is valued at ${isoMonth(month)} and ${records.lineNoun} ${records.lines[first.index]} at ${isoMonth(first.month)}. The triangles are yearly: keep one valuation a year.`,
      );
    }
    return entry;
  });
}

const cohortName = ({ opening, occurrence }: Entry) =>
  `${opening === null ? 'an unknown opening year' : `opening year ${opening}`}, occurrence year ${occurrence}`;

export function ledgerOf(records: Records, reading: LineData): Ledger {
  const entries = entriesOf(records).sort((a, b) => a.valuation - b.valuation);
  const [firstValuation, last] = [entries[0].valuation, entries.at(-1)!];
  const oldest = entries.reduce((least, entry) => (entry.occurrence < least.occurrence ? entry : least));
  if (last.valuation - oldest.occurrence >= MOST_YEARS) {
    throw new InputError(
      `${placeOf(records, oldest.index)} has occurrence year ${oldest.occurrence} and ${records.lineNoun} ${records.lines[last.index]} is valued in ${last.valuation}. The limit is ${MOST_YEARS} years: look for a stray date.`,
    );
  }
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = `${entry.opening} ${entry.occurrence}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(entry);
  }
  const repairs: Repairs = { duplicates: [], gaps: [] };
  const hasCase = !columnOf(records, 'incurred');
  const cohorts = Array.from(groups.values(), (group) =>
    cohortOf(group, last.valuation, { hasCase, movements: reading.movements }, repairs),
  );
  const assumptions = acceptRepairs(records, reading, repairs);
  if (reading.movements) assumptions.push('Records read as each year’s movements');

  const warnings: string[] = [];
  const early = entries.find(({ month }) => monthOfYear(month) !== 12);
  if (early) {
    warnings.push(
      `${placeOf(records, early.index)} is valued at ${isoMonth(early.month)}, which is taken for the closing of ${early.valuation}. A year that is not whole understates the latest diagonal.`,
    );
  }
  if (firstValuation > oldest.occurrence) {
    warnings.push(
      `The first valuation is ${firstValuation}, so the earlier development of the years from ${oldest.occurrence} is unknown${reading.movements ? ', and its movements are taken to include all that came before' : ''}.`,
    );
  }
  const peak = sum(cohorts.map(({ paid }) => Math.max(...paid)));
  const kept = sum(cohorts.map(({ paid }) => paid.at(-1)!));
  if (!reading.movements && kept < 0.4 * peak) {
    warnings.push(
      `Paid falls back to ${figure((100 * kept) / peak, 2)}% of its peak, as yearly movements would. If that is what the file holds, say so on the Claims data tab.`,
    );
  }
  return { cohorts, firstValuation, lastValuation: last.valuation, warnings, assumptions };
}

interface Repairs {
  /** A record, and the one that it repeats. */
  duplicates: [Entry, Entry][];
  /** A year without a record, and the last record before it. */
  gaps: [number, Entry][];
}

/** `group` is in order of valuation. Until its first record, nothing was reported. */
function cohortOf(
  group: readonly Entry[],
  lastValuation: number,
  { hasCase, movements }: { hasCase: boolean; movements?: boolean },
  repairs: Repairs,
): Cohort {
  const { opening, occurrence } = group[0];
  const cohort: Cohort = { opening, occurrence, paid: [], incurred: [] };
  let [paid, other, next] = [0, 0, 0];
  for (let year = occurrence; year <= lastValuation; year++) {
    const first = next;
    if (group[first]?.valuation === year) {
      if (!movements) paid = 0;
      // Case reserves are a balance, however payments are given.
      if (!movements || hasCase) other = 0;
    } else if (first > 0) repairs.gaps.push([year, group[first - 1]]);
    for (; group[next]?.valuation === year; next++) {
      if (next > first) repairs.duplicates.push([group[next], group[first]]);
      paid = addAmounts(paid, group[next].paid);
      other = addAmounts(other, group[next].other);
    }
    cohort.paid.push(paid);
    cohort.incurred.push(hasCase ? addAmounts(paid, other) : other);
  }
  return cohort;
}

/** Throws for a repair that she has not asked for, and describes the others. */
function acceptRepairs(records: Records, reading: LineData, { duplicates, gaps }: Repairs): string[] {
  const inAll = (count: number, what: string) => (count > 1 ? ` In all, ${figure(count, 15)} ${what}.` : '');
  if (duplicates.length > 0 && !reading.addsDuplicates) {
    const [entry, first] = duplicates[0];
    throw new InputError(
      `${placeOf(records, entry.index)} repeats ${records.lineNoun} ${records.lines[first.index]}: ${cohortName(entry)}, valued in ${entry.valuation}.${inAll(duplicates.length, 'records repeat another')} Remove repeats from the file, or add them up if they are different claims.`,
    );
  }
  if (gaps.length > 0 && !reading.carriesForward && !reading.movements) {
    const [year, entry] = gaps[0];
    throw new InputError(
      `${placeOf(records, entry.index)} values ${cohortName(entry)} in ${entry.valuation}, and nothing values it in ${year}.${inAll(gaps.length, 'valuations are missing')} Complete the file, or carry amounts forward if it lists only what changed.`,
    );
  }
  return [
    duplicates.length > 0 && `${countOf(duplicates.length, 'repeated record')} added up`,
    gaps.length > 0 && `${countOf(gaps.length, 'missing valuation')} taken as no change`,
  ].filter((line) => line !== false);
}
