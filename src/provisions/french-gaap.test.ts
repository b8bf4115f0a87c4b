import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../numerics/statistics';
import { dayFromIso } from '../records/day';
import { numberColumn, recordsOf } from '../records/records';
import { pack } from '../records/stored';
import { expectClose } from '../testing/close';
import { forAll, rowsOf, segmentOf } from '../testing/triangles';
import { annuitiesOf } from './annuities';
import { capitalisationOf, liquidityOf } from './assets';
import { equalisationOf } from './equalisation';
import { prudenceOf } from './prudence';
import { continuedCoverOf, fundOf } from './scheme';
import { linesOf, table, withTriangle } from './testing/lines';
import { unearnedOf, unexpiredOf } from './unearned';

/** Valued at the end of 2002, with a reserve of 1,000 on the second origin. */
const PAID = segmentOf('1000 2000 / 1000');
const withCase = (caseReserve) => withTriangle(PAID, 'incurred', rowsOf(`1500 2000 / ${1000 + caseReserve}`));

describe('outstanding claims', () => {
  it('split into case reserves, unreported claims and shortfall', () => {
    const reportedUltimates = [{ origin: '2002', value: 1700 }];
    expect(
      linesOf(withCase(600), { outstanding: { reportedUltimates } }).outstanding.value.origins[1],
    ).toMatchObject({
      caseReserve: 600,
      ibnr: 400,
      unreported: 300,
      shortfall: 100,
      amount: 1000,
    });
    expect(linesOf(withTriangle(PAID, 'case', rowsOf('500 0 / 600'))).outstanding.value.total.ibnr).toBe(400);
    expect(linesOf(PAID).outstanding.value.total).toMatchObject({
      caseReserve: null,
      ibnr: null,
      amount: 1000,
    });
  });

  it('keep negative IBNR unless it is floored, which the best estimate ignores', () => {
    expect(linesOf(withCase(1200)).outstanding.value.total).toMatchObject({ ibnr: -200, amount: 1000 });
    const { outstanding, claims } = linesOf(withCase(1200), { outstanding: { floorsIbnr: true } });
    expect([outstanding.value.total.amount, claims.value.amount]).toEqual([1200, 1000]);
  });

  it('cost 50 to handle, or 35 if half is spent at opening', () => {
    const cost = (handling, data = withCase(600)) => linesOf(data, { handling }).handling;
    expectClose(
      [cost({ rate: 0.05 }).value.amount, cost({ rate: 0.05, method: 'half-at-opening' }).value.amount],
      [50, 35],
    );
    const history = table(
      'year expenses paid',
      [1999, 900, 100],
      [2000, 4, 100],
      [2001, 6, 100],
      [2002, 14, 200],
    );
    expectClose(cost({ history }).value.amount, 60);
    expect(cost({ history, method: 'in-triangle' }).value.amount).toBe(0);
    expect(cost({ history: table('year expenses paid', [2002, 4, 0]) }).error).toMatch(
      /type a handling rate/,
    );
    expect(cost({ history: [{ year: 2002, paid: 4 }] }).error).toMatch(/Row 1 .* no expenses/);
    expect(cost({ rate: 0.05, method: 'half-at-opening' }, PAID).error).toMatch(
      /needs the unreported claims/,
    );
  });
});

describe('unearned premium', () => {
  const unearned = (rows, inputs = {}, entered = 1) => {
    const dates = (key, column) =>
      numberColumn(
        key,
        rows.map((row) => dayFromIso(row[column])),
        'date',
      );
    const records = recordsOf('list.csv', [
      numberColumn(
        'premium',
        rows.map((row) => row[0]),
      ),
      dates('first', 1),
      dates('last', 2),
    ]);
    return unearnedOf({ contracts: pack(records), ...inputs }, PAID.frame, entered);
  };
  const APRIL = [365, '2002-04-01', '2003-03-31'];

  it('is nil on a calendar year, and 90/365 or 3/12 from 1 April', () => {
    expect(unearned([[100, '2002-01-01', '2002-12-31']]).amount).toBe(0);
    expectClose([unearned([APRIL]).amount, unearned([APRIL], { count: 'months' }).amount], [90, 365 / 4]);
  });

  it('takes refunds, later starts and the unit of the data, and is earned quarter by quarter', () => {
    const { amount, list, earned } = unearned(
      [APRIL, [-181, '2003-01-01', '2003-06-30']],
      { written: 5, opening: 1 },
      1e3,
    );
    expectClose([amount, earned], [-0.091, 6.091]);
    expectClose(list.quarters, [0, -91], { absolute: 1e-9 });
  });

  it('names a contract that ends before it starts, or never', () => {
    expect(() => unearned([APRIL, [1, '2002-04-01', '2002-03-31']])).toThrow(/Row 3 of list.csv: cover ends/);
    expect(() => unearned([[1, '2002-04-01', '2099-12-31']])).toThrow(/Row 2 .* over 50 years/);
  });

  it('is topped up by 80 at a ratio of 108%, and by nothing at 95%', () => {
    const history = (claims, earned = 100) =>
      table(
        'year claims expenses earned',
        [2000, 900, 0, 1],
        [2001, claims - 10, 20, earned],
        [2002, claims + 10, 20, earned],
      );
    expectClose(unexpiredOf({ history: history(88), toBeWritten: 300 }, 700).amount, 80);
    expect(unexpiredOf({ history: history(75) }, 1000).amount).toBe(0);
    expect(() => unexpiredOf({ history: history(75, 0) }, 1000)).toThrow(/type the ratio/);
  });
});

