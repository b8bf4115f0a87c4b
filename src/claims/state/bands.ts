import { indices, sum } from '../../numerics/statistics';
import { closureAge, type Histories } from './histories';
import type { StateOptions } from './options';

export const LEAST_CLOSURES = 30;
const LEAST_EXPOSURE = 30;

/** Years of observation within each band. */
export function exposureIn(starts: readonly number[], { from, to }: Histories, claims: Int32Array): number[] {
  return starts.map((start, band) => {
    const end = starts[band + 1] ?? Infinity;
    return claims.reduce(
      (years, claim) => years + Math.max(0, Math.min(to[claim], end) - Math.max(from[claim], start)),
      0,
    );
  });
}

/** The ages at which bands start, once those too thin to estimate have joined a neighbour. */
export function bandStarts(
  histories: Histories,
  claims: Int32Array,
  { intensities, bands }: StateOptions,
): number[] {
  if (intensities === 'constant') return [0];
  const closureAges = [...claims].flatMap((claim) => closureAge(histories, claim) ?? []);
  const latestStart = closureAges.sort((a, b) => b - a)[LEAST_CLOSURES - 1] ?? 0;
  const wanted = indices(latestStart + 1).filter(
    (age) => age === 0 || bands.length === 0 || bands.includes(age),
  );
  const exposure = exposureIn(wanted, histories, claims);
  return wanted.filter(
    (_, band) =>
      band === 0 || (exposure[band] >= LEAST_EXPOSURE && sum(exposure.slice(0, band)) >= LEAST_EXPOSURE),
  );
}
