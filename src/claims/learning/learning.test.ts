import { describe, expect, test } from 'vitest';
import { sum } from '../../numerics/statistics';
import { asOf } from '../portfolio/prepare';
import { syntheticStudy } from '../synthetic/synthetic';
import { cohortTriangles } from './cohorts';
import { censoringWeigher, examplesOf, lessonOf } from './examples';
import { predicting, questionsOf, solve } from './exercise';
import { foldsOf, testClaims } from './folds';
import { pseudoUltimates, tailDoubt } from './pseudo-ultimates';
import { briefOf, reserving } from './reserving';
import { forestFold, boostingTrial, tune } from './tuning';
import { importanceOf, permuted, scoreOf, validating } from './validation';
import { learningOptionsOf, variantName, VARIANTS } from './variants';
import { CLAIMS, MOVEMENTS, studyFrom } from '../testing/studies';

const QUICK = { trees: 10, rounds: 10, learningRate: 0.3 };
const optionsOf = (given = {}) => learningOptionsOf({ ...QUICK, ...given });
const small = asOf(syntheticStudy({ scale: 0.04 }));
const worked = await studyFrom();
const tiny = asOf(worked);

const predictingOpen = (examples, lesson, options) =>
  predicting({
    lesson,
    options,
    questions: questionsOf(examples, examples.latest),
    threshold: examples.portfolio.threshold,
  });
const ofOpen = (values: Float64Array) => Array.from(tiny.open, (claim) => values[claim]);
const near = (values: number[], digits = 4) => values.map((value) => expect.closeTo(value, digits));

describe('pseudo-ultimates', () => {
  test('one old claim that has closed does not hide the lack of a tail', async () => {
    const study = await studyFrom({
      claims: `${CLAIMS}H,2005-01-01,2005-02-01,2006-01-01\n`,
      movements: `${MOVEMENTS}H,2005-02-01,0,900\nH,2006-01-01,600,0\n`,
    });
    expect(tailDoubt(asOf(study))).toContain('Of the 7 claims that had crossed by 2019, 3 are still open');
  });

  test('the worked portfolio: its triangle, factors and developed amounts', () => {
    expect(cohortTriangles(tiny, 'crossing').data.triangles[0].rows).toEqual([
      [150, 450, 990, 1300],
      [130, 130, 480],
      [40, 160],
      [60],
    ]);
    const { factors, ultimates } = pseudoUltimates(tiny, optionsOf({ pseudoUltimates: 'factor' }));
    expect(factors).toEqual(near([2.3125, 2.534483, 1.313131], 5));
    expect(ofOpen(ultimates)).toEqual(near([600, 532.4974, 461.7751], 3));
  });

  test('each view can be developed from its own amount', () => {
    const { ofView } = pseudoUltimates(tiny, optionsOf({ pseudoUltimates: 'factor-by-view' }));
    const first = tiny.views.start[tiny.open[1]];
    expect([ofView(first), ofView(first + 1)]).toEqual(
      near([40 * 2.3125 * 2.534483 * 1.313131, 532.4974], 3),
    );
  });

  test.each([1, 2])(
    'allocations add up to each cohort’s reserve, with some claims counted %i times',
    (times) => {
      const copies = small.paid.map((_, claim) => (claim % 3 === 0 ? times : 1));
      const { data, firstYear } = cohortTriangles(small, 'crossing', copies);
      const { factors, ultimates } = pseudoUltimates(small, optionsOf(), copies);
      data.triangles[0].rows.forEach((row, origin) => {
        const open = [...small.open].filter((claim) => small.crossingYear[claim] === firstYear + origin);
        const reserve = row.at(-1)! * (factors.slice(row.length - 1).reduce((a, b) => a * b, 1) - 1);
        const allocated = sum(open.map((claim) => copies[claim] * (ultimates[claim] - small.paid[claim])));
        expect(allocated).toBeCloseTo(open.length > 0 ? reserve : 0, 4);
      });
    },
  );
});

describe('what a model learns from', () => {
  test('views from the crossing on, without the year of closure', () => {
    const yearsOf = (given: object) => {
      const { view, claim } = examplesOf(tiny, optionsOf(given));
      return [...view]
        .filter((_, row) => tiny.claims[claim[row]].id === 'B')
        .map((each) => tiny.views.year[each]);
    };
    expect(yearsOf({})).toEqual([2017, 2018]);
    expect(yearsOf({ closingViews: true })).toEqual([2017, 2018, 2019]);
  });

  test('censoring weights', () => {
    // Of six claims, 6, 5, 4 and 3 are old enough for ages 0 to 3. B closed at age 3.
    const weigh = censoringWeigher(tiny);
    expect([0, 1, 2, 3].map((age) => weigh(tiny.views.start[1] + age))).toEqual([2, 5 / 3, 4 / 3, 1]);
  });

  test('the test takes a fifth of the claims on each side of the threshold', () => {
    const isTest = testClaims(small, 1);
    for (const side of [true, false]) {
      const own = [...isTest].filter((_, claim) => small.paid[claim] >= small.threshold === side);
      expect(Math.abs(sum(own) - own.length / 5)).toBeLessThan(1);
    }
  });

  test('too few claims are refused, with the remedy', () => {
    expect(() => briefOf(asOf(worked, 2018), optionsOf({ training: 'closed' }))).toThrow(
      'At the end of 2018 there is 1 closed claim to learn from, and it takes at least 3. Learn from all claims',
    );
  });
});

