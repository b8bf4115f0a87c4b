import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import type { RecordLayout } from '../records/layout';
import { numberColumn, placeOf, type Records } from '../records/records';
import { pack, unpack, type StoredRecords } from '../records/stored';
import { HIGHEST_RATE, type Layers } from './schema';

export type ScenarioUnit = 'rates' | 'levels';

/** A row a scenario, and a column a future year. */
export function scenarioLayout(unit: ScenarioUnit): RecordLayout {
  const headings = ['simulation', 'sim', 'path', 'run', 'trial', 'id', 'name', 'no', 'number', 'trajectoire'];
  return {
    noun: 'scenarios',
    fields: [{ key: 'scenario', label: 'Scenario', type: 'text', headings: [...headings, 'szenario'] }],
    others: unit === 'rates' ? 'rate' : 'number',
  };
}

interface YearColumn {
  heading: string;
  values: Float64Array;
}

const yearColumnsOf = (records: Records): YearColumn[] =>
  records.columns.flatMap((column) => (column.type === 'number' ? [column] : []));

/** Checks a file's scenarios and keeps them as yearly rates. Levels start with a column for today. */
export function scenariosFrom(records: Records, unit: ScenarioUnit): StoredRecords {
  const columns = yearColumnsOf(records);
  const least = unit === 'levels' ? 2 : 1;
  if (columns.length < least || records.count === 0) {
    throw new InputError(
      `${records.file} has no future year. It needs a row for each scenario and a column for each year${unit === 'levels' ? ', after one for today’s level' : ''}.`,
    );
  }
  checkYears(records, columns, unit);
  for (let row = 0; row < records.count; row++) checkUnbroken(records, columns, row, least);
  const years = unit === 'levels' ? ratesBetween(records, columns) : columns;
  for (const { heading, values } of years) {
    const row = values.findIndex((rate) => rate <= -1 || rate > HIGHEST_RATE);
    if (row < 0) continue;
    throw new InputError(
      `${placeOf(records, row)} gives ${figure(100 * values[row])}% under “${heading}”. A yearly rate must be above −100% and at most 100%. Check whether the file holds percentages, fractions or levels.`,
    );
  }
  return pack({ ...records, columns: years.map(({ values }, year) => numberColumn(`${year + 1}`, values)) });
}

const yearsIn = (columns: readonly YearColumn[]) =>
  columns.map(({ heading }) => Number(/^\D*(\d+)\D*$/.exec(heading)?.[1]));

/** Columns are taken in order, so numbered ones must follow each other. Only today's level may have a name. */
function checkYears(records: Records, columns: readonly YearColumn[], unit: ScenarioUnit): void {
  const years = yearsIn(columns);
  if (years.filter(Number.isFinite).length < 2) return;
  const stray = years.findIndex((year, at) => Number.isNaN(year) && (at > 0 || unit === 'rates'));
  if (stray >= 0) {
    throw new InputError(
      `In ${records.file}, column “${columns[stray].heading}” is not a year like the others. Give it as the scenario’s name or leave it out. The file needs a row for each scenario and a column for each year.`,
    );
  }
  const jump = years.findIndex((year, at) => Math.abs(year - years[at - 1] - 1) > 0);
  if (jump >= 0) {
    throw new InputError(
      `In ${records.file}, column “${columns[jump].heading}” follows “${columns[jump - 1].heading}”. The columns must be consecutive years, earliest first.`,
    );
  }
}

/** Where the headings suggest that the first column is not the year it is taken for. */
export function headingWarnings(records: Records, unit: ScenarioUnit, nextYear?: number): string[] {
  const columns = yearColumnsOf(records);
  const [first] = yearsIn(columns);
  const offset = unit === 'levels' ? 1 : 0;
  const isRight =
    first + offset === 1 || first + offset === nextYear || (unit === 'levels' && yearsIn(columns)[1] === 1);
  if (isRight) return [];
  const role =
    unit === 'levels'
      ? 'today’s level'
      : `the rate of ${nextYear ?? 'the twelve months after the valuation date'}`;
  return [
    `“${columns[0].heading}” is taken for ${role}, and each column after it for one more year. If it is not, leave columns out or correct the file.`,
  ];
}

