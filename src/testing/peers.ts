import { referenceJson, referenceTriangle } from './reference';
import { inputOf } from './triangles';

/** The cases to match: R's, and python's where R has no twin. */
export function peerCases(file, offered = (_options) => true) {
  return referenceJson(`expected/${file}.json`).cases.filter(
    (item) =>
      item.result &&
      !item.unreliable &&
      (item.peer === 'R' || !('agrees_with_R' in item)) &&
      offered(item.options),
  );
}

/** A case's triangle, with its weights, window and exclusions as development choices. */
export function peerInput({ triangle, options }) {
  const { alpha = 1, last_n: latest, exclude = [] } = options;
  return inputOf(referenceTriangle(`triangles/${triangle}.csv`), {
    average: { weighting: ['simple', 'volume', 'regression'][alpha], latest },
    exclusions: exclude.map(({ origin, from }) => ({ origin, age: from - 1, reason: '' })),
  });
}

/** The tolerance for closed forms. */
export const CLOSED_FORM = { relative: 1e-9, absolute: 1e-6 };

export const column = (rows, field) => rows.map((row) => row[field]);
