import { InflationPaths } from '../inflation/paths';
import type { Layers } from '../inflation/schema';
import type { Stream } from '../numerics/random';
import type { Model } from './model';

/** The future years in which claims still appear. */
function yearsOfEmergence({ allocated: { development } }: Model): number {
  return development.steps.length + development.tail.length;
}

/** One path of future inflation, as it bears on both provisions. It starts on the deterministic path. */
export class Indexation {
  readonly paths: InflationPaths;
  /** By future year, the index of a claim that appears then: the price index, weighted by when it is paid. */
  readonly emergence: Float64Array;
  /** By occurrence year, what inflation adds to each unit owed. */
  readonly loadings: Float64Array;
  private readonly pattern: Float64Array;

  constructor(
    private readonly model: Model,
    layers: Layers,
  ) {
    this.pattern = Float64Array.from(model.pattern);
    this.emergence = new Float64Array(yearsOfEmergence(model));
    this.loadings = new Float64Array(model.owed.length);
    this.paths = new InflationPaths(layers, this.emergence.length + this.pattern.length - 1);
    this.weigh();
  }

  draw(stream: Stream, run: number): void {
    if (!this.paths.isRandom) return;
    this.paths.draw(stream, run);
    this.weigh();
  }

  private weigh(): void {
    const { pattern, emergence, loadings } = this;
    const { index } = this.paths;
    const { spreading } = this.model;
    for (let year = 0; year < emergence.length; year++) {
      // On the excess over 1, so that no inflation gives exactly 1.
      let excess = 0;
      for (let age = 0; age < pattern.length; age++) excess += pattern[age] * (index[year + age] - 1);
      emergence[year] = 1 + excess;
    }
    for (let year = 0; year < loadings.length; year++) loadings[year] = spreading.loading(year, index);
  }
}