function checkUnbroken(records: Records, columns: readonly YearColumn[], row: number, least: number): void {
  const gap = columns.findIndex(({ values }) => Number.isNaN(values[row]));
  if (gap < 0 || (gap >= least && gap > columns.findLastIndex(({ values }) => !Number.isNaN(values[row]))))
    return;
  throw new InputError(
    `${placeOf(records, row)} has nothing under “${columns[gap].heading}”. A scenario may end early, but it cannot skip a year: fill the cell.`,
  );
}

function ratesBetween(records: Records, levels: readonly YearColumn[]): YearColumn[] {
  for (const { heading, values } of levels) {
    const row = values.findIndex((level) => level <= 0);
    if (row < 0) continue;
    throw new InputError(
      `${placeOf(records, row)} has a level of ${figure(values[row])} under “${heading}”. Levels must be positive. If these are rates, import them as rates.`,
    );
  }
  const [today] = levels;
  const differing = today.values.findIndex((level) => level !== today.values[0]);
  if (differing >= 0) {
    throw new InputError(
      `${placeOf(records, differing)} starts from ${figure(today.values[differing])} and the first scenario from ${figure(today.values[0])}. The first column of levels must be today’s, the same in every row: add it.`,
    );
  }
  return levels.slice(1).map(({ heading, values }, year) => ({
    heading,
    values: values.map((level, row) => level / levels[year].values[row] - 1),
  }));
}

/** Imported scenarios, cut or extended to a number of years. */
export interface ScenarioTable {
  count: number;
  /** Row after row. */
  rates: Float64Array;
  /** By year, the mean rate and the slope of its regression on the first year's. */
  means: Float64Array;
  slopes: Float64Array;
  /** The rows that had to be extended, and the first of them. */
  short?: { count: number; place: string; years: number };
}

const tables = new WeakMap<Records, Map<string, ScenarioTable>>();

export function scenarioTable(
  stored: StoredRecords,
  years: number,
  extension: Layers['extension'],
): ScenarioTable {
  const records = unpack(stored);
  const known = tables.get(records) ?? new Map<string, ScenarioTable>();
  const key = `${years} ${extension}`;
  if (!known.has(key)) tables.set(records, known.set(key, tabulate(records, years, extension)));
  return known.get(key)!;
}

function tabulate(records: Records, years: number, extension: Layers['extension']): ScenarioTable {
  const { count } = records;
  const columns = yearColumnsOf(records).map(({ values }) => values);
  const rates = new Float64Array(count * years);
  const means = new Float64Array(years);
  let short: ScenarioTable['short'];
  for (let row = 0; row < count; row++) {
    let given = 0;
    while (given < columns.length && !Number.isNaN(columns[given][row])) given++;
    if (given < years) (short ??= { count: 0, place: placeOf(records, row), years: given }).count++;
    const later = extension === 'last' ? columns[given - 1][row] : 0;
    for (let year = 0; year < years; year++) {
      rates[row * years + year] = year < given ? columns[year][row] : later;
      means[year] += rates[row * years + year] / count;
    }
  }
  const products = indices(years).map((year) => {
    let total = 0;
    for (let first = 0; first < rates.length; first += years)
      total += (rates[first] - means[0]) * (rates[first + year] - means[year]);
    return total;
  });
  // Where next year is the same in every scenario, it foretells nothing.
  const slopes = Float64Array.from(products, (each) => (products[0] > 1e-24 ? each / products[0] : 0));
  return { count, rates, means, slopes, short };
}

/** A warning that names the first scenario to end before the payments do. */
export function shortfallOf({ short, means }: ScenarioTable, extension: Layers['extension']): string[] {
  if (!short) return [];
  const others = short.count > 1 ? ` ${countOf(short.count, 'scenario')} are too short in all.` : '';
  return [
    `${short.place} covers ${countOf(short.years, 'year')} and the payments run for ${means.length}.${others} Later years take ${extension === 'last' ? 'the scenario’s last rate' : 'a rate of zero'}.`,
  ];
}
