/** The places, from 0 up to `count`, that pass a test. */
export function placesWhere(count: number, test: (at: number) => boolean): Int32Array {
  const places = new Int32Array(count);
  let kept = 0;
  for (let at = 0; at < count; at++) if (test(at)) places[kept++] = at;
  return places.subarray(0, kept);
}
