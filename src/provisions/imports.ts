import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { dayFromIso } from '../records/day';
import type { RecordLayout } from '../records/layout';
import { columnOf, numbersIn, placeOf, type Records } from '../records/records';
import { lifeTableFault } from './annuities';
import { checkedCurve, DOUBTFUL_RATE, rateFault, termFault } from './curve';
import type { Inputs } from './schema';

const COMPLETE = { required: true, filled: true };

/** Two columns, or EIOPA's workbook: a column a currency, with the rows of its parameters above the rates. */
export const CURVE: RecordLayout = {
  noun: 'spot rates',
  preamble: true,
  sheets: ['RFR_spot_no_VA'],
  fields: [
    {
      key: 'term',
      label: 'Term in years',
      type: 'number',
      position: 0,
      headings: ['maturity', 'tenor', 'years', 'year', 'maturite', 'echeance', 'laufzeit', 'main menu'],
      ...COMPLETE,
    },
    {
      key: 'rate',
      label: 'Spot rate',
      type: 'rate',
      position: 1,
      usualMost: DOUBTFUL_RATE,
      headings: ['spot', 'taux', 'taux zero coupon', 'zins', 'euro', 'eur'],
      ...COMPLETE,
    },
  ],
};

export const CONTRACTS: RecordLayout = {
  noun: 'contracts',
  fields: [
    {
      key: 'id',
      label: 'Contract',
      type: 'text',
      headings: ['policy', 'contrat', 'police', 'vertrag', 'number'],
    },
    {
      key: 'premium',
      label: 'Premium',
      type: 'number',
      headings: ['written premium', 'prime', 'prime emise', 'cotisation', 'pramie', 'beitrag'],
      ...COMPLETE,
    },
    {
      key: 'first',
      label: 'First day covered',
      type: 'date',
      headings: ['start', 'start date', 'inception', 'from', 'date d effet', 'effet', 'debut', 'beginn'],
      ...COMPLETE,
    },
    {
      key: 'last',
      label: 'Last day covered',
      type: 'date',
      headings: ['end', 'end date', 'expiry', 'to', 'date de fin', 'fin', 'ende'],
      ...COMPLETE,
    },
  ],
};

const AGE = { key: 'age', label: 'Age', type: 'number' as const, headings: ['x', 'alter'], ...COMPLETE };

export const ANNUITANTS: RecordLayout = {
  noun: 'annuitants',
  fields: [
    AGE,
    {
      key: 'amount',
      label: 'Yearly amount',
      type: 'number',
      headings: ['annuity', 'rente', 'montant', 'arrerage'],
      ...COMPLETE,
    },
    { key: 'term', label: 'Term', type: 'number', headings: ['payments', 'duree', 'laufzeit'] },
  ],
};

export const LIFE_TABLE: RecordLayout = {
  noun: 'ages and survivors',
  fields: [
    AGE,
    {
      key: 'survivors',
      label: 'Survivors',
      type: 'number',
      headings: ['lx', 'l x', 'survivants', 'uberlebende'],
      ...COMPLETE,
    },
  ],
};

/** As editable rows, null where a cell is empty. */
function rowsIn<Key extends string>(records: Records, ...keys: Key[]): Record<Key, number | null>[] {
  const columns = keys.map((key) => [key, numbersIn(records, key)] as const);
  return indices(records.count).map(
    (index) =>
      Object.fromEntries(
        columns.map(([key, values]) => [key, Number.isNaN(values[index]) ? null : values[index]]),
      ) as Record<Key, number | null>,
  );
}

/** The curve is named after its file and column, and dated from the file's name where that has a date. */
export function curveIn(records: Records): Inputs<'curve'> {
  const [terms, rates] = [numbersIn(records, 'term'), numbersIn(records, 'rate')];
  const { heading } = columnOf(records, 'term')!;
  if (/month|mois|monat|days|jours|tage/i.test(heading))
    throw new InputError(`The terms are headed “${heading}”. Give them in years, as 0.5 for six months.`);
  terms.forEach((term, index) => {
    const fault = termFault(term, terms[index - 1]) ?? rateFault(rates[index]);
    if (fault) throw new InputError(`${placeOf(records, index)}: ${fault}`);
  });
  const date = /(?<!\d)(20\d\d)[-_]?(\d\d)[-_]?(\d\d)(?!\d)/.exec(records.file)?.slice(1).join('-');
  return {
    name: `${records.file} (${columnOf(records, 'rate')!.heading})`,
    ...(date && dayFromIso(date) !== undefined && { date }),
    points: rowsIn(records, 'term', 'rate'),
  };
}

/** Doubts about a file's curve. `today` is the date that it takes when its name gives none. */
export function curveWarnings(records: Records, today?: string): string[] {
  const curve = curveIn(records);
  const dating = curve.date
    ? curve.date !== today &&
      `The file’s name dates the curve ${curve.date}, and the valuation date is ${today}.`
    : `The curve is taken to be of the valuation date, ${today}. If it is not, change its date on the Discounting tab.`;
  return [...checkedCurve(curve).warnings, ...(today && dating ? [dating] : [])];
}

export function lifeTableIn(records: Records): Inputs<'annuities'>['table'] {
  const table = rowsIn(records, 'age', 'survivors');
  const wrong = lifeTableFault(table.map(({ age, survivors }) => ({ age: age!, survivors: survivors! })));
  if (wrong) throw new InputError(`${placeOf(records, wrong.index)}: ${wrong.fault}`);
  return table;
}

/** They stay editable rows of the project, which is not the place for a whole pension book. */
const MOST_ANNUITANTS = 20_000;

export function annuitantsIn(records: Records): Inputs<'annuities'>['annuitants'] {
  if (records.count > MOST_ANNUITANTS)
    throw new InputError(
      `The limit is ${MOST_ANNUITANTS.toLocaleString('en-GB')} annuitants. Add up those of the same age and term.`,
    );
  return rowsIn(records, 'age', 'amount', 'term');
}
