import * as v from 'valibot';
import { countOf, listOf } from '../../phrases';
import type { SimulationSummary } from '../../simulation/summary';
import { cellName } from '../../triangle/frame';
import type { Method } from '../method';
import { choice, flag, seedOption, simulationsOption } from '../options';
import { nextYear, toUltimate, type Horizon } from './horizon';
import { modelOf, type Model } from './model';
import { OdpPaths } from './odp-paths';
import { fitOdp, residualPool } from './residuals';
import { simulateOneYear, simulateToUltimate, type Recipe } from './simulations';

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
  estimate(study, chosen) {
    const model = modelOf(study);
    const horizon = toUltimate(model.development);
    return simulateToUltimate(model, recipeOf('Over-dispersed Poisson bootstrap', model, horizon, chosen));
  },
};

export const odpOneYear: Method<BootstrapOptions, BootstrapDetail> = {
  name: 'ODP one-year',
  colour: '#0f7f8f',
  summary:
    'Simulates next year’s payments by the over-dispersed Poisson bootstrap, then runs Chain-Ladder again with them. Its error is that of one year, not to ultimate, and rests on another model than Merz-Wüthrich’s.',
  options,
  estimate(study, chosen) {
    const model = modelOf(study);
    const horizon = nextYear(model.development);
    return simulateOneYear(
      model,
      recipeOf('Over-dispersed Poisson one-year re-reserving', model, horizon, chosen),
    );
  },
};

function recipeOf(
  name: string,
  model: Model,
  horizon: Horizon,
  { simulations, seed, corners, scaling, process }: BootstrapOptions,
): Recipe<{ dispersion: number }> {
  const { cells, tail } = model.development;
  const fit = fitOdp(model.development);
  const warnings: string[] = [];
  if (fit.unexplained.length > 0) {
    const names = fit.unexplained.map(
      (cell) => `(${cellName(cells.frame, Math.floor(cell / cells.ages), cell % cells.ages)})`,
    );
    warnings.push(
      `The model expects no movement in ${listOf(names, 4)}, so those amounts give no residual and the spread may be too narrow.`,
    );
  }
  if (fit.dispersion === 0) warnings.push('Chain-Ladder fits every cell exactly, so every run equals it.');
  if (tail.length > 0) {
    warnings.push(
      'Every run uses the same tail factors, so the spread leaves out the error in choosing them.',
    );
  }
  return {
    name,
    paths: new OdpPaths(model, horizon, fit, residualPool(fit, corners === 'keep', scaling), process),
    runs: simulations,
    seed,
    warnings,
    assumptions: ({ redrawn }) => [
      `Residuals ${scaling ? 'scaled' : 'unscaled'}, corners ${corners === 'keep' ? 'kept' : 'dropped'}; process error: ${process}`,
      `Degenerate triangles are redrawn: ${countOf(redrawn, 'was', 'were')}`,
    ],
    extra: { dispersion: fit.dispersion },
  };
}
