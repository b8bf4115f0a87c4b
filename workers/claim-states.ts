import { blockCount, refitsEachDraw } from '../src/claims/state/options';
import type { StateRequest } from '../src/claims/state/study-model';
import type { StateSummary } from '../src/claims/state/summary';
import type { TriedVariant, Variant } from '../src/claims/state/variants';
import type { ClaimsStudy } from '../src/claims/study';
import { isInputError } from '../src/input-error';
import { indices } from '../src/numerics/statistics';
import type { TotalsSummary } from '../src/simulation/totals';
import type { Control, Workers } from './workers';

const MOST_QUICK_DRAWS = 2_000;
const PIECES_OF_DRAWS = 20;

/** Waits for work that the pool shares out, and reports how much is done. */
function gather<Value>(pieces: Promise<Value>[], { onProgress }: Control): Promise<Value[]> {
  let done = 0;
  return Promise.all(
    pieces.map(async (piece) => {
      const value = await piece;
      onProgress?.(++done / pieces.length);
      return value;
    }),
  );
}

/** Fits the state model. Slow draws for its estimation error go to the pool. */
export async function fitStates(
  workers: Workers,
  request: StateRequest,
  control: Control = {},
): Promise<StateSummary> {
  const { draws } = request.options;
  const quick = workers.quick('claims', control.signal);
  if (!refitsEachDraw(request.options) && draws <= MOST_QUICK_DRAWS) return quick.stateSummary(request);
  const pooled = workers.pooled('claims', control.signal);
  const size = Math.ceil(draws / PIECES_OF_DRAWS);
  const pieces = indices(Math.ceil(draws / size)).map((piece) =>
    pooled.reserveDraws(request, piece * size, Math.min(size, draws - piece * size)),
  );
  return quick.stateSummary(request, (await gather(pieces, control)).flat());
}

/** The distribution of the total reserve under each kind of error asked for. */
export async function simulateStates(
  workers: Workers,
  request: StateRequest,
  errors: ('process' | 'total')[],
  control: Control = {},
): Promise<TotalsSummary[]> {
  const pooled = workers.pooled('claims', control.signal);
  const count = blockCount(request.options);
  const blocks = await gather(
    errors.flatMap((error) => indices(count).map((block) => pooled.runs(request, error, block))),
    control,
  );
  return Promise.all(
    errors.map((_, at) => pooled.summariseTotals(blocks.slice(at * count, (at + 1) * count))),
  );
}

export function tryVariants(
  workers: Workers,
  study: ClaimsStudy,
  variants: Variant[],
  control: Control = {},
): Promise<TriedVariant[]> {
  const pooled = workers.pooled('claims', control.signal);
  const tryOne = async (variant: Variant): Promise<TriedVariant> => {
    try {
      return { ...variant, errors: await pooled.errors({ study, options: variant.options }) };
    } catch (error) {
      if (isInputError(error)) return { ...variant, failure: error.message };
      throw error;
    }
  };
  return gather(variants.map(tryOne), control);
}
