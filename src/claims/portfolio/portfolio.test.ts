import { describe, expect, it } from 'vitest';
import { expectClose } from '../../testing/close';
import { CLAIMS, MOVEMENTS, studyFrom } from '../testing/studies';
import { asOf, prepare } from './prepare';
import { subsetOf, viewFields } from './views';

// Claim, year, age, payment, paid, case reserve and event.
const VIEWS = [
  ['A', 2016, 0, 50, 50, 750, 3],
  ['A', 2017, 1, 100, 150, 660, 3],
  ['A', 2018, 2, 550, 700, 0, 2],
  ['B', 2016, 0, 20, 20, 180, 3],
  ['B', 2017, 1, 80, 100, 600, 3],
  ['B', 2018, 2, 0, 100, 600, 0],
  ['B', 2019, 3, 0, 100, 0, 1],
  ['C', 2016, 0, 100, 100, 1400, 3],
  ['C', 2017, 1, 200, 300, 1300, 3],
  ['C', 2018, 2, -10, 290, 1300, 3],
  ['C', 2019, 3, 310, 600, 1000, 3],
  ['D', 2017, 0, 30, 30, 570, 3],
  ['D', 2018, 1, 0, 30, 570, 0],
  ['D', 2019, 2, 350, 380, 0, 2],
  ['E', 2018, 0, 40, 40, 860, 3],
  ['E', 2019, 1, 120, 160, 800, 3],
  ['F', 2019, 0, 60, 60, 640, 3],
];

const viewsIn = ({ views, claims }) =>
  Array.from(views.claim, (claim, view) => [
    claims[claim].id,
    ...['year', 'age', 'payment', 'paid', 'caseReserve', 'event'].map((field) => views[field][view]),
  ]);
const idsIn = ({ claims }) => claims.map(({ id }) => id).join('');
const prepared = async (given) => prepare(await studyFrom(given));

/** The movements with each row's running totals, under other headings. */
function restated(headings, fieldsOf) {
  const paid = {};
  const rows = MOVEMENTS.trim()
    .split('\n')
    .slice(1)
    .map((line) => {
      const [id, date, payment, reserve] = line.split(',');
      paid[id] = (paid[id] ?? 0) + Number(payment);
      return [
        id,
        date,
        ...fieldsOf({ payment, reserve, paid: paid[id], incurred: paid[id] + Number(reserve) }),
      ];
    });
  return [`claimId,date,${headings}`, ...rows].join('\n');
}

