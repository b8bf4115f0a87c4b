import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valuationLabel } from '../triangle/frame';
import { faultIn, lines, reading, segmentIn, segmentsIn, shown } from './testing/reading';

const CLEAN = lines(
  'origin,development,paid / 2022,1,100 / 2022,2,150 / 2022,3,165 / 2023,1,120 / 2023,2,180 / 2024,1,130',
);
const CELLS = [
  [2022, 1, 100],
  [2022, 2, 150],
  [2022, 3, 165],
  [2023, 1, 120],
  [2023, 2, 180],
  [2024, 1, 130],
];
const written = (head, write) => [head, ...CELLS.map((cell) => write(...cell))].join('\n');
const incremental = { basis: 'incremental' };

describe('a long table gives the same segment as the clean one', () => {
  it.each(
    Object.entries({
      'ages from 0': written('AY,Lag,Paid Loss', (year, age, paid) => `${year},${age - 1},${paid}`),
      'months, in another order': written(
        'Montant;Délai (mois);Survenance',
        (year, age, paid) => `${paid};${12 * age};${year}`,
      ),
      'German headings': written('Schadenjahr;Abwicklungsjahr;Zahlungen', (...cell) => cell.join(';')),
      'valuation dates': written(
        'origin,valuation,paid',
        (year, age, paid) => `${year},31.12.${year + age - 1},${paid}`,
      ),
      'calendar years as development': written(
        'origin,development,value',
        (year, age, paid) => `${year},${year + age - 1},${paid}`,
      ),
      'timestamps for periods': written(
        'origin,valuation,paid',
        (year, age, paid) => `${year}-01-01,${year + age - 1}-12-31 23:59:59.999999999,${paid}`,
      ),
      'valuations on New Year’s Day': written(
        'origin,as at,paid',
        (year, age, paid) => `${year},${year + age}-01-01,${paid}`,
      ),
      'amounts to date': written('origin,dev,Paid to date', (...cell) => cell.join()),
      'no headings': written('', (...cell) => cell.join()),
      'a row number and a remark': written(
        ',origin,dev,paid,remark',
        (...cell) => `${cell[2]},${cell.join()},ok`,
      ),
      'a total': `${CLEAN}\nTotal,,845\n\nExported,2025-01-15`,
      'a total of every column': `${written('note,origin,dev,paid', (...cell) => `x,${cell.join()}`)}\nTotal,12136,10,845`,
      'the headings repeated': CLEAN.replace('2023,1', 'origin,development,paid\n2023,1'),
      'origins written once': lines(
        'origin,development,paid / 2022,1,100 / ,2,150 / ,3,165 / 2023,1,120 / ,2,180 / 2024,1,130',
      ),
      'future cells': `${CLEAN}\n2023,3,0\n2024,2,\n2024,3,NA`,
      'any row order': [CLEAN.split('\n')[0], ...CLEAN.split('\n').slice(1).reverse()].join('\n'),
    }),
  )('with %s', async (_, text) => {
    const segment = await segmentIn(text);
    expect(segment).toEqual(await segmentIn(CLEAN));
    expect(shown(segment)).toBe('100 150 165 / 120 180 / 130');
  });
});

describe('a cell with no row', () => {
  const text = lines(
    'origin,lag,paid / 2021,1,100 / 2021,3,30 / 2021,4,10 / 2022,1,110 / 2022,3,33 / 2023,1,120 / 2024,1,130',
  );

  it('is 0 among increments', async () => {
    expect(shown(await segmentIn(text, incremental))).toBe('100 0 30 10 / 110 0 33 / 120 0 / 130');
    expect(
      shown(await segmentIn(text.replace('2023,1,120\n', '').replace('2021,4,10\n', ''), incremental)),
    ).toBe('100 0 30 0 / 110 0 33 / 0 0 / 130');
  });

  it('is unknown among cumulative amounts', async () => {
    expect(shown(await segmentIn(text))).toBe('100 _ 30 10 / 110 _ 33 / 120 _ / 130');
  });

  it('leaves one diagonal with its true ages', async () => {
    const segment = await segmentIn(
      lines('origin,valuation,paid / 2022,2024,160 / 2023,2024,150 / 2024,2024,90'),
    );
    expect([shown(segment), valuationLabel(segment.frame), segment.frame.firstAge]).toEqual([
      '_ _ 160 / _ 150 / 90',
      '2024-12-31',
      12,
    ]);
  });
});

