import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { waterfallSteps } from '../exhibits/closing-movement';
import { sum } from '../numerics/statistics';
import { parseProject, serialiseProject } from '../project/file';
import { emptyProject, setOptions, updateChoices } from '../project/project';
import { editTriangle, relabel, removeMeasure } from '../project/segments';
import { redate } from '../reshape/redate';
import { addDiagonal, addOrigin, removeOrigin } from '../reshape/resize';
import { selectedFigures } from '../selection/selected';
import { typedRule } from '../selection/selection';
import { positionOf } from '../selection/sources';
import { expectClose } from '../testing/close';
import { anyIncrements, forAll } from '../testing/triangles';
import { monthOf } from '../triangle/calendar';
import { cumulate } from '../triangle/triangle';
import { addClosing, departuresOf } from './closing';
import { movementSince } from './movement';
import { replay } from './replay';
import { addReopened } from './reopen';
import { choosing, locked, on, segment } from './testing/positions';

// Factors 1.5 and 1.1; ultimates 165, 198 and 214.5; reserve 102.5.
const FIRST = '100 150 165 / 120 180 / 130';
const NEXT = '100 150 165 170 / 120 180 200 / 130 208 / 140';
const closing = locked(segment(FIRST));
const since = (from, to) => movementSince(from, positionOf(to));
const choices = (from, changes) => updateChoices(from, 'paid', (old) => ({ ...old, ...changes }));
const expectColumns = (rows, expected) => {
  for (const [field, values] of Object.entries(expected))
    expectClose(
      rows.map((row) => row[field]),
      values,
      { absolute: 1e-9 },
      field,
    );
};
const expectAddsUp = (movement) =>
  expectClose(
    movement.total.opening + sum(waterfallSteps(movement).map(({ value }) => value)),
    movement.total.closing,
    {
      absolute: 1e-12 * Math.abs(movement.total.closingUltimate),
      relative: 0,
    },
  );

describe('a closing', () => {
  test('stores its figures and what it expects, and nothing from after its date', () => {
    const cut = locked(segment(NEXT, { diagonals: 3 }));
    expect(cut).toEqual(closing);
    expectColumns(cut.origins, { ultimate: [165, 198, 214.5], expected: [0, 18, 65] });
  });

  test('is saved, runs again to the same figures, and opens as a copy', () => {
    const from = choosing(choices(segment(FIRST), { tail: 1.2 }), '2001', { ultimate: 170, maturity: 2 });
    const project = { ...emptyProject('Test'), segments: [addClosing(from, locked(from))] };
    const [stored] = parseProject(serialiseProject(project)).segments[0].closings;
    expect(stored).toEqual(locked(from));
    expect(departuresOf(stored)).toEqual([]);
    expect(departuresOf({ ...stored, assumptions: [] })[0]).toMatch(/origins 2002 and 2003/);
    const copy = addReopened(project, from, stored).segments[1];
    expectColumns(selectedFigures(positionOf(copy)).origins, { ultimate: [170, 237.6, 257.4] });
  });

  test('is refused twice at one date, or before the diagonal is known', () => {
    expect(() => addClosing(addClosing(segment(FIRST), closing), closing)).toThrow(/already locked/);
    expect(() => locked(segment('100 150 165 / 120 _ / 130'))).toThrow(/unknown for origin 2002/);
    expect(() => since(closing, addDiagonal(segment(FIRST)))).toThrow(/No paid amount is known/);
  });
});

