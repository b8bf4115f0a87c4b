import { inputOf, segmentOf } from './triangles';

/** A method's input on the first of several triangles, given by measure in the short notation or as rows. */
export function inputWith(triangles, { choices = {}, ...settings } = {}) {
  const segments = Object.entries(triangles).map(([measure, rows]) =>
    segmentOf(rows, { measure, ...settings }),
  );
  return inputOf({ ...segments[0], triangles: segments.map((each) => each.triangles[0]) }, choices);
}
