import { describe, expect, it } from 'vitest';
import { indices, sum } from '../../../numerics/statistics';
import { SAMPLES } from '../../../samples/samples';
import { expectClose } from '../../../testing/close';
import { column } from '../../../testing/peers';
import {
  describeReference,
  referenceJson,
  referenceRows,
  referenceTriangle,
} from '../../../testing/reference';
import { inputOf, rowsOf, segmentOf } from '../../../testing/triangles';
import { monthOf } from '../../../triangle/calendar';
import { difference } from '../../../triangle/triangle';
import { runMethod } from '../../run';
import { CURVES, denseClark } from '../testing/dense-clark';
import { clark, clarkCapeCod } from './clark';

const FIVE_BY_FIVE = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';
const PREMIUMS = [300, 310, 330, 340, 360];

/** The Cape Cod form when there are premiums. */
function run(source, premiums, options, choices) {
  const input = inputOf(source, choices);
  if (premiums) input.data = { ...input.data, series: [{ name: 'premium', values: premiums }] };
  return runMethod(premiums ? clarkCapeCod : clark, input, options);
}

const denseAt = ({ growth, levels, dispersion }, rows, rest) =>
  denseClark({
    rows: rows.map(difference),
    ...growth,
    theta: growth.theta / 12,
    levels: column(levels, 'level'),
    dispersion,
    ...rest,
  });

const roots = (variances, part) => variances.map((each) => Math.sqrt(each[part]));

describe.each([
  ['loglogistic', 'ultimates', undefined],
  ['weibull', 'ultimates', undefined],
  ['loglogistic', 'Cape Cod', PREMIUMS],
  ['weibull', 'Cape Cod', PREMIUMS],
])('Clark’s %s curve, by %s', (curve, _, premiums) => {
  it('stands at the peak, with the errors of the full information matrix', () => {
    const { origins, detail } = run(FIVE_BY_FIVE, premiums, { curve, truncationMonths: 120 });
    const dense = denseAt(detail, rowsOf(FIVE_BY_FIVE), { premiums, stop: 10 });
    const close = { relative: 1e-4 };
    expectClose(
      dense.scores,
      dense.scores.map(() => 0),
      { absolute: 1e-5 },
    );
    expectClose(column(origins, 'reserve'), dense.reserves);
    expectClose(
      [detail.omegaSe, detail.thetaSe / 12, ...column(detail.levels, 'se')],
      dense.parameterErrors,
      close,
    );
    expectClose(
      roots([...detail.variances.origins, detail.variances.total], 'parameter'),
      [...dense.errors, dense.totalError],
      close,
    );
  });

  it('recovers a known curve through half-years, a short diagonal and an unknown cell', () => {
    // Before 12 months, the part of the year that has passed is half that old on average.
    const developed = (months) =>
      Math.min(1, months / 12) * CURVES[curve](months < 12 ? months / 2 : months - 6, 1.4, 20);
    const elapsed = [52, 40, 28, 16, 4];
    const rows = elapsed.map((months, origin) =>
      indices(Math.ceil(months / 6)).map(
        (age) => 0.8 * PREMIUMS[origin] * developed(Math.min(months, 6 * age + 6)),
      ),
    );
    rows[1][2] = null;
    const { origins, detail } = run(
      segmentOf(rows, { developmentMonths: 6, valuation: monthOf(2005, 4) }),
      premiums,
      { curve },
    );
    expectClose([detail.growth.omega, detail.growth.theta], [1.4, 20], { relative: 1e-7 });
    expectClose(
      column(origins, 'ultimate'),
      PREMIUMS.map((premium) => 0.8 * premium),
      { relative: 1e-7 },
    );
    expectClose(
      detail.observedShares.slice(0, 8),
      indices(8).map((age) => developed(6 * age + 6)),
      { relative: 1e-7 },
    );
    expect(detail.observations).toBe(24);
    expect(detail.standardised.some(Number.isFinite)).toBe(false);
  });

  it('splits the reserve at the last age', () => {
    const whole = run(FIVE_BY_FIVE, premiums, { curve });
    const inside = run(FIVE_BY_FIVE, premiums, { curve, extrapolate: false });
    expect(inside.origins[0]).toMatchObject({ reserve: 0, se: 0 });
    expectClose(inside.total.reserve + sum(whole.detail.tails), whole.total.reserve);
    expectClose(sum(whole.future), inside.total.reserve);
    expect(inside.assumptions).toContain('Development stops at 60 months');
  });

  it('is not moved by an increment behind an excluded ratio', () => {
    const choices = { exclusions: [{ origin: '2003', age: 1, reason: '' }] };
    const [plain, spiked] = [FIVE_BY_FIVE, FIVE_BY_FIVE.replace('256', '9000')].map((rows) =>
      run(rows, premiums, { curve }, choices),
    );
    expectClose([spiked.total.reserve, spiked.total.se], [plain.total.reserve, plain.total.se]);
  });

  it('says why there is no curve', () => {
    const refusal = (rows, options) => () => run(rows, premiums, { curve, ...options });
    expect(refusal('10 40 160 640 / 11 42 170 / 9 41 / 10')).toThrow(/no sign of levelling off/);
    expect(refusal('0 3 9 62 / 0 3 24 / 0 6 / 1')).toThrow(/no sign of levelling off/);
    expect(refusal('10 10 10 10 / 11 11 11 / 9 9 / 10')).toThrow(/bunched at one or two ages/);
    expect(refusal('100 150 / 110')).toThrow(/more increments than parameters/);
    expect(refusal('-10 -20 -25 / -10 -22 / -9')).toThrow(/add up to zero or less/);
    expect(refusal(FIVE_BY_FIVE, { truncationMonths: 20 })).toThrow(
      /cannot stop at 20 months.*runs to 60 months/,
    );
  });
});

