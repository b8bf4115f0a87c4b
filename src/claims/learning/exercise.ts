import { reaches } from '../amounts';
import { addTo, groupsIn, noAverages, type Lesson } from '../trees/forest';
import { FEWEST_CLAIMS, type Examples } from './examples';
import {
  ANY,
  answerTheRest,
  boostingPieces,
  forestPieces,
  STREAMS_A_FOREST,
  type Answers,
  type Piece,
  type Questions,
} from './learners';
import type { LearningOptions } from './schema';

/** All that a fit reads. It is plain data, and far smaller than the portfolio that it comes from. */
export interface Problem {
  lesson: Lesson;
  options: LearningOptions;
  questions: RowQuestions;
  threshold: number;
}

/** A fit cut into pieces, which give the same result in whichever workers they run. */
export interface Exercise<Result> {
  problem: Problem;
  pieces: number;
  run(piece: number): Answers;
  conclude(answers: readonly Answers[]): Result;
}

export function solve<Result>(exercise: Exercise<Result>): Result {
  return exercise.conclude(Array.from({ length: exercise.pieces }, (_, piece) => exercise.run(piece)));
}

export function concluding<Before, After>(
  exercise: Exercise<Before>,
  then: (result: Before) => After,
): Exercise<After> {
  return { ...exercise, conclude: (answers) => then(exercise.conclude(answers)) };
}

export interface Predictions {
  ultimates: Float64Array;
  /** In a two-part model, the weight of the part above the threshold. */
  above?: Float64Array;
  /** What cross-validation chose, for each boosted part. */
  rounds: number[];
}

export interface RowQuestions extends Questions {
  /** The row that each comes from. */
  rows: Int32Array;
  paid: Float64Array;
  incurred: Float64Array;
}

/** Unless `maySee` says so for a position, its row is answered only by trees that never saw its claim. */
export function questionsOf(
  { portfolio: { views }, table, view, claim }: Examples,
  rows: Int32Array,
  maySee?: (at: number) => boolean,
): RowQuestions {
  const width = table.features.length;
  const codes = new Uint8Array(rows.length * width);
  rows.forEach((row, at) => codes.set(table.codes.subarray(row * width, (row + 1) * width), at * width));
  const asked = (amounts: Float64Array) =>
    new Float64Array(rows.length).map((_, at) => amounts[view[rows[at]]]);
  return {
    rows,
    codes,
    unseen: rows.map((row, at) => (maySee?.(at) ? ANY : claim[row])),
    paid: asked(views.paid),
    incurred: asked(views.incurred),
  };
}

/** Fits the variant that `options` name on the lesson, and predicts the ultimates of the questions. */
export function predicting(problem: Problem): Exercise<Predictions> {
  const { lesson, options, questions, threshold } = problem;
  const models = partsOf(lesson, threshold, options).map(({ taught, learner }, part) => {
    const firstStream = 8 * STREAMS_A_FOREST * part;
    const pieces: Piece[] =
      learner === 'forest'
        ? forestPieces(taught, options, firstStream, questions)
        : boostingPieces(taught, options, questions);
    const merge = (answers: readonly Answers[]) => {
      const merged = noAverages(questions.rows.length);
      for (const { means, counts } of answers)
        means.forEach((mean, at) => addTo(merged, at, mean, counts[at]));
      answerTheRest(taught, options, firstStream, questions, merged);
      return merged.means;
    };
    return { pieces, merge };
  });
  const pieces = models.flatMap((model) => model.pieces);

  return {
    problem,
    pieces: pieces.length,
    run: (piece) => pieces[piece](questions),
    conclude(answers) {
      const rest = [...answers];
      const [low, high, chance] = models.map((model) => model.merge(rest.splice(0, model.pieces.length)));
      const above =
        high && (chance ?? low.map((_, at) => Number(reaches(questions.incurred[at], threshold))));
      const ultimates = low.map((value, at) => {
        const ultimate = above ? above[at] * high[at] + (1 - above[at]) * value : value;
        return options.floorAtPaid ? Math.max(ultimate, questions.paid[at]) : ultimate;
      });
      return { ultimates, above, rounds: answers.flatMap(({ rounds }) => rounds ?? []) };
    },
  };
}

/** One model; or one below the threshold, one above it, and a forest for the chance of ending above. */
function partsOf(lesson: Lesson, threshold: number, { learner, structure, routing }: LearningOptions) {
  const single = [{ taught: lesson, learner }];
  if (structure === 'single') return single;
  const isAbove = lesson.targets.map((target) => Number(reaches(target, threshold)));
  const sides = [0, 1].map((side) => ({
    ...lesson,
    rows: lesson.rows.filter((row) => isAbove[row] === side),
  }));
  if (sides.some((side) => groupsIn(side).length < FEWEST_CLAIMS)) return single;
  const parts = sides.map((taught) => ({ taught, learner }));
  return routing === 'incurred'
    ? parts
    : [...parts, { taught: { ...lesson, targets: isAbove }, learner: 'forest' }];
}
