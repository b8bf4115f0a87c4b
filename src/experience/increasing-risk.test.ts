import { describe, expect, test } from 'vitest';
import { pack } from '../records/stored';
import { expectClose } from '../testing/close';
import { describeReference, referenceJson } from '../testing/reference';
import { increasingRiskLine, increasingRiskOf } from './increasing-risk';
import { MEMBERS } from './layouts';
import { ageGroupsOf, losingJoiningAges, profilesOf } from './relevance';
import { experienceOf } from './schema';
import { recordsIn, workedRates } from './testing/studies';

const decrement = (label, rows) => ({
  label,
  final: { file: 'table.csv', rows: rows.map(([age, rate]) => ({ age, rate })) },
});
const scheme = (entry, lapse, provision, rest = {}) =>
  experienceOf({ entry: decrement('Entry', entry), lapse: decrement('Lapse', lapse), provision, ...rest });
const point = (age, cost = 1000, premium = 150, count = 1) => ({ age, count, cost, premium });

const ENTRY = [
  [60, 0.1],
  [61, 0.3],
];
const LAPSE = [
  [60, 0.2],
  [61, 0.2],
];
const valued = (terms) => increasingRiskOf(scheme(ENTRY, LAPSE, { points: [point(60)], ...terms }));

describeReference('the worked provision', () => {
  test.each([
    ['start-of-year', 'startOfYear'],
    ['end-of-year', 'endOfYear'],
  ])('has its present values with %s presence', (timing, key) => {
    const { prc } = referenceJson('worked-examples/experience-tables.json').extra;
    const { handling, commission, benefitInflation, wageInflation, interest } = prc;
    const [entry, lapse] = ['entry', 'lapse'].map((name) => workedRates(name).map((row) => [row[0], row[2]]));
    const points = prc.ages.map((age) => point(age, prc.benefit, prc.premium));
    const terms = { handling, commission, benefitInflation, wageInflation, interest, timing, points };
    const { byAge } = increasingRiskOf(scheme(entry, lapse, terms)).portfolio;
    expectClose(
      byAge.map(({ insurer, member }) => [insurer, member, insurer - member]),
      prc[key],
      { relative: 1e-6 },
    );
  });
});

describe('the increasing-risk provision', () => {
  test.each([
    ['additive', 0.7],
    ['independent', 0.72],
    ['lapse-only', 0.8],
  ])('carries a member to the next year by the %s form', (survival, staying) => {
    expectClose(valued({ survival }).amount, 100 - 150 + staying * (300 - 150));
  });

  test('has one term at the last age and none after it, and extends the tables to a later one', () => {
    expectClose(valued({ points: [point(61)], interest: -0.19, callRate: 0.5 }).amount, (300 - 75) / 0.9);
    const older = valued({ points: [point(62)] });
    expect([older.amount, older.warnings]).toEqual([0, ['1 member is older than 61 and valued at nil.']]);
    const later = valued({ points: [point(61)], lastAge: 62 });
    expectClose(later.amount, 150 + 0.5 * 150);
    expect(later.warnings[0]).toContain('does not reach age 62');
  });

  test('is linear in the cost and the premium', () => {
    const signed = (cost, premium) =>
      valued({ points: [point(60, cost, premium)], interest: 0.03 }).portfolio.signed;
    expectClose(signed(3000, 70), 3 * signed(1000, 0) + 7 * signed(0, 10));
  });

  test('is nil at every age when a flat risk is priced exactly', () => {
    const terms = {
      handling: 0.1,
      commission: 0.12,
      benefitInflation: 0.02,
      wageInflation: 0.02,
      interest: 0.01,
    };
    const flat = scheme(
      [
        [30, 0.08],
        [67, 0.08],
      ],
      [
        [30, 0.1],
        [67, 0.5],
      ],
      { ...terms, points: [point(30, 1000, 100)] },
    );
    const profiles = profilesOf(increasingRiskOf(flat).average);
    expectClose(
      profiles.map(({ provision }) => provision),
      Array(38).fill(0),
      { absolute: 1e-9 },
    );
    expectClose(
      ageGroupsOf(profiles).map(({ entry, costRatio }) => [entry, costRatio]),
      Array(3).fill([0.08, 1]),
    );
  });

  test('floors each member, or the pool', () => {
    const points = [point(61, 1000, 100, 2), point(61, 1000, 400, 3)];
    expectClose(valued({ points }).amount, 400);
    expectClose(valued({ points, total: 'pooled' }).amount, 100);
    expect(valued({ points: [points[1]], total: 'pooled' }).amount).toBe(0);
  });

  test('moves with interest and each law, and finds the joiners who cost more than they pay', () => {
    const { sensitivities, average } = valued({});
    const atRate = (growth) => -50 / growth ** 0.5 + 105 / growth ** 1.5;
    const expected = [
      atRate(1.01),
      atRate(0.99),
      -40 + 0.69 * 180,
      -60 + 0.71 * 120,
      -50 + 0.68 * 150,
      -50 + 0.72 * 150,
    ];
    expectClose(
      sensitivities.map(({ amount }) => amount),
      expected,
    );
    expect(losingJoiningAges(profilesOf(average), 60)).toEqual([60]);
  });

  test('names the age at which the rates pass 100%, even in a sensitivity', () => {
    const withLapse = (rate) =>
      increasingRiskOf(
        scheme(
          ENTRY,
          [
            [60, 0.2],
            [61, rate],
          ],
          { points: [point(60)] },
        ),
      );
    expect(() => withLapse(0.8)).toThrow('At age 61 the two rates, 30% and 80%, add up to more than 100%');
    expect(withLapse(0.69).sensitivities[4]).toMatchObject({
      amount: null,
      reason: expect.stringContaining('At age 61'),
    });
  });

  test('names an incomplete model point', () => {
    expect(() => valued({ points: [point(60), point(60, null)] })).toThrow(
      'Model point 2 has no cost of a claim',
    );
  });
});

