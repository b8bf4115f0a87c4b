import { factorWarnings } from '../development/notes';
import { project } from '../development/projection';
import { InputError, isInputError } from '../input-error';
import { oneYearObstacle, runOffErrors } from '../methods/mack/run-off';
import type { Study } from '../methods/method';
import { indices, sum } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { capitalRatio } from '../simulation/aggregation';
import { summariseTotals, type TotalsSummary } from '../simulation/totals';
import { Indexation } from './indexation';
import { bootstrapOf, JointRuns, type Draws, type JointBlock } from './joint-runs';
import { aboutAllocated, aboutOccurred, lineModelOf, type LineInput, type Model } from './model';
import { notesOf, projectionOf } from './reserves';
import { NOT_SEPARABLE, separationAssumption, separationWarnings } from './separation';
import { variantsOf, type Preset, type Variant } from './variants';

export interface RiskJob extends LineInput {
  preset: Preset;
}

/** `adjusted` is the PSNEM plus the inflation in the PSAP. It is for comparison, and in no total. */
export type Provision = 'psap' | 'psnem' | 'total' | 'adjusted';

/** Next year's payments plus the provision then. */
export interface Cost extends TotalsSummary {
  deterministic: number;
  meanUltimate: number;
  /** Null without a positive mean. The SCR is that of a log-normal law. */
  variation: number | null;
  scr: number | null;
}

export interface VariantRisk extends Record<Provision, Cost> {
  name: string;
  /** Between the PSAP and the PSNEM. Null when either does not vary. */
  correlation: number | null;
}

export interface Risk {
  /** The selected one, the same without inflation, then the preset's. */
  variants: VariantRisk[];
  /** Merz-Wüthrich's error of each triangle, where the runs without inflation can be set against it. */
  closedForms: { psap?: number; psnem?: number };
  warnings: string[];
  assumptions: string[];
}

/** The variants that can be projected. The selected one must be. */
function planOf(job: RiskJob) {
  const model = lineModelOf(job);
  const declined: string[] = [];
  const planned = variantsOf(job.judgement, job.preset).flatMap((variant, place) => {
    try {
      return { variant, projection: projectionOf(model, variant.method, variant.layers) };
    } catch (error) {
      if (place < 2 || !isInputError(error)) throw error;
      declined.push(`“${variant.name}” is left out. ${error.message}`);
      return [];
    }
  });
  return { model, planned, variants: planned.map(({ variant }) => variant), declined };
}

export function blockCountOf(job: RiskJob): number {
  return new JointRuns(planOf(job).model).blocks;
}

/** Any worker may draw any block. */
export function drawBlocks(job: RiskJob, first: number, count: number): JointBlock[] {
  const { model, variants } = planOf(job);
  const runs = new JointRuns(model);
  return indices(count).map((block) => runs.drawBlock(variants, first + block));
}

/** All the runs in this thread. A pool of workers gives the same result. */
export function simulateRisk(job: RiskJob): Risk {
  return riskOf(job, drawBlocks(job, 0, blockCountOf(job)));
}

