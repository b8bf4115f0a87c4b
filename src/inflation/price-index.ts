import { InputError } from '../input-error';
import { fitLine, indices, mean, sum } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import type { RecordLayout } from '../records/layout';
import { columnOf, numbersIn, placeOf, type Records } from '../records/records';
import { grainName, monthOfYear, periodLabel, yearOf, type Month } from '../triangle/calendar';
import type { Generator, PriceIndex } from './schema';

const PLAIN_HEADINGS = ['level', 'index', 'price index', 'value', 'indice', 'valeur', 'niveau', 'wert'];

export const INDEX_LAYOUT: RecordLayout = {
  noun: 'index levels',
  preamble: true,
  fields: [
    {
      key: 'period',
      label: 'Period',
      type: 'period',
      headings: ['date', 'month', 'quarter', 'year', 'time', 'mois', 'trimestre', 'année', 'monat', 'jahr'],
      position: 0,
      required: true,
      filled: true,
    },
    {
      key: 'level',
      label: 'Level',
      type: 'number',
      headings: [...PLAIN_HEADINGS, 'BT01', 'CPI', 'HICP', 'RPI', 'IPC', 'FFB', 'ICC', 'VPI'],
      position: 1,
      required: true,
      filled: true,
    },
  ],
};

const GRAINS = [1, 3, 6, 12] as const;

const labelOf = (start: number, months: number) => periodLabel(start as Month, months, 12);

/** The period of one of an index's levels. */
export const levelLabel = ({ start, months }: PriceIndex, at: number) => labelOf(start + at * months, months);

export const spanOf = (index: PriceIndex) =>
  `${levelLabel(index, 0)} to ${levelLabel(index, index.levels.length - 1)}`;

/** From dated levels in any order. It takes the name of their column or, if that says nothing, of the file. */
export function indexFrom(records: Records): PriceIndex {
  if (records.count < 2) throw new InputError(`${records.file} needs at least two dated levels.`);
  const [periods, levels] = [numbersIn(records, 'period'), numbersIn(records, 'level')];
  const rows = indices(records.count).sort((a, b) => periods[a] - periods[b]);
  const months = grainOf(records, rows);
  const isDated = numbersIn(records, 'periodMonths')[rows[0]] === 0;
  const startOf = (row: number) => periods[row] - (isDated ? periods[row] % months : 0);
  rows.forEach((row, at) => {
    const place = placeOf(records, row);
    if (!(levels[row] > 0)) {
      throw new InputError(
        `${place} has a level of ${figure(levels[row])}. An index needs positive levels, not rates of change.`,
      );
    }
    if (at === 0) return;
    const before = rows[at - 1];
    const [own, expected] = [startOf(row), startOf(before) + months];
    if (own < expected)
      throw new InputError(`${place} gives ${labelOf(own, months)} a second time. Keep one level a period.`);
    if (own > expected) {
      throw new InputError(
        `${place} is for ${labelOf(own, months)}, and ${labelOf(expected, months)} is missing before it. An index cannot have a gap: add the level.`,
      );
    }
    if (isLeap(levels[before], levels[row])) {
      throw new InputError(
        `${place} goes from ${figure(levels[before])} to ${figure(levels[row])}. If these are rates, import levels instead. If the base changes there, import each base apart and splice them.`,
      );
    }
  });
  const { heading } = columnOf(records, 'level')!;
  const isPlain = /^(column \w+)?$/.test(heading) || PLAIN_HEADINGS.includes(heading.toLowerCase());
  return {
    name: (isPlain ? records.file.replace(/\.\w+$/, '') : heading) || 'Index',
    source: records.file,
    start: startOf(rows[0]),
    months,
    levels: rows.map((row) => levels[row]),
  };
}

const isLeap = (from: number, to: number) => to > 2 * from || to < from / 2;

/** As the periods are written or, for dates, from the closest two. */
function grainOf(records: Records, rows: readonly number[]): PriceIndex['months'] {
  const [periods, lengths] = [numbersIn(records, 'period'), numbersIn(records, 'periodMonths')];
  const other = rows.find((row) => lengths[row] !== lengths[rows[0]]);
  if (other !== undefined) {
    throw new InputError(
      `${placeOf(records, other)} is not for the same kind of period as the earliest level. Use only months, quarters or years.`,
    );
  }
  const gaps = rows.slice(1).map((row, at) => periods[row] - periods[rows[at]]);
  const closest = lengths[rows[0]] || gaps.reduce((least, gap) => Math.min(least, gap));
  return GRAINS.findLast((grain) => grain <= closest) ?? 1;
}

/**
 * The earlier base over the later one in the later one's first period, or nothing if it lacks that period. Any other
 * coefficient would give that period a rate that neither base has.
 */
export function linkCoefficient(earlier: PriceIndex, later: PriceIndex): number | undefined {
  const ratio = earlier.levels[(later.start - earlier.start) / later.months] / later.levels[0];
  return earlier.months === later.months && Number.isFinite(ratio) ? ratio : undefined;
}

