import { expect, it } from 'vitest';
import { expectCheck, expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../testing/reference';
import { inputOf } from '../testing/triangles';
import { DEFAULT_CHOICES, explainSelection, selectFactor } from './choices';
import { reviewDevelopment } from './review';

it('marks the ratios that the window and the trimming leave out', () => {
  const average = { weighting: 'simple', latest: 5, trimmed: true };
  const { ratios, selected } = reviewDevelopment(
    inputOf('100 300 / 100 150 / 100 140 / 100 130 / 100 120 / 100 190 / 100', { average }),
  );
  expect(column(ratios[0], 'status')).toEqual(['unused', 'used', 'used', 'used', 'unused', 'unused']);
  expectClose(selected[0].factor, 1.4);
});

it('keeps the reason for a selection when its factor is typed again, and drops it with the selection', () => {
  const explained = explainSelection(selectFactor(DEFAULT_CHOICES, 0, 1.2), 0, 'Reform');
  const retyped = selectFactor(explained, 0, 1.25);
  expect(reviewDevelopment(inputOf('100 150 / 100', retyped)).assumptions).toEqual([
    'Factors: volume-weighted, except 12–24 typed as 1.25 (Reform); no tail',
  ]);
  expect(selectFactor(retyped, 0, null)).toEqual(DEFAULT_CHOICES);
});

describeReference('link ratios against published results', () => {
  it('reproduce the liability example', () => {
    const { checks, notReproduced } = referenceJson('worked-examples/liability-methods.json');
    const average = { weighting: 'simple', latest: 4 };
    const { ratios, selected } = reviewDevelopment(
      inputOf(referenceTriangle('worked-examples/liability-paid.csv'), { average }),
    );
    const byOrigin = ratios[0].map((_, origin) => ratios.flatMap((ofAge) => ofAge[origin]?.value ?? []));
    expectCheck(byOrigin, checks.linkRatios);
    expectClose(column(selected, 'factor'), notReproduced.simpleMeanLast4.computed, { relative: 1e-6 });
  });
});
