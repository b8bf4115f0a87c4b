import * as v from 'valibot';
import { countingWarnings } from '../../../src/inflation/counting';
import { estimateInflation, type InflatedFigures } from '../../../src/inflation/estimate';
import { MOST_RUNS } from '../../../src/inflation/schema';
import { inflationInputOf } from '../../../src/project/inflation';
import { variantOf } from '../../../src/inflation/variants';
import { between, choice, seedOption, wholeBetween } from '../../../src/methods/options';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import { compareVariants } from '../../../workers/inflation';
import type { SegmentAnalysis } from '../analysis';

const options = v.strictObject({
  rate: v.optional(
    between(-0.99, 1, 'A flat yearly overlay, as a fraction, in place of the project’s overlay'),
    0,
  ),
  timing: choice(['mid-year', 'year-end'], 'When in each period its payments are made'),
  approach: choice(['incremental', 'revised', 'legacy'], 'How inflation enters the projection'),
  simulations: v.optional(
    wholeBetween(100, MOST_RUNS, 'Runs of the one-year bootstrap: none by default on a table'),
  ),
  seed: seedOption,
});

const lineOf = ({ latest, ultimate, reserve, chainLadder }: InflatedFigures) => ({
  latest,
  ultimate,
  reserve,
  chainLadder,
});

export const inflation: SegmentAnalysis = {
  name: 'Inflation',
  options,
  async ofSegment({ project, segment, input: triangle, given, workers }) {
    const set = given as v.InferInput<typeof options>;
    const saved = inflationInputOf(project, segment, triangle);
    const layers = {
      ...saved.settings.layers,
      ...(set.rate !== undefined && { overlay: [], flat: set.rate }),
      ...(set.timing && { timing: set.timing }),
    };
    const { method, simulations, seed } = saved.settings;
    const settings = {
      ...saved.settings,
      layers,
      method: set.approach ?? method,
      simulations: set.simulations ?? simulations,
      seed: set.seed ?? seed,
    };
    const input = { ...saved, settings };
    const estimate = estimateInflation(input);

    const simulates = set.simulations !== undefined || segment.inflation !== undefined;
    const bootstrap = optionsOf(assumptionsOf(segment, input.measure), 'one-year-bootstrap');
    const variants = [{ name: 'Inflation', variant: variantOf(settings) }];
    const simulated = simulates ? await compareVariants(workers, { input, bootstrap, variants }) : undefined;
    const risk = simulated?.results[0].risk;
    const warnings = [
      ...countingWarnings(estimate.counting),
      ...estimate.warnings,
      ...(simulated?.obstacles ?? []),
      ...(risk?.warnings ?? []),
    ];
    return {
      options: {
        rate: layers.flat,
        timing: layers.timing,
        approach: settings.method,
        ...(risk && { simulations: settings.simulations, seed: settings.seed }),
      },
      assumptions: (simulated ?? estimate).assumptions,
      warnings: [...new Set(warnings)],
      origins: estimate.origins.map((figures) => ({ origin: figures.origin, ...lineOf(figures) })),
      total: {
        ...lineOf(estimate.total),
        ...(risk && { oneYearSe: risk.total.sd, oneYearDistribution: risk.total }),
      },
    };
  },
};
