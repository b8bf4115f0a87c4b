import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { isInputError } from '../input-error';
import { motor } from '../samples/motor';
import { expectClose } from '../testing/close';
import { addMonths } from '../triangle/calendar';
import { agesToDate } from '../triangle/frame';
import { difference } from '../triangle/triangle';
import { METHOD_IDS, methodOf } from './registry';
import { runMethod } from './run';

// What must hold of every method, whatever the shape of the data and the judgement on it.

/** Ten years of paid, incurred and counts, with premiums and the later outcomes. */
const { name, frame, triangles, series } = motor.project().segments[1];
const SQUARE = { name, frame, triangles, series };

const withFrame = (changes) => ({ ...SQUARE, frame: { ...frame, ...changes } });
const withRows = (data, change) => ({
  ...data,
  triangles: data.triangles.map((triangle) => ({
    ...triangle,
    rows: triangle.rows.map((row, origin) => change(row, origin, triangle)),
  })),
});

const SHAPES = {
  'an earlier valuation date': withFrame({ valuation: addMonths(frame.valuation, -36) }),
  'a trapezoid': withFrame({ ages: 6 }),
  'an unknown latest cell': withRows(withFrame({ ages: 7 }), (row, origin) =>
    origin === 6 ? row.slice(0, 3) : row,
  ),
  'half-yearly development': withFrame({
    developmentMonths: 6,
    firstAge: 6,
    ages: 7,
    valuation: addMonths(frame.valuation, -48),
  }),
  'mid-year valuations': withFrame({ ages: 7, firstAge: 6, valuation: addMonths(frame.valuation, -6) }),
  'zero and negative increments': withRows(withFrame({ ages: 7 }), (row, origin, { kind }) =>
    kind === 'count'
      ? row
      : origin === 2
        ? row.with(3, row[2] - 5000)
        : origin % 5 === 4
          ? row.with(0, 0)
          : row,
  ),
  'a short diagonal': withFrame({ ages: 7, valuation: addMonths(frame.valuation, -3) }),
};

const JUDGED = {
  average: { weighting: 'simple', latest: 4 },
  selections: [{ age: 3, factor: 1.03 }],
  exclusions: [{ origin: '2017', age: 1, reason: '' }],
  tail: 1.04,
};

const CASES = Object.entries(SHAPES).flatMap(([shape, data]) =>
  [
    { measure: 'paid', choices: DEFAULT_CHOICES },
    { measure: 'paid', choices: JUDGED },
    { measure: 'incurred', choices: JUDGED },
  ].map((study) => ({ shape, input: { data, ...study } })),
);

/** Null where the method says what it needs. */
function resultOf(id, input) {
  const method = methodOf(id);
  const { entries } = method.options;
  const options = {
    ...(entries.simulations && { simulations: 100 }),
    ...(entries.lossRatio && { lossRatio: 0.7 }),
  };
  try {
    return runMethod(method, input, options);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

const figuresOf = ({ origins, total }) => [
  ...[...origins, total].flatMap(({ ultimate, reserve, ibnr = 0, se = 0, oneYearSe = 0 }) => [
    ultimate,
    reserve,
    ibnr,
    se,
    oneYearSe,
  ]),
  ...(total.distribution?.quantiles ?? []),
];

/** The cases on changed data. Every method takes the same inputs, so each is worked up once. */
const inputsUnder = (change) => CASES.map(({ input }) => ({ ...input, data: change(input.data) }));

const SCALED = [1e-3, 1e9].map((scale) => {
  const scaled = (values) => values.map((value) => value * scale);
  return {
    scale,
    inputs: inputsUnder((data) => ({
      ...withRows(data, (row, _, { kind }) => (kind === 'amount' ? scaled(row) : row)),
      series: data.series.map((each) => ({ ...each, values: scaled(each.values) })),
    })),
  };
});

const WITH_ANOTHER_FUTURE = inputsUnder((data) => ({
  ...withRows(data, (row, origin) =>
    row.map((value, age) => (age < agesToDate(data.frame, origin) ? value : -7 * value)),
  ),
  series: data.series.map((each) => ({
    ...each,
    values: each.values.map((value, origin) => (agesToDate(data.frame, origin) > 0 ? value : -1)),
  })),
}));

const AS_INCREMENTS = inputsUnder((data) => ({
  ...data,
  triangles: data.triangles.map((each) => ({
    ...each,
    basis: 'incremental',
    rows: each.rows.map(difference),
  })),
}));

describe.each(METHOD_IDS)('%s', (id) => {
  const runs = CASES.map((each) => ({ ...each, result: resultOf(id, each.input) }));

  function expectUnchanged(inputs, scale = 1) {
    for (const [at, { shape, input, result }] of runs.entries()) {
      const changed = resultOf(id, inputs[at]);
      const label = `${input.measure} with ${shape}`;
      expect(changed === null, label).toBe(result === null);
      if (!result) continue;
      const expected = figuresOf(result).map((figure) => figure * scale);
      expectClose(figuresOf(changed), expected, { absolute: 1e-9 * scale * result.total.latest }, label);
    }
  }

  it.each(SCALED)('scales with the amounts, by $scale', ({ scale, inputs }) =>
    expectUnchanged(inputs, scale),
  );

  it('sees nothing after the valuation date', () => expectUnchanged(WITH_ANOTHER_FUTURE));

  it('gives the same from increments as from cumulative amounts', () => expectUnchanged(AS_INCREMENTS));

  it('adds up, and counts every reserve from paid to date', () => {
    expect(runs.filter(({ result }) => result).length).toBeGreaterThan(0);
    for (const { input, result } of runs.filter(({ result }) => result)) {
      const { origins, total } = result;
      const paid = origins.map((_, origin) =>
        input.data.triangles[0].rows[origin].slice(0, agesToDate(input.data.frame, origin)).at(-1),
      );
      expectClose(
        origins.map(({ ultimate, reserve }) => ultimate - reserve),
        paid,
      );
      for (const field of ['latest', 'ultimate', 'reserve'])
        expectClose(
          total[field],
          origins.reduce((sum, each) => sum + each[field], 0),
        );
      if (total.distribution)
        expectClose([total.distribution.mean, total.distribution.sd], [total.reserve, total.se]);
    }
  });

  it('prints the tail and a typed factor only if the figures depend on them', () => {
    const others = {
      'typed as 1.04': { ...JUDGED, tail: 1.08 },
      'typed as 1.03': { ...JUDGED, selections: [{ age: 3, factor: 1.06 }] },
    };
    for (const { input, result } of runs
      .filter(({ input, result }) => result && input.choices === JUDGED)
      .slice(0, 4)) {
      for (const [phrase, choices] of Object.entries(others)) {
        const moves = resultOf(id, { ...input, choices }).total.reserve !== result.total.reserve;
        expect(result.assumptions.join().includes(phrase), phrase).toBe(moves);
      }
    }
  });
});