describe('Clark’s growth curves', () => {
  it('give an origin with nothing paid a reserve only in the Cape Cod form', () => {
    const rows = FIVE_BY_FIVE.replace('140', '0');
    const plain = run(rows);
    expect(plain.origins[4].reserve).toBe(0);
    expect(plain.warnings.join()).toMatch(/origin 2005, so the curve projects nothing/);
    expect(run(rows, PREMIUMS).origins[4].reserve).toBeGreaterThan(100);
  });

  it('develop the latest amount of an origin whose only ratio is excluded', () => {
    const { origins, detail } = run(
      FIVE_BY_FIVE,
      undefined,
      {},
      { exclusions: [{ origin: '2004', age: 0, reason: '' }] },
    );
    expectClose(origins[3].ultimate, 225 / CURVES.loglogistic(18, detail.growth.omega, detail.growth.theta));
  });

  it('do not take a chosen tail for a departure from Chain-Ladder', () => {
    const { total, chainLadder, warnings } = run('100 180 230 265 / 110 190 245 / 120 215 / 130', undefined, {
      truncationMonths: 240,
    });
    expect(total.reserve).toBeGreaterThan(2 * sum(chainLadder));
    expect(warnings).toEqual([]);
  });

  it('ask for premiums in the Cape Cod form', () => {
    expect(() => runMethod(clarkCapeCod, inputOf(FIVE_BY_FIVE))).toThrow(/Needs the premium of each origin/);
    expect(() => run(FIVE_BY_FIVE, PREMIUMS.with(1, null))).toThrow(/origin 2002/);
  });

  it('warn of an unused tail, a falling age and a reserve that is mostly extrapolation', () => {
    expect(run(FIVE_BY_FIVE, undefined, {}, { tail: 1.02 }).warnings.join()).toMatch(
      /selected tail is not used/,
    );
    expect(run(FIVE_BY_FIVE.replace('216', '213')).warnings.join()).toMatch(/less than zero at age 60/);
    expect(run('100 180 230 265 / 110 190 245 / 120 215 / 130').warnings.join()).toMatch(
      /beyond the last age/,
    );
  });
});

describeReference('Clark’s growth curves against the peers', () => {
  const cases = () => referenceJson('expected/clark.json').cases.filter((item) => !item.unreliable);

  it.each(cases())(
    'match $peer on $triangle: $options.model, $options.growth, to $options.max_age',
    ({ triangle, options, result }) => {
      const data = referenceTriangle(`triangles/${triangle}.csv`);
      const premiums =
        options.exposure &&
        referenceRows(`triangles/${options.exposure}.csv`)
          .slice(1)
          .map((row) => Number(row[1]));
      const curve = options.growth;
      const stop = options.max_age === 'infinite' ? Infinity : options.max_age;
      const until = (periods) =>
        run(data, premiums, { curve, truncationMonths: periods === Infinity ? undefined : 12 * periods });
      const { origins, total, detail } = until(stop);
      const close = { relative: triangle === 'ia-sample' ? 1e-2 : 2e-3 };
      const check = (field, ours) => field in result && expectClose(ours, result[field], close, field);
      check('omega', detail.growth.omega);
      check('theta', detail.growth.theta / 12);
      check('dispersion', detail.dispersion);
      check('elr', detail.capeCod?.lossRatio);
      check('reserve', column(origins, 'reserve'));
      check('total_reserve', total.reserve);
      if (!result.se) return;

      const { variances } = detail;
      const withTotal = (field) => [...result[field], result[`total_${field}`]];
      const parameter = roots([...variances.origins, variances.total], 'parameter');
      // R's form by ultimates takes the process error half a period further than its reserve.
      const processStop = premiums ? stop : stop + 0.5;
      if (curve === 'loglogistic') {
        const further = until(processStop).detail.variances;
        const process = roots([...further.origins, further.total], 'process');
        expectClose(process, withTotal('process_se'), close);
        expectClose(parameter, withTotal('parameter_se'), close);
        expectClose(
          process.map((part, index) => Math.hypot(part, parameter[index])),
          withTotal('se'),
          close,
        );
        return;
      }

      // R's Weibull errors are not those of its likelihood's peak, so the oracle links them to ours: it gives ours as
      // it stands, and R's with a slipped derivative at the ultimates that R's process errors imply.
      const { rows } = data.triangles[0];
      const right = denseAt(detail, rows, { premiums, stop });
      expectClose(parameter, [...right.errors, right.totalError], { relative: 1e-4 });
      const grown = (periods) => CURVES.weibull(periods - 0.5, result.omega, result.theta);
      const levels = premiums
        ? [result.elr]
        : rows.map(
            (row, origin) =>
              result.process_se[origin] ** 2 / result.dispersion / (grown(processStop) - grown(row.length)),
          );
      const slipped = denseClark({
        ...result,
        rows: rows.map(difference),
        premiums,
        curve,
        levels,
        stop,
        slip: true,
      });
      expectClose([...slipped.errors, slipped.totalError], withTotal('parameter_se'), close);
      expectClose(
        roots([...variances.origins, variances.total], 'process'),
        withTotal('reserve').map((reserve) => Math.sqrt(result.dispersion * reserve)),
        close,
      );
    },
  );
});

it('names the origin whose ultimate a poor fit at the first age inflates', () => {
  // SciPy's Nelder-Mead on the same likelihood, from twelve starts, gives this reserve and a first share of 0.1456%.
  const { total, warnings } = runMethod(clark, inputOf(SAMPLES.credit.project().segments[0]));
  expectClose(total.reserve, 91_922_149, { relative: 1e-6 });
  expect(warnings[0]).toMatch(/0.15% developed at age 1, .* origin 2021-06 about .* times too high/);
});
