import { blockCount, refitsEachDraw } from '../src/claims/state/options';
import type { StateRequest } from '../src/claims/state/study-model';
import type { StateSummary } from '../src/claims/state/summary';
import type { TriedVariant, Variant } from '../src/claims/state/variants';
import type { ClaimsStudy } from '../src/claims/study';
import { isInputError } from '../src/input-error';
import { indices } from '../src/numerics/statistics';
import type { TotalsSummary } from '../src/simulation/totals';
import { quickOnClaims } from './claim-tasks';
import type { Control, Workers } from './workers';

// The quick lane fits the model and keeps the portfolio. The pool gets only the model's dynamics, so that
// memory does not grow with the number of workers.

const MOST_QUICK_DRAWS = 2_000;
const PIECES_OF_DRAWS = 20;

/** Counts finished pieces of work towards a total. */
function progressOver(total: number, { onProgress }: Control) {
  let done = 0;
  return async <Value>(piece: Promise<Value>): Promise<Value> => {
    const value = await piece;
    onProgress?.(++done / total);
    return value;
  };
}

/** Fits the state model. Slow draws for its estimation error go to the pool. */
export async function fitStates(
  workers: Workers,
  request: StateRequest,
  control: Control = {},
): Promise<StateSummary> {
  const { draws } = request.options;
  const quick = quickOnClaims(workers, 'claims', control.signal);
  if (!refitsEachDraw(request.options) && draws <= MOST_QUICK_DRAWS) return quick.stateSummary(request);
  const dynamics = await quick.dynamics(request);
  const pooled = workers.pooled('claims', control.signal);
  const size = Math.ceil(draws / PIECES_OF_DRAWS);
  const firsts = indices(Math.ceil(draws / size)).map((piece) => piece * size);
  const counted = progressOver(firsts.length, control);
  const pieces = await Promise.all(
    firsts.map((first) => counted(pooled.drawReserves(dynamics, first, Math.min(size, draws - first)))),
  );
  return quick.stateSummary(request, pieces.flat());
}

/** The distribution of the total reserve under each kind of error asked for. */
export async function simulateStates(
  workers: Workers,
  request: StateRequest,
  errors: ('process' | 'total')[],
  control: Control = {},
): Promise<TotalsSummary[]> {
  const dynamics = await quickOnClaims(workers, 'claims', control.signal).dynamics(request);
  const pooled = workers.pooled('claims', control.signal);
  const blocks = indices(blockCount(request.options));
  const counted = progressOver(errors.length * blocks.length, control);
  return Promise.all(
    errors.map(async (error) =>
      pooled.summariseTotals(
        await Promise.all(blocks.map((block) => counted(pooled.simulateBlock(dynamics, error, block)))),
      ),
    ),
  );
}

export function tryVariants(
  workers: Workers,
  study: ClaimsStudy,
  variants: Variant[],
  control: Control = {},
): Promise<TriedVariant[]> {
  const quick = quickOnClaims(workers, 'claims', control.signal);
  const pooled = workers.pooled('claims', control.signal);
  const tryOne = async (variant: Variant): Promise<TriedVariant> => {
    try {
      const dynamics = await quick.dynamics({ study, options: variant.options });
      return { ...variant, errors: await pooled.stateErrors(dynamics) };
    } catch (error) {
      if (isInputError(error)) return { ...variant, failure: error.message };
      throw error;
    }
  };
  const counted = progressOver(variants.length, control);
  return Promise.all(variants.map((variant) => counted(tryOne(variant))));
}