describe('annual views', () => {
  it('match the worked portfolio', async () => {
    const portfolio = asOf(await studyFrom());
    expect(viewsIn(portfolio)).toEqual(VIEWS);
    expect([...portfolio.crossingYear]).toEqual([2016, 2017, 2016, 2017, 2018, 2019]);
    expect([...portfolio.firstReserve]).toEqual([800, 200, 1500, 600, 900, 700]);
    expect([portfolio.valuation, ...portfolio.open]).toEqual([2019, 2, 4, 5]);
    expect(viewsIn(subsetOf(portfolio, [5, 5]))).toEqual([VIEWS[16], VIEWS[16]]);
  });

  it.each([
    ['Cumulative paid,Case reserve', ({ paid, reserve }) => [paid, reserve]],
    ['Payment,Incurred', ({ payment, incurred }) => [payment, incurred]],
    ['Paid to date,Incurred', ({ paid, incurred }) => [paid, incurred]],
    ['Incurred,Outstanding', ({ incurred, reserve }) => [incurred, reserve]],
  ])('are the same from %s', async (headings, fieldsOf) => {
    expect(viewsIn(asOf(await studyFrom({ movements: restated(headings, fieldsOf) })))).toEqual(VIEWS);
  });

  it('do not depend on the order of the days, and carry an empty reserve forward', async () => {
    const [header, ...rows] = MOVEMENTS.replace('-10,1300', '-10,').trim().split('\n');
    expect(viewsIn(asOf(await studyFrom({ movements: [header, ...rows.reverse()].join('\n') })))).toEqual(
      VIEWS,
    );
  });

  it('take amounts that cancel or reach the threshold on paper to do so', async () => {
    const movements =
      'claimId,date,payment,caseReserve\nF,2019-05-01,0.1,0.7\nF,2019-06-01,0.2,0.1\nF,2019-12-01,-0.3,0.1';
    expect(viewsIn(asOf(await studyFrom({ movements, threshold: 0.8 })))).toEqual([
      ['F', 2019, 0, 0, 0, 0.1, 0],
    ]);
  });

  it('rewind to a year end, before any repair', async () => {
    const study = await studyFrom();
    expect(idsIn(asOf(study, 2016))).toBe('AC');
    expect(viewsIn(asOf(study, 2018))).toEqual(VIEWS.filter(([, year]) => year <= 2018));
    const reopened = await studyFrom({ movements: `${MOVEMENTS}A,2019-02-01,5,100\n` });
    expect([idsIn(asOf(reopened)), idsIn(asOf(reopened, 2018))]).toEqual(['BCDEF', 'ABCDE']);
  });

  it('know nothing of a crossing or an annuity before it happens', async () => {
    const claims =
      'claimId,accidentDate,reportDate,closeDate,annuityDate\nB,2016-06-15,2016-07-01,2019-04-01,2018-07-01';
    const fields = viewFields(asOf(await studyFrom({ claims })));
    const field = (wanted) => [...fields.find(({ key }) => key === wanted).values];
    expect(field('sinceCrossing')).toEqual([NaN, 0, 1, 2]);
    expect(field('annuityDelay')).toEqual([NaN, NaN, 730 / 365.25, 730 / 365.25]);
    expect(field('incurredAbove')).toEqual([0, 1, 1, 0]);
  });
});