describe('on member records', () => {
  const HEADINGS = 'member,birth,joined,exit,cause,income,formula,months,premium\n';
  const LINES = [
    'A,1960-06-30,2015-01-01,,,20000,70,18,300',
    'B,1960-06-30,2015-01-01,2022-03-01,lapse,20000,55,12,5000',
    'C,1960-06-30,2015-01-01,2021-03-01,entry,20000,70,12,300',
    'D,1960-06-30,2022-01-01,,,20000,70,12,300',
  ];
  const lineOf = async (lines, provision = {}, to = '2021-12-31') => {
    const members = pack(await recordsIn(HEADINGS + lines.join('\n'), MEMBERS));
    return increasingRiskLine(
      scheme(ENTRY, LAPSE, provision, { study: { members, from: '2020-01-01', to } }),
    );
  };

  test('values those in force at their attained age, in currency units', async () => {
    const line = await lineOf(LINES);
    // A is 61, and B, who pays more than the risk, is floored.
    expectClose(line.amount, 0.3 * 21_000 - 300);
    expect(line).toMatchObject({
      isComputed: true,
      unit: 1,
      valuation: '2021-12-31',
      isIndicative: true,
      warnings: [],
    });
    expectClose((await lineOf(LINES, { total: 'pooled' })).amount, 6000 + 0.3 * 11_000 - 5000);
  });

  test('asks for what a record lacks, and never stands in for a figure that cannot be read', async () => {
    const silent = ['A,1960-06-30,2015-01-01,,,,,,300'];
    expect((await lineOf(silent)).reason).toContain('Line 2 of list.csv has neither the cost');
    expect(await lineOf(silent, { cost: 2000 })).toMatchObject({
      amount: 300,
      warnings: [expect.stringContaining('stands in for 1 member')],
    });
    expect(
      (await lineOf([...LINES, 'E,1960-06-30,2015-01-01,,,lots,70,12,300'], { cost: 2000 })).reason,
    ).toMatch(/Line 6.*lots/);
    expect((await lineOf(['A,1960-06-30,2015-01-01,,,20000,70,365,300'])).reason).toMatch(/Line 2.*in days/);
  });

  test('warns when rates estimated one cause at a time are subtracted', async () => {
    const study = { members: pack(await recordsIn(HEADINGS + LINES.join('\n'), MEMBERS)), to: '2021-12-31' };
    const warningsWith = (survival) =>
      increasingRiskOf(experienceOf({ study, provision: { survival } })).warnings.join();
    expect(warningsWith('additive')).toContain('takes some members out twice');
    expect(warningsWith('independent')).not.toContain('twice');
  });

  test('warns of a ceiling from another time', async () => {
    expect((await lineOf(LINES, {}, '2025-12-31')).warnings.join()).toContain('ceiling is that of 2022');
  });

  test('says why there is no figure, rather than giving nil', () => {
    expect(increasingRiskLine(undefined).isComputed).toBe(false);
    expect(increasingRiskLine(experienceOf()).reason).toContain('Entry has no rates yet');
    expect(increasingRiskLine(scheme(ENTRY, LAPSE, {})).reason).toContain('needs members to value');
  });
});
