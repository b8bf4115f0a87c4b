import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { openFile } from '../import/open';
import { readRecords } from '../import/read-records';
import { indices } from '../numerics/statistics';
import {
  annuitantsIn,
  ANNUITANTS,
  CONTRACTS,
  CURVE,
  curveIn,
  curveWarnings,
  LIFE_TABLE,
  lifeTableIn,
} from './imports';
import { table } from './testing/lines';

const read = async (content, layout, choices = {}, name = 'list.csv') =>
  readRecords(await openFile(name, new Blob([content])), layout, choices);

const AREAS = [
  ['Euro', 'EUR'],
  ['Austria', 'AT'],
  ['Czech Republic', 'CZ'],
  ['France', 'FR'],
  ['Switzerland', 'CH'],
  ['Turkey', 'TR'],
  ['United States', 'US'],
];
const TERMS = indices(150).map((row) => row + 1);
const rateAt = (term, area) =>
  (area === 5 ? 24_000 + term : -775 + 190 * Math.min(term, 20) - 7 * area) / 1e5;
const pointsOf = (area) => TERMS.map((term) => ({ term, rate: rateAt(term, area) }));

/** EIOPA's layout with invented rates: names in row 2, codes in 3, parameters in 4 to 10, and terms in B11:B160. */
function eiopaRows(added = 0, adjustment = null) {
  const parameters = {
    Coupon_freq: 1,
    LLP: 20,
    Convergence: 40,
    UFR: 3.6,
    alpha: 0.13,
    CRA: 10,
    VA: adjustment,
  };
  return [
    [],
    [null, 'Main menu', ...AREAS.map(([name]) => name)],
    [null, null, ...AREAS.map(([, code]) => `${code}_31_12_2021_SWP_LLP_20_EXT_40_UFR_3.60`)],
    ...Object.entries(parameters).map(([name, value]) => [null, name, ...AREAS.map(() => value)]),
    ...TERMS.map((term) => [null, term, ...AREAS.map((_, area) => rateAt(term, area) + added)]),
  ];
}

function eiopaWorkbook() {
  const book = utils.book_new();
  for (const [name, rows] of [
    ['Main_Menu', [['Menu']]],
    ['RFR_spot_with_VA', eiopaRows(0.0003, 3)],
    ['RFR_spot_no_VA', eiopaRows()],
    ['Spot_NO_VA_shock_UP', eiopaRows(0.01)],
    ['Spot_NO_VA_shock_DOWN', eiopaRows(-0.01)],
  ]) {
    const sheet = utils.aoa_to_sheet(rows);
    for (const term of TERMS)
      AREAS.forEach((_, area) => {
        const cell = sheet[utils.encode_cell({ r: 9 + term, c: 2 + area })];
        if (cell) cell.z = '0.000%';
      });
    utils.book_append_sheet(book, sheet, name);
  }
  return book;
}

const EIOPA = eiopaRows().slice(0, 12);

describe('a curve', () => {
  it('is read from EIOPA’s workbook, without volatility adjustment, in Euro or another currency', async () => {
    const bytes = write(eiopaWorkbook(), { type: 'array', bookType: 'xlsx' });
    const curve = async (choices) =>
      curveIn((await read(bytes, CURVE, choices, 'EIOPA_RFR_20211231_Term_Structures.xlsx')).records);
    expect(await curve({})).toEqual({
      name: 'EIOPA_RFR_20211231_Term_Structures.xlsx (Euro)',
      date: '2021-12-31',
      points: pointsOf(0),
    });
    expect((await curve({ fields: { Switzerland: 'rate' } })).points).toEqual(pointsOf(4));
    expect((await curve({ sheet: 'RFR_spot_with_VA' })).points[0].rate).toBeCloseTo(-0.00555, 12);
  });

  it.each([
    ['copied as it shows', '\t', '.'],
    ['saved by a French Excel', ';', ','],
  ])('is read from that sheet %s', async (_, separator, decimal) => {
    const text = utils.sheet_to_csv(eiopaWorkbook().Sheets.RFR_spot_no_VA, { FS: separator });
    expect(text).toContain('-0.585%');
    const { records } = await read(text.replaceAll('.', decimal), CURVE);
    expect(curveIn(records).points).toEqual(
      pointsOf(0).map(({ term, rate }) => ({ term, rate: expect.closeTo(rate, 12) })),
    );
  });

  it('says which date it takes, unless its name gives the valuation date', async () => {
    const warningsOf = async (name, today) =>
      curveWarnings((await read('term,rate\n1,0.02\n2,0.03', CURVE, {}, name)).records, today).join();
    expect(await warningsOf('curve.csv', '2022-12-31')).toMatch(
      /taken to be of the valuation date, 2022-12-31/,
    );
    expect(await warningsOf('rfr_20211231.csv', '2022-12-31')).toMatch(/dates the curve 2021-12-31/);
    expect(await warningsOf('rfr_20221231.csv', '2022-12-31')).toBe('');
    expect(await warningsOf('curve.csv', undefined)).toBe('');
  });

  it.each([
    ['that sheet as CSV', EIOPA.map((row) => row.join(',')).join('\n')],
    [
      'that sheet with no heading over the terms',
      EIOPA.map((row) => row.join(','))
        .join('\n')
        .replace('Main menu', ''),
    ],
    ['a French file', 'Maturité;Taux\n1;-0,585 %\n2;-0,395 %'],
    ['two bare columns', '1\t-0.00585\n2\t-0.00395'],
  ])('is read from %s', async (_, text) => {
    expect(curveIn((await read(text, CURVE)).records).points).toEqual(
      table('term rate', [1, -0.00585], [2, -0.00395]),
    );
  });

  it('is refused with terms in months', async () => {
    const { records } = await read('Maturity (months),rate\n6,0.01\n12,0.02', CURVE);
    expect(() => curveIn(records)).toThrow(/Give them in years/);
  });

  it('in per cent gets a question, and is refused as fractions with its line', async () => {
    expect((await read('term,rate\n1,0.06\n2,0.43', CURVE)).question.text).toMatch(/0\.43 \(line 3/);
    const { records } = await read('term,rate\n1,0.9\n2,2.5', CURVE, { rates: 'fraction' });
    expect(() => curveIn(records)).toThrow(/Line 3 of list.csv: the rate is 250%/);
  });
});

it('names the line where a life table rises', async () => {
  const { records } = await read('x,lx\n0,1000\n1,990\n2,995', LIFE_TABLE);
  expect(() => lifeTableIn(records)).toThrow(/Line 4 of list.csv: survivors rise/);
});

it('reads annuitants and contracts under French headings', async () => {
  expect(annuitantsIn((await read('Âge;Rente;Durée\n54;1 200,50;\n12;600;13', ANNUITANTS)).records)).toEqual(
    table('age amount term', [54, 1200.5, null], [12, 600, 13]),
  );
  const { columns } = await read(
    'Police;Date de fin;Date d’effet;Prime\nA;31/03/2025;01/04/2024;12,5',
    CONTRACTS,
  );
  expect(columns.map(({ role }) => role)).toEqual(['id', 'last', 'first', 'premium']);
});