/** The later index, carried back by the earlier one, which is `coefficient` times it. */
export function splice(earlier: PriceIndex, later: PriceIndex, coefficient: number): PriceIndex {
  const count = (later.start - earlier.start) / later.months;
  if (earlier.months !== later.months || !Number.isInteger(count)) {
    throw new InputError(
      `${earlier.name} is by ${grainName(earlier.months)} and ${later.name} by ${grainName(later.months)}. Splicing needs the same periods.`,
    );
  }
  if (count <= 0) throw new InputError(`${earlier.name} does not start before ${later.name}. Swap them.`);
  if (count > earlier.levels.length) {
    throw new InputError(
      `Neither index has a level for ${levelLabel(earlier, earlier.levels.length)}. Add it before splicing.`,
    );
  }
  const carried = earlier.levels.slice(0, count).map((level) => level / coefficient);
  if (!(coefficient > 0) || isLeap(carried[count - 1], later.levels[0])) {
    throw new InputError(
      `With that coefficient the index would go from ${figure(carried[count - 1])} to ${figure(later.levels[0])} in ${levelLabel(later, 0)}. Type the earlier base divided by the later one.`,
    );
  }
  return {
    ...later,
    source: `${later.source}; before ${levelLabel(later, 0)}, ${earlier.source} divided by ${figure(coefficient, 8)}`,
    start: earlier.start,
    levels: [...carried, ...later.levels],
  };
}

const endOf = ({ start, months, levels }: PriceIndex) => start + months * levels.length - 1;

/**
 * The level that stands for the months from `first` to `last`: their mean or, for a year, the chosen month's. An
 * index that is too coarse for them is interpolated geometrically between the middles of its periods.
 */
export function levelOver(index: PriceIndex, first: number, last: number): number {
  const { start, months, levels, month: chosen } = index;
  const span = indices(last - first + 1).map((at) => first + at);
  const standing =
    span.length === 12 ? span.find((each) => monthOfYear(each as Month) === chosen) : undefined;
  const needed = standing === undefined ? span : [standing];
  const missing = needed.find((each) => each < start || each > endOf(index));
  if (missing !== undefined) {
    const at = Math.floor((missing - start) / months);
    throw new InputError(
      `${index.name} runs from ${spanOf(index)}, and the triangle needs a level for ${levelLabel(index, at)}. Import a longer index, or splice it with another base.`,
    );
  }
  const isWhole = standing !== undefined || ((first - start) % months === 0 && span.length % months === 0);
  return mean(
    needed.map((each) => {
      if (isWhole) return levels[Math.floor((each - start) / months)];
      const position = (each + 0.5 - start) / months - 0.5;
      const before = Math.max(0, Math.min(levels.length - 2, Math.floor(position)));
      return levels[before] * (levels[before + 1] / levels[before]) ** (position - before);
    }),
  );
}

export interface IndexYear {
  year: number;
  level: number;
  /** On the year before. Null in the first. */
  rate: number | null;
}

/** The calendar years that the index can stand for. */
export function annualised(index: PriceIndex): IndexYear[] {
  const [from, to] = index.month === undefined ? [0, 11] : [index.month - 1, index.month - 1];
  const first = yearOf(index.start as Month);
  return indices(yearOf(endOf(index) as Month) - first + 1)
    .map((at) => first + at)
    .filter((year) => 12 * year + from >= index.start && 12 * year + to <= endOf(index))
    .map((year) => ({ year, level: levelOver(index, 12 * year, 12 * year + 11) }))
    .map((each, at, all) => ({ ...each, rate: at === 0 ? null : each.level / all[at - 1].level - 1 }));
}

/** A yearly move beyond this is more often a fault in the file than inflation. */
const DOUBTFUL_RATE = 0.25;

export function indexWarnings(index: PriceIndex): string[] {
  const odd = annualised(index).find(({ rate }) => Math.abs(rate ?? 0) > DOUBTFUL_RATE);
  if (!odd) return [];
  return [
    `${index.name} moves by ${figure(100 * odd.rate!, 3)}% in ${odd.year}. Check that it holds levels, not rates, and that its base does not change there.`,
  ];
}

const LEAST_RATES = 10;

/** Least squares of each year's rate on the one before. */
export function fitGenerator(index: PriceIndex): Omit<Generator, 'start'> {
  const rates = annualised(index).flatMap(({ rate }) => rate ?? []);
  if (rates.length < LEAST_RATES) {
    throw new InputError(
      `${index.name} gives ${countOf(rates.length, 'yearly rate')}, and a fit needs ${LEAST_RATES}. Splice an earlier base, or type the parameters.`,
    );
  }
  const [before, after] = [rates.slice(0, -1), rates.slice(1)];
  if (Math.max(...before) - Math.min(...before) < 1e-9)
    throw new InputError(`${index.name} grows at one rate, so there is nothing to fit. Type the parameters.`);
  const { slope, intercept } = fitLine(before, after);
  const longRun = intercept / (1 - slope);
  if (!(Math.abs(slope) < 1 && Math.abs(longRun) < 1)) {
    throw new InputError(
      `The rates of ${index.name} do not return to a mean: their persistence is ${figure(slope, 3)}. Type the parameters.`,
    );
  }
  const squares = sum(after.map((rate, at) => (rate - intercept - slope * before[at]) ** 2));
  return { mean: longRun, persistence: slope, volatility: Math.sqrt(squares / (after.length - 2)) };
}
