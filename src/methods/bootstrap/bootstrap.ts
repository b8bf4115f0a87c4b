import * as v from 'valibot';
import { differingAges, volumeWeighted } from '../../development/development';
import { factorAssumptions, factorWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { InputError } from '../../input-error';
import { sum } from '../../numerics/statistics';
import { countOf, figure, listOf } from '../../phrases';
import type { SimulationSummary } from '../../simulation/summary';
import { cellName, stepLabel } from '../../triangle/frame';
import type { Method } from '../method';
import { choice, flag, seedOption, simulationsOption } from '../options';
import { requireFullDiagonal, reservesFrom } from '../study';
import { bootstrapSimulation, TOO_DEGENERATE } from './replicate';
import { fitOdp, residualPool } from './residuals';

const options = v.strictObject({
  simulations: simulationsOption,
  seed: seedOption,
  corners: choice(['drop', 'keep'], 'Whether the two residuals that are zero by construction are resampled'),
  scaling: flag(true, 'Scale residuals by √(N / (N − K)) for the parameters fitted'),
  process: choice(['gamma', 'poisson', 'none'], 'The law of the process error added to each future cell'),
});

export type BootstrapOptions = v.InferOutput<typeof options>;

export interface BootstrapDetail extends SimulationSummary {
  dispersion: number;
}

export const bootstrap: Method<BootstrapOptions, BootstrapDetail> = {
  name: 'Bootstrap',
  colour: '#1b9176',
  summary:
    'Resamples the residuals of the over-dispersed Poisson model, refits Chain-Ladder and adds process error, giving the reserve’s whole distribution. It needs residuals that are alike across the triangle.',
  options,
  estimate(study, { simulations, seed, corners, scaling, process }) {
    const { cells } = study.development;
    const model = volumeWeighted(study.development);
    const modelReserve = sum(reservesFrom(study, project(model).ultimates));
    requireFullDiagonal(cells, 'The bootstrap');
    const fit = fitOdp(model);
    const pool = residualPool(fit, corners === 'keep', scaling);

    const warnings = factorWarnings(model);
    const departures = differingAges(study.development, model).map((age) => stepLabel(cells.frame, age));
    if (departures.length > 0) {
      warnings.push(
        `The bootstrap refits volume-weighted factors over your exclusions and windows. It does not use the factors selected at ${listOf(departures)}.`,
      );
    }
    if (fit.unexplained.length > 0) {
      const names = fit.unexplained.map(
        (cell) => `(${cellName(cells.frame, Math.floor(cell / cells.ages), cell % cells.ages)})`,
      );
      warnings.push(
        `The model expects no movement in ${listOf(names, 4)}, so those amounts give no residual and the spread may be too narrow.`,
      );
    }
    if (fit.dispersion === 0) warnings.push('Chain-Ladder fits every cell exactly, so every run equals it.');

    return {
      simulation: bootstrapSimulation(model, fit, {
        pool,
        process,
        outstanding: study.outstanding,
        runs: simulations,
        seed,
      }),
      conclude(summary) {
        if (summary.redrawn > summary.runs) throw new InputError(TOO_DEGENERATE);
        return {
          reserves: summary.origins.map((origin) => origin.mean),
          errors: { origins: summary.origins.map((origin) => origin.sd), total: summary.total.sd },
          distribution: summary.total,
          warnings: [...warnings, ...stabilityWarnings(summary, modelReserve)],
          assumptions: [
            ...factorAssumptions(model),
            `Over-dispersed Poisson bootstrap: ${countOf(simulations, 'run')}, seed ${seed}`,
            `Residuals ${scaling ? 'scaled' : 'unscaled'}, corners ${corners === 'keep' ? 'kept' : 'dropped'}; process error: ${process}`,
            `Degenerate triangles are redrawn: ${countOf(summary.redrawn, 'was', 'were')}`,
          ],
          detail: { ...summary, dispersion: fit.dispersion },
        };
      },
    };
  },
};

function stabilityWarnings(
  { runs, redrawn, total, meanError, sdError }: SimulationSummary,
  modelReserve: number,
): string[] {
  const percent = (share: number) => `${figure(100 * share, 2)}%`;
  const warnings: string[] = [];
  if (redrawn > 0.01 * (runs + redrawn)) {
    warnings.push(
      `${percent(redrawn / (runs + redrawn))} of the resampled triangles had no positive volume at some age and were redrawn. That cuts off part of the distribution: treat it as unstable.`,
    );
  }
  if (sdError > 0.05 * total.sd) {
    warnings.push(
      `The result is unstable: the standard deviation has a Monte Carlo error of ${percent(sdError / total.sd)}. Add runs; if that does not help, a few wild runs drive it and quantiles are the safer guide.`,
    );
  }
  const gap = Math.abs(total.mean - modelReserve);
  if (modelReserve !== 0 && gap > 0.05 * Math.abs(modelReserve) && gap > 3 * meanError) {
    warnings.push(
      `The mean is ${percent(gap / Math.abs(modelReserve))} away from volume-weighted Chain-Ladder, more than Monte Carlo error explains. Small volumes make some refitted factors unstable.`,
    );
  }
  return warnings;
}
