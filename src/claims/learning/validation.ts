import { InputError } from '../../input-error';
import { createStream } from '../../numerics/random';
import { indices, mean, sum } from '../../numerics/statistics';
import { reaches } from '../amounts';
import { placesWhere } from '../places';
import type { Portfolio } from '../portfolio/portfolio';
import { examplesOf, lessonOf } from './examples';
import { concluding, predicting, questionsOf, solve, type Exercise } from './exercise';
import { shuffled, STREAMS, testClaims } from './folds';
import type { LearningOptions } from './schema';

export interface Score {
  views: number;
  rmse: number;
  /** 1 − MSE / Var(target). Null for a constant target. */
  explained: number | null;
  /** Σ(prediction − target), and Σ target. */
  excess: number;
  total: number;
}

/** `unseen` is the training claims again, each predicted out of bag or from the other folds. */
export const SAMPLES = ['training', 'unseen', 'test'] as const;

export interface Validation {
  scores: (Score & { sample: (typeof SAMPLES)[number]; targets: 'real' | 'pseudo' })[];
  /** Evenly spaced views, as many as a chart can show. */
  points: Record<'training' | 'test', { targets: number[]; predictions: number[]; isReal: boolean[] }>;
  /** The test claims. `misrouted` is the share of views whose heavier part is not their target's. */
  byAge: { age: number; isAbove: boolean; score: Score; misrouted?: number }[];
}

const MOST_POINTS = 400;

/** Four claims in five to learn from, and the views of the fifth to test on. */
export function splitOf(portfolio: Portfolio, options: LearningOptions) {
  const examples = examplesOf(portfolio, options);
  const withheld = testClaims(portfolio, options.seed);
  const lesson = lessonOf(examples, options, { withheld });
  const test = placesWhere(examples.claim.length, (row) => {
    const claim = examples.claim[row];
    return withheld[claim] === 1 && !(options.training === 'closed' && portfolio.isOpen[claim]);
  });
  if (test.length === 0)
    throw new InputError('There are too few claims to set some aside for a test. Lower the threshold.');
  return { examples, lesson, test };
}

export function validating(portfolio: Portfolio, options: LearningOptions): Exercise<Validation> {
  const { examples, lesson, test } = splitOf(portfolio, options);
  const trained = lesson.rows.length;
  const rows = new Int32Array(2 * trained + test.length);
  [lesson.rows, lesson.rows, test].forEach((part, sample) => rows.set(part, sample * trained));
  const questions = questionsOf(examples, rows, (at) => at < trained);
  const exercise = predicting({ lesson, options, questions, threshold: portfolio.threshold });

  return concluding(exercise, ({ ultimates, above }) => {
    const targetAt = (at: number) => lesson.targets[rows[at]];
    const isReal = (at: number) => !portfolio.isOpen[examples.claim[rows[at]]];
    const isAbove = (at: number) => reaches(targetAt(at), portfolio.threshold);
    const ageAt = (at: number) => portfolio.views.age[examples.view[rows[at]]];
    const score = (ats: number[]) =>
      scoreOf(
        ats.map((at) => ultimates[at]),
        ats.map(targetAt),
      );
    const [training, unseen, tested] = [trained, trained, test.length].map((count, sample) =>
      indices(count).map((at) => sample * trained + at),
    );
    const pointsOf = (ats: number[]) => {
      const shown = ats.filter((_, at) => at % Math.ceil(ats.length / MOST_POINTS) === 0);
      return {
        targets: shown.map(targetAt),
        predictions: shown.map((at) => ultimates[at]),
        isReal: shown.map(isReal),
      };
    };
    return {
      scores: (['real', 'pseudo'] as const).flatMap((targets) =>
        [training, unseen, tested].flatMap((ats, sample) => {
          const own = ats.filter((at) => isReal(at) === (targets === 'real'));
          return own.length > 0 ? { sample: SAMPLES[sample], targets, ...score(own) } : [];
        }),
      ),
      points: { training: pointsOf(training), test: pointsOf(tested) },
      byAge: [...new Set(tested.map(ageAt))]
        .sort((a, b) => a - b)
        .flatMap((age) =>
          [false, true].flatMap((side) => {
            const own = tested.filter((at) => ageAt(at) === age && isAbove(at) === side);
            if (own.length === 0) return [];
            const misrouted = above && mean(own.map((at) => Number(above[at] >= 0.5 !== side)));
            return { age, isAbove: side, score: score(own), misrouted };
          }),
        ),
    };
  });
}

export function scoreOf(predictions: readonly number[], targets: readonly number[]): Score {
  const centre = mean(targets);
  const squares = sum(targets.map((target, at) => (predictions[at] - target) ** 2));
  const spread = sum(targets.map((target) => (target - centre) ** 2));
  const isConstant = targets.every((target) => target === targets[0]);
  return {
    views: targets.length,
    rmse: Math.sqrt(squares / targets.length),
    explained: isConstant ? null : 1 - squares / spread,
    excess: sum(predictions) - sum(targets),
    total: sum(targets),
  };
}

export const PERMUTATIONS = 5;

export interface Importance {
  feature: string;
  /** In the test RMSE, when the feature is shuffled among the test views. */
  rise: number;
}

/** One of the permutations, for every feature. Each refits the same model, so that they can run side by side. */
export function permuted(portfolio: Portfolio, options: LearningOptions, permutation: number): Importance[] {
  const { examples, lesson, test } = splitOf(portfolio, options);
  const { features, codes } = examples.table;
  const width = features.length;
  // The test rows as they are, then once for each feature.
  const rows = new Int32Array((width + 1) * test.length).map((_, at) => test[at % test.length]);
  const questions = questionsOf(examples, rows);
  const donors = shuffled([...test], createStream(options.seed, STREAMS.permutations + permutation));
  for (let feature = 0; feature < width; feature++) {
    const first = (feature + 1) * test.length;
    donors.forEach(
      (donor, at) => (questions.codes[(first + at) * width + feature] = codes[donor * width + feature]),
    );
  }
  const { ultimates } = solve(predicting({ lesson, options, questions, threshold: portfolio.threshold }));
  const targets = Array.from(test, (row) => lesson.targets[row]);
  const rmseOf = (copy: number) =>
    scoreOf([...ultimates.subarray(copy * test.length, (copy + 1) * test.length)], targets).rmse;
  const unshuffled = rmseOf(0);
  return features.map(({ name }, feature) => ({ feature: name, rise: rmseOf(feature + 1) - unshuffled }));
}

/** The mean over the permutations, most important first. */
export function importanceOf(permutations: readonly Importance[][]): Importance[] {
  return permutations[0]
    .map(({ feature }, at) => ({ feature, rise: mean(permutations.map((each) => each[at].rise)) }))
    .sort((a, b) => b.rise - a.rise);
}