describe('the checks', () => {
  const claim = (row) => ({ claims: `${CLAIMS}${row}\n`, movements: `${MOVEMENTS}H,2017-06-01,10,900\n` });
  const moved = (...rows) => ({ movements: `${MOVEMENTS}${rows.join('\n')}\n` });
  const edited = (from, to) => ({ movements: MOVEMENTS.replace(from, to) });
  const recoveries = [1, 2, 3, 4].map((month) => `A,2019-0${month}-01,-1,0`);

  it.each([
    ['orphan', moved('Z,2018-01-01,7,0'), 'Line 27 of movements.csv', 'ABCDEF'],
    ['orphan', moved(',2018-01-01,7,0'), 'Line 27 of movements.csv', 'ABCDEF'],
    ['duplicate', { claims: `${CLAIMS}C,2017-01-01,2017-01-02,\n` }, 'Line 9 of claims.csv', 'ABDEF'],
    ['missing', claim('H,,2017-02-01,'), 'Line 9 of claims.csv', 'ABCDEF'],
    ['missing', moved('E,,5,700'), 'Line 27 of movements.csv', 'ABCDF'],
    ['missing', moved('E,2019-08-01,,700'), 'Line 27 of movements.csv', 'ABCDF'],
    ['missing', moved('E,2019-08-01,5,lots'), 'Line 27 of movements.csv', 'ABCDF'],
    ['impossible', claim('H,2017-01-01,2017-02-01,2018-02-30'), 'Line 9 of claims.csv', 'ABCDEF'],
    ['impossible', claim('H,2017-01-01,2017-02-01,2017-01-15'), 'Line 9 of claims.csv', 'ABCDEF'],
    ['impossible', claim('H,2017-07-01,2017-08-01,'), 'Line 27 of movements.csv', 'ABCDEF'],
    ['impossible', moved('E,2019-13-01,5,700'), 'Line 27 of movements.csv', 'ABCDF'],
    ['reportedEarly', claim('H,2017-01-01,2016-12-01,'), 'Line 9 of claims.csv', 'ABCDEFH'],
    ['movedEarly', claim('H,2017-01-01,2018-02-01,'), 'Line 27 of movements.csv', 'ABCDEFH'],
    ['unmoved', { claims: `${CLAIMS}H,2017-01-01,2017-02-01,\n` }, 'Line 9 of claims.csv', 'ABCDEF'],
    ['empty', moved('E,2019-08-01,0,800'), 'Line 27 of movements.csv', 'ABCDEF'],
    ['empty', moved('A,2019-08-01,0,0'), 'Line 27 of movements.csv', 'ABCDEF'],
    ['reopened', moved('A,2019-08-01,5,0'), 'Line 27 of movements.csv', 'BCDEF'],
    ['reopened', moved('A,2019-08-01,0,50'), 'Line 27 of movements.csv', 'BCDEF'],
    ['reopened', moved(...recoveries), 'Line 27 of movements.csv', 'BCDEF'],
    ['lateRecovery', moved(...recoveries.slice(1)), 'Line 19 of movements.csv', 'ABCDEF'],
    ['reserveLeft', edited('550,0', '550,'), 'Line 2 of claims.csv', 'ABCDEF'],
    ['negativeUltimate', moved('B,2019-05-01,-101,0'), 'Line 3 of claims.csv', 'ACDEF'],
    ['nilUltimate', moved('B,2019-05-01,-100,0'), 'Line 3 of claims.csv', 'ABCDEF'],
    ['sign', moved('E,2019-08-01,0,-5'), 'Line 27 of movements.csv', 'ABCDEF'],
  ])('report %s by row, and reconcile (%#)', async (rule, files, place, kept) => {
    const { log, portfolio } = await prepared(files);
    expect(log.findings.findLast((finding) => finding.rule === rule)?.place).toBe(place);
    expect(idsIn(portfolio)).toBe(kept);
    for (const field of ['claims', 'movements', 'paid'])
      expect(Object.values(log.removed).reduce((left, tally) => left - tally[field], log.read[field])).toBe(
        log.kept[field],
      );
    expect(portfolio.views.payment.reduce((a, b) => a + b)).toBe(log.kept.paid);
  });

  it('give the repaired claim its right views', async () => {
    const viewsOf = async (id, files) =>
      viewsIn((await prepared(files)).portfolio).filter(([own]) => own === id);
    expect((await viewsOf('H', claim('H,2017-01-01,2016-12-01,')))[0]).toEqual([
      'H',
      2017,
      0,
      10,
      10,
      900,
      3,
    ]);
    expect((await viewsOf('A', moved('A,2019-01-01,-1,0'))).at(-1)).toEqual(['A', 2018, 2, 549, 699, 0, 2]);
    expect((await viewsOf('B', edited('B,2019-04-01,0,0\n', ''))).at(-1)).toEqual(VIEWS[6]);
    const blank = { ...moved('E,2019-08-01,,700'), emptyPayments: 'zero' };
    expect((await viewsOf('E', blank)).at(-1)).toEqual(['E', 2019, 1, 120, 160, 700, 3]);
  });

  it('do not let a stale reserve carry a closing claim over the threshold', async () => {
    const files = {
      claims: `${CLAIMS}H,2017-01-01,2017-02-01,2018-01-01\n`,
      ...moved('H,2017-02-01,0,300', 'H,2018-01-01,300,'),
    };
    expect(idsIn((await prepared(files)).portfolio)).toBe('ABCDEF');
  });

  it('want the parts of a payment to add up', async () => {
    const movements =
      'claimId,date,payment,caseReserve,annuity,capital\nE,2019-12-01,30,900,10,20\nF,2019-12-01,30,900,10,25';
    const { portfolio, log } = await prepared({ movements });
    expect([idsIn(portfolio), log.findings.find(({ rule }) => rule === 'parts').detail]).toEqual([
      'E',
      'The parts make 35 and the payment is 30.',
    ]);
  });

  it('set aside covariates that are codes or that give the outcome away', async () => {
    const claims =
      'claimId,accidentDate,reportDate,closeDate,AIPP,Sex,Postcode,Status\nE,2018-04-20,2018-05-01,,120,M,75001,open\nF,2019-03-20,2019-04-01,,12,F,69002,open';
    expect((await prepared({ claims })).portfolio.covariates).toMatchObject([
      { key: 'aipp', values: Float64Array.of(NaN, 12) },
      { key: 'Sex', levels: ['F', 'M'], codes: Int32Array.of(1, 0) },
    ]);
    const chosen = await prepared({ claims, included: ['Postcode'], excluded: ['Sex'] });
    expect(chosen.portfolio.covariates.map(({ key }) => key)).toEqual(['aipp', 'Postcode']);
  });

  it('doubt a file that means something else than it is read as', async () => {
    const warningsOn = async (headings, rows) =>
      (await prepared({ movements: `claimId,date,${headings}\n${rows.join('\n')}` })).warnings.join();
    const days = Array.from({ length: 25 }, (_, day) => `F,2019-12-${String(day + 1).padStart(2, '0')}`);
    const usual = 'payment,caseReserve';
    expect(
      await warningsOn(
        usual,
        days.map((row, day) => `${row},${day % 3},900`),
      ),
    ).toBe('');
    expect(
      await warningsOn(
        usual,
        days.map((row, day) => `${row},${day + 1},900`),
      ),
    ).toContain('running total');
    expect(
      await warningsOn(
        usual,
        days.map((row) => `${row},5,-5`),
      ),
    ).toContain('read as balances');
    expect(await warningsOn(usual, [`${days[1]},1,800`, `${days[1]},2,801`, `${days[0]},0,803`])).toContain(
      'newest to oldest',
    );
    expect(await warningsOn(`${usual},incurred`, [`${days[0]},5,900,905`, `${days[1]},5,900,905`])).toContain(
      'Line 3 of movements.csv',
    );
  });
});

