import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { methodOf } from '../methods/registry';
import { runMethod } from '../methods/run';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { anyIncrements, forAll } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { cumulate } from '../triangle/triangle';
import { estimateInflation } from './estimate';
import { InflationPaths } from './paths';
import { meanShares, paymentPattern } from './patterns';
import { prepare } from './preparation';
import { caseOf, importedLayers, priceIndexOf } from './testing/cases';
import example from './testing/example.json';

const { inputs, expected } = example;
const PAID = { paid: inputs.paidCumulative };
const INCURRED = { incurred: inputs.incurredCumulative, ...PAID };
const LAYERS = { ...importedLayers([inputs.baseRates]), overlay: inputs.overlay };
const METHODS = ['incremental', 'revised', 'legacy'];

const field = (input, name) => estimateInflation(input).origins.map((origin) => origin[name]);
const reserveOf = (input) => estimateInflation(input).total.reserve;
const warningsOf = (input) => estimateInflation(input).warnings.join(' ');
const matches = (actual, name) => expectClose(actual, expected[name], { absolute: 1e-5, relative: 0 });

describe('the worked example', () => {
  it('gives the mid-year rates and their index', () => {
    const paths = new InflationPaths(caseOf(PAID, LAYERS).settings.layers, 10);
    matches(paths.growth, 'midYearRates');
    matches(paths.index, 'index');
  });

  it('gives both payment patterns', () => {
    const { paid } = prepare(caseOf(INCURRED));
    matches(paymentPattern(paid, 'diagonal'), 'patternDiagonal');
    matches(meanShares(paid), 'patternAverageRaw');
    matches(paymentPattern(paid, 'average'), 'patternAverage');
  });

  it.each([
    ['ultimates', INCURRED, {}, 'incremental'],
    ['ultimatesIncremental', INCURRED, LAYERS, 'incremental'],
    ['ultimatesRevised', INCURRED, LAYERS, 'revised'],
    ['ultimatesLegacy', INCURRED, LAYERS, 'legacy'],
    ['paidUltimates', PAID, {}, 'incremental'],
    ['paidUltimatesIncremental', PAID, LAYERS, 'incremental'],
  ])('gives %s', (name, triangles, layers, method) =>
    matches(field(caseOf(triangles, layers, { method }), 'ultimate'), name),
  );

  it('restates as-if, and adds the inflated payments to the nominal paid', () => {
    const input = caseOf(PAID, LAYERS, { asIf: true, index: priceIndexOf(inputs.historicalIndex) });
    matches(prepare(input).study.data.triangles[0].rows, 'paidAsIfCumulative');
    matches(field(input, 'ultimate'), 'paidUltimatesAsIfIncremental');
  });

  it('warns that the legacy method lowers a reserve whose factors are below 1', () => {
    expect(warningsOf(caseOf(INCURRED, LAYERS, { method: 'legacy' }))).toMatch(
      /breaks Chain-Ladder.*below 1/,
    );
    expect(warningsOf(caseOf(PAID, LAYERS, { method: 'legacy' }))).not.toContain('below 1');
  });
});

