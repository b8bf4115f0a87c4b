import { dataWarnings } from '../development/notes';
import { project, requireLatest } from '../development/projection';
import { InputError, isInputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { blockCount, drawBlock, type Block, type Simulation } from '../simulation/blocks';
import { summarise, type KeptSummary } from '../simulation/summary';
import type { Frame } from '../triangle/frame';
import type { Estimate, Figures, Method, MethodInput, MethodResult, Study } from './method';
import { parseOptions } from './options';
import { reserveWarnings } from './reserve-notes';
import { isIncurred, reservesFrom, studyOf } from './study';

/** A method applied to its input: finished, or waiting for blocks of runs. */
export type Run<Result> =
  | { result: Result }
  | { simulation: Simulation; frame: Frame; finish(blocks: readonly Block[], kept?: KeptSummary): Result };

const benchmarks = new WeakMap<Study, number[]>();

/** Chain-Ladder's reserves. What stops it stops every method that stands on its factors or tail. */
function benchmarkOf(study: Study, standsAlone = false): number[] | null {
  requireLatest(study.development.cells);
  try {
    if (!benchmarks.has(study))
      benchmarks.set(study, reservesFrom(study, project(study.development).ultimates));
    return benchmarks.get(study)!;
  } catch (error) {
    if (standsAlone && isInputError(error)) return null;
    throw error;
  }
}

export function startMethod<Options, Detail>(
  method: Method<Options, Detail>,
  input: MethodInput,
  given?: unknown,
): Run<MethodResult<Options, Detail>> {
  const options = parseOptions(method, given);
  const study = studyOf(input);
  const chainLadder = benchmarkOf(study, method.standsAlone);
  const report = (estimate: Estimate<Detail>) =>
    withFuture({ options, chainLadder, ...resultOf(method.name, study, estimate) }, estimate);
  const answer = method.estimate(study, options);
  if (!('simulation' in answer)) return { result: report(answer) };
  const { frame } = study.development.cells;
  return {
    simulation: answer.simulation,
    frame,
    finish: (blocks, kept) => report(answer.conclude(summarise(blocks, frame, kept))),
  };
}

/** Not enumerable, so that a square of cells does not cross from a worker at every step of a slider. */
function withFuture<Result extends MethodResult>(
  result: Result,
  { future, overPeriods }: Estimate<unknown>,
): Result {
  return Object.defineProperties(result, {
    future: { get: () => (typeof future === 'function' ? future() : future) },
    overPeriods: { value: overPeriods },
  });
}

/** Runs a method to its end in this thread. A pool of workers gives the same result. */
export function runMethod<Options, Detail>(
  method: Method<Options, Detail>,
  input: MethodInput,
  options?: unknown,
): MethodResult<Options, Detail> {
  const run = startMethod(method, input, options);
  if ('result' in run) return run.result;
  return run.finish(indices(blockCount(run.simulation)).map((index) => drawBlock(run.simulation, index)));
}

function resultOf<Detail>(methodName: string, study: Study, estimate: Estimate<Detail>) {
  const { development, outstanding } = study;
  const { cells } = development;
  const { reserves, errors, oneYearErrors, distribution, oneYearDistribution, assumptions, detail } =
    estimate;
  const figures = (
    latest: number,
    held: number,
    reserve: number,
    se?: number,
    oneYearSe?: number,
  ): Figures => {
    if (![latest, reserve, se ?? 0, oneYearSe ?? 0].every(Number.isFinite)) {
      throw new InputError(`${methodName} overflows on this triangle. Look for an extreme amount or factor.`);
    }
    return {
      latest,
      ultimate: latest - held + reserve,
      reserve,
      ...(isIncurred(cells) && { ibnr: reserve - held }),
      ...(se !== undefined && { se }),
      ...(oneYearSe !== undefined && { oneYearSe }),
    };
  };
  const warnings = [...reserveWarnings(study, reserves), ...dataWarnings(cells), ...estimate.warnings];
  return {
    origins: cells.frame.origins.map((label, origin) => ({
      origin: label,
      ...figures(
        cells.latest[origin],
        outstanding[origin],
        reserves[origin],
        errors?.origins[origin],
        oneYearErrors?.origins[origin],
      ),
    })),
    total: {
      ...figures(sum(cells.latest), sum(outstanding), sum(reserves), errors?.total, oneYearErrors?.total),
      ...(distribution && { distribution }),
      ...(oneYearDistribution && { oneYearDistribution }),
    },
    warnings,
    assumptions,
    detail,
  };
}
