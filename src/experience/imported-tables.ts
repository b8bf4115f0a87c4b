import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { labelsIn, numbersIn, placeOf, type Records } from '../records/records';
import { MOST_MODEL_POINTS, OLDEST_AGE, type Decrement, type ModelPoint } from './schema';
import { percentage } from './wording';

function agesIn(records: Records): Float64Array {
  const ages = numbersIn(records, 'age');
  const odd = ages.findIndex((age) => !Number.isInteger(age) || age < 0 || age > OLDEST_AGE);
  if (odd >= 0) {
    throw new InputError(
      `${placeOf(records, odd)} has the age ${figure(ages[odd])}. Write a whole age from 0 to ${OLDEST_AGE}.`,
    );
  }
  return ages;
}

function amountsIn(records: Records, key: string, noun: string): Float64Array {
  const values = numbersIn(records, key);
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0)
    throw new InputError(`${placeOf(records, negative)} has a negative ${noun}. Correct it.`);
  return values;
}

/** The rows that have a rate. An empty rate is a missing age. */
function ratesIn(records: Records, key: string): { index: number; age: number; rate: number }[] {
  const [ages, rates] = [agesIn(records), amountsIn(records, key, 'rate')];
  const rows = indices(records.count).map((index) => ({ index, age: ages[index], rate: rates[index] }));
  for (const { index, age, rate } of rows) {
    const first = ages.indexOf(age);
    if (first < index) {
      throw new InputError(
        `${placeOf(records, index)} repeats the age ${age} of ${records.lineNoun} ${records.lines[first]}. Give each age once.`,
      );
    }
    if (rate > 1)
      throw new InputError(
        `${placeOf(records, index)} has a rate of ${percentage(rate)}. Write at most 100%.`,
      );
  }
  const known = rows.filter(({ rate }) => !Number.isNaN(rate));
  if (known.length === 0)
    throw new InputError(`${records.file} has no rate. Choose the column that holds them.`);
  return known;
}

export function crudeTableOf(records: Records): NonNullable<Decrement['crude']> {
  const rows = ratesIn(records, 'crude');
  const headcounts = amountsIn(records, 'headcount', 'headcount');
  const uncounted = rows.filter(({ index }) => Number.isNaN(headcounts[index]));
  if (uncounted.length > 0 && uncounted.length < rows.length) {
    throw new InputError(
      `${placeOf(records, uncounted[0].index)} has a rate but no headcount. Give one at every age, or at none.`,
    );
  }
  return {
    file: records.file,
    rows: rows.map(({ index, ...row }) =>
      uncounted.length > 0 ? row : { ...row, headcount: headcounts[index] },
    ),
  };
}

export function finalRatesOf(records: Records): NonNullable<Decrement['final']> {
  const { levels, codes } = labelsIn(records, 'basis');
  return {
    file: records.file,
    rows: ratesIn(records, 'retained').map(({ index, ...row }) =>
      codes[index] < 0 ? row : { ...row, basis: levels[codes[index]] },
    ),
  };
}

export function modelPointsOf(records: Records): ModelPoint[] {
  if (records.count > MOST_MODEL_POINTS) {
    throw new InputError(
      `${records.file} has ${countOf(records.count, 'model point')} and the most is ${figure(MOST_MODEL_POINTS)}. Group them, or import them as member records.`,
    );
  }
  const ages = agesIn(records);
  const counts = amountsIn(records, 'count', 'number of members');
  const costs = amountsIn(records, 'cost', 'cost');
  const premiums = amountsIn(records, 'premium', 'premium');
  return Array.from(ages, (age, at) => ({ age, count: counts[at], cost: costs[at], premium: premiums[at] }));
}