describe('annuities', () => {
  const life = table('age survivors', [60, 100], [61, 80], [62, 40], [63, 0]);
  const valued = (inputs) =>
    annuitiesOf({ table: life, annuitants: [{ age: 60, amount: 10 }], interest: 0.25, ...inputs }, 1);

  it('are ten payments when nobody dies and indexation equals interest', () => {
    const immortal = Array.from({ length: 20 }, (_, age) => ({ age, survivors: 1 }));
    for (const inAdvance of [false, true])
      expectClose(
        valued({
          table: immortal,
          annuitants: [{ age: 3, amount: 7, term: 10 }],
          indexation: 0.25,
          inAdvance,
        }).amount,
        70,
      );
    expect(valued({ table: immortal, annuitants: [{ age: 3, amount: 7 }] }).warnings[0]).toMatch(
      /stops at age 19/,
    );
  });

  it('follow survival, in arrears or in advance, and the curve under Solvency II', () => {
    expectClose([valued({}).amount, valued({ inAdvance: true, loading: 0.5 }).amount], [8.96, 1.5 * 18.96]);
    const annuities = { table: life, annuitants: [{ age: 60, amount: 10 }], interest: 0.25 };
    expectClose(linesOf(PAID, { annuities }, { rate: 0.1 }).annuityEstimate.value.amount, 8 / 1.1 + 4 / 1.21);
  });

  it('name the row of a rising table, and of an age outside it', () => {
    expect(() => valued({ table: life.with(2, { age: 62, survivors: 81 }) })).toThrow(
      /Row 3 of the life table: survivors rise from 80 to 81/,
    );
    expect(() => valued({ annuitants: [{ age: 63, amount: 1 }] })).toThrow(
      /Row 1 of the annuitants.* from 60 to 62/,
    );
  });
});

describe('equalisation', () => {
  const rolled = (risk, opening, years) =>
    equalisationOf({
      classes: [
        {
          risk,
          opening: table('year amount', ...opening),
          years: table('year result premium cap', ...years),
        },
      ],
    }).classes[0];

  it('uses the oldest vintage, releases it in its eleventh year, and adds up to the cap', () => {
    const { years, vintages } = rolled(
      'hail',
      [
        [2010, 50],
        [2015, 100],
      ],
      [
        [2020, -20, 100],
        [2021, 100, 100],
        [2022, 100, 100],
      ],
    );
    expect(years.map(({ used, released, added }) => [used, released, added])).toEqual([
      [20, 0, 0],
      [0, 30, 75],
      [0, 0, 25],
    ]);
    expect(vintages.map(({ amount }) => amount)).toEqual([100, 75, 25]);
  });

  it('adds 90% from 2024, when the cap must be typed', () => {
    expect(
      rolled(
        'hail',
        [],
        [
          [2023, 100, 100],
          [2024, 100, 100, 3],
        ],
      ).amount,
    ).toBe(165);
    expect(() => rolled('hail', [], [[2024, 100, 100]])).toThrow(/type the cap in force in 2024/);
  });

  it('always rolls forward, and never below zero', () => {
    forAll(fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 1, maxLength: 20 }), (results) => {
      let balance = 60;
      for (const year of rolled(
        'space',
        [[1995, 60]],
        results.map((result, k) => [2000 + k, result, 150]),
      ).years) {
        balance += year.added - year.used - year.released;
        expectClose(year.closing, balance, { absolute: 1e-9 });
        expect(year.closing).toBeGreaterThanOrEqual(0);
      }
    });
  });
});

