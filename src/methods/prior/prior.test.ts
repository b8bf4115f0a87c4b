import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../numerics/statistics';
import { expectCheck, expectClose } from '../../testing/close';
import { CLOSED_FORM, column, peerCases } from '../../testing/peers';
import { describeReference, referenceJson, referenceRows, referenceTriangle } from '../../testing/reference';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { monthOf } from '../../triangle/calendar';
import { chainLadder } from '../chain-ladder';
import { runMethod } from '../run';
import { benktander, bornhuetterFerguson } from './bornhuetter-ferguson';
import { capeCod } from './cape-cod';
import { expectedLossRatio } from './expected-loss-ratio';

const priced = (source, values, choices = {}, name = 'premium') =>
  inputOf({ ...inputOf(source).data, series: [{ name, values }] }, choices);
const reserves = (method, input, options = {}) =>
  column(runMethod(method, input, options).origins, 'reserve');

// Factors 1.5 and 1.1, so the origins are 100%, 10/11 and 20/33 developed.
const ROWS = '100 150 165 / 120 180 / 0';
const NOTHING_PAID = priced(ROWS, [200, 200, 200]);

describe('an origin with nothing paid yet', () => {
  it('takes its reserve from the prior', () => {
    const result = runMethod(bornhuetterFerguson, NOTHING_PAID, { lossRatio: 0.8 });
    expectClose(column(result.origins, 'reserve'), [0, 160 / 11, 63.03], { absolute: 0.005 });
    expect(result.warnings).toEqual([]);
    expect(result.assumptions).toContain('Prior: 80% of premium');
  });

  it('takes it from the Cape Cod ratio', () => {
    const { origins, detail } = runMethod(capeCod, NOTHING_PAID);
    expectClose(detail.priors[2].lossRatio, 0.6858, { absolute: 5e-5 });
    expectClose(origins[2].reserve, 54.04, { absolute: 0.005 });
  });
});

describe('priors', () => {
  it('are never made up', () => {
    for (const method of [expectedLossRatio, bornhuetterFerguson, benktander])
      expect(() => runMethod(method, NOTHING_PAID)).toThrow(/^Needs a prior\./);
    expect(() =>
      reserves(bornhuetterFerguson, NOTHING_PAID, { priors: [{ origin: '2003', ultimate: 1 }] }),
    ).toThrow(/Needs a prior for origin 2002\./);
  });

  it('come from the origin first, then the flat ratio, and ignore origins outside the frame', () => {
    const priors = [
      { origin: '2002', ultimate: 220 },
      { origin: '2003', lossRatio: 0.5 },
      { origin: '2009', lossRatio: 3 },
    ];
    const result = runMethod(expectedLossRatio, NOTHING_PAID, { lossRatio: 0.8, priors });
    expectClose(column(result.origins, 'reserve'), [-5, 40, 100]);
    expect(result.warnings).toEqual(['The reserve is negative for origin 2001. It is not floored at zero.']);
    expect(result.assumptions).toEqual([
      'Prior: 2002 ultimate 220; 2003 50% of premium; otherwise 80% of premium',
    ]);
  });

  it('need no premium as ultimates, and none at all on a fully developed origin', () => {
    const priors = [
      { origin: '2002', ultimate: 220 },
      { origin: '2003', ultimate: 330 },
    ];
    expectClose(reserves(bornhuetterFerguson, inputOf(ROWS), { priors }), [0, 20, 130]);
  });

  it('apply to exposure where there is no premium', () => {
    const result = runMethod(bornhuetterFerguson, priced(ROWS, [2, 2, 3], {}, 'exposure'), {
      lossRatio: 110,
    });
    expectClose(column(result.origins, 'reserve'), [0, 20, 130]);
    expect(result.warnings).toEqual([]);
  });

  it('name an unknown or negative premium', () => {
    const run = (values) => () => reserves(bornhuetterFerguson, priced(ROWS, values), { lossRatio: 0.8 });
    expect(run([200, null, 200])).toThrow(/Needs the premium of origin 2002\./);
    expect(run([200, 200, -1])).toThrow(/negative for origin 2003/);
    expect(() => runMethod(capeCod, inputOf(ROWS))).toThrow(/Needs the premium of each origin/);
  });

  it('query 80 for 80%, and refuse an ambiguous entry', () => {
    expect(runMethod(bornhuetterFerguson, NOTHING_PAID, { lossRatio: 80 }).warnings[0]).toMatch(
      /80% is 0\.8/,
    );
    const priors = [{ origin: '2003', lossRatio: 0.8, ultimate: 100 }];
    expect(() => runMethod(benktander, NOTHING_PAID, { priors })).toThrow(/priors\.0 must be/);
  });

  it('give a reserve over paid when the pattern is incurred', () => {
    const data = segmentOf(ROWS, { measure: 'incurred' });
    data.triangles.push(segmentOf('50 100 160 / 60 130 / 0').triangles[0]);
    const { origins } = runMethod(bornhuetterFerguson, priced(data, [220, 220, 330]), { lossRatio: 1 });
    expectClose(column(origins, 'ibnr'), [0, 20, 130]);
    expectClose(column(origins, 'reserve'), [5, 70, 130]);
  });

  it('give Chain-Ladder when they are its ultimates', () => {
    forAll(anyIncrements(), (rows) => {
      const input = inputOf(segmentOf(rows, { basis: 'incremental' }));
      const { origins } = runMethod(chainLadder, input);
      const priors = origins.map(({ origin, ultimate }) => ({ origin, ultimate }));
      for (const method of [expectedLossRatio, bornhuetterFerguson, benktander])
        expectClose(reserves(method, input, { priors }), column(origins, 'reserve'), CLOSED_FORM);
    });
  });
});

