import { beforeAll, describe, expect, it } from 'vitest';
import { isInputError } from '../input-error';
import { describeReference, scheduleP } from '../testing/reference';
import { inputOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { METHOD_IDS, methodOf } from './registry';
import { runMethod } from './run';

const AWKWARD = [
  segmentOf('0 50 60 / 100 150 / 80'),
  segmentOf('_ 200 220 / 100 190 / 110'),
  segmentOf('100 150 165 / 120 180 / 0'),
  segmentOf('100 150 140 / 110 170 / 120'),
  segmentOf('100 150 150 150 150 / 110 170 170 170 / 120 175 175 / 130 200 / 140'),
  segmentOf('100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140'),
  segmentOf('100 180 200 210 / 110 190 215 / 120 230'),
  segmentOf('100 180 200 210 / 110 190 215 / 120 230 / 130 / 130'),
  segmentOf('100 50 10 / 5 60 / 120', { basis: 'incremental' }),
  segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 }),
  segmentOf('40 130 160 / 50 160 / 60', { firstAge: 6 }),
  segmentOf('100 200 250 250 / 100 200 225 / 100 160 / 40', { valuation: monthOf(2004, 6) }),
  segmentOf('0 0 0 0 / 0 0 0 / 0 0 / 0'),
  segmentOf('10 20 0 0 / 10 20 0 / 10 25 / 10'),
  segmentOf('100'),
].map((data) => inputOf(data));

function isFiniteThroughout(value) {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFiniteThroughout);
}

/** Either every figure is finite and adds up, or the method says what it needs. Returns whether it ran. */
function expectFiguresOrReason(id, input) {
  const method = methodOf(id);
  let result;
  try {
    result = runMethod(method, input, 'simulations' in method.options.entries ? { simulations: 200 } : {});
  } catch (error) {
    if (!isInputError(error)) throw error;
    expect(error.message).not.toMatch(/NaN|undefined|overflows/);
    return false;
  }
  const { origins, total, warnings, assumptions } = result;
  if (!isFiniteThroughout([origins, total]))
    expect.fail(`A figure is not finite on ${JSON.stringify(input.data.triangles[0].rows)}`);
  expect([warnings, assumptions].join()).not.toMatch(/NaN|Infinity|∞/);
  expect(Math.abs(total.ultimate - total.latest - total.reserve)).toBeLessThanOrEqual(
    1e-9 * (1 + Math.abs(total.ultimate)),
  );
  return true;
}

describe.each(METHOD_IDS)('%s', (id) => {
  it('gives finite figures on awkward data, or says what it needs', () => {
    AWKWARD.forEach((input) => expectFiguresOrReason(id, input));
  });

  it('names an option that it does not have', () => {
    expect(() => runMethod(methodOf(id), AWKWARD[5], { colour: 1 })).toThrow(/has no option "colour"/);
  });
});

describeReference('every method on the 779 Schedule P triangles', () => {
  // One input for all methods, so that each triangle is worked up once.
  let inputs;
  beforeAll(() => {
    inputs = Array.from(scheduleP().values(), (data) => inputOf(data));
  });

  it.each(METHOD_IDS)('%s gives finite figures or a reason', (id) => {
    // The state-space model is slower, and its benchmark runs them all.
    const tried = inputs.filter((_, at) => id !== 'state-space' || at % 16 === 0);
    const ran = tried.filter((input) => expectFiguresOrReason(id, input));
    if (id === 'chain-ladder') expect(ran).toHaveLength(779);
    if (id === 'de-vylder') expect(ran.length).toBeGreaterThan(779 / 2);
  });
});
