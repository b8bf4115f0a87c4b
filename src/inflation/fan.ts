import { indices, quantileSorted } from '../numerics/statistics';
import { streamOf } from '../simulation/streams';
import { InflationPaths, type Money } from './paths';
import type { Layers } from './schema';

export const FAN_LEVELS = [0.005, 0.05, 0.25, 0.75, 0.95, 0.995];

const FAN_RUNS = 4000;

/** By future year, the rates as applied. */
export interface Fan {
  /** The deterministic path, and the base behind it as generated or imported. */
  central: number[];
  scenario: number[];
  /** At `FAN_LEVELS`. None unless the base is random. */
  quantiles: number[][];
}

export function fanOf(layers: Layers, years: number, money: Money): Fan {
  const paths = new InflationPaths(layers, years, money);
  const fan = { central: [...paths.rates], scenario: [...paths.scenario] };
  if (!paths.isRandom) return { ...fan, quantiles: [] };
  const runs = layers.source === 'imported' ? layers.scenarios!.count : FAN_RUNS;
  const draws = indices(years).map(() => new Float64Array(runs));
  const stream = streamOf(1, 'inflation', 0);
  for (let run = 0; run < runs; run++) {
    paths.draw(stream, run);
    for (let year = 0; year < years; year++) draws[year][run] = paths.rates[year];
  }
  for (const rates of draws) rates.sort();
  return { ...fan, quantiles: FAN_LEVELS.map((level) => draws.map((rates) => quantileSorted(rates, level))) };
}