describe('the change since a closing', () => {
  test('is nil when the new diagonal is the forecast', () => {
    const { origins, experience } = since(closing, segment('100 150 165 165 / 120 180 198 / 130 195 / 140'));
    expectColumns(origins, { boniMali: [0, 0, 0, 0], experience: [0, 0, 0, 0], newExposure: [0, 0, 0, 91] });
    expectColumns(experience[0].origins, { expected: [0, 18, 65], actual: [0, 18, 65] });
  });

  test('splits into restated history, experience, each kind of assumption and new exposure', () => {
    let now = segment('100 150 165 170 / 120 190 200 / 130 208 / 140');
    now = choices(now, { selections: [{ age: 2, factor: 1 }] });
    now = choosing(now, '2002', typedRule(now.frame, 1, 210));
    const movement = since(closing, now);
    // Restated, the first factor is 340 / 220. With the new diagonal the factors are 548 / 350, 365 / 340 and 170 / 165.
    const [f1, f2, f3] = [548 / 350, 365 / 340, 170 / 165];
    expectColumns(movement.origins, {
      restatedPaid: [0, 10, 0, 0],
      paid: [5, 10, 78, 0],
      restated: [0, 209 - 198, 221 - 214.5, 0],
      experience: [5, 200 - 209, 208 * 1.1 - 221, 0],
      factors: [0, 200 * f3 - 200, 208 * (f2 * f3 - 1.1), 0],
      judgement: [0, 200 - 200 * f3, 208 * f2 * (1 - f3), 0],
      selection: [0, 10, 0, 0],
      newExposure: [0, 0, 0, 140 * (f1 * f2 - 1)],
      boniMali: [-5, -12, 214.5 - 208 * f2, 0],
    });
    expect(movement.restated).toMatchObject([{ origin: 1, age: 1, from: 180, to: 190 }]);
    expectColumns(movement.experience[0].origins, { expected: [0, 18, 65], actual: [5, 10, 78] });
    expect(movement.warnings).toEqual([expect.stringMatching(/had no factor for/)]);
    expectAddsUp(movement);
    expect(movementSince(closing, locked(now, 'Q1')).total).toEqual(movement.total);
  });

  test('under Bornhuetter-Ferguson, experience is actual less expected; a typed ultimate has none', () => {
    const judged = (paid, premium) => {
      const from = setOptions(segment(paid, { premium }), 'paid', 'bornhuetter-ferguson', {
        lossRatio: 0.88,
      });
      return choosing(choosing(from, '2003', [on('bornhuetter-ferguson')]), '2002', {
        ultimate: 204,
        maturity: 1,
      });
    };
    const { origins, experience } = since(
      locked(judged(FIRST, [200, 250, 300])),
      judged(NEXT, [200, 250, 300, 310]),
    );
    // The prior is 264, of which 0.5 / 1.65 falls in the second year.
    expectColumns(experience[0].origins, { expected: [0, 24, 80] });
    expectColumns(origins, { experience: [5, 0, -2, 0] });
  });

  test('takes the new age’s factor from the tail, and warns that a typed tail has moved', () => {
    const withTail = (paid) => choices(segment(paid), { tail: 1.2 });
    const { origins, experience, warnings } = since(locked(withTail(FIRST)), withTail(NEXT));
    expectColumns(experience[0].origins, { expected: [33, 18, 65] });
    expectColumns(origins, { experience: [170 - 198, 2 * 1.2, 13 * 1.32, 0] });
    expect(warnings[0]).toMatch(/typed paid tail/);
  });

  test('follows incurred as well as paid', () => {
    const both = (paid, incurred) => ({
      ...segment(paid, { incurred }),
      selection: { origins: [], standing: [on('chain-ladder', 'incurred')] },
    });
    const first = both(FIRST, '150 165 165 / 200 220 / 180');
    const next = both(NEXT, '150 165 165 170 / 200 220 215 / 180 210 / 190');
    const { origins, experience } = since(locked(first), next);
    expectColumns(experience[1].origins, { expected: [0, 0, 18], actual: [5, -5, 30] });
    expectColumns(origins, { experience: [5, -5, 12, 0] });

    const without = since(locked(first), { ...removeMeasure(next, 'incurred'), selection: undefined });
    expect(without.warnings[0]).toMatch(/cannot be split by cause.*no longer has a triangle called incurred/);
    expectClose(without.total.unsplit, -without.total.boniMali);
    expectAddsUp(without);
    expect(() => since(locked(first), removeMeasure(next, 'paid'))).toThrow(
      /counted from paid, and these from incurred/,
    );
  });

  test('runs from a short diagonal, whose growth is no restatement', () => {
    // Half-way through their years, on course for 165, 198 and 214.5.
    const factors = {
      selections: [
        { age: 0, factor: 1.5 },
        { age: 1, factor: 1.1 },
      ],
    };
    const june = choices(segment('100 150 157.5 / 120 150 / 65', { valuation: monthOf(2003, 6) }), factors);
    const { origins, restated, experience } = since(locked(june), choices(segment(FIRST), factors));
    expect(restated).toEqual([]);
    expectColumns(experience[0].origins, { expected: [7.5, 30, 65], actual: [7.5, 30, 65] });
    expectColumns(origins, { boniMali: [0, 0, 0] });
  });

  test('says when part of the new diagonal is missing, and expects nothing of it', () => {
    const { experience, warnings } = since(closing, segment('100 150 165 170 / 120 180 _ / 130 208 / 140'));
    expect(experience[0].origins[1]).toMatchObject({ expected: 0, actual: 0 });
    expect(warnings[0]).toMatch(/missing for origin 2002/);
  });

  test('gives the one-year error that the closing saw', () => {
    // One origin has one step left, so the error is Mack's: √(σ² × 100 × (1 + 100 / 200)), with σ² = 2 × 100 × 0.1².
    const { oneYearSe } = since(
      locked(segment('100 140 / 100 160 / 100')),
      segment('100 140 / 100 160 / 100 150 / 90'),
    );
    expectClose(oneYearSe, Math.sqrt(300));
  });

  test('holding the factors does not pass for experience under a method that draws its own lines', () => {
    const factors = { selections: [{ age: 1, factor: 1.1 }] };
    const london = (paid) => ({
      ...choices(segment(paid), factors),
      selection: { origins: [], standing: [on('london-chain')] },
    });
    // The new diagonal follows the selected factors, 510 / 340 and 1.1, where the line through the first ratios does not.
    const before = locked(london('100 160 176 / 110 165 181.5 / 130 185 / 200'));
    const { total } = since(before, london('100 160 176 / 110 165 181.5 / 130 185 203.5 / 200 300 / 90'));
    expect(Math.abs(total.boniMali)).toBeGreaterThan(1);
    expectClose([total.experience, total.factors], [0, -total.boniMali], { absolute: 1e-9 });
  });

  test('spans several diagonals', () => {
    const { experience } = since(
      closing,
      segment('100 150 165 165 165 / 120 180 200 200 / 130 208 220 / 140 200 / 150'),
    );
    expectColumns(experience[0].origins, { expected: [0, 18, 84.5], actual: [0, 20, 90] });
  });

  test('survives re-dating, with its exclusions on the same cells', () => {
    const excluding = (paid) =>
      choices(segment(paid), { exclusions: [{ origin: '2002', age: 0, reason: '' }] });
    const now = {
      ...excluding('100 150 165 170 / 120 200 210 / 130 208 / 140'),
      closings: [locked(excluding('100 150 165 / 120 200 / 130'))],
    };
    for (const dating of [
      { start: monthOf(2002, 1), originMonths: 12, firstAge: 12, yearEnd: 12 },
      { start: monthOf(2020, 1), originMonths: 3, firstAge: 3, yearEnd: 12 },
    ]) {
      const moved = relabel(now, redate(now.frame, dating));
      expect(since(moved.closings[0], moved).total).toEqual(since(now.closings[0], now).total);
      expect(departuresOf(moved.closings[0])).toEqual([]);
    }
  });

  test('shows a removed origin apart, and an older one as new', () => {
    const from = locked(choices(segment(FIRST), { tail: 1.2 }));
    const shorter = since(from, removeOrigin(segment(NEXT), 'oldest'));
    expect(shorter.origins.map(({ status }) => status)).toEqual(['removed', 'kept', 'kept', 'new']);
    expectClose(shorter.total.removed, -33);
    expectAddsUp(shorter);
    const longer = editTriangle(
      addOrigin(segment(NEXT), 'oldest'),
      'paid',
      'cumulative',
      [90, 140, 150, 155].map((value, age) => ({ origin: 0, age, value })),
    );
    expect(since(from, longer).origins.map(({ status }) => status)).toEqual([
      'new',
      'kept',
      'kept',
      'kept',
      'new',
    ]);
    expectAddsUp(since(from, longer));
  });

  test('says why it cannot be worked out', () => {
    expect(() => since(closing, segment(NEXT, { start: monthOf(2011, 1) }))).toThrow(/no longer line up/);
    expect(() => since(closing, segment(FIRST, { diagonals: 2 }))).toThrow(/later than the valuation date/);
  });

  test('adds up, origin by origin, whatever has changed', () => {
    const rules = fc.constantFrom(
      undefined,
      [on('mack')],
      [on('kalman', 'paid', 0.3), on('chain-ladder', 'paid', 0.7)],
      { ultimate: 9000, maturity: 0 },
    );
    const judgement = fc.record({
      rule: rules,
      tail: fc.constantFrom(1, 1.07),
      latest: fc.constantFrom(undefined, 2),
    });
    forAll(
      anyIncrements(5, 8),
      judgement,
      judgement,
      fc.integer({ min: 0, max: 300 }),
      (increments, old, fresh, restatement) => {
        const judged = (rows, { rule, tail, latest }) =>
          choosing(
            choices(segment(rows.map(cumulate)), { tail, average: { weighting: 'volume', latest } }),
            '2003',
            rule,
          );
        const before = locked(
          judged(
            increments.slice(0, -1).map((row) => row.slice(0, -1)),
            old,
          ),
        );
        const now = judged(increments.with(1, increments[1].with(1, increments[1][1] + restatement)), fresh);
        const movement = since(before, now);
        expectAddsUp(movement);
        expectClose(movement.total.closing, selectedFigures(positionOf(now)).total.reserve);
        expectClose(movement.total.restatedPaid, restatement);
        for (const each of movement.origins.slice(0, -1)) {
          const causes = each.restated + each.experience + each.factors + each.judgement + each.selection;
          expectClose(
            [-causes, each.opening - each.paid - each.restatedPaid - each.closing],
            [each.boniMali, each.boniMali],
            { absolute: 1e-7 },
          );
        }
      },
    );
  });
});

