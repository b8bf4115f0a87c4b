import { openFile } from '../../import/open';
import { readRecords } from '../../import/read-records';
import { numberColumn, recordsOf, textColumn } from '../../records/records';
import { referenceRows } from '../../testing/reference';
import { basisOf } from '../basis';
import { observe } from '../observation';
import { experienceOf } from '../schema';

export const DEFAULTS = experienceOf();

/** Rows of start age, end age and cause. */
export const spellsByAge = (rows) =>
  recordsOf('spells.csv', [
    numberColumn(
      'startAge',
      rows.map((row) => row[0]),
    ),
    numberColumn(
      'endAge',
      rows.map((row) => row[1]),
    ),
    textColumn(
      'cause',
      rows.map((row) => row[2] ?? ''),
    ),
  ]);

export const observed = (records, study = {}) => observe(records, { causes: [], ...study }).observation;

/** Through the product's reader. */
export async function recordsIn(text, layout, choices) {
  const { records, error, question } = readRecords(
    await openFile('list.csv', new Blob([text])),
    layout,
    choices,
  );
  if (!records) throw new Error(error ?? question.text);
  return records;
}

/** The entry decrement on imported rows of age, rate and headcount. */
export function basisOn(rows, settings = {}) {
  const crude = { file: 'rates.csv', rows: rows.map(([age, rate, headcount]) => ({ age, rate, headcount })) };
  return basisOf(experienceOf({ entry: { label: 'Entry', crude, ...settings } }), 'entry');
}

/** Rows of age, crude rate, published and exact smoothed rates. */
export const workedRates = (decrement) =>
  referenceRows(`worked-examples/rates-${decrement}.csv`)
    .slice(1)
    .map((row) => row.map(Number));
