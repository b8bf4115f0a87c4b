import type { SimulatedLine } from '../../src/construction/capital';
import type { JointBlock } from '../../src/construction/joint-runs';
import type { Risk, RiskJob } from '../../src/construction/risk';
import type { Judgement, Line, LineData } from '../../src/construction/schema';
import type { Views } from '../../src/construction/views';
import { InputError, isInputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import type { Control } from '../../workers/workers';
import { workers } from '../work/workers';

export const quickly = ({ signal }: Control = {}) => workers.quick('construction', signal);

const knownViews = new WeakMap<LineData, Views>();

/** The records cross to a worker once. Everything else starts from their small triangles. */
export async function viewsFor(data: LineData, control?: Control): Promise<Views> {
  if (!knownViews.has(data)) knownViews.set(data, await quickly(control).viewsOf(data));
  return knownViews.get(data)!;
}

/** Under a tenth of a second: a smooth progress bar, and a short wait after a cancel. */
const BLOCKS_PER_BATCH = 3;

/** The latest result on each line's views, so that the Risk and Capital tabs share it. */
const lastRisks = new WeakMap<Views, { judgement: Judgement; preset: string; risk: Risk }>();

export async function simulate(job: RiskJob, { signal, onProgress }: Control): Promise<Risk> {
  const { views, judgement, preset } = job;
  const last = lastRisks.get(views);
  if (last?.judgement === judgement && last.preset === preset) return last.risk;

  const pool = workers.pooled('construction', signal);
  const count = await pool.blockCountOf(job);
  const blocks: JointBlock[] = [];
  let [next, done] = [0, 0];
  const drawInTurn = async () => {
    while (next < count) {
      const first = next;
      next = Math.min(count, first + BLOCKS_PER_BATCH);
      const drawn = await pool.drawBlocks(job, first, next - first);
      drawn.forEach((block, at) => (blocks[first + at] = block));
      onProgress?.((done += drawn.length) / count);
    }
  };
  // After a failure, the other workers stop too.
  await Promise.all(indices(workers.size).map(drawInTurn)).finally(() => (next = count));
  const risk = await pool.riskOf(job, blocks);
  lastRisks.set(views, { judgement, preset, risk });
  return risk;
}

export async function simulateLines(
  lines: readonly Line[],
  { signal, onProgress }: Control,
): Promise<SimulatedLine[]> {
  const simulated: SimulatedLine[] = [];
  for (const [at, line] of lines.entries()) {
    try {
      const views = await viewsFor(line.data, { signal });
      const job = { views, judgement: line.judgement, preset: 'selected' as const };
      const risk = await simulate(job, {
        signal,
        onProgress: (share) => onProgress?.((at + share) / lines.length),
      });
      simulated.push({ line, views, risk });
    } catch (error) {
      throw isInputError(error) ? new InputError(`${line.name}: ${error.message}`) : error;
    }
  }
  return simulated;
}
