import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectCheck, expectClose } from '../testing/close';
import { CLOSED_FORM, column, peerCases, peerInput } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../testing/reference';
import { anyIncrements, forAll, inputOf, rowsOf, segmentOf } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { chainLadder } from './chain-ladder';
import { runMethod } from './run';

const run = (source, choices) => runMethod(chainLadder, inputOf(source, choices));
const warned = (result) => result.warnings.join('\n');

describe('Chain-Ladder on awkward data', () => {
  it('counts a zero as a value and an unknown as nothing', () => {
    const zero = run('0 50 60 / 100 150 / 80');
    expectClose([zero.detail.factors[0], zero.total.reserve], [2, 142]);
    expect(warned(zero)).toMatch(/zero amount are undefined at 12–24/);
    const unknown = run('_ 50 60 / 100 150 / 80');
    expectClose([unknown.detail.factors[0], unknown.total.reserve], [1.5, 94]);
    expect(warned(unknown)).toMatch(/origin 2001, age 12/);
  });

  it('keeps a ratio from zero out of the simple mean', () => {
    expect(run('0 50 60 / 100 150 / 80', { average: { weighting: 'simple' } }).detail.factors[0]).toBe(1.5);
  });

  it('drops only the ratios that an unknown cell touches', () => {
    const { detail, total } = run('_ 200 220 / 100 190 / 110');
    expectClose([...detail.factors, total.reserve], [1.9, 1.1, 138.9]);
    expectClose(run('100 _ 200 220 / 100 150 180 / 100 170 / 100').detail.factors, [1.6, 1.2, 1.1]);
  });

  it('warns of an origin with nothing paid', () => {
    const result = run('100 150 165 / 120 180 / 0');
    expectClose(column(result.origins, 'reserve'), [0, 18, 0]);
    expect(warned(result)).toMatch(/zero for origin 2003/);
  });

  it('does not floor a negative development', () => {
    expectClose(run('100 150 140 / 110 170 / 120').total.reserve, 39.33, { absolute: 0.005 });
  });

  it('develops finer than its origins', () => {
    expectClose(run(segmentOf('40 100 130 140 / 50 120', { developmentMonths: 6 })).total.reserve, 48);
  });

  it('notes unearned exposure at a mid-year valuation', () => {
    const result = run(segmentOf('40 130 160 / 50 160 / 60', { start: monthOf(2022, 1), firstAge: 6 }));
    expectClose(result.total.reserve, 214.87, { absolute: 0.005 });
    expect(warned(result)).toMatch(/Origin 2024 .* unearned exposure/);
  });

  it('keeps a short last diagonal out of the factors and interpolates the pattern', () => {
    const data = segmentOf('100 200 250 250 / 100 200 225 / 100 160 / 40', { valuation: monthOf(2004, 6) });
    const result = run(data);
    // Developed shares are 0.4, 0.8, 1 at year ends, so 0.2, 0.6 and 0.9 at mid-years.
    expectClose(result.detail.factors, [2, 1.25, 1]);
    expectClose(column(result.origins, 'ultimate'), [250, 250, 160 / 0.6, 200]);
    expect(warned(result)).toMatch(/last diagonal is shorter/);
  });

  it('asks for a pattern when there is one diagonal, and uses a typed one', () => {
    const diagonal = '_ _ 160 / _ 150 / 90';
    expect(() => run(diagonal)).toThrow(/type the factors/);
    const selections = [
      { age: 0, factor: 1.5 },
      { age: 1, factor: 1.1 },
    ];
    expectClose(run(diagonal, { selections }).total.reserve, 15 + 58.5);
  });

  it('says what it needs of a triangle with one age or a blank origin', () => {
    expect(() => run('100 / 110')).toThrow(/at least two ages/);
    expect(() => run('100 150 / _')).toThrow(/origin 2002.*as 0/);
  });
});