describe('the pattern', () => {
  it('can be typed by age, the last age included', () => {
    const pattern = [
      { age: 0, developed: 0.25 },
      { age: 2, developed: 0.95 },
      { age: 7, developed: 0.5 },
    ];
    expectClose(reserves(bornhuetterFerguson, NOTHING_PAID, { lossRatio: 0.8, pattern }), [8, 160 / 11, 120]);
  });

  it('is interpolated on a short last diagonal', () => {
    const data = segmentOf('100 200 200 / 100 150 / 40', { valuation: monthOf(2003, 6) });
    const result = runMethod(bornhuetterFerguson, priced(data, [200, 200, 200]), { lossRatio: 1 });
    expectClose(column(result.origins, 'reserve'), [0, 50, 150]);
    expect(result.warnings.join()).toMatch(/premium of origin 2003 must cover its whole period/);
  });

  it('may pass 100% with a warning, but not vanish', () => {
    const falling = runMethod(bornhuetterFerguson, priced('100 80 / 100', [100, 100]), { lossRatio: 1 });
    expectClose(falling.total.reserve, -25);
    expect(falling.warnings.join()).toMatch(/more than 100% developed for origin 2002/);
    expect(() => runMethod(capeCod, priced('100 0 / 100', [100, 100]))).toThrow(
      /zero or negative for origin 2002/,
    );
  });
});

describe('Benktander', () => {
  it('tends to Chain-Ladder', () => {
    const input = priced('100 150 165 / 120 180 / 100', [200, 200, 200]);
    expectClose(reserves(benktander, input, { lossRatio: 0.3, iterations: 100 }), [0, 18, 65]);
  });
});

describe('Cape Cod', () => {
  it('draws its ratio from the chosen origins', () => {
    const excluded = [{ origin: '2003' }];
    const ratio = (form) => runMethod(capeCod, NOTHING_PAID, { form, excluded }).detail.priors[2].lossRatio;
    expectClose(ratio('standard'), 345 / (200 + 2000 / 11));
    expectClose(ratio('mean-ratio'), (165 + 198) / 400);
    expect(() => runMethod(capeCod, NOTHING_PAID, { excluded, decay: 0 })).toThrow(
      /origin 2003 can only use/,
    );
  });

  it('trends by the year on quarterly origins', () => {
    const input = priced(segmentOf('50 100 / 55', { originMonths: 3 }), [100, 100]);
    const { priors } = runMethod(capeCod, input, { trend: 1.1 ** 4 - 1 }).detail;
    expectClose(column(priors, 'lossRatio'), [1, 1.1]);
  });

  it('has ultimates that add up to its ratio times the premium', () => {
    forAll(anyIncrements(), fc.integer({ min: 100, max: 9000 }), (rows, first) => {
      const premiums = rows.map((_, origin) => first + 700 * origin);
      const { total, detail } = runMethod(
        capeCod,
        priced(segmentOf(rows, { basis: 'incremental' }), premiums),
      );
      expectClose(total.ultimate, detail.priors[0].lossRatio * sum(premiums));
    });
  });
});