describe('segments', () => {
  const both = ['Motor', 'Home'].flatMap((name, index) =>
    CELLS.map(([year, age, paid]) => `${name},${year},${age},${paid + index},${2 * paid},${year - 2000}`),
  );
  const text = ['segment,origin,development,paid,incurred,premium', ...both].join('\n');

  it('have their measures and one premium an origin', async () => {
    const [motor, home] = await segmentsIn(text);
    expect([motor.name, shown(motor, 'incurred'), home.name, shown(home)]).toEqual([
      'Motor',
      '200 300 330 / 240 360 / 260',
      'Home',
      '101 151 166 / 121 181 / 131',
    ]);
    expect(home.series).toEqual([{ name: 'premium', values: [22, 23, 24] }]);
    expect(await segmentsIn(text.replace('segment', 'Desk').replace('Home,2023,1', 'home ,2023,1'))).toEqual([
      motor,
      home,
    ]);
  });

  it('are summed when their column is ignored, and a sum with a part missing is unknown', async () => {
    const summed = await segmentIn(text.replace(/Home,2022,2.*\n/, ''), { columns: { segment: 'ignore' } });
    expect([shown(summed), summed.series[0].values]).toEqual(['201 _ 331 / 241 361 / 261', [44, 46, 48]]);
  });

  it.each([
    ['Home,2023,1,121', 'Home,2023,1,x', /Line 11, column 4 holds "x"/],
    ['Home,2023,1,', 'Home,2023,one,', /Line 11 has "one" under development/],
    ['Home,2023,1,', 'Home,soon,1,', /Line 11 has the origin "soon"/],
    ['Home,2023,1,121,', 'Home,2023,1,', /Line 11 has 5 fields/],
    ['Home,2023,1,', 'Home,2023,2,', /Line 11 and line 12 both give origin 2023, age 24/],
  ])('fail alone: %s to %s', async (good, bad, message) => {
    const { segments } = await reading(text.replace(good, bad));
    expect(shown(segments[0])).toBe('100 150 165 / 120 180 / 130');
    expect(segments[1]).toEqual({ name: 'Home', error: expect.stringMatching(message) });
  });

  it.each([{}, incremental])('keep their own dates when each is a whole triangle: %j', async (choices) => {
    const rows = [
      ['A', 0],
      ['B', 30],
      ['C', 2021],
    ].flatMap(([name, back]) => CELLS.map(([year, age, paid]) => [name, year - back, age, paid]));
    const segments = await segmentsIn(['line,origin,dev,paid', ...rows].join('\n'), choices);
    expect(segments.map(({ frame }) => valuationLabel(frame))).toEqual([
      '2024-12-31',
      '1994-12-31',
      'end of period 3 (undated)',
    ]);
  });

  it('take their measures from the headings of the public databases', async () => {
    const head =
      'AccidentYear,DevelopmentYear,DevelopmentLag,BulkLoss,Reported claims,CumPaidLoss,EarnedPremNet';
    const { triangles, series } = await segmentIn(
      lines(`${head} / 1996,1996,1,3,9,1,20 / 1996,1997,2,1,9,4,20 / 1997,1997,1,2,8,2,21`),
    );
    expect([triangles.map(({ measure }) => measure), series]).toEqual([
      ['paid', 'incurred', 'bulk_loss'],
      [{ name: 'premium', values: [20, 21] }],
    ]);
  });

  it('share the valuation date of a list of movements', async () => {
    const [, quiet] = await segmentsIn(
      lines('line,origin,lag,paid / A,2022,1,5 / A,2024,1,6 / B,2022,1,7'),
      incremental,
    );
    expect(shown(quiet)).toBe('7 0 0');
  });
});

