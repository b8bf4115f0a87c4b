import { DEFAULT_CHOICES } from '../../development/choices';
import { readRecords } from '../../import/read-records';
import { inputWith } from '../../testing/segments';
import { monthOf } from '../../triangle/calendar';
import { DEFAULT_INFLATION, DEFAULT_LAYERS } from '../schema';
import { scenarioLayout, scenariosFrom } from '../scenarios';
import { sheetsOf } from '../../import/testing/reading';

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
export function recordsIn(text, layout, choices = {}) {
  const { records, error, question } = readRecords(sheetsOf(text), layout, choices);
  if (!records) throw new Error(error ?? `Question: ${JSON.stringify(question)}`);
  return records;
}

export const scenariosIn = (text, unit = 'rates', choices = {}) =>
  scenariosFrom(recordsIn(text, scenarioLayout(unit), choices), unit);

/** The layers that take these paths as they are. */
export function importedLayers(paths, base = 'fixed') {
  const lines = paths.map((path) => path.map((rate) => `${100 * rate}%`).join(','));
  const years = Array.from({ length: Math.max(...paths.map((path) => path.length)) }, (_, year) => year + 1);
  const text = [`scenario,${years.join(',')}`, ...lines.map((line, row) => `s${row},${line}`)].join('\n');
  return { base, source: 'imported', scenarios: scenariosIn(text) };
}
