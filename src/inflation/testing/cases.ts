import { DEFAULT_CHOICES } from '../../development/choices';
import { openFile } from '../../import/open';
import { readRecords } from '../../import/read-records';
import { numberColumn, recordsOf } from '../../records/records';
import { inputWith } from '../../testing/segments';
import { monthOf } from '../../triangle/calendar';
import { cumulate } from '../../triangle/triangle';
import { DEFAULT_INFLATION, DEFAULT_LAYERS } from '../schema';
import { scenariosFrom } from '../scenarios';

/** On the first of the triangles, which are given by measure. `frame` takes what `segmentOf` does. */
export function caseOf(
  triangles,
  layers = {},
  { frame = {}, choices = {}, paidChoices = {}, index, ...settings } = {},
) {
  return {
    ...inputWith(triangles, { choices, ...frame }),
    paidChoices: { ...DEFAULT_CHOICES, ...paidChoices },
    index,
    settings: { ...DEFAULT_INFLATION, layers: { ...DEFAULT_LAYERS, ...layers }, ...settings },
  };
}

/** From January 2001, where test triangles start. */
export const priceIndexOf = (levels, months = 12, rest = {}) => ({
  name: 'Prices',
  source: 'test',
  start: monthOf(2001, 1),
  months,
  levels,
  ...rest,
});

/** A CSV file's records, through the product's reader. */
export async function recordsIn(text, layout, choices = {}) {
  const { records, error, question } = readRecords(
    await openFile('test.csv', new Blob([text])),
    layout,
    choices,
  );
  if (!records) throw new Error(error ?? `Question: ${JSON.stringify(question)}`);
  return records;
}

/** The layers that take these paths of rates as they are. A short path ends early. */
export function importedLayers(paths, base = 'fixed') {
  const years = Math.max(...paths.map((path) => path.length));
  const columns = Array.from({ length: years }, (_, year) =>
    numberColumn(
      `${year + 1}`,
      paths.map((path) => path[year] ?? NaN),
    ),
  );
  return { base, source: 'imported', scenarios: scenariosFrom(recordsOf('paths.csv', columns), 'rates') };
}

/** Origins of growing size that pay by one pattern, at each diagonal's prices. */
export const noiseless = (prices) =>
  prices.map((_, origin) =>
    cumulate(prices.slice(origin).map((price, age) => ((100 + 9 * origin) * price) / (1 + age))),
  );
