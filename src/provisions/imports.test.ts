import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { openFile } from '../import/open';
import { readRecords } from '../import/read-records';
import { annuitantsIn, ANNUITANTS, CONTRACTS, CURVE, curveIn, LIFE_TABLE, lifeTableIn } from './imports';
import { table } from './testing/lines';

const read = async (content, layout, choices = {}, name = 'list.csv') =>
  readRecords(await openFile(name, new Blob([content])), layout, choices);

/** The published layout, with invented rates. */
const EIOPA = [
  [],
  ['', 'Main menu', 'Euro', 'Switzerland', 'Turkey'],
  ['', '', 'EUR_31_12_2021_SWP_LLP_20_EXT_40_UFR_3.6', 'CH_31_12_2021_SWP_LLP_25', 'TR_31_12_2021_GOV_LLP_9'],
  ['', 'Coupon_freq', 1, 1, 0],
  ['', 'LLP', 20, 25, 9],
  ['', 'Convergence', 40, 40, 51],
  ['', 'UFR', 3.6, 2.6, 5.5],
  ['', 'alpha', 0.13, 0.12, 0.17],
  ['', 'CRA', 10, 10, 10],
  ['', 'VA', '', '', ''],
  ['', 1, -0.00585, -0.007, 0.24],
  ['', 2, -0.00395, -0.005, 0.25],
];

describe('a curve', () => {
  it('is read from EIOPA’s workbook, without volatility adjustment, in Euro or another currency', async () => {
    const book = utils.book_new();
    const adjusted = EIOPA.with(10, ['', 1, 0, 0, 0]);
    for (const [name, rows] of [
      ['Main_Menu', [['Menu']]],
      ['RFR_spot_with_VA', adjusted],
      ['RFR_spot_no_VA', EIOPA],
    ])
      utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    const bytes = write(book, { type: 'array', bookType: 'xlsx' });
    const curve = async (choices) =>
      curveIn((await read(bytes, CURVE, choices, 'EIOPA_RFR_20211231_Term_Structures.xlsx')).records);
    expect(await curve({})).toEqual({
      name: 'EIOPA_RFR_20211231_Term_Structures.xlsx (Euro)',
      date: '2021-12-31',
      points: table('term rate', [1, -0.00585], [2, -0.00395]),
    });
    expect((await curve({ fields: { Switzerland: 'rate' } })).points[0].rate).toBe(-0.007);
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
