import { indices, sum } from '../../numerics/statistics';
import type { Portfolio } from '../portfolio/portfolio';
import { addTo, noAverages } from '../trees/forest';
import { questionsOf } from './exercise';
import { FOLDS, foldsOf, withoutFold } from './folds';
import { crossValidate, forestPieces, TREES_A_PIECE } from './learners';
import type { LearningOptions } from './schema';
import { splitOf } from './validation';

export const GRID = {
  trees: [20, 40, 60, 80, 100],
  featuresPerSplit: [1, 3, 5, 7, 10],
  depth: [3, 6, 8],
  learningRate: [0.01, 0.05, 0.1, 0.3],
  leastGain: [0, 1e3, 1e4, 1e5],
};

/** Settings with their RMSE over five folds of the training claims. */
export interface Trial {
  settings: Partial<LearningOptions>;
  rmse: number;
}

/** Runs a trial somewhere, such as in a worker. */
export interface Trials {
  forestFold(options: LearningOptions, fold: number): Promise<FoldErrors>;
  boostingTrial(options: LearningOptions): Promise<Trial>;
}

/** Weighted squared errors, one for each size of forest in the grid. */
interface FoldErrors {
  squares: number[];
  weight: number;
}

export function trialCount({ learner }: LearningOptions): number {
  return learner === 'forest'
    ? GRID.featuresPerSplit.length * FOLDS
    : GRID.depth.length * GRID.learningRate.length + GRID.leastGain.length - 1;
}

/** Best first. The least gain is tried at the best depth and rate alone, since it moves the error least. */
export async function tune(options: LearningOptions, trials: Trials): Promise<Trial[]> {
  const ranked = (all: Trial[]) => all.toSorted((a, b) => a.rmse - b.rmse);
  if (options.learner === 'forest') {
    const rows = GRID.featuresPerSplit.map(async (featuresPerSplit) => {
      const folds = await Promise.all(
        indices(FOLDS).map((fold) => trials.forestFold({ ...options, featuresPerSplit }, fold)),
      );
      const weight = sum(folds.map((fold) => fold.weight));
      return GRID.trees.map((trees, size) => ({
        settings: { trees, featuresPerSplit },
        rmse: Math.sqrt(sum(folds.map(({ squares }) => squares[size])) / weight),
      }));
    });
    return ranked((await Promise.all(rows)).flat());
  }
  const tryAll = (all: Partial<LearningOptions>[]) =>
    Promise.all(all.map((settings) => trials.boostingTrial({ ...options, ...settings })));
  const first = ranked(
    await tryAll(
      GRID.depth.flatMap((depth) =>
        GRID.learningRate.map((learningRate) => ({ depth, learningRate, leastGain: 0 })),
      ),
    ),
  );
  const pruned = await tryAll(
    GRID.leastGain.slice(1).map((leastGain) => ({ ...first[0].settings, leastGain })),
  );
  return ranked([...first, ...pruned]);
}

/** Every size of forest is scored from the first trees of the largest. */
export function forestFold(portfolio: Portfolio, options: LearningOptions, fold: number): FoldErrors {
  const { examples, lesson } = splitOf(portfolio, options);
  const folds = foldsOf(lesson, options.seed);
  const rows = lesson.rows.filter((row) => folds[lesson.groups[row]] === fold);
  if (rows.length === 0) return { squares: GRID.trees.map(() => 0), weight: 0 };
  const questions = questionsOf(examples, rows);
  const largest = { ...options, trees: GRID.trees.at(-1)! };
  const merged = noAverages(rows.length);
  const squares: number[] = [];
  forestPieces(withoutFold(lesson, folds, fold), largest, 0, questions).forEach((piece, block) => {
    const { means, counts } = piece(questions);
    means.forEach((mean, at) => addTo(merged, at, mean, counts[at]));
    if (GRID.trees.includes((block + 1) * TREES_A_PIECE))
      squares.push(
        sum(
          merged.means.map((mean, at) => lesson.weights[rows[at]] * (mean - lesson.targets[rows[at]]) ** 2),
        ),
      );
  });
  return { squares, weight: sum(Array.from(rows, (row) => lesson.weights[row])) };
}

export function boostingTrial(portfolio: Portfolio, options: LearningOptions): Trial {
  const { lesson } = splitOf(portfolio, options);
  const { rounds, rmse } = crossValidate(lesson, foldsOf(lesson, options.seed), options);
  const { depth, learningRate, leastGain } = options;
  return { settings: { depth, learningRate, leastGain, rounds }, rmse };
}