describeReference('the exposure methods against published figures', () => {
  it.each([
    ['bornhuetter-ferguson', bornhuetterFerguson, 16, ({ apriori }) => ({ lossRatio: apriori })],
    ['benktander', benktander, 32, ({ apriori, n_iters }) => ({ lossRatio: apriori, iterations: n_iters })],
    ['cape-cod', capeCod, 48, ({ trend, decay }) => ({ trend, decay })],
  ])('%s matches chainladder-python', (file, method, count, optionsFor) => {
    const cases = peerCases(file);
    expect(cases).toHaveLength(count);
    for (const { triangle, options, result } of cases) {
      const premiums = referenceRows(`triangles/${options.exposure}.csv`)
        .slice(1)
        .map((row) => Number(row[1]));
      const input = priced(referenceTriangle(`triangles/${triangle}.csv`), premiums, { tail: options.tail });
      const { origins, total, detail } = runMethod(method, input, optionsFor(options));
      expectClose(column(origins, 'ultimate'), result.ultimate, CLOSED_FORM);
      expectClose(total.reserve, result.total_reserve, CLOSED_FORM);
      if (method !== capeCod) continue;
      expectClose(detail.trendedRatios, result.apriori);
      expectClose(column(detail.priors, 'lossRatio'), result.detrended_apriori);
    }
  });

  const example = (file, field, values) => {
    const { inputs, ...figures } = referenceJson(`worked-examples/${file}.json`);
    const input = priced(referenceTriangle(`worked-examples/${inputs.paid}`), inputs.premium);
    const priors = input.data.frame.origins.map((origin, row) => ({ origin, [field]: inputs[values][row] }));
    const check = (name, method, options = { priors }) => {
      const result = runMethod(method, input, options);
      expectCheck(column(result.origins, 'reserve'), figures.checks[`${name}Reserve`]);
      expectCheck(result.total.reserve, figures.checks[`${name}Total`]);
      return result.detail;
    };
    return { ...figures, input, check };
  };

  it('match the liability example', () => {
    example('liability-methods', 'lossRatio', 'priorLossRatio').check('bf', bornhuetterFerguson);
  });

  it('match the unemployment example', () => {
    const { check, input, checks, extra, notReproduced } = example(
      'unemployment-deterministic',
      'ultimate',
      'priorUltimate',
    );
    const within = { relative: 1e-6 };
    expectCheck(column(check('elr', expectedLossRatio).priors, 'lossRatio'), checks.priorLossRatio);
    expectCheck(check('bf', bornhuetterFerguson).developed, checks.developedShare);
    check('benktander', benktander);
    expectClose(
      check('capeCodMeanRatio', capeCod, { form: 'mean-ratio' }).trendedRatios[0],
      extra.capeCodMeanRatio,
      within,
    );
    const standard = runMethod(capeCod, input);
    expectClose(standard.detail.trendedRatios[0], extra.capeCodStandardRatio, within);
    expectClose(standard.total.reserve, notReproduced.capeCodStandardTotal.computed, within);
    expectCheck(runMethod(capeCod, input, { decay: 0 }).detail.trendedRatios, checks.ultimateLossRatio);
  });
});

describe('without link ratios', () => {
  const DIAGONAL = '_ _ 160 / _ 150 / 90';
  const input = priced(DIAGONAL, [200, 200, 200]);
  const pattern = [0.45, 0.75, 1].map((developed, age) => ({ age, developed }));

  it('reserves a single diagonal from a prior and a typed pattern', () => {
    expectClose(reserves(expectedLossRatio, input, { lossRatio: 0.8 }), [0, 10, 70]);
    expectClose(reserves(bornhuetterFerguson, input, { lossRatio: 0.8, pattern }), [0, 40, 88]);
    expectClose(reserves(benktander, input, { lossRatio: 0.8, pattern }), [0, 0.25 * 190, 0.55 * 178]);
    // 400 paid over 440 of used-up premium.
    expectClose(reserves(capeCod, input, { pattern }), [0, 500 / 11, 100]);
  });

  it('reserves a first year', () => {
    const options = { lossRatio: 0.8, pattern: pattern.slice(0, 1) };
    expectClose(reserves(bornhuetterFerguson, priced('90', [200]), options), [88]);
  });

  it('has no Chain-Ladder beside it, and prints no factors or tail', () => {
    const tailed = priced(DIAGONAL, [200, 200, 200], { tail: 1.1 });
    const result = runMethod(bornhuetterFerguson, tailed, { lossRatio: 0.8, pattern });
    expect([result.total.reserve, result.chainLadder]).toEqual([128, null]);
    expect(result.assumptions.join()).not.toMatch(/Factors|tail/);
    expect(result.warnings.join()).toMatch(/selected tail is not used/);
  });

  it('asks for the shares that are not typed, and for an unknown origin', () => {
    expect(() => reserves(capeCod, input, { pattern: pattern.slice(0, 1) })).toThrow(
      /type the share developed at ages 24 and 36/,
    );
    expect(() => reserves(expectedLossRatio, priced('_ _ / 90', [200, 200]), { lossRatio: 0.8 })).toThrow(
      /No cumulative amount is known for origin 2001/,
    );
  });
});