describe('transactions', () => {
  const fiscal = lines('accident,paid on,amount / 2023-05-15,2023-07-10,100 / 2023-07-02,2024-06-30,50');

  it('are summed into financial years', async () => {
    const segment = await segmentIn(fiscal, { yearEnd: 6 });
    expect([segment.frame.origins, shown(segment), segment.triangles[0].basis]).toEqual([
      ['FY2023', 'FY2024'],
      '0 100 / 50',
      'incremental',
    ]);
  });

  it('count an empty amount as 0 and an unknown one as unknown, and say so', async () => {
    for (const [amount, rows] of [
      ['', '7'],
      ['n/a', '_'],
    ]) {
      const { segments, notices } = await reading(
        lines(
          `id,accident date,payment date,amount / a,2024-11-30,2024-12-31,${amount} / b,2024-09-12,2024-12-08,7`,
        ),
      );
      expect([shown(segments[0]), notices[0].text]).toEqual([rows, expect.stringContaining('line 2')]);
    }
  });

  it('say when they end inside a period', async () => {
    const { segments, notices } = await reading(fiscal);
    expect([shown(segments[0]), valuationLabel(segments[0].frame), notices[0].remedy.flag]).toEqual([
      '100 50',
      '2024-06-30',
      '--valuation 2024-12-31',
    ]);
  });

  it('keep later payments out of a short diagonal', async () => {
    const text = lines(
      'loss date,payment date,paid / 2023-02-11,2023-03-05,1 / 2023-02-11,2023-09-05,10 / 2023-02-11,2024-12-31,100',
    );
    expect(shown(await segmentIn(text, { valuation: '2023-06-30' }))).toBe('1 110');
  });

  it('give the cells that a direct sum gives, at any grain and year end', async () => {
    const payments = fc.array(fc.tuple(fc.nat(59), fc.nat(20), fc.integer({ min: -500, max: 5000 })), {
      minLength: 1,
      maxLength: 40,
    });
    const date = (month) => `${2020 + Math.floor(month / 12)}-${(month % 12) + 1}-17`;
    const grains = fc.constantFrom(['month', 1], ['quarter', 3], ['half-year', 6], ['year', 12]);
    const check = async (rows, [grain, months], yearEnd) => {
      const text = [
        'accident date,payment date,amount',
        ...rows.map(([month, lag, paid]) => [date(month), date(month + lag), paid]),
      ].join('\n');
      const { triangles } = await segmentIn(text, { grain, yearEnd, valuation: '2026-12-31' });
      const period = (month) => Math.floor((month - yearEnd) / months);
      const first = Math.min(...rows.map(([month]) => period(month)));
      const expected = triangles[0].rows.map((row) => row.map(() => 0));
      for (const [month, lag, paid] of rows)
        expected[period(month) - first][period(month + lag) - period(month)] += paid;
      expect(triangles[0].rows).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(payments, grains, fc.integer({ min: 1, max: 12 }), check), {
      seed: 20261220,
      numRuns: 80,
    });
  });

  it('carry each claim’s case reserve forward', async () => {
    const segment = await segmentIn(
      lines(
        'claimId,accidentDate,date,payment,caseReserve / a,2022-03-15,2022-04-02,10,90 / b,2022-05-15,2022-06-02,0,50 / a,2022-03-15,2024-12-02,70,0 / b,2022-05-15,2023-06-02,5,',
      ),
    );
    expect([shown(segment, 'paid'), shown(segment, 'case')]).toEqual(['10 5 70', '140 140 50']);
  });

  it('are split into measures by a column of types', async () => {
    const segment = await segmentIn(
      lines(
        'date de survenance;date de règlement;nature;montant / 15/03/2023;20/12/2023;Règlement;1 000,5 / 15/03/2023;20/12/2024;Recours;(200)',
      ),
    );
    expect([shown(segment, 'paid'), shown(segment, 'recoveries')]).toEqual(['1000.5 0', '0 -200']);
  });

  it('are split by type even where one type is unknown to us', async () => {
    const rows = ['Payment,1', 'Reserve change,-2', 'Fee,4'].map((row) => `2024-03-15,2024-12-20,${row}`);
    const { triangles } = await segmentIn(['loss date,transaction date,type,amount', ...rows].join('\n'));
    expect(triangles.map(({ measure, rows }) => `${measure} ${rows[0][0]}`)).toEqual([
      'paid 1',
      'case -2',
      'fee 4',
    ]);
  });

  it('are not snapshots, which leave the years between them unknown', async () => {
    const text = lines(
      'claim,loss date,valuation date,paid / a,2022-03-15,2023-12-31,10 / a,2022-03-15,2024-12-31,15 / b,2022-07-15,2023-12-31,4 / c,2024-07-15,2024-12-31,2',
    );
    expect(shown(await segmentIn(text))).toBe('_ 14 19 / 0 0 / 2');
  });

  it.each([
    ['2023-05-15,2023-04-30,1', /Line 4 is dated "2023-04-30", before its origin/],
    ['2023-02-30,2023-04-30,1', /Line 4 has the origin "2023-02-30", which is not a date/],
    ['1900-01-01,2023-04-30,1', /Line 4 has the origin "1900-01-01", 123 years from any other/],
    ['2023-05-15,,1', /Line 4 has nothing under paid on/],
  ])('refuse %s', async (row, message) => expect(await faultIn(`${fiscal}\n${row}`)).toMatch(message));

  it('ask about a stray last date, and then refuse one that is absurd', async () => {
    const text = `${fiscal}\n2023-05-15,9999-12-31,1`;
    const { question } = await reading(text);
    expect(question.text).toMatch(/Line 4 falls [\d,]+ months after/);
    expect(await faultIn(text, question.options[1].choices)).toMatch(
      /limit is 600. Look for a stray date at line 4/,
    );
  });
});