describe('no open claim is predicted by trees that saw its own label', () => {
  const cases = [
    ...VARIANTS.filter(({ training }) => training === 'all').map(
      (variant) => [variantName(variant), variant] as const,
    ),
    ['A forest on resampled views', { resampling: 'views' }] as const,
  ];
  test.each(cases)('%s', (_, given) => {
    const options = optionsOf({ ...given, floorAtPaid: false });
    const examples = examplesOf(small, options);
    const lesson = lessonOf(examples, options);
    const predict = (targets: Float64Array) =>
      solve(predictingOpen(examples, { ...lesson, targets }, options)).ultimates;
    const before = predict(lesson.targets);
    const at = examples.latest.findIndex((row) => lesson.targets[row] > small.threshold);
    const after = predict(
      lesson.targets.map((target, row) => (examples.claim[row] === small.open[at] ? 1e9 : target)),
    );
    expect(after[at]).toBe(before[at]);
    expect(sum(after)).toBeGreaterThan(1.5 * sum(before));
  });

  test('nor one that every tree of a small forest drew', () => {
    const options = { ...optionsOf({ floorAtPaid: false }), trees: 1 };
    const examples = examplesOf(tiny, options);
    const lesson = lessonOf(examples, options);
    tiny.open.forEach((claim, at) => {
      const targets = lesson.targets.map((_, row) => (examples.claim[row] === claim ? 1e9 : 7));
      const exercise = predictingOpen(examples, { ...lesson, targets }, options);
      expect(solve(exercise).ultimates[at]).toBe(7);
    });
  });

  test('folds hold whole claims, in equal numbers', () => {
    const folds = [...foldsOf(lessonOf(examplesOf(small, optionsOf()), optionsOf()), 1)];
    const sizes = [0, 1, 2, 3, 4].map((fold) => folds.filter((each) => each === fold).length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
});

test('pieces give the same reserves in any order and from a copy of the problem, and another seed gives others', () => {
  const exercise = reserving(briefOf(small, optionsOf({ trees: 30 })));
  const elsewhere = predicting(structuredClone(exercise.problem));
  const backwards = [2, 1, 0].map((piece) => elsewhere.run(piece)).reverse();
  const { reserve } = solve(reserving(briefOf(small, optionsOf({ trees: 30 })))).reserves;
  expect(exercise.conclude(backwards).reserves.reserve).toEqual(reserve);
  expect(Math.min(...reserve)).toBeGreaterThanOrEqual(0);
  expect(solve(reserving(briefOf(small, optionsOf({ trees: 30, seed: 2 })))).reserves.reserve).not.toEqual(
    reserve,
  );
});

test('two parts weigh each side’s prediction, or choose one by incurred', () => {
  const predict = (routing: string) => {
    const options = optionsOf({ structure: 'two-part', routing, floorAtPaid: false });
    const examples = examplesOf(small, options);
    const lesson = lessonOf(examples, options);
    const targets = lesson.targets.map((target) => (target >= small.threshold ? 9e5 : 1e5));
    return solve(predictingOpen(examples, { ...lesson, targets }, options));
  };
  const { ultimates, above } = predict('probability');
  expect([...ultimates]).toEqual(near([...above!].map((chance) => 1e5 + 8e5 * chance)));
  expect([...predict('incurred').ultimates]).toEqual(
    Array.from(small.open, (claim) =>
      small.paid[claim] + small.caseReserve[claim] >= small.threshold ? 9e5 : 1e5,
    ),
  );
});

describe('validation', () => {
  test('a score by hand', () => {
    expect(scoreOf([2, 2, 8], [1, 3, 5])).toEqual({
      views: 3,
      rmse: Math.sqrt(11 / 3),
      explained: 1 - 11 / 8,
      excess: 3,
      total: 9,
    });
    expect(scoreOf([1, 2], [0.1, 0.1]).explained).toBeNull();
  });

  test('a forest fits its own claims better than any that it has not seen', () => {
    const { scores, byAge } = solve(validating(small, optionsOf()));
    const [training, unseen, tested] = scores.filter(({ targets }) => targets === 'real');
    expect(training.rmse).toBeLessThan(0.8 * unseen.rmse);
    expect(training.views).toBe(unseen.views);
    expect(sum(byAge.map(({ score }) => score.views))).toBe(tested.views + scores.at(-1)!.views);
  });

  test('incurred is what matters most, and a feature left out is not listed', () => {
    const options = optionsOf({ learner: 'boosting', ignored: ['Case reserve', 'First reserve'] });
    const features = importanceOf([0, 1].map((permutation) => permuted(small, options, permutation)));
    expect(features[0].feature).toBe('Incurred');
    expect(features.map(({ feature }) => feature)).not.toContain('Case reserve');
  });

  test.each([
    ['forest', 25],
    ['boosting', 15],
  ])('tuning a %s ranks its %i settings', async (learner, count) => {
    const trials = await tune(optionsOf({ learner }), {
      forestFold: async (options, fold) => forestFold(tiny, options, fold),
      boostingTrial: async (options) => boostingTrial(tiny, options),
    });
    const errors = trials.map(({ rmse }) => rmse);
    expect(errors).toHaveLength(count);
    expect(errors.every((rmse, at) => rmse > 0 && rmse >= (errors[at - 1] ?? 0))).toBe(true);
  });
});
