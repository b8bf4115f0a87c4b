import { DEFAULT_CHOICES } from '../../development/choices';
import { demoSegment, type DemoSettings } from '../demo';
import { robustKalman } from '../robust';
import { chainLadder } from '../../methods/chain-ladder';
import { indices, quantileSorted } from '../../numerics/statistics';
import { backtest, type Entrant } from '../../backtest/backtest';
import { standingsOf } from '../../backtest/scores';

const ENTRANTS: Entrant[] = [
  { method: robustKalman },
  { method: chainLadder, choices: { ...DEFAULT_CHOICES, average: { weighting: 'volume', trimmed: true } } },
];

/** The median, over seeds from 1, of the robust filter's back-test RMSE as a share of trimmed Chain-Ladder's. */
export function robustRatio(settings: Omit<DemoSettings, 'seed'>, seeds: number): number {
  const ratios = indices(seeds).map((index) => {
    const [robust, trimmed] = standingsOf(
      backtest(demoSegment({ ...settings, seed: index + 1 }), 'paid', ENTRANTS),
    ).scores;
    return robust!.rmse / trimmed!.rmse;
  });
  return quantileSorted(Float64Array.from(ratios).sort(), 0.5);
}