describe('a replay of the past', () => {
  test('closes on each diagonal by one method, without the typed ultimates', () => {
    const typed = choosing(segment(NEXT), '2003', { ultimate: 999, maturity: 1 });
    const { closings, movements, warnings } = replay(positionOf(typed), on('chain-ladder'), 5);
    expect(warnings).toEqual([expect.stringMatching(/missing tail/)]);
    expect(closings.map(({ name }) => name)).toEqual(['2003-12-31', '2004-12-31']);
    // Experience is 5 + 2 + 13 × 1.1; the later factors are 365 / 330 and 170 / 165.
    const ultimates = 170 + (200 * 170) / 165 + (208 * 365 * 170) / (330 * 165);
    expectColumns([movements[0].total], {
      opening: [102.5],
      paid: [103],
      experience: [21.3],
      boniMali: [577.5 - ultimates],
    });
  });

  test('passes on the warnings of the method', () => {
    const noisy = segment('100 220 230 235 / 110 215 225 / 120 230 / 130');
    expect(replay(positionOf(noisy), on('london-chain'), 5).warnings[0]).toMatch(
      /warnings at 2004-12-31. At 2004-12-31, London Chain on paid: The intercept/,
    );
  });

  test('says why it cannot start', () => {
    expect(() => replay(positionOf(segment(FIRST)), on('chain-ladder'), 5)).toThrow(
      /at least 4 full diagonals/,
    );
    expect(() => replay(positionOf(segment(NEXT)), on('cape-cod'), 5)).toThrow(/no reserve at 2004-12-31/);
  });
});

test('a closing without link ratios expects no amounts, rather than zero', () => {
  const diagonal = choosing(choosing(segment('_ 150 / 90'), '2001', { ultimate: 160, maturity: 1 }), '2002', {
    ultimate: 170,
    maturity: 0,
  });
  expect(locked(diagonal).origins.map(({ expected }) => expected)).toEqual([null, null]);
});
