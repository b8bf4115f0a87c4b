import { InflationSimulation, type Drawn, type SimulationJob } from '../../src/inflation/simulation';

export { backtestInflation } from '../../src/backtest/inflation';
export { estimateVariants } from '../../src/inflation/comparison';
export { estimateInflation } from '../../src/inflation/estimate';
export { asIfFactorsOf, patternsOf, testsOf } from '../../src/inflation/evidence';
export { fanOf } from '../../src/inflation/fan';

export const blocksOf = (job: SimulationJob) => new InflationSimulation(job).blocks;

export const draw = (job: SimulationJob, first: number, count: number) =>
  new InflationSimulation(job).draw(first, count);

export const conclude = (job: SimulationJob, pieces: Drawn[]) =>
  new InflationSimulation(job).conclude(pieces);
