import { describe, expect, test } from 'vitest';
import { sum } from '../../numerics/statistics';
import { dayOf } from '../../records/day';
import { numbersIn } from '../../records/records';
import { pack, unpack, type StoredRecords } from '../../records/stored';
import { learningOptionsOf } from '../learning/variants';
import { asOf } from '../portfolio/prepare';
import { stateOptionsOf } from '../state/options';
import { syntheticStudy } from '../synthetic/synthetic';
import { studyFrom } from '../testing/studies';
import { openClaimsOf, positionsOf, scoreBacktest, type YearEnd } from './backtest';
import { benchmarkOf, openShare, toggled } from './benchmark';
import { METHOD_NAMES } from './catalogue';
import { profileOf } from './covariate';
import { attempt } from './estimates';
import { refit, variabilityOf } from './refits';
import { restricted } from './restriction';
import { correctionDoubt, standingsOf } from './table';

const worked = await studyFrom();
const study = syntheticStudy({ scale: 0.04 });
const learning = learningOptionsOf({ trees: 10, rounds: 5 });
const setup = { study, learning, state: stateOptionsOf(), exclusions: [] };

function yearEnd(year: number, claims: number[][], reserves: Record<string, number[] | string>): YearEnd {
  const column = (at: number) => claims.map((claim) => claim[at]);
  return {
    claims: {
      year,
      rows: Int32Array.from(column(0)),
      age: new Int32Array(claims.length),
      paid: Float64Array.from(column(1)),
      paidSince: Float64Array.from(column(2)),
      hasClosed: Uint8Array.from(column(3)),
    },
    attempts: Object.fromEntries(
      Object.entries(reserves).map(([method, own]) => [
        method,
        typeof own === 'string'
          ? { error: own }
          : { reserve: Float64Array.from(own), assumptions: [], warnings: [] },
      ]),
    ),
  };
}

describe('the back-test', () => {
  // Row, paid then, paid today, closed since. The last claim has since left the study.
  const claims = [
    [0, 10, 100, 1],
    [1, 20, 50, 0],
    [2, 5, NaN, 0],
  ];
  const past = yearEnd(2018, claims, { 'case-estimates': [110, 280, 9], state: [140, 130, 9] });
  const today = yearEnd(2019, [[1, 50, 50, 0]], { 'case-estimates': [200], state: [150] });
  const errorsOf = (yardstick: 'closed' | 'run-off') =>
    scoreBacktest([past], today, yardstick).ranking.map(({ method, summary }) => [method, summary!.bias]);

  test('scores the claims closed since, or all by their run-off', () => {
    expect(errorsOf('closed')).toEqual([
      ['case-estimates', 120 / 100 - 1],
      ['state', 150 / 100 - 1],
    ]);
    expect(errorsOf('run-off')).toEqual([
      ['state', 0],
      ['case-estimates', 420 / 350 - 1],
    ]);
    const { years, correlations } = scoreBacktest([past], today, 'run-off');
    expect(years).toEqual([{ year: 2018, open: 3, scored: 2, ranks: true }]);
    // Errors by claim are 20 and 50 against 50 and −50.
    expect(correlations).toEqual([
      [1, -1],
      [-1, 1],
    ]);
  });

  test('ranks on the years that every method covers', () => {
    const early = yearEnd(2017, claims, { 'case-estimates': [900, 0, 0], state: 'No closure' });
    const { years, ranking } = scoreBacktest([early, past], today, 'closed');
    expect(years.map(({ ranks }) => ranks)).toEqual([false, true]);
    expect(ranking[0].summary!.bias).toBeCloseTo(0.2, 12);
  });

  test('case estimates that were 20% too high are divided by 1.2', () => {
    const [, adjusted] = standingsOf(today, scoreBacktest([past], today, 'run-off')).slice(1);
    expect(adjusted.reserve).toBeCloseTo(250 / 1.2 - 50, 10);
  });

  test('doubts that correction where only the claims that closed were far out', () => {
    expect(correctionDoubt(scoreBacktest([past], today, 'run-off'))).toBeUndefined();
    const lopsided = yearEnd(2018, claims, { 'case-estimates': [160, 230, 9], state: [140, 130, 9] });
    // 170 against 100 on the closed claim, and 420 against 350 on both.
    expect(correctionDoubt(scoreBacktest([lopsided], today, 'run-off'))).toMatch(
      /by 70% on the .* by 20% on/,
    );
  });

  test.each([
    [627418259, 377905349, -40],
    [681314138, 421598084, -38],
    [688372794, 449711732, -35],
    [662947427, 456239324, -31],
    [617699408, 463556268, -25],
    [553574836, 433298149, -22],
    [422190776, 392421999, -7],
    [276170582, 253374296, -8],
    [136971059, 160268444, 17],
  ])('a published back-test: %i was predicted as %i, or %i per cent out', (actual, predicted, printed) => {
    const then = yearEnd(2018, [[0, 0, actual, 1]], { state: [predicted] });
    const [{ byYear }] = scoreBacktest([then], yearEnd(2019, [], { state: [] }), 'closed').records;
    expect(Math.round(100 * byYear[0]!.error)).toBe(printed);
  });

  test('follows the worked portfolio’s claims from one year end to the valuation', () => {
    const then = openClaimsOf(asOf(worked, 2017), positionsOf(asOf(worked)));
    expect([...then.hasClosed]).toEqual([1, 1, 0, 1]);
    expect([then.paid[0], then.paidSince[0]]).toEqual([150, 700]);
  });

  test('no method sees anything after its year end', () => {
    const lastDay = dayOf(2012, 12, 31);
    const altered = (
      stored: StoredRecords,
      date: string,
      keys: string[],
      change: (value: number) => number,
    ) => {
      const records = unpack(stored);
      const dates = numbersIn(records, date);
      const columns = records.columns.map((column) =>
        column.type !== 'text' && keys.includes(column.key)
          ? {
              ...column,
              values: column.values.map((value, row) => (dates[row] > lastDay ? change(value) : value)),
            }
          : column,
      );
      return pack({ ...records, columns });
    };
    const reopened = altered(study.claims, 'closeDate', ['closeDate'], () => NaN);
    const other = {
      ...study,
      claims: altered(reopened, 'reportDate', ['aipp'], () => 99),
      movements: altered(study.movements, 'date', ['payment', 'caseReserve'], (value) => 3 * value + 1e6),
    };
    for (const method of Object.keys(METHOD_NAMES)) {
      const before = attempt(setup, method, 2012);
      expect(before).toHaveProperty('reserve');
      expect(attempt({ ...setup, study: other }, method, 2012)).toEqual(before);
    }
    expect(attempt({ ...setup, study: other }, 'pseudo-ultimates', 2013)).not.toEqual(
      attempt(setup, 'pseudo-ultimates', 2013),
    );
  });
});

