import { indices, mean, sampleVariance, sum } from '../../numerics/statistics';
import type { demoLaw } from '../demo';

type Law = ReturnType<typeof demoLaw>;
/** Cumulative, and complete. */
type Square = readonly (readonly number[])[];

/** Predicts, from a cut, what the origins begun by then will pay up to the oldest one's age. */
export type Oracle = (law: Law, square: Square, cut: number) => number;

/** An origin at a cut, without its outlier: what is paid, and the shares behind it, up to the cut's age, and in all. */
function standingOf({ expected, outlier }: Law, row: readonly number[], origin: number, cut: number) {
  const latest = cut - origin;
  const odd = outlier?.origin === origin ? outlier.age : -1;
  const shareTo = (last: number) => sum(expected.filter((_, age) => age <= last && age !== odd));
  const accident = odd >= 0 && odd <= latest ? row[odd] - (row[odd - 1] ?? 0) : 0;
  return {
    paid: row[latest] - accident,
    accident,
    past: shareTo(latest),
    scored: shareTo(cut) - shareTo(latest),
    future: shareTo(Infinity) - shareTo(latest),
    /** The share of the ultimate that an outlier has yet to take, and whether it will be scored. */
    pending: odd > latest ? outlier!.share : 0,
    isScored: odd <= cut,
  };
}

/** The expected payments scored, given the origin's ultimate. */
function expectedGiven(standing: ReturnType<typeof standingOf>, ultimate: number): number {
  const { paid, accident, scored, future, pending, isScored } = standing;
  const ordinary = ultimate * (1 - pending) - accident - paid;
  return (scored > 0 ? (ordinary * scored) / future : 0) + (isScored ? pending * ultimate : 0);
}

/** Told the generator's settings and every ultimate. This is the conditional mean: no method has a lower expected squared error. */
export const toldUltimates: Oracle = (law, square, cut) =>
  sum(
    indices(cut + 1).map((origin) =>
      expectedGiven(standingOf(law, square[origin], origin, cut), square[origin].at(-1)!),
    ),
  );

/** Logarithms of what is unpaid, over what is expected to be. */
const GRID = indices(401).map((point) => point / 25 - 12);

/**
 * Told the pattern, the concentration, the mean and spread of the log ultimates and, once it is paid, which cell is
 * the outlier. It takes the ultimates as independent and log-normal, so it is a yardstick and not a bound.
 */
export const toldLaw: Oracle = (law, square, cut) => {
  const logs = square.map((row) => Math.log(row.at(-1)!));
  const [centre, spread] = [mean(logs), Math.sqrt(sampleVariance(logs))];
  return sum(
    indices(cut + 1).map((origin) => {
      const isSeen = law.outlier !== null && origin + law.outlier.age <= cut;
      const standing = standingOf(isSeen ? law : { ...law, outlier: null }, square[origin], origin, cut);
      const { paid, accident, past, scored, future } = standing;
      if (scored === 0) return 0;
      // The unpaid part of a Beta law can pile up at zero, so the integral runs over its logarithm.
      const rests = GRID.map((point) => future * Math.exp(centre + point));
      const densities = rests.map((rest) => {
        const ultimate = accident + paid + rest;
        const prior = -(((Math.log(ultimate) - centre) / spread) ** 2) / 2 - Math.log(ultimate);
        const beta =
          law.concentration * future * Math.log(rest) -
          (law.concentration * (past + future) - 1) * Math.log(paid + rest);
        // An outlier's share is uniform.
        return prior + beta - (accident > 0 ? Math.log(ultimate) : 0);
      });
      const best = Math.max(...densities);
      const odds = densities.map((density) => Math.exp(density - best));
      // Below the grid, the density falls as a power of what is unpaid.
      odds[0] /= 1 - Math.exp(-law.concentration * future * (GRID[1] - GRID[0]));
      return ((scored / future) * sum(rests.map((rest, at) => rest * odds[at]))) / sum(odds);
    }),
  );
};