describe('on any triangle', () => {
  const anyOverlay = fc.array(
    fc.integer({ min: 0, max: 80 }).map((tenths) => tenths / 1000),
    { maxLength: 6 },
  );

  it('no inflation gives the selected Chain-Ladder by every method', () =>
    forAll(anyIncrements(), fc.constantFrom(...METHODS), (increments, method) => {
      const choices = {
        average: { weighting: 'simple' },
        tail: 1.04,
        exclusions: [{ origin: '2002', age: 0, reason: '' }],
      };
      const input = caseOf({ paid: increments.map(cumulate) }, {}, { method, choices });
      expectClose(
        field(input, 'reserve'),
        runMethod(methodOf('chain-ladder'), input).origins.map(({ reserve }) => reserve),
      );
    }));

  it('revised is at least incremental, which is at least plain; the two agree with one payment left', () =>
    forAll(anyIncrements(), anyOverlay, (increments, overlay) => {
      const [revised, incremental] = ['revised', 'incremental'].map(
        (method) =>
          estimateInflation(caseOf({ paid: increments.map(cumulate) }, { overlay }, { method })).origins,
      );
      incremental.forEach(({ reserve, chainLadder }, origin) => {
        expect(revised[origin].reserve).toBeGreaterThanOrEqual(reserve * (1 - 1e-12));
        expect(reserve).toBeGreaterThanOrEqual(chainLadder);
      });
      expectClose(revised[1].reserve, incremental[1].reserve);
    }));

  it('spreading a paid reserve by the diagonal pattern gives the projected increments', () =>
    forAll(anyIncrements(), anyOverlay, (increments, overlay) => {
      const paid = increments.map(cumulate);
      const choices = { tail: 1.1 };
      const spread = caseOf(
        { incurred: paid, paid },
        { overlay },
        { pattern: 'diagonal', choices, paidChoices: choices },
      );
      expectClose(field(spread, 'reserve'), field(caseOf({ paid }, { overlay }, { choices }), 'reserve'));
    }));

  it('cash flows add up to the reserve', () =>
    forAll(anyIncrements(), anyOverlay, fc.constantFrom(...METHODS), (increments, overlay, method) => {
      const paid = increments.map(cumulate);
      const incurred = paid.map((row) => row.map((amount) => amount + 900));
      const { cashFlows, total } = estimateInflation(caseOf({ incurred, paid }, { overlay }, { method }));
      expectClose(sum(cashFlows.map(({ after }) => after)), total.reserve);
      expectClose(sum(cashFlows.map(({ before }) => before)), total.before);
    }));

  it('a flat index changes nothing as-if', () =>
    forAll(anyIncrements(), anyOverlay, fc.boolean(), (increments, overlay, indexesIncurred) => {
      const paid = increments.map(cumulate);
      const triangles = {
        incurred: paid.map((row) => row.map((amount, age) => amount + 900 / (1 + age))),
        paid,
      };
      const index = priceIndexOf(paid.map(() => 107));
      expectClose(
        reserveOf(caseOf(triangles, { overlay }, { asIf: true, index, indexesIncurred })),
        reserveOf(caseOf(triangles, { overlay })),
      );
    }));
});

describe('future time comes from dates', () => {
  const flat = { flat: 0.1 };

  it('inflates each quarter to its own middle or end', () => {
    // Factors 2 and 1.5: 100 + 100 next quarter, and 100 the quarter after.
    const at = (layers) =>
      estimateInflation(
        caseOf({ paid: '100 200 300 / 100 200 / 100' }, layers, { frame: { originMonths: 3 } }),
      );
    expectClose(at(flat).total.reserve, 200 * 1.1 ** 0.125 + 100 * 1.1 ** 0.375);
    expectClose(at({ ...flat, timing: 'year-end' }).total.reserve, 200 * 1.1 ** 0.25 + 100 * 1.1 ** 0.5);
    expect(at(flat).cashFlows.map(({ label, before }) => [label, before])).toEqual([
      ['2001', 200],
      ['2002', 100],
    ]);
  });

  it('takes a year for two steps of half-yearly development', () => {
    const input = caseOf({ paid: '40 100 130 140 / 50 120' }, flat, { frame: { developmentMonths: 6 } });
    expectClose(reserveOf(input), 36 * 1.1 ** 0.25 + 12 * 1.1 ** 0.75);
  });

  it('turns to the second year’s rate in the thirteenth month', () => {
    const paid = Array.from({ length: 14 }, (_, origin) =>
      Array.from({ length: 14 - origin }, (_, age) => (age < 13 ? 100 : 110)),
    );
    const reserves = field(
      caseOf({ paid }, { overlay: [0.1, 0.3] }, { frame: { originMonths: 1 } }),
      'reserve',
    );
    expectClose(reserves.slice(12), [10 * 1.1 ** (11.5 / 12), 10 * 1.1 * 1.3 ** (0.5 / 12)]);
  });

  it('pays a trapezoid’s tail after the last age, and next year where that age is past', () => {
    const input = caseOf({ paid: '100 200 / 100 200 / 100 200 / 100' }, flat, { choices: { tail: 1.1 } });
    const [first, second] = [1.1 ** 0.5, 1.1 ** 1.5];
    expectClose(field(input, 'reserve'), [20 * first, 20 * first, 20 * first, 100 * first + 20 * second]);
    expect(warningsOf(input)).toContain('A typed tail is paid in the one period');
  });

  it('pays the rest of a short diagonal first', () => {
    // At 30 June. The factor is 2, so 150 halfway through its second year becomes 200, and 50 becomes 100, then 200.
    const input = caseOf({ paid: '100 200 / 100 150 / 50' }, flat, {
      frame: { valuation: monthOf(2003, 6) },
    });
    expectClose(field(input, 'reserve'), [0, 50 * 1.1 ** 0.25, 50 * 1.1 ** 0.25 + 100 * 1.1]);
    expect(estimateInflation(input).cashFlows.map(({ label }) => label)).toEqual(['2003', '2004']);
  });
});

