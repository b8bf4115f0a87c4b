import { describe, expect, test } from 'vitest';
import { expectCheck, expectClose } from '../testing/close';
import { describeReference, referenceJson } from '../testing/reference';
import { accountOf } from './account';
import { withInputs } from './account-inputs';
import { scenarioOf } from './schema';
import { exampleScenario, withHigherCallRate, withNewOffer } from './steering';

const example = exampleScenario();
const typing = (scenario, line, at, value) => withInputs(scenario, [{ line, at, value }]);

describeReference('the worked five-year account', () => {
  const checks = () => referenceJson('worked-examples/unemployment-projection.json').checks;

  test.each([
    ['lossRatioOnCalled', (year) => year.lossRatio],
    ['managementFeeRatio', (year) => year.feeRatio],
    ['expenseRatio', (year) => year.expenseRatio],
    ['contractualCombined', (year) => year.contractualRatio],
    ['result', (year) => year.result],
    ['closingFund', (year) => year.fund.closing],
    ['floor', (year) => year.fund.floor],
    ['fundMovementRatio', (year) => year.fundMovementRatio],
    ['accountingCombined', (year) => year.accountingRatio],
  ])('has its %s', (name, pick) =>
    expectCheck(accountOf({ ...example, years: 5 }).years.map(pick), checks()[name]),
  );

  test('has its booked premiums, worked out before the first is rounded', () => {
    const { years } = accountOf(typing({ ...example, years: 5 }, 'actualPremium', 0, null));
    expectCheck(
      years.map(({ booked }) => booked),
      checks().bookedPremium,
    );
  });

  test('has its ratios once repriced', () => {
    const { years } = accountOf(withHigherCallRate(example));
    expectCheck([years[2].lossRatio, years[3].lossRatio], checks().repricedLossRatiosAtCall80And85);
    expectCheck(years.at(-1).economicRatio, checks().repricedCombinedAtCall85);
  });
});

describe('the account', () => {
  test('breaches its floor in 2023 and runs out in 2027, after which the insurer bears the deficit', () => {
    const { floorYear, emptyYear, years, warnings } = accountOf(example);
    expect([floorYear, emptyYear]).toEqual([2023, 2027]);
    for (const year of years.slice(0, 6))
      expectClose(year.accountingRatio, 1 + year.financialIncome / year.booked);
    expectClose([years[9].accountingRatio, years[9].fund.uncovered], [1.0795, 1985]);
    expect(warnings[0]).toContain('year 2021');
  });

  test('breaks even at a call rate of 81.7%, and holds a new offer’s claims as the rate moves', () => {
    expectClose(accountOf(example).years[9].breakEven, 0.817, { absolute: 5e-4 });
    for (const scenario of [example, withNewOffer(example)]) {
      const { breakEven } = accountOf(scenario).years[9];
      const sameClaims = typing(scenario, 'offerLossRatio', 0, (0.67 * 0.75) / breakEven);
      expectClose(accountOf(typing(sameClaims, 'callRate', 1, breakEven)).years[9].result, 0, {
        absolute: 1e-8,
      });
    }
    expect(accountOf(typing(example, 'commission', 0, 0.9)).years[9].breakEven).toBeNull();
  });

  test('blends in a new offer by its share, and is unchanged by one that no one takes', () => {
    const offer = withNewOffer(example);
    const ratios = accountOf(offer).years.map(({ lossRatio }) => lossRatio);
    expectClose(ratios.slice(1, 4), [0.82, 0.82 - 0.15 * 0.15, 0.82 - 0.2775 * 0.15]);
    expectClose(accountOf(typing(offer, 'offerShare', 9, 0.58)).years[9].economicRatio, 0.992, {
      absolute: 0.001,
    });
    expect(accountOf({ ...offer, renewalRate: 0 }).years).toEqual(accountOf(example).years);
  });

  test('releases what passes the cap, and pays an agreed draw for its year alone', () => {
    const typed = { tariff: [100], callRate: [0.5], lossRatio: [0.1], draw: [5] };
    const scenario = scenarioOf({ name: 'Rich', firstYear: 2030, years: 2, typed });
    const closings = (changes) =>
      accountOf({ ...scenario, ...changes }).years.map(({ fund }) => fund.closing);
    expectClose(closings({}), [35, 50]);
    expect(accountOf(scenario).warnings).toEqual(['There are no expenses in years 2030 and 2031.']);
    expectClose(closings({ fundBase: 'tariff' }), [35, 75]);
  });

  test('takes the first fees from earlier premiums, and says which figure it lacks', () => {
    const unknownFee = typing(example, 'actualFeeRatio', 1, null);
    expect(() => accountOf(unknownFee)).toThrow('fee of 2022 is a share of the booked premium of 2020');
    expectClose(accountOf({ ...unknownFee, earlierPremiums: [15_000] }).years[1].feeRatio, 0.055);
    expectClose(accountOf({ ...example, feeLag: 1 }).years[2].feeRatio, 0.11);
    expect(() => accountOf(scenarioOf({ name: 'Blank', firstYear: 2030 }))).toThrow(
      'Needs the tariff premium for 2030',
    );
    expect(() => accountOf(typing(example, 'callRate', 3, 0))).toThrow(
      'call rate of 2024 must be above zero',
    );
    expect(() => accountOf(typing(example, 'adjustment', 3, -30_000))).toThrow('booked premium of 2024');
  });
});