export function riskOf(job: RiskJob, blocks: readonly JointBlock[]): Risk {
  const { model, planned, variants, declined } = planOf(job);
  const { simulations, seed, positiveIncrements, lossRatioError } = job.judgement;
  const paid = sum(model.paid);
  const allocated = sum(blocks.map((block) => block.allocated)) / simulations;
  const risks = planned.flatMap(({ variant: { name, method }, projection }, place): VariantRisk[] => {
    const draws = blocks.map((block) => block.draws[place]);
    const failed = sum(draws.map(({ psnem }) => psnem.filter((cost) => !Number.isFinite(cost)).length));
    if (failed > 0) {
      const reason = `${method.startsWith('verbeek') ? NOT_SEPARABLE : 'The projection overflows.'} That happens in ${countOf(failed, 'run')}.`;
      if (place < 2) throw new InputError(`${reason} Choose another method.`);
      declined.push(`“${name}” is left out. ${reason}`);
      return [];
    }
    const sums = (one: keyof Draws, other: keyof Draws) =>
      draws.map((block) => block[one].map((cost, run) => cost + block[other][run]));
    const psap = sum(model.owed) + sum(projection.inflation);
    const psnem = sum(projection.psnem);
    const adjustment = sum(
      projection.psnem.map((_, row) => model.allocation.shareOf(row, projection.inflation)),
    );
    const costs = {
      psap: costOf(
        draws.map((block) => block.psap),
        psap,
        paid,
      ),
      psnem: costOf(
        draws.map((block) => block.psnem),
        psnem,
        allocated,
      ),
      total: costOf(sums('psap', 'psnem'), psap + psnem, paid),
      adjusted: costOf(sums('psnem', 'adjustment'), psnem + adjustment, allocated),
    };
    return [{ name, ...costs, correlation: correlationOf(costs) }];
  });

  const notes = notesOf(model, new Indexation(model, job.judgement.layers), simulations);
  const separates = variants.some(({ method }) => method === 'verbeek');
  return {
    variants: risks,
    closedForms: closedFormsOf(model, variants[1]),
    warnings: [
      ...new Set([
        ...notes.warnings,
        ...bootstrapWarnings(model.occurred).map(aboutOccurred),
        ...bootstrapWarnings(model.allocated).map(aboutAllocated),
        ...(separates ? separationWarnings(model) : []),
        ...stabilityWarnings(risks[0], sum(blocks.map((block) => block.fallbacks))),
        ...declined,
      ]),
    ],
    assumptions: [
      ...new Set([...notes.assumptions, ...(separates ? [separationAssumption(model)] : [])]),
      `Joint one-year bootstrap: ${countOf(simulations, 'run')}, seed ${seed}; log-normal ${positiveIncrements ? 'increments' : 'cumulative amounts'} by opening year${model.lossRatio && lossRatioError ? '; estimation error in the loss ratio' : ''}`,
    ],
  };
}

function costOf(draws: Float64Array[], deterministic: number, settled: number): Cost {
  const summary = summariseTotals(draws);
  const { mean, sd } = summary.total;
  const variation = mean > 0 ? sd / mean : null;
  const scr = variation === null ? null : mean * capitalRatio(variation);
  return { ...summary, deterministic, meanUltimate: settled + mean, variation, scr };
}

/** From the variance of the sum, so that it gives that variance back in an aggregation. */
function correlationOf({ psap, psnem, total }: Record<Provision, Cost>): number | null {
  const [one, other, both] = [psap, psnem, total].map((cost) => cost.total.sd);
  if (Math.min(one, other) <= 1e-9 * Math.abs(total.total.mean)) return null;
  return Math.max(-1, Math.min(1, (both ** 2 - one ** 2 - other ** 2) / (2 * one * other)));
}

/** Those that the deterministic figures do not have already. */
function bootstrapWarnings(study: Study): string[] {
  const { model, warnings } = bootstrapOf(study);
  const known = factorWarnings(model.development);
  return [...model.warnings.filter((warning) => !known.includes(warning)), ...warnings];
}

function closedFormsOf(
  { occurred, allocated, lossRatio, judgement }: Model,
  plain: Variant,
): Risk['closedForms'] {
  const errorOf = (study: Study) => {
    const { model, sigmaSquared } = bootstrapOf(study);
    const { development } = model;
    if (oneYearObstacle(development)) return undefined;
    return runOffErrors(development, project(development).completed, sigmaSquared, 1)[0].total;
  };
  const isMack = !lossRatio && !judgement.positiveIncrements && plain.method !== 'verbeek';
  return { psap: errorOf(occurred), psnem: isMack ? errorOf(allocated) : undefined };
}

function stabilityWarnings({ total: cost }: VariantRisk, fallbacks: number): string[] {
  const { total, sdError, meanError, deterministic } = cost;
  const percent = (share: number) => `${figure(100 * share, 2)}%`;
  const gap = Math.abs(total.mean - deterministic);
  return [
    fallbacks > 0 &&
      `${countOf(fallbacks, 'amount')} had no positive mean and came from a normal law instead. Look for negative amounts or very erratic ratios.`,
    sdError > 0.05 * total.sd &&
      total.sd > 1e-9 * Math.abs(total.mean) &&
      `The result is unstable: the standard deviation has a Monte Carlo error of ${percent(sdError / total.sd)}. Add runs; if that does not help, a few wild runs drive it.`,
    deterministic !== 0 &&
      gap > 0.05 * Math.abs(deterministic) &&
      gap > 3 * meanError &&
      `The mean of the runs is ${percent(gap / Math.abs(deterministic))} away from the deterministic total, more than Monte Carlo error explains.`,
  ].filter((warning) => warning !== false);
}