describe('averages', () => {
  const ratios = '100 300 / 100 150 / 100 140 / 100 130 / 100 120 / 100 190 / 100';
  const factor = (average, exclusions = []) => run(ratios, { average, exclusions }).detail.factors[0];

  it('take the window before trimming', () =>
    expectClose(factor({ weighting: 'simple', latest: 5, trimmed: true }), 1.4));

  it('take exclusions before the window', () => {
    expectClose(factor({ weighting: 'simple', latest: 2 }, [{ origin: '2006', age: 0, reason: '' }]), 1.25);
  });

  it('trim one cell of a tie, and only when enough remain', () => {
    const trimmed = (text, weighting) =>
      run(text, { average: { weighting, trimmed: true } }).detail.factors[0];
    expectClose(trimmed('10 20 / 10 20 / 10 12 / 10 11 / 10', 'volume'), 1.6);
    expectClose(trimmed('10 20 / 10 13 / 10 12 / 10', 'volume'), 1.5);
    expectClose(trimmed('10 20 / 10 13 / 10 12 / 10', 'simple'), 1.3);
  });

  it('are printed with the exclusions and their reasons', () => {
    const choices = {
      selections: [{ age: 0, factor: 1.25 }],
      exclusions: [{ origin: '2001', age: 0, reason: 'Storm' }],
    };
    expect(run(ratios, choices).assumptions).toEqual([
      'Factors: volume-weighted, except 12–24 typed as 1.25; no tail',
      'Excluded: 2001 at 12–24 (Storm)',
    ]);
  });
});

describe('Chain-Ladder on incurred', () => {
  const incurred = segmentOf('100 110 / 200', { measure: 'incurred' });

  it('reserves the ultimate less paid, and shows IBNR apart', () => {
    incurred.triangles[1] = {
      measure: 'paid',
      kind: 'amount',
      basis: 'cumulative',
      rows: rowsOf('50 90 / 80'),
    };
    const { total } = run(incurred);
    expectClose([total.latest, total.ultimate, total.reserve, total.ibnr], [310, 330, 160, 20]);
  });

  it('says so when there is no paid triangle', () => {
    const result = run(segmentOf('100 110 / 200', { measure: 'incurred' }));
    expectClose(result.total.reserve, 20);
    expect(warned(result)).toMatch(/IBNR alone/);
  });
});

it('Chain-Ladder scales with the data', () => {
  forAll(anyIncrements(), fc.integer({ min: 2, max: 1e6 }), (rows, scale) => {
    const reserve = (amounts) => run(segmentOf(amounts, { basis: 'incremental' })).total.reserve;
    expectClose(reserve(rows.map((row) => row.map((amount) => amount * scale))), scale * reserve(rows));
  });
});

describeReference('Chain-Ladder against published results', () => {
  it('matches every peer case', () => {
    const cases = peerCases('chain-ladder');
    expect(cases.length).toBeGreaterThanOrEqual(96);
    for (const item of cases) {
      const { origins, total, detail } = runMethod(chainLadder, peerInput(item));
      const name = `${item.triangle} ${JSON.stringify(item.options)}`;
      expectClose(detail.factors, item.result.factors, { relative: 1e-9 }, name);
      for (const field of ['latest', 'ultimate', 'reserve'])
        expectClose(column(origins, field), item.result[field], CLOSED_FORM, name);
      expectClose(total.reserve, item.result.total_reserve, CLOSED_FORM, name);
    }
  });

  it('reproduces the liability example', () => {
    const { checks } = referenceJson('worked-examples/liability-methods.json');
    const paid = referenceTriangle('worked-examples/liability-paid.csv');
    const { origins, total, detail } = run(paid);
    expectCheck(detail.factors, checks.factors);
    expectCheck(detail.toUltimateByAge.slice(0, -1), checks.cumulativeFactors);
    expectCheck(
      origins.map((_, origin) => detail.completed.slice(8 * origin, 8 * origin + 8)),
      checks.completed,
    );
    expectCheck(column(origins, 'reserve'), checks.reserve);
    expectCheck(total.reserve, checks.totalReserve);
    const simple = (rest) => run(paid, { average: { weighting: 'simple', ...rest } }).detail.factors;
    expectCheck(simple({}), checks.simpleMean);
    expectCheck(simple({ trimmed: true }), checks.meanWithoutMinMax);
    expectCheck(simple({ latest: 5 }), checks.simpleMeanLast5);
    expectCheck(
      run(referenceTriangle('worked-examples/liability-incurred.csv')).detail.factors,
      checks.incurredFactors,
    );
  });

  it('reproduces the unemployment example', () => {
    const { checks } = referenceJson('worked-examples/unemployment-deterministic.json');
    const { origins, total, detail } = run(referenceTriangle('worked-examples/unemployment-paid.csv'));
    expectCheck(detail.factors, checks.factors);
    expectCheck(column(origins, 'ultimate'), checks.ultimate);
    expectCheck(
      detail.toUltimate.map((factor) => 1 / factor),
      checks.developedShare,
    );
    expectCheck(total.reserve, checks.totalReserve);
  });
});