describe('the other lines', () => {
  it('build up a loss of 90 by thirds, or at once', () => {
    const years = [10, 10, 10, 10, 80].map((market, k) => ({ year: 2000 + k, book: 100, market }));
    const closings = (spread) => liquidityOf({ years, spread }).years.map(({ closing }) => closing);
    expect([closings(), closings(1)]).toEqual([
      [30, 60, 90, 90, 20],
      [90, 90, 90, 90, 20],
    ]);
  });

  it('take a loss on bonds from the capitalisation reserve as far as it goes', () => {
    const sales = table('price value', [110, 100], [50, 100]);
    expect(capitalisationOf({ opening: 100, sales, tax: 0.25 }).amount).toBe(70);
    expect(capitalisationOf({ opening: 15, sales })).toMatchObject({ amount: 0, expensed: 25 });
  });

  it('fund continued cover for a year, or for nine months', () => {
    const inputs = { premium: 35_600, lossRatio: 0.82, growth: 0.02 };
    expectClose(
      [continuedCoverOf(inputs).amount, continuedCoverOf({ ...inputs, isProRata: true }).amount],
      [22_331.88, 16_748.91],
    );
  });

  it('cap the balancing fund on the premiums chosen', () => {
    const inputs = {
      years: [{ year: 2002, booked: 75, tariff: 100 }],
      results: table('year result', [2002, 150], [2002, -20]),
    };
    expect([fundOf(inputs).amount, fundOf({ ...inputs, base: 'tariff' }).amount]).toEqual([75, 100]);
  });

  it('allocate the whole prudence margin, by reserve if no origin has one', () => {
    const origins = table('origin reserve se', ['A', 100, 900], ['B', 300, 2000], ['C', -5, 1]);
    const { origins: shared, amount, warnings } = prudenceOf(origins, { reserve: 395, se: 40 });
    expectClose(
      shared.map(({ allocated }) => allocated),
      [amount / 4, (3 * amount) / 4, 0],
    );
    expect([amount > 0, warnings[0]]).toEqual([true, expect.stringMatching(/origins A and B/)]);
  });
});

describe('the technical account', () => {
  const years = [
    { year: 2001, unearned: 300, outstanding: 1100, other: 10 },
    { year: 2002, written: 2600, commissions: 250, expenses: 150, reinsurance: 200, other: 40 },
  ];
  const account = (denominator, rows = years) =>
    linesOf(PAID, {
      handling: { rate: 0.05 },
      unearned: { typed: 400 },
      account: { years: rows, denominator },
    }).account;

  it('takes claims paid from the triangle and closing provisions from the page', () => {
    const [year] = account().value.years;
    expect(year).toMatchObject({ paid: 2000, earned: 2500, closing: { outstanding: 1050, unearned: 400 } });
    expectClose(year.result, 2500 - 2000 - (1050 - 1100) - 30 - sum([250, 150]));
    expectClose([year.combinedRatio, account('earned').value.years[0].lossRatio], [1, 0.8]);
  });

  it('does not read as nil a provision that another year holds', () => {
    const opening = (cells) => account('written', years.with(0, { ...years[0], ...cells }));
    expect(opening({ unearned: null }).error).toMatch(/Row 1 .* closing PPNA, as 0 .* 2002 closes with some/);
    expect(opening({ unearned: 0 }).value.years[0].earned).toBe(2200);
  });

  it('never sets a whole year’s claims against half a year’s premium', () => {
    const data = segmentOf('400 1000 / 400', { firstAge: 6 });
    const rows = table('year outstanding written', [2001, 500], [2002, null, 625]);
    const half = (outstanding) =>
      linesOf(data, { outstanding, account: { years: rows.with(1, { ...rows[1], paid: 500 }) } }).account
        .value;
    expect(half({}).years[0].lossRatio).toBeNull();
    expect(half({}).warnings.join()).toMatch(/No commissions.*only to 2002-06-30.*have not occurred/);
    expectClose(half({ occurredOnly: true }).years[0].lossRatio, 0.8);
  });

  it('has no ratio without premium', () => {
    expect(
      account('written', years.with(1, { year: 2002, written: 0, other: 0 })).value.years[0].lossRatio,
    ).toBeNull();
  });
});