describe('an incurred reserve', () => {
  const triangles = { incurred: '200 200 200 / 200 200 / 200', paid: '100 150 190 / 100 150 / 100' };

  it('stays uninflated once the pattern has ended, and is paid in a tail if there is one', () => {
    const input = caseOf(triangles, { flat: 0.21 });
    expect(field(input, 'reserve')[0]).toBe(10);
    expect(estimateInflation(input).cashFlows.at(-1)).toEqual({ label: 'No date', before: 10, after: 10 });
    expect(warningsOf(input)).toContain('origin 2001, where a reserve remains');
    expectClose(field(caseOf(triangles, { flat: 0.21 }, { paidChoices: { tail: 1.05 } }), 'reserve')[0], 11);
  });

  it('is paid next year when the remaining pattern is nil or erratic', () => {
    const input = caseOf(triangles, { flat: 0.21 }, { pattern: [9, 1, -0.9] });
    expectClose(field(input, 'reserve'), [10, 55, 110]);
    expect(warningsOf(input)).toContain('erratic for origin 2003');
    expect(warningsOf(caseOf(triangles, {}, { pattern: [1, 0, 0] }))).toContain('origins 2002 and 2003');
  });

  it('is spread over a remaining pattern of net recoveries, unless that has no mean date', () => {
    const input = caseOf(triangles, { flat: 0.21 }, { pattern: [14, -1, -3] });
    expectClose(field(input, 'reserve'), [10, 55, 25 * 1.1 + 75 * 1.331]);
    expect(warningsOf(input)).not.toContain('erratic');
    const mixed = caseOf(triangles, { flat: 0.21 }, { pattern: [11, 2, -3] });
    expectClose(field(mixed, 'reserve')[2], 110);
    expect(warningsOf(mixed)).toContain('erratic for origin 2003');
  });

  it('keeps recoveries in a typed pattern', () => {
    expectClose(
      field(caseOf(triangles, { flat: 0.21 }, { pattern: [5, 3, -1] }), 'reserve')[2],
      150 * 1.1 - 50 * 1.331,
    );
  });

  it('leaves an excluded ratio’s payment out of the average pattern', () => {
    const paidChoices = { exclusions: [{ origin: '2001', age: 0, reason: '' }] };
    const { paid } = prepare(
      caseOf({ ...triangles, paid: '100 400 400 / 100 200 / 100' }, {}, { paidChoices }),
    );
    expectClose(meanShares(paid), [(0.25 + 0.5 + 0.5) / 3, 0.5, 0]);
  });

  it('says what it needs', () => {
    expect(() => reserveOf(caseOf({ incurred: triangles.incurred }))).toThrow('needs the paid triangle too');
    expect(() => reserveOf(caseOf(triangles, {}, { pattern: [1, -1] }))).toThrow(
      'typed shares do not add up',
    );
    expect(() => reserveOf(caseOf({ case: triangles.paid }))).toThrow('Work on paid or incurred');
  });
});

describe('payments and recoveries that offset each other', () => {
  const later = { paid: '100 200 110 / 0 0 / 100' };

  it('get a warning when inflation turns a positive reserve down', () => {
    const input = caseOf(later, { flat: 0.21 });
    expectClose(reserveOf(input), 100 * 1.1 - 90 * 1.331);
    expect(warningsOf(input)).toContain('offset each other');
  });

  it('get none without inflation, or when one side is small', () => {
    expect(warningsOf(caseOf(later))).not.toContain('offset each other');
    const paid = '100 200 190 / 0 0 / 100';
    expect(warningsOf(caseOf({ paid }, { flat: 0.21 }))).not.toContain('offset each other');
  });
});

describe('how often ordinary inflation is counted', () => {
  const index = priceIndexOf([100, 103, 106.09, 109.2727, 112.550881, 115.92740743]);
  it.each([
    ['once', { overlay: [0.02] }, false],
    ['once', { base: 'random' }, false],
    ['twice', { base: 'random', mode: 'as-given' }, false],
    ['twice', importedLayers([[0.03]]), false],
    ['once', importedLayers([[0.01], [-0.01]]), false],
    ['once', { ...importedLayers([[0.03]]), mode: 'excess', embedded: 0.03 }, false],
    ['twice', { ...importedLayers([[0.03]]), mode: 'excess', embedded: 0.005 }, false],
    ['left out', { overlay: [0.02] }, true],
    ['left out', { base: 'fixed', mode: 'excess' }, true],
    ['once', { base: 'fixed' }, true],
  ])('is %s in case %#', (verdict, layers, asIf) => {
    const { counting } = estimateInflation(caseOf(PAID, layers, { asIf, index }));
    expect(counting.verdict).toBe(verdict);
    expectClose(counting.past, 0.03);
  });
});
