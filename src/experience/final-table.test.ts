import { describe, expect, test } from 'vitest';
import { aboutRates } from '../exhibits/experience/about';
import { finalTable } from '../exhibits/experience/final-table';
import { exhibitCsv } from '../exhibits/export';
import { DEFAULT_UNITS } from '../project/project';
import { expectClose } from '../testing/close';
import { finalTableOf, rateAt } from './final-table';
import { crudeTableOf, finalRatesOf, modelPointsOf } from './imported-tables';
import { CRUDE_RATES, FINAL_RATES, MODEL_POINTS } from './layouts';
import { basisOn, recordsIn } from './testing/studies';

const ROWS = [
  [40, 0.9],
  [41, 0.1],
  [42, 0.2],
  [45, 0.5],
  [46, 0.6],
];
const SETTINGS = {
  smoothing: { method: 'moving-average', halfWidth: 0, firstAge: 41 },
  overrides: [{ age: 48, rate: 1, comment: '=Retirement; all leave' }],
};

describe('a final table', () => {
  test('interpolates inside, holds the nearest rate outside, and takes overrides', () => {
    const table = finalTableOf(basisOn(ROWS, SETTINGS));
    expectClose(
      table.rates.map(({ retained }) => retained),
      [0.1, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.6, 1],
    );
    expect(table.rates.map(({ how }) => how[0]).join('')).toBe('hssiissho');
    expect(table.warnings).toEqual(['Entry: the nearest rate is held at ages 40 and 47.']);
    expect([rateAt(table, 18), rateAt(table, 90)]).toEqual([0.1, 1]);
  });

  test('clips a smoothed rate below nil, and says so', () => {
    const { rates, warnings } = finalTableOf(
      basisOn(
        [
          [40, 0],
          [41, 0],
          [42, 0.6],
        ],
        { smoothing: { strength: 1e6 } },
      ),
    );
    expectClose(rates[0].smoothed, -0.1, { absolute: 1e-6 });
    expect(rates[0]).toMatchObject({ retained: 0, how: 'clipped' });
    expect(warnings[0]).toContain('outside 0 to 100% at age 40');
  });

  test.each(['en-GB', 'fr-FR'])(
    'comes back from its %s export with every digit and its settings',
    async (locale) => {
      const table = finalTableOf(
        basisOn(ROWS, { overrides: [{ age: 48, rate: 1, comment: 'All retire; "by rule"' }] }),
      );
      const csv = exhibitCsv(finalTable(table, aboutRates('Entry', table, { ...DEFAULT_UNITS, locale })));
      const back = finalTableOf(basisOn(ROWS, { final: finalRatesOf(await recordsIn(csv, FINAL_RATES)) }));
      const kept = ({ rates }) => rates.map(({ age, retained, basis }) => ({ age, retained, basis }));
      expect(kept(back)).toEqual(kept(table));
      expect(back.rates[0].basis).toBe('Whittaker-Henderson, order 2, h = 10, equal weights, ages 40 to 46');
      expect(crudeTableOf(await recordsIn(csv, CRUDE_RATES)).rows).toEqual(
        ROWS.map(([age, rate]) => ({ age, rate })),
      );
    },
  );
});

describe('an imported table', () => {
  test.each([
    ['40,0.1,5\n40,0.2,5', 'Line 3 of list.csv repeats the age 40 of line 2'],
    ['40,0.1,5\n40.5,0.2,5', 'Line 3 of list.csv has the age 40.5'],
    ['40,0.1,5\n41,-0.2,5', 'Line 3 of list.csv has a negative rate'],
    ['40,10%,5\n41,120%,5', 'Line 3 of list.csv has a rate of 120%'],
    ['40,0.1,5\n41,0.2,', 'Line 3 of list.csv has a rate but no headcount'],
    ['40,4.7,5\n41,5.1,5', 'Which rate is 5.1'],
  ])('names what is wrong with %j', async (lines, message) => {
    await expect(recordsIn(`age,rate,headcount\n${lines}`, CRUDE_RATES).then(crudeTableOf)).rejects.toThrow(
      message,
    );
  });

  test('of model points is read by its headings', async () => {
    const records = await recordsIn('premium,age,members,cost of a claim\n2400,45,12,30000', MODEL_POINTS);
    expect(modelPointsOf(records)).toEqual([{ age: 45, count: 12, cost: 30_000, premium: 2400 }]);
  });
});
