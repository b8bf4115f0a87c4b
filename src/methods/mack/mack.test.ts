import { describe, expect, it } from 'vitest';
import { sum } from '../../numerics/statistics';
import { expectCheck, expectClose } from '../../testing/close';
import { CLOSED_FORM, column, peerCases, peerInput } from '../../testing/peers';
import { describeReference, referenceJson, referenceTriangle, scheduleP } from '../../testing/reference';
import { inputWith } from '../../testing/segments';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { mack } from './mack';

const run = (source, options, choices) => runMethod(mack, inputOf(source, choices), options);
const PRINTED = { absolute: 0.0005 };
const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';

describe('Mack', () => {
  it('gives a finite error when late ages do not develop', () => {
    const flat = '100 150 150 150 150 / 110 170 170 170 / 120 175 175 / 130 200 / 140';
    const { total, detail } = run(flat);
    expectClose(column(detail.steps, 'sigmaSquared'), [0.1912, 0, 0, 0], { absolute: 0.00005 });
    expectClose(total.reserve, 71.52, { absolute: 0.005 });
    expectClose(total.se, 5.909, PRINTED);
    expectClose(run(flat, { sigmaRule: 'log-linear' }).total.se, 5.909, PRINTED);
  });

  it('extrapolates the last σ by either rule, and prints which', () => {
    const [byMack, byTrend] = [run(FIVE_BY_FIVE), run(FIVE_BY_FIVE, { sigmaRule: 'log-linear' })];
    expectClose(byMack.total.reserve, 217.14, { absolute: 0.005 });
    expectClose([byMack.total.se, byTrend.total.se], [27.491, 27.328], PRINTED);
    expect(byMack.assumptions).toContain('Last σ: Mack’s rule');
    expect(byTrend.assumptions).toContain('Last σ: log-linear rule');
  });

  it('takes triangles that are not square', () => {
    const trapezoid = '100 180 200 210 / 110 190 215 / 120 230';
    for (const [more, total] of [
      ['', 4.265],
      [' / 130', 17.737],
      [' / 130 / 130', 27.83],
    ]) {
      const result = run(trapezoid + more);
      expectClose(column(result.origins, 'se').slice(0, 3), [0, 0.797, 4.094], PRINTED);
      expectClose(result.total.se, total, PRINTED);
    }
  });

  it('gives the reserve and asks for σ on a triangle too small for the rules, then uses the typed one', () => {
    const { total, warnings } = run('0 50 60 / 100 150 / 80');
    expect(total).toEqual({ latest: 290, ultimate: 432, reserve: 142 });
    expect(warnings[0]).toMatch(/no standard error.*cannot estimate σ at 12–24.*type the missing σ/);
    // Process 2²·50 and estimation 50²·2²/100.
    expectClose(run('100 150 / 50', { sigma: 2 }).total.se, Math.sqrt(200 + 100));
  });

  it('gives the reserve alone when the factors are typed on a single diagonal', () => {
    const { total, warnings } = run('_ 150 / 90', { sigma: 2 }, { selections: [{ age: 0, factor: 1.5 }] });
    expect(total).toEqual({ latest: 240, ultimate: 285, reserve: 45 });
    expect(warnings.join()).toMatch(/no standard error.*needs link ratios/);
  });

  it('adds a tail as one more age, asking for its errors where the triangle has no trend', () => {
    const asked = run('100 150 / 50', { sigma: 2 }, { tail: 1.1 });
    expectClose(asked.total.reserve, 15 + 32.5);
    expect(asked.total.se).toBeUndefined();
    expect(asked.warnings[0]).toMatch(/Type the tail’s σ and standard error/);
    const typed = run('100 150 / 50', { sigma: 2, tailSigma: 3, tailSe: 0.02 }, { tail: 1.1 });
    expectClose(typed.origins[0].se ** 2, 9 * 150 + (0.02 * 150) ** 2);
    expectClose(typed.total.se ** 2, 1.21 * 300 + 9 * 225 + (0.02 * 225) ** 2);
    expect(typed.assumptions).toContain('Tail: σ typed as 3, standard error typed as 0.02');
  });

  it('lets a tail below 1 vary like one more age, and says so', () => {
    const { total, warnings } = run(FIVE_BY_FIVE, {}, { tail: 0.98 });
    expect(total.se).toBeGreaterThan(0.98 * 27.491);
    expect(warnings[0]).toMatch(/like one more age/);
  });

  it('keeps the selected reserve under another variance exponent', () => {
    const { total, warnings } = run(FIVE_BY_FIVE, { varianceExponent: 2 });
    expectClose(total.reserve, 217.14, { absolute: 0.005 });
    expect(warnings.join()).toMatch(/not simple means .* errors are scaled/);
  });

  it('keeps a ratio from zero out of σ² but in the factor', () => {
    // f = 400/200, and σ² = 100·0.5² + 100·0².
    const { steps } = run('0 50 60 66 / 100 150 170 / 100 200 / 80').detail;
    expectClose([steps[0].factor, steps[0].sigmaSquared], [2, 25]);
  });

  it('has no error on proportional rows', () => {
    expect(run('10 30 33 34.1 / 20 60 66 / 7 21 / 9').total.se).toBe(0);
  });

  it('scales the error to other selected factors, and says so', () => {
    const plain = run(FIVE_BY_FIVE);
    const typed = run(FIVE_BY_FIVE, {}, { selections: [{ age: 0, factor: 2.5 }] });
    expectClose(typed.origins[4].ultimate, (140 * 2.5 * (671 / 600) * (436 / 415) * 216) / 214);
    expectClose(typed.total.se / typed.total.reserve, plain.total.se / plain.total.reserve);
    expect(typed.warnings.join()).toMatch(/errors are scaled/);
  });

  describe('where the model’s development is near zero by chance', () => {
    // Factors 1.001, 1 and 1: the model expects 0.1 more, and a typed 1.05 expects 5.
    const incurred = '100 110 111 111 / 100 90 89 / 100 100.3 / 100';
    const choices = { selections: [{ age: 0, factor: 1.05 }] };
    const { se } = run(incurred).total;

    it('scales by the reserves, case reserves included', () => {
      const paid = '10 50 90 111 / 10 50 79 / 10 50.3 / 10';
      const { total } = runMethod(mack, inputWith({ incurred, paid }, { choices }));
      expectClose([total.reserve, total.se], [155, (se * 155) / 150.1]);
    });

    it('does not multiply the error by the ratio of two small amounts', () => {
      expect(se).toBeGreaterThan(5);
      const { total, warnings } = run(incurred, {}, choices);
      expectClose([total.reserve, total.se], [5, se]);
      expect(warnings.join()).toMatch(/over 100% for the total and for origin 2004/);
      expectClose(run(incurred, {}, { selections: [{ age: 0, factor: 1.5 }] }).total.se, 50);
    });
  });

  it('has a total error of at least the origins’ errors added in squares', () => {
    forAll(anyIncrements(), (rows) => {
      const { origins, total } = run(segmentOf(rows, { basis: 'incremental' }));
      expect(total.se ** 2).toBeGreaterThanOrEqual(sum(origins.map(({ se }) => se ** 2)) * (1 - 1e-12));
    });
  });
});