describe('a question', () => {
  it.each([
    ['accident,paid on,amount / 03/04/2024,30/12/2024,1', '--dates dmy'],
    ['origin,dev,gross,ceded / 2023,1,10,1 / 2023,2,15,2 / 2024,1,12,3', '--column gross=paid'],
    [
      'id,when,settled,sum / 1,2023-05-15,2023-07-10,100 / 2,2023-07-02,2024-12-30,50',
      '--column settled=development',
    ],
    ['origin,step,paid / 2023,1,10 / 2023,2,15 / 2024,1,12', '--column step=development'],
    [
      'origin,payment year,paid / 2022,2022,1 / 2022,2023,2 / 2022,2024,3 / 2023,2023,1 / 2023,2024,2',
      '--cumulative',
    ],
    [
      'origin,valuation,paid / 2022,2022,9 / 2022,2023,2 / 2022,2024,1 / 2023,2023,8 / 2023,2024,2',
      '--cumulative',
    ],
    [
      'origin,valuation,paid / FY2023,2023-06-30,1 / FY2023,2024-06-30,2 / FY2024,2024-06-30,1',
      '--year-end 6',
    ],
  ])('is asked of %s, and its answer settles it', async (text, flag) => {
    const [first] = (await reading(lines(text))).question.options;
    expect(first.flag).toBe(flag);
    await segmentIn(lines(text), first.choices);
  });
});

it('a premium summed over parts is unknown where a part lacks it', async () => {
  const text = lines(
    'line,origin,development,paid,premium / A,2023,1,10,100 / A,2023,2,15,100 / A,2024,1,12,110 / B,2023,1,20,200 / B,2023,2,30,200 / B,2024,1,22,',
  );
  const summed = { columns: { line: 'ignore' } };
  const { segments, notices } = await reading(text, summed);
  expect(segments[0].series[0].values).toEqual([300, null]);
  expect(notices[0].text).toMatch(/premium of origin 2024/);
  expect((await segmentIn(text, { ...summed, blanks: 'zero' })).series[0].values).toEqual([300, 110]);
});
