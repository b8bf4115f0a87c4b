/** The places, from 0 up to `count`, that pass a test. */
export function placesWhere(count: number, test: (at: number) => boolean): Int32Array {
  // Counted first, since a part of a longer array would keep all of it and take it to every worker.
  let size = 0;
  for (let at = 0; at < count; at++) if (test(at)) size++;
  const places = new Int32Array(size);
  for (let at = 0, kept = 0; kept < size; at++) if (test(at)) places[kept++] = at;
  return places;
}
