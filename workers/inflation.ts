import type { VariantResults } from '../src/inflation/comparison';
import type { InflationEstimate } from '../src/inflation/estimate';
import type { InflationInput } from '../src/inflation/preparation';
import type { OneYearRisk, SimulationJob } from '../src/inflation/simulation';
import type { NamedVariant } from '../src/inflation/variants';
import { isInputError } from '../src/input-error';
import { indices } from '../src/numerics/statistics';
import { countOf } from '../src/phrases';
import { lightFirst, withoutText } from '../src/records/stored';
import type { Control, Workers } from './workers';

export interface VariantsJob extends Omit<SimulationJob, 'variants'> {
  variants: NamedVariant[];
}

/**
 * The best estimate alone, for each step of a drag. Imported scenarios can weigh megabytes, and a worker remembers
 * them by their digest, so their text is sent only when it cannot do without.
 */
export async function estimateQuickly(
  workers: Workers,
  input: InflationInput,
  signal?: AbortSignal,
): Promise<InflationEstimate> {
  const tasks = workers.quick('inflation', signal);
  const { settings } = input;
  const { scenarios } = settings.layers;
  if (!scenarios) return tasks.estimateInflation(input);
  const layers = { ...settings.layers, scenarios: withoutText(scenarios) };
  return lightFirst({ ...input, settings: { ...settings, layers } }, input, tasks.estimateInflation);
}

/** Each piece sets the models up again, so it should draw for much longer than that takes. */
const BLOCKS_PER_PIECE = 24;

async function simulate(workers: Workers, job: SimulationJob, control: Control): Promise<OneYearRisk[]> {
  const tasks = workers.pooled('inflation', control.signal);
  const blocks = await tasks.blocksOf(job);
  const size = Math.min(BLOCKS_PER_PIECE, Math.ceil(blocks / workers.size));
  const count = Math.ceil(blocks / size);
  let done = 0;
  const pieces = indices(count).map(async (piece) => {
    const drawn = await tasks.draw(job, piece * size, Math.min(size, blocks - piece * size));
    control.onProgress?.(++done / count);
    return drawn;
  });
  return tasks.conclude(job, await Promise.all(pieces));
}

/** Each variant's best estimate and, where the triangle can be simulated, its one-year risk on shared draws. */
export async function compareVariants(
  workers: Workers,
  { input, bootstrap, variants }: VariantsJob,
  control: Control = {},
): Promise<VariantResults> {
  const estimated = await workers.pooled('inflation', control.signal).estimateVariants(input, variants);
  const { results, obstacles, assumptions } = estimated;
  if (results.length === 0) return estimated;
  const { simulations, seed } = input.settings;
  try {
    const job = { input, bootstrap, variants: results.map(({ variant }) => variant) };
    const risks = await simulate(workers, job, control);
    return {
      results: results.map((result, at) => ({ ...result, risk: risks[at] })),
      obstacles,
      assumptions: [
        ...assumptions,
        `One-year bootstrap, log-normal: ${countOf(simulations, 'run')}, seed ${seed}`,
      ],
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ...estimated, obstacles: [...obstacles, `There is no one-year risk. ${error.message}`] };
  }
}
