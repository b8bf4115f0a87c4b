import { backtest, type CutResult } from '../../src/backtest/backtest';
import type { Setup } from '../../src/backtest/entries';
import type { Horizon } from '../../src/backtest/outcomes';
import { methodOf } from '../../src/methods/registry';
import type { SegmentData } from '../../src/triangle/segment';

export interface BacktestJob {
  data: SegmentData;
  measure: string;
  setups: Setup[];
  cuts: number[];
  horizon: Horizon;
}

export function runBacktests(jobs: BacktestJob[]): CutResult[][] {
  return jobs.map(({ data, measure, setups, cuts, horizon }) => {
    const entrants = setups.map((setup) => ({ ...setup, method: methodOf(setup.method) }));
    return backtest(data, measure, entrants, { cuts, horizon });
  });
}