describeReference('Mack against published results', () => {
  it('matches every peer case', () => {
    const cases = peerCases('mack');
    expect(cases).toHaveLength(92);
    for (const item of cases) {
      // R falls back to Mack's rule on these three, where the log-linear slope is not significant.
      const isLogLinear =
        item.options['est.sigma'] === 'log-linear' && !/^(ukmotor|mcl-)/.test(item.triangle);
      const { alpha, tail, 'tail.sigma': tailSigma, 'tail.se': tailSe, 'mse.method': form } = item.options;
      const input = peerInput(item);
      const curve = { shape: tail, fit: 'log-linear', ultimateAge: input.data.frame.ages + 99 };
      Object.assign(input.choices, tail === 'exponential' ? { tail: 'curve', curve } : { tail });
      const { origins, total, detail } = runMethod(mack, input, {
        sigmaRule: isLogLinear ? 'log-linear' : 'mack',
        varianceExponent: 2 - alpha,
        estimationError: form?.toLowerCase(),
        tailSigma,
        tailSe,
      });
      const ours = {
        factors: column(detail.steps, 'factor'),
        ultimate: column(origins, 'ultimate'),
        total_reserve: total.reserve,
        tail_factor: detail.tail?.factor,
        tail_sigma: detail.tail?.sigma,
        tail_se: detail.tail?.se,
        sigma: detail.steps.map((step) => Math.sqrt(step.sigmaSquared)),
        factor_se: column(detail.steps, 'factorSe'),
        reserve: column(origins, 'reserve'),
        se: column(origins, 'se'),
        process_se: column(detail.origins, 'processSe'),
        parameter_se: column(detail.origins, 'parameterSe'),
        total_se: total.se,
        total_process_se: detail.total.processSe,
        total_parameter_se: detail.total.parameterSe,
      };
      for (const [field, value] of Object.entries(item.result)) {
        expectClose(
          ours[field],
          value,
          CLOSED_FORM,
          `${item.triangle} ${JSON.stringify(item.options)} ${field}`,
        );
      }
    }
  });

  it('matches R on the 354 positive Schedule P triangles', () => {
    const segments = scheduleP();
    const cases = peerCases('schedule-p-mack');
    expect(cases).toHaveLength(354);
    for (const { triangle, result } of cases) {
      const key = `${triangle.line} ${triangle.group_code}`;
      const { total } = run(segments.get(key));
      expectClose(
        [total.reserve, total.se, total.oneYearSe],
        [result.total_reserve, result.total_se, result.total_one_year_se],
        CLOSED_FORM,
        key,
      );
    }
  });

  it('gives a reserve on all 779, and an error or the reason for none', () => {
    const results = Array.from(scheduleP().values(), (data) => run(data));
    expect(results.filter(({ total }) => Number.isFinite(total.reserve))).toHaveLength(779);
    for (const { total, warnings } of results) {
      if (total.se === undefined) expect(warnings.join()).toMatch(/type the missing σ/);
      else expect(total.oneYearSe).toBeLessThanOrEqual(total.se * (1 + 1e-12));
    }
  });

  it('reproduces the liability example', () => {
    const { checks } = referenceJson('worked-examples/liability-methods.json');
    const { origins, total, detail } = run(referenceTriangle('worked-examples/liability-paid.csv'), {
      distribution: 'normal',
    });
    expectCheck(column(detail.steps, 'sigmaSquared'), checks.mackSigma2);
    expectCheck(
      origins.map(({ se }) => se ** 2),
      checks.mackMsep,
    );
    expectCheck(
      origins.slice(1).map(({ se, reserve }) => se / reserve),
      checks.mackCvFromSecondOrigin,
    );
    expectCheck(total.se ** 2, checks.mackTotalMsep);
    expectClose(total.distribution.central95, checks.normalInterval95.published, { absolute: 0.5 });
  });

  it.each(['unemployment-stochastic', 'unemployment-stochastic-reconstructed'])('reproduces %s', (name) => {
    const { inputs, checks, notReproduced } = referenceJson(`worked-examples/${name}.json`);
    const { origins, total } = run(referenceTriangle(`worked-examples/${inputs.paid}`), {
      sigmaRule: inputs.lastSigmaRule,
    });
    expectCheck(column(origins, 'se'), checks.mackSe);
    expectCheck(total.se, checks.mackTotalSe);
    if (!notReproduced) return;
    const at70 = total.distribution.risk.find(({ level }) => level === 0.7);
    expectClose(at70.valueAtRisk - total.reserve, notReproduced.prudence70Total.computed, { relative: 1e-6 });
  });
});
