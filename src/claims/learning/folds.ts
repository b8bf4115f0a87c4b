import { createStream, uniformIndex, type Stream } from '../../numerics/random';
import { indices } from '../../numerics/statistics';
import { reaches } from '../amounts';
import { placesWhere } from '../places';
import type { Portfolio } from '../portfolio/portfolio';
import { groupsIn, type Lesson } from '../trees/forest';

export const FOLDS = 5;

/** Where each use of the seed starts its streams, so that no two share one. Trees start from 0. */
export const STREAMS = { folds: 2 ** 28, split: 2 ** 28 + 1, permutations: 2 ** 29, refits: 2 ** 30 };

export function shuffled(items: readonly number[], stream: Stream): number[] {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    const other = uniformIndex(stream, at + 1);
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order;
}

/** Each claim's fold, or −1 if the lesson lacks it. Folds hold whole claims, since a claim's views share a target. */
export function foldsOf(lesson: Lesson, seed: number): Int8Array {
  const folds = new Int8Array(lesson.groupCount).fill(-1);
  shuffled(groupsIn(lesson), createStream(seed, STREAMS.folds)).forEach(
    (claim, at) => (folds[claim] = at % FOLDS),
  );
  return folds;
}

export function withoutFold(lesson: Lesson, folds: Int8Array, fold: number): Lesson {
  const { rows, groups } = lesson;
  const kept = placesWhere(rows.length, (at) => folds[groups[rows[at]]] !== fold);
  for (let at = 0; at < kept.length; at++) kept[at] = rows[kept[at]];
  return { ...lesson, rows: kept };
}

/** 1 for a fifth of the claims, taken evenly from those that have paid the threshold and those that have not. */
export function testClaims({ count, paid, threshold }: Portfolio, seed: number): Uint8Array {
  const order = shuffled(indices(count), createStream(seed, STREAMS.split));
  const side = (isAbove: boolean) => order.filter((claim) => reaches(paid[claim], threshold) === isAbove);
  const isTest = new Uint8Array(count);
  [...side(false), ...side(true)].forEach((claim, at) => (isTest[claim] = Number(at % 5 === 4)));
  return isTest;
}