describe('Chain-Ladder on the same claims', () => {
  test('the open claims’ share of a published reserve', () => {
    expect(openShare(2_349_601_266, 1095, 590)).toBeCloseTo(1_526_892_217, 0);
    expect(Math.abs(openShare(2_349_601_266, 1095, 590) + 633_968_524 - 2_160_860_741)).toBeLessThan(1);
  });

  test('late claims in the worked portfolio', () => {
    // Counts by accident year are 2 3 3 3 / 1 1 1 / 1 1 / 1, so the first factor is 5/4.
    const { late, mack, openReserve, input } = benchmarkOf(asOf(worked), 'accident');
    expect(input.data.triangles[2].rows).toEqual([[2, 3, 3, 3], [1, 1, 1], [1, 1], [1]]);
    expect(late).toBeCloseTo(0.25, 12);
    expect(openReserve).toBeCloseTo((mack.total.reserve * 3) / 3.25, 9);
    expect(benchmarkOf(asOf(worked), 'crossing').late).toBe(0);
  });

  test('a year or one ratio can be excluded, and restored', () => {
    const year = toggled([], { year: 2016 }, 2019);
    const ratios = toggled(year, { year: 2016, age: 1 }, 2019);
    const excludedBy = (excluded: typeof year) =>
      benchmarkOf(asOf(study), 'accident', excluded).input.choices.exclusions.map(
        ({ origin, age }) => `${origin} ${age}`,
      );
    expect(excludedBy(year)).toEqual(['2016 0', '2016 1', '2016 2']);
    expect(excludedBy(ratios)).toEqual(['2016 0', '2016 2']);
    expect(toggled(year, { year: 2016 }, 2019)).toEqual([]);
  });
});

describe('refits', () => {
  test('each has a stream of its own', () => {
    const totals = (['claims', 'split', 'seed'] as const).flatMap((varying) =>
      [0, 1].map((at) => refit(asOf(study), learning, varying, at)),
    );
    expect(new Set(totals).size).toBe(6);
    expect(refit(asOf(study), learning, 'claims', 1)).toBe(totals[1]);
  });

  test('the range is that of the refits, not the precision of their mean', () => {
    // A published study has 500 refits with this mean and SD, so a CV of 6.2% and a mean known to ±9.4 million.
    const [mean, sd] = [2_056_143_444, 127_047_408];
    const step = sd * Math.sqrt(499 / 500);
    const summary = variabilityOf(
      Array.from({ length: 500 }, (_, at) => mean + (at % 2 ? step : -step)),
      'claims',
    );
    expect(summary.sd).toBeCloseTo(sd, 3);
    expect((100 * summary.sd) / summary.mean).toBeCloseTo(6.2, 1);
    expect(summary.range).toEqual([mean - step, mean + step]);
  });
});

describe('the covariate study', () => {
  const portfolio = asOf(study);
  const withAipp = (valueOf: (claim: number) => number) => ({
    ...portfolio,
    covariates: [
      {
        key: 'aipp',
        name: 'AIPP',
        type: 'number' as const,
        values: portfolio.paid.map((_, claim) => valueOf(claim)),
      },
    ],
  });

  test('bands, and whether 0 is a value', () => {
    const given = withAipp((claim) => [0, 1, 5, 6, 29, 30, 59, 60, 100][claim] ?? NaN);
    const countsOf = (zeroIsMissing: boolean) =>
      profileOf(given, { key: 'aipp', zeroIsMissing }, setup.state).bands.map(
        ({ name, claims }) => `${name}: ${claims}`,
      );
    expect(countsOf(true)).toEqual(['1–5%: 2', '6–29%: 2', '30–59%: 2', '60% or more: 2']);
    expect(countsOf(false)[0]).toBe('0%: 1');
    const without = restricted(given, { key: 'aipp', zeroIsMissing: true, isUsed: false });
    expect([without.count, without.covariates]).toEqual([8, []]);
  });

  test('warns when it is known for more open claims than closed, and when it has no date', () => {
    const given = withAipp((claim) => (portfolio.isOpen[claim] || claim % 2 ? 20 : NaN));
    const { warnings, clusters, known } = profileOf(given, { key: 'aipp', zeroIsMissing: true }, setup.state);
    expect(warnings).toEqual([
      expect.stringContaining('100% of open claims but'),
      expect.stringContaining('has no date'),
    ]);
    expect(sum(clusters.flatMap(({ counts }) => counts))).toBe(known.claims);
  });
});
