import type { CutResult } from '../../src/backtest/backtest';
import { entriesOf, setupOf, type Setup } from '../../src/backtest/entries';
import { historyOf } from '../../src/backtest/outcomes';
import { reportOf, type Report } from '../../src/backtest/report';
import { latestCuts, type Settings } from '../../src/backtest/settings';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { indices } from '../../src/numerics/statistics';
import { dataOf } from '../../src/project/data';
import type { Segment } from '../../src/project/schema';
import type { SegmentData } from '../../src/triangle/segment';
import type { BacktestJob } from '../../workers/tasks/backtest';
import type { Control } from '../../workers/workers';
import { inTurns } from '../work/in-turns';
import { workers } from '../work/workers';

export interface Request {
  /** Each has the context's measure. */
  segments: Segment[];
  /** For one segment. Across the project, each segment has its latest cuts. */
  cuts?: number[];
  settings: Settings;
  context: ExhibitContext;
}

/** Each setup's results by cut, so that ticking a method, or running again after a cancel, fits only what is new. */
const fitted = new WeakMap<SegmentData, Map<string, Map<number, CutResult>>>();
const MOST_SETUPS_KEPT = 80;

function resultsOf({ data, measure, horizon }: BacktestJob, setup: Setup): Map<number, CutResult> {
  const kept = fitted.get(data) ?? new Map<string, Map<number, CutResult>>();
  const key = JSON.stringify([measure, horizon, setup]);
  const results = kept.get(key) ?? new Map<number, CutResult>();
  // Set anew, so that the first key is the one unused for longest.
  kept.delete(key);
  fitted.set(data, kept.set(key, results));
  if (kept.size > MOST_SETUPS_KEPT) kept.delete(kept.keys().next().value!);
  return results;
}

async function runBatch(jobs: BacktestJob[], signal?: AbortSignal): Promise<CutResult[][]> {
  const known = jobs.map((job) => job.setups.map((setup) => resultsOf(job, setup)));
  const pending = jobs.flatMap((job, index) => {
    const lacks = known[index].map((results) => job.cuts.some((cut) => !results.has(cut)));
    const setups = job.setups.filter((_, entry) => lacks[entry]);
    return setups.length === 0
      ? []
      : { job: { ...job, setups }, into: known[index].filter((_, entry) => lacks[entry]) };
  });
  if (pending.length > 0) {
    const answers = await workers.pooled('backtest', signal).runBacktests(pending.map(({ job }) => job));
    answers.forEach((results, index) => {
      for (const result of results)
        pending[index].into.forEach((kept, entry) =>
          kept.set(result.cut, { ...result, trials: [result.trials[entry]] }),
        );
    });
  }
  return jobs.map(({ cuts }, index) =>
    cuts.map((cut) => ({
      ...known[index][0].get(cut)!,
      trials: known[index].map((kept) => kept.get(cut)!.trials[0]),
    })),
  );
}

/** Enough for a smooth progress bar, and few enough that sending the data costs little. */
const MOST_BATCHES = { cuts: 24, segments: 100 };

/** Deals the items out like cards, so that every hand has early and late ones and takes about as long. */
function deal<Item>(items: readonly Item[], most: number): Item[][] {
  const hands = Math.min(most, items.length);
  return indices(hands).map((hand) => items.filter((_, index) => index % hands === hand));
}

export async function runBacktest(request: Request, control: Control): Promise<Report> {
  const { segments, cuts, settings, context } = request;
  const { measure } = context;
  const { horizon } = settings;
  const entries = entriesOf(settings, segments, measure);
  const jobFor = (segment: Segment, chosen?: number[]): BacktestJob => ({
    data: dataOf(segment),
    measure,
    horizon,
    setups: entries.map((entry) => setupOf(entry, segment, measure, settings.simulations)),
    cuts: chosen ?? latestCuts(historyOf(dataOf(segment), measure), horizon, settings.latestCuts),
  });
  const batches: { segment: number; cuts?: number[] }[][] = cuts
    ? deal(cuts, MOST_BATCHES.cuts).map((hand) => [{ segment: 0, cuts: hand }])
    : deal(
        segments.map((_, segment) => ({ segment })),
        MOST_BATCHES.segments,
      );

  const results = segments.map((): CutResult[] => []);
  const runOne = async (batch: (typeof batches)[number]) => {
    const answers = await runBatch(
      batch.map((part) => jobFor(segments[part.segment], part.cuts)),
      control.signal,
    );
    batch.forEach(({ segment }, index) => results[segment].push(...answers[index]));
  };
  await inTurns(batches, runOne, control);
  for (const list of results) list.sort((a, b) => a.cut - b.cut);
  return reportOf({ ...settings, scope: cuts ? 'segment' : 'project' }, entries, segments, results, measure);
}
