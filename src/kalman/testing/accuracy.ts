import { DEFAULT_CHOICES } from '../../development/choices';
import { demoLaw, demoSegment, type DemoSettings } from '../demo';
import { robustKalman } from '../robust';
import { chainLadder } from '../../methods/chain-ladder';
import { indices, mean, quantileSorted } from '../../numerics/statistics';
import { backtest, type Entrant } from '../../backtest/backtest';
import { standingsOf } from '../../backtest/scores';
import type { Oracle } from './oracles';

const ENTRANTS: Entrant[] = [
  { method: robustKalman },
  { method: chainLadder, choices: { ...DEFAULT_CHOICES, average: { weighting: 'volume', trimmed: true } } },
];

type Settings = Omit<DemoSettings, 'seed'>;

/**
 * The medians, over seeds from 1, of a back-test's RMSE as a share of trimmed Chain-Ladder's: first the robust
 * filter's, then each oracle's.
 */
export function accuracyRatios(settings: Settings, seeds: number, oracles: readonly Oracle[]): number[] {
  const law = demoLaw(settings);
  const bySeed = indices(seeds).map((index) => {
    const data = demoSegment({ ...settings, seed: index + 1 });
    const square = data.triangles[0].rows as number[][];
    const { common, scores } = standingsOf(backtest(data, 'paid', ENTRANTS));
    const [robust, trimmed] = scores.map((score) => score!.rmse);
    const told = oracles.map((oracle) =>
      Math.sqrt(mean(common.map(({ cut, actual }) => (oracle(law, square, cut) - actual) ** 2))),
    );
    return [robust, ...told].map((rmse) => rmse / trimmed);
  });
  return bySeed[0].map((_, at) =>
    quantileSorted(Float64Array.from(bySeed, (ratios) => ratios[at]).sort(), 0.5),
  );
}

/** The same median, had the filter been given each square without its outlier: what it would score if one cost it nothing. */
export function unharmedRatio(settings: Settings, seeds: number): number {
  const rmseOf = (square: DemoSettings, entrant: Entrant) =>
    standingsOf(backtest(demoSegment(square), 'paid', [entrant])).scores[0]!.rmse;
  const ratios = Float64Array.from(indices(seeds), (index) => {
    const square = { ...settings, seed: index + 1 };
    return rmseOf({ ...square, outlier: null }, ENTRANTS[0]) / rmseOf(square, ENTRANTS[1]);
  });
  return quantileSorted(ratios.sort(), 0.5);
}

export const robustRatio = (settings: Settings, seeds: number) => accuracyRatios(settings, seeds, [])[0];
