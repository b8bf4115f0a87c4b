import type { Layers } from '../inflation/schema';
import { nextYear } from '../methods/bootstrap/horizon';
import { MackPaths } from '../methods/bootstrap/mack-paths';
import { modelOf } from '../methods/bootstrap/model';
import { Rereserving } from '../methods/bootstrap/rereserving';
import { variancesOf } from '../methods/mack/sigma';
import type { Study } from '../methods/method';
import type { Stream } from '../numerics/random';
import { runsPerBlock } from '../simulation/blocks';
import { streamOf } from '../simulation/streams';
import { Allocation } from './allocation';
import { Indexation } from './indexation';
import { lossRatioModelOf } from './latest-year';
import type { Model } from './model';
import { SimulatedYear } from './next-year';
import { psnemBy } from './psnem';
import { diagonalSums } from './views';
import type { Variant } from './variants';

/** Each run's one-year cost of the two provisions. */
export interface Draws {
  psap: Float64Array;
  /** NaN for a run that the method could not project. */
  psnem: Float64Array;
  /** The inflation in the PSAP of the triangle's own opening years. */
  adjustment: Float64Array;
}

export interface JointBlock {
  /** By variant. */
  draws: Draws[];
  /** Over the runs, the sum of the allocated ultimates. */
  allocated: number;
  fallbacks: number;
}

/** A triangle as its bootstrap sees it. */
export function bootstrapOf(study: Study) {
  const model = modelOf(study);
  return { model, ...variancesOf(model.development, 'mack') };
}

const CONSTANT_TAIL = { sigmaSquared: 0, factorVariance: 0 };

/**
 * A run simulates a year of the claims that have occurred, allocates their new ultimates, then simulates a year
 * of the triangle that this gives. Claims, claims yet to appear and inflation each have a stream, so every variant
 * sees the same draws.
 */
export class JointRuns {
  readonly year: SimulatedYear;
  readonly perBlock: number;
  readonly blocks: number;
  private readonly paths: MackPaths;
  private readonly rereserving: Rereserving;
  /** By occurrence year. */
  private readonly owed: Float64Array;
  private readonly ultimates: Float64Array;
  private readonly sharesInTriangle: Float64Array;
  private readonly payments: Float64Array;

  constructor(private readonly model: Model) {
    const { views, judgement } = model;
    const occurred = bootstrapOf(model.occurred);
    const horizon = nextYear(occurred.model.development);
    this.paths = new MackPaths(occurred.model, horizon, occurred.sigmaSquared, CONSTANT_TAIL, 'log-normal');
    this.rereserving = new Rereserving(occurred.model, horizon);
    this.payments = new Float64Array(horizon.periods);

    const { latest } = model.occurred.development.cells;
    const allocated = bootstrapOf(model.allocated);
    this.year = new SimulatedYear(
      new Allocation(views.byDelay.incurred, latest),
      allocated.model.development,
      {
        refitted: allocated.model.refitted,
        sigmaSquared: allocated.sigmaSquared,
        positiveIncrements: judgement.positiveIncrements,
        lossRatio: lossRatioModelOf(views, judgement),
      },
    );
    this.owed = new Float64Array(latest.length);
    this.ultimates = new Float64Array(latest.length);
    this.sharesInTriangle = Float64Array.from(diagonalSums(views.byDelay.incurred), (inTriangle, year) =>
      latest[year] === 0 ? 0 : inTriangle / latest[year],
    );
    // The one-year bootstrap's blocks, so that without inflation the PSAP is that method's, run by run.
    this.perBlock = runsPerBlock(this.paths);
    this.blocks = Math.ceil(judgement.simulations / this.perBlock);
  }

  /** One run, as far as it is common to all variants. */
  drawClaims(claims: Stream, unreported: Stream): void {
    const { paths, owed, ultimates } = this;
    const { paid } = this.model;
    paths.draw(claims);
    this.rereserving.settle(paths.increments, owed, this.payments);
    for (let year = 0; year < owed.length; year++) ultimates[year] = paid[year] + owed[year];
    this.year.allocation.allocate(ultimates);
    this.year.draw(unreported);
  }

  drawBlock(variants: readonly Variant[], block: number): JointBlock {
    const { model, owed, sharesInTriangle, year } = this;
    const { seed, simulations } = model.judgement;
    const firstRun = block * this.perBlock;
    const runs = Math.min(this.perBlock, simulations - firstRun);
    const [claims, unreported] = [streamOf(seed, 'claims', block), streamOf(seed, 'unreported', block)];
    const byLayers = new Map<Layers, Indexation>();
    for (const { layers } of variants) byLayers.set(layers, new Indexation(model, layers));
    const inflations = Array.from(byLayers.values(), (indexation) => ({
      indexation,
      stream: streamOf(seed, 'inflation', block),
    }));
    const outcomes = variants.map(({ method, layers }) => ({
      indexation: byLayers.get(layers)!,
      method: psnemBy(method, model),
      draws: {
        psap: new Float64Array(runs),
        psnem: new Float64Array(runs),
        adjustment: new Float64Array(runs),
      },
    }));
    const fallbacks = this.paths.fallbacks + year.fallbacks;
    let allocated = 0;
    for (let run = 0; run < runs; run++) {
      this.drawClaims(claims, unreported);
      for (let opening = 0; opening < owed.length; opening++) allocated += year.allocation.latest[opening];
      for (const { indexation, stream } of inflations) indexation.draw(stream, firstRun + run);
      for (const { indexation, method, draws } of outcomes) {
        const { loadings, emergence } = indexation;
        let psap = 0;
        let adjustment = 0;
        for (let origin = 0; origin < owed.length; origin++) {
          const inflation = owed[origin] * loadings[origin];
          psap += owed[origin] + inflation;
          adjustment += inflation * sharesInTriangle[origin];
        }
        draws.psap[run] = psap;
        draws.adjustment[run] = adjustment;
        draws.psnem[run] = method.project(year, emergence);
      }
    }
    return {
      draws: outcomes.map(({ draws }) => draws),
      allocated,
      fallbacks: this.paths.fallbacks + year.fallbacks - fallbacks,
    };
  }
}
