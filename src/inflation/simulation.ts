import { project } from '../development/projection';
import { InputError } from '../input-error';
import { oneYearObstacle, runOffErrors } from '../methods/mack/run-off';
import type { Stream } from '../numerics/random';
import { indices } from '../numerics/statistics';
import { countOf } from '../phrases';
import { runsPerBlock } from '../simulation/blocks';
import { streamOf } from '../simulation/streams';
import { summariseTotals, type TotalsSummary } from '../simulation/totals';
import { ClaimsYear } from './claims-year';
import { InflationPaths, moneyOf } from './paths';
import { revise } from './payments';
import { prepare, type InflationInput } from './preparation';
import type { InflationMethod } from './schema';
import { Timeline } from './timeline';
import { hasInflation, withVariant, type Variant } from './variants';

export interface SimulationJob {
  input: InflationInput;
  /** Her options for the one-year bootstrap, of which the rule for σ applies. */
  bootstrap: Record<string, unknown>;
  variants: Variant[];
}

/** By variant, each run's one-year cost, and the draws that fell back on a normal law. */
export type Drawn = { totals: Float64Array; fallbacks: number }[];

export interface OneYearRisk extends TotalsSummary {
  /** The Merz-Wüthrich error, for a variant that has no inflation and meets the formula's conditions. */
  closedForm?: number;
  warnings: string[];
}

class VariantRuns {
  readonly paths: InflationPaths;
  readonly method: InflationMethod;
  private readonly timeline: Timeline;
  /** By period: the index or, for the legacy method, the yearly rate. */
  private readonly prices: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    readonly variant: Variant,
    readonly claims: ClaimsYear,
  ) {
    this.method = variant.method;
    this.timeline = new Timeline(claims.model.development.cells.frame, claims.periods, variant.layers.timing);
    this.paths = new InflationPaths(variant.layers, this.timeline.years, moneyOf(variant));
    this.prices = new Float64Array(claims.periods);
    this.scratch = new Float64Array(variant.method === 'revised' ? claims.payments.length : 0);
    this.price();
  }

  /** The claims' run is already drawn, except under the legacy method, which draws its own from `claimsStream`. */
  run(run: number, inflationStream: Stream, claimsStream: Stream): number {
    const { claims, prices } = this;
    if (this.paths.isRandom) {
      this.paths.draw(inflationStream, run);
      this.price();
    }
    if (this.method === 'legacy') return claims.drawInflated(claimsStream, prices);
    if (this.method === 'revised')
      return claims.total + revise(claims.schedule, claims.paid, claims.payments, prices, this.scratch);
    const { byPeriod } = claims;
    let added = 0;
    for (let period = 0; period < prices.length; period++) added += byPeriod[period] * (prices[period] - 1);
    return claims.total + added;
  }

  private price(): void {
    if (this.method === 'legacy') this.timeline.byPeriod(this.paths.growth, this.prices);
    else this.timeline.indexFrom(this.paths.rates, this.prices);
  }
}

/**
 * The one-year bootstrap under several variants of inflation. Claims and inflation have their own streams, so run
 * by run every variant meets the same claims and the same shocks, and differences are not Monte Carlo noise.
 */
export class InflationSimulation {
  readonly blocks: number;
  private readonly blockRuns: number;
  private readonly variants: VariantRuns[];
  /** The models whose run several variants read. */
  private readonly shared = new Map<string, ClaimsYear>();

  constructor(private readonly job: SimulationJob) {
    const claimsOf = (variant: Variant) =>
      new ClaimsYear(prepare(withVariant(job.input, variant)), job.bootstrap);
    this.variants = job.variants.map((variant) => {
      if (variant.method === 'legacy') return new VariantRuns(variant, claimsOf(variant));
      const key = variant.asIf ? `as-if ${variant.nominalDiagonal}` : 'nominal';
      if (!this.shared.has(key)) this.shared.set(key, claimsOf(variant));
      return new VariantRuns(variant, this.shared.get(key)!);
    });
    this.blockRuns = runsPerBlock(this.variants[0].claims.paths);
    this.blocks = Math.ceil(job.input.settings.simulations / this.blockRuns);
  }

  /** So many blocks from the `first`. The same in any worker. */
  draw(first: number, count: number): Drawn {
    const { variants, blockRuns } = this;
    const { seed, simulations } = this.job.input.settings;
    const shared = [...this.shared.values()];
    const [start, end] = [first * blockRuns, Math.min(simulations, (first + count) * blockRuns)];
    const totals = variants.map(() => new Float64Array(end - start));
    const fallbacks = variants.map(({ claims }) => claims.paths.fallbacks);
    for (const block of indices(count).map((at) => first + at)) {
      const sharedStreams = shared.map(() => streamOf(seed, 'claims', block));
      const claimsStreams = variants.map(() => streamOf(seed, 'claims', block));
      const inflationStreams = variants.map(() => streamOf(seed, 'inflation', block));
      for (let run = block * blockRuns, last = Math.min(end, run + blockRuns); run < last; run++) {
        for (let at = 0; at < shared.length; at++) shared[at].draw(sharedStreams[at]);
        for (let at = 0; at < variants.length; at++)
          totals[at][run - start] = variants[at].run(run, inflationStreams[at], claimsStreams[at]);
      }
    }
    return variants.map(({ claims }, at) => ({
      totals: totals[at],
      fallbacks: claims.paths.fallbacks - fallbacks[at],
    }));
  }

  /** By variant, from all the blocks in order. */
  conclude(pieces: readonly Drawn[]): OneYearRisk[] {
    return this.variants.map(({ variant, claims, paths }, at) => {
      // In one piece, so that no sum depends on how the blocks were shared out.
      const totals = new Float64Array(this.job.input.settings.simulations);
      let [runs, fallbacks] = [0, 0];
      for (const piece of pieces) {
        totals.set(piece[at].totals, runs);
        runs += piece[at].totals.length;
        fallbacks += piece[at].fallbacks;
      }
      if (!totals.every(Number.isFinite))
        throw new InputError('Some runs overflow. Look for an extreme rate, volatility, amount or factor.');
      const summary = summariseTotals([totals]);
      return {
        ...summary,
        closedForm: hasInflation(variant) ? undefined : closedFormOf(claims),
        warnings: [...claims.warnings, ...paths.warnings(runs), ...stabilityWarnings(summary, fallbacks)],
      };
    });
  }
}

export function simulateInflation(job: SimulationJob): OneYearRisk[] {
  const simulation = new InflationSimulation(job);
  return simulation.conclude([simulation.draw(0, simulation.blocks)]);
}

function closedFormOf({ model: { development, refitted }, sigmaSquared }: ClaimsYear): number | undefined {
  if (
    oneYearObstacle(development) ||
    !development.steps.every(({ assumed }, age) => assumed || refitted[age])
  )
    return undefined;
  return runOffErrors(development, project(development).completed, sigmaSquared, 1)[0].total;
}

function stabilityWarnings({ total, sdError }: TotalsSummary, fallbacks: number): string[] {
  const warnings: string[] = [];
  if (fallbacks > 0) {
    warnings.push(
      `${countOf(fallbacks, 'simulated amount')} had no positive mean and came from a normal law. Look for negative amounts or very erratic ratios.`,
    );
  }
  if (sdError > 0.05 * total.sd && total.sd > 1e-9 * Math.abs(total.mean))
    warnings.push('The standard deviation has a Monte Carlo error above 5%. Add runs.');
  return warnings;
}