describe('the scope', () => {
  it('filters by threshold, accident date and delay', async () => {
    const kept = async (scope) => idsIn((await prepared(scope)).portfolio);
    expect(await kept({ threshold: 0 })).toBe('ABCDEFG');
    expect(await kept({ threshold: 800 })).toBe('ACE');
    expect(await kept({ firstAccident: '2016-09-20' })).toBe('CDEF');
    expect(await kept({ delayLimit: 0.02 })).toBe('D');
  });

  it('values at the last whole year, whatever a stray or part year holds', async () => {
    const valuationWith = async (...days) => {
      const { portfolio, warnings } = await prepared({
        movements: MOVEMENTS + days.map((day) => `C,${day},1,900\n`).join(''),
      });
      return [portfolio.valuation, warnings.length];
    };
    const busy = (day) => Array(120).fill(day);
    expect(await valuationWith('2019-12-20')).toEqual([2019, 0]);
    expect(await valuationWith('2091-12-20')).toEqual([2019, 1]);
    expect(await valuationWith(...busy('2019-12-20'), ...busy('2020-06-30'))).toEqual([2019, 1]);
    expect(await valuationWith(...busy('2020-06-30'), ...busy('2021-06-30'), ...busy('2022-06-30'))).toEqual([
      2022, 1,
    ]);
    expect((await prepared({ valuation: 2022 })).warnings[0]).toContain('counts as quiet');
  });

  it('restates amounts before the threshold test', async () => {
    const index = [2016, 2017, 2018, 2019].map((year, at) => ({ year, value: [50, 80, 60, 100][at] }));
    const { portfolio, log } = await prepared({ index });
    // G's reserve of 300 in 2018 is 500 in 2019 prices.
    expect(idsIn(portfolio)).toBe('ABCDEFG');
    expectClose(portfolio.paid[0], 50 * 2 + 100 * 1.25 + 550 / 0.6);
    expectClose(log.read.paid - log.removed.indexation.paid, log.kept.paid);
    const flat = await prepared({ indexRate: 0.1, threshold: 300 });
    expectClose(flat.portfolio.paid[0], 50 * 1.331 + 100 * 1.21 + 550 * 1.1);
    expect(flat.warnings.at(-1)).toContain('extracted at that threshold');
    await expect(prepared({ index: index.slice(1) })).rejects.toThrow('no value for 2016');
  });
});
