import { indices } from '../../numerics/statistics';
import { placesWhere } from '../places';
import { Booster, type BoostingSettings } from '../trees/boosting';
import { addTo, groupsIn, forestGrower, noAverages, type Averages, type Lesson } from '../trees/forest';
import { leafAt } from '../trees/tree';
import { FOLDS, foldsOf, withoutFold } from './folds';
import type { LearningOptions } from './schema';

/** Rows to predict. They are put to each tree as it is grown, so that no forest is ever held whole. */
export interface Questions {
  /** Their bins, row by row. */
  codes: Uint8Array;
  /** For each, the claim that whatever answers it must not have learned from, or `ANY`. */
  unseen: Int32Array;
}

export const ANY = -1;

export interface Answers extends Averages {
  /** The boosting rounds that cross-validation chose. */
  rounds?: number;
}

/** Work that any worker can do. The answers of a model's pieces average to its prediction. */
export type Piece = (questions: Questions) => Answers;

export const TREES_A_PIECE = 10;

/** A lesson's trees take their streams from `firstStream` on. There is room for a forest in each fold. */
export const STREAMS_A_FOREST = 2 ** 20;

export function forestPieces(
  lesson: Lesson,
  options: LearningOptions,
  firstStream: number,
  questions: Questions,
): Piece[] {
  const blocks = (taught: Lesson, from: number, mayAnswer: (claim: number, drawn: Uint16Array) => boolean) =>
    indices(Math.ceil(options.trees / TREES_A_PIECE)).map((block): Piece => (asked) => {
      const grow = forestGrower(taught, options);
      const answers = noAverages(asked.unseen.length);
      const width = lesson.table.features.length;
      for (
        let index = block * TREES_A_PIECE;
        index < Math.min(options.trees, (block + 1) * TREES_A_PIECE);
        index++
      ) {
        const { tree, drawn } = grow(from + index);
        for (let at = 0; at < asked.unseen.length; at++)
          if (mayAnswer(asked.unseen[at], drawn))
            addTo(answers, at, tree.values[leafAt(tree, asked.codes, at * width)]);
      }
      return answers;
    });
  if (options.resampling === 'claims')
    return blocks(lesson, firstStream, (claim, drawn) => claim === ANY || drawn[claim] === 0);

  // Nearly every tree draws some view of a claim, so each fold gets a forest that lacks it.
  const folds = foldsOf(lesson, options.seed);
  const foldOf = (claim: number) => (claim === ANY ? -1 : folds[claim]);
  const byView = { groups: Int32Array.from(lesson.groups.keys()), groupCount: lesson.table.rows };
  return [...new Set(questions.unseen.map(foldOf))].flatMap((fold) =>
    blocks(
      { ...withoutFold(lesson, folds, fold), ...byView },
      firstStream + (fold + 1) * STREAMS_A_FOREST,
      (claim) => foldOf(claim) === fold,
    ),
  );
}

/** A small forest may draw some claim for every tree. Such claims get a further tree that is barred from them. */
export function answerTheRest(
  lesson: Lesson,
  options: LearningOptions,
  firstStream: number,
  questions: Questions,
  answers: Averages,
): void {
  const unanswered = indices(questions.unseen.length).filter((at) => answers.counts[at] === 0);
  if (unanswered.length === 0) return;
  const claims = [...new Set(unanswered.map((at) => questions.unseen[at]))];
  const grow = forestGrower(lesson, options);
  const batch = Math.ceil(groupsIn(lesson).length / 3);
  for (let first = 0; first < claims.length; first += batch) {
    const barred = new Set(claims.slice(first, first + batch));
    const { tree } = grow(firstStream + options.trees + first / batch, barred);
    for (const at of unanswered) {
      if (barred.has(questions.unseen[at]))
        addTo(answers, at, tree.values[leafAt(tree, questions.codes, at * lesson.table.features.length)]);
    }
  }
}

/** A claim of the lesson is answered by the fit that lacks its fold, and any other by a fit on the whole lesson. */
export function boostingPieces(lesson: Lesson, options: LearningOptions, questions: Questions): Piece[] {
  const folds = foldsOf(lesson, options.seed);
  const foldOf = (claim: number) => (claim === ANY ? -1 : folds[claim]);
  const wanted = [...new Set(questions.unseen.map(foldOf))];
  const width = lesson.table.features.length;
  const answer = (
    { codes, unseen }: Questions,
    answers: Averages,
    fold: number,
    rounds: number,
    fitted?: Booster,
  ) => {
    const booster = fitted ?? new Booster(withoutFold(lesson, folds, fold), options).growTo(rounds);
    const asked = placesWhere(unseen.length, (at) => foldOf(unseen[at]) === fold);
    const values = new Float64Array(asked.length).fill(booster.base);
    for (const tree of booster.trees.slice(0, rounds))
      for (let at = 0; at < asked.length; at++)
        values[at] += tree.values[leafAt(tree, codes, asked[at] * width)];
    asked.forEach((at, index) => addTo(answers, at, values[index]));
    return answers;
  };
  const fixed = options.rounds;
  if (fixed !== undefined)
    return wanted.map((fold) => (asked) => answer(asked, noAverages(asked.unseen.length), fold, fixed));
  return [
    (asked) => {
      const { rounds, boosters } = crossValidate(lesson, folds, options);
      const answers = noAverages(asked.unseen.length);
      for (const fold of wanted) answer(asked, answers, fold, rounds, boosters[fold]);
      return { ...answers, rounds };
    },
  ];
}

const ROUNDS_A_STEP = 10;
const MOST_ROUNDS = 1000;

/** The search ends once the error has fallen by less than this share while the learning rates added up to `PATIENCE`. */
const LEAST_PROGRESS = 0.001;
const PATIENCE = 2;

/** Grows the folds side by side, and scores every tenth round on the rows that each was not shown. */
export function crossValidate(lesson: Lesson, folds: Int8Array, settings: BoostingSettings) {
  const { rows, groups, targets, weights } = lesson;
  const boosters: Booster[] = [];
  for (let fold = 0; fold < FOLDS; fold++)
    boosters.push(new Booster(withoutFold(lesson, folds, fold), settings, boosters[0]));
  const patience = Math.max(3, Math.ceil(PATIENCE / settings.learningRate / ROUNDS_A_STEP));
  const errors: number[] = [];
  const hasStalled = () =>
    errors.length > patience &&
    Math.min(...errors.slice(-patience)) >= (1 - LEAST_PROGRESS) * Math.min(...errors.slice(0, -patience));
  for (let rounds = ROUNDS_A_STEP; rounds <= MOST_ROUNDS && !hasStalled(); rounds += ROUNDS_A_STEP) {
    for (const booster of boosters) booster.growTo(rounds);
    let squares = 0;
    let weight = 0;
    for (const row of rows) {
      squares += weights[row] * (boosters[folds[groups[row]]].fitted[row] - targets[row]) ** 2;
      weight += weights[row];
    }
    errors.push(Math.sqrt(squares / weight));
  }
  const rmse = Math.min(...errors);
  return { rounds: ROUNDS_A_STEP * (errors.indexOf(rmse) + 1), rmse, boosters };
}
