import { expect, it } from 'vitest';
import { aboutLines } from '../exhibits/provisions/about';
import { discountingTable, paidSharesTable } from '../exhibits/provisions/cash-flows';
import { sum } from '../numerics/statistics';
import { expectCheck, expectClose } from '../testing/close';
import { describeReference, referenceJson, referenceTriangle } from '../testing/reference';
import { prudenceOf } from './prudence';
import { curveOf, linesOf, table } from './testing/lines';

const SIX_DIGITS = { relative: 1e-6, absolute: 1e-6 };

describeReference('the liability example', () => {
  const { inputs, checks, notReproduced, extra } = referenceJson(
    'worked-examples/liability-best-estimate.json',
  );
  const data = referenceTriangle('worked-examples/liability-paid.csv');
  const curve = curveOf(inputs.spotRates);
  const lines = linesOf(data, { riskMargin: { line: 'general-liability' } }, { curve });
  const about = aboutLines({ frame: lines.frame });
  const percents = (pattern) => pattern.map(({ share }) => 100 * share);

  it('has its patterns and cash flows', () => {
    const { pattern, mean, runOff } = lines.payments.value;
    expectCheck(percents(pattern), checks.patternPercent);
    expectCheck(percents(mean), checks.simpleMeanPatternPercent);
    expectCheck(runOff.yearly, checks.cashFlowsChainLadderPattern);
    const flows = runOff.amounts.slice(1).map((row, origin) => row.slice(0, origin + 1));
    expectCheck(flows, checks.cashFlowsFromSecondOriginChainLadderPattern);
  });

  it('has a best estimate of 47,235', () => {
    const { rows } = discountingTable(lines.curve.value, lines.claims.value, about);
    const column = (index) => rows.map((row) => row[index]);
    expectClose(
      column(2).map((rate) => 100 * rate),
      notReproduced.forwardRatesPercent.computed,
      SIX_DIGITS,
    );
    expectCheck(column(3), checks.zeroCoupon);
    expectCheck(column(4), checks.discountFactors);
    expectCheck(column(6), checks.discounted);
    expectCheck(lines.claims.value.amount, checks.bestEstimate);
  });

  it('follows a selected pattern', () => {
    const typed = inputs.selectedPattern.map((share, age) => ({ months: 12 * (age + 1), share }));
    const { payments, outstanding, claims } = linesOf(
      data,
      { payments: { pattern: 'typed', typed } },
      { curve },
    );
    expectClose(payments.value.runOff.yearly, notReproduced.cashFlowsSelectedPattern.computed, SIX_DIGITS);
    expectClose(claims.value.amount, extra.bestEstimateSelectedPattern, SIX_DIGITS);
    const shares = paidSharesTable(payments.value, outstanding.value, about).rows.map((row, origin) => {
      const past = data.triangles[0].rows[origin].map(
        (paid) => paid / outstanding.value.origins[origin].ultimate,
      );
      return [...past, ...row.slice(2, 2 + origin)].map((share) => 100 * share);
    });
    expectCheck(shares, checks.paidShareWithSelectedPatternPercent);
  });

  it('has its risk margin under both sets of rules', () => {
    const { years, amount } = lines.riskMargin.value;
    expectClose(
      years.map((year) => year.bestEstimate),
      extra.riskMargin.bestEstimateRunOff,
      SIX_DIGITS,
    );
    expectClose(
      years.map((year) => year.capital),
      extra.riskMargin.scr,
      SIX_DIGITS,
    );
    expectClose(amount, extra.riskMargin.coc6, SIX_DIGITS);
    const reformed = linesOf(
      data,
      { riskMargin: { deviation: 0.11 } },
      { curve, costOfCapital: { regime: '2027' } },
    );
    expectClose(reformed.riskMargin.value.amount, extra.riskMargin.coc475Lambda96, SIX_DIGITS);
  });
});

describeReference('the unemployment example', () => {
  it.each(['unemployment-stochastic', 'unemployment-stochastic-reconstructed'])(
    'has the prudence margins of %s',
    (name) => {
      const { inputs, checks } = referenceJson(`worked-examples/${name}.json`);
      const options = { mack: { sigmaRule: 'log-linear' } };
      const { origins, total, amount } = linesOf(
        referenceTriangle(`worked-examples/${inputs.paid}`),
        { prudence: {} },
        { options },
      ).prudence.value;
      const margins = origins.map(({ margin }) => margin);
      expectCheck(margins, checks.prudence70ByOrigin);
      expectCheck(sum(margins), checks.prudence70Sum);
      expect(Math.round(amount)).toBe(1153);
      const rounded = prudenceOf(origins, { reserve: total.reserve, se: 0.05 * total.reserve });
      expectCheck(rounded.amount, checks.prudence70TotalWithCvForcedTo005);
      expectCheck(
        rounded.origins.map(({ allocated }) => allocated),
        checks.allocationOfThatTotal,
      );
      if (name === 'unemployment-stochastic')
        expectClose(
          amount,
          referenceJson(`worked-examples/${name}.json`).notReproduced.prudence70Total.computed,
          SIX_DIGITS,
        );
    },
  );

  it('has its loss ratios', () => {
    const { inputs, checks } = referenceJson('worked-examples/unemployment-deterministic.json');
    const years = [2000, ...inputs.premium.map((_, origin) => 2001 + origin)].map((year, row) => ({
      year,
      written: inputs.premium[row - 1],
      outstanding: 0,
    }));
    const { account } = linesOf(referenceTriangle(`worked-examples/${inputs.paid}`), { account: { years } });
    expectCheck(
      account.value.years.map(({ lossRatio }) => lossRatio),
      checks.ultimateLossRatio,
    );
  });

  it('rolls its balancing fund forward', () => {
    const { inputs, checks } = referenceJson('worked-examples/unemployment-projection.json');
    const byYear = (key, values) =>
      table(`year ${key}`, ...inputs.years.map((year, row) => [year, values[row]]));
    const fund = {
      opening: [{ amount: inputs.openingFund }],
      results: byYear('result', checks.result.computed),
      years: byYear('booked', checks.bookedPremium.computed),
    };
    const { years } = linesOf(referenceTriangle('worked-examples/unemployment-paid.csv'), { fund }).fund
      .value;
    expectCheck(
      years.map(({ closing }) => closing),
      checks.closingFund,
    );
    expectClose(
      years.map(({ floor }) => Math.round(floor)),
      checks.floor.published,
    );
  });
});
