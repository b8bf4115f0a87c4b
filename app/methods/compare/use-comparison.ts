import { useMemo, useState } from 'react';
import { explain } from '../../../src/input-error';
import type { MethodResult } from '../../../src/methods/method';
import { METHOD_IDS, methodOf, type MethodId } from '../../../src/methods/registry';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import type { Assumptions } from '../../../src/project/schema';
import type { Control } from '../../../workers/workers';
import { useSegment, useWorkspace, type Workspace } from '../../store/workspace';
import { resultOf } from '../../work/use-method';
import { useWork } from '../../work/use-work';

/** The methods that have answered so far: with a result, or with the reason that there is none. */
export interface Comparison {
  request: Request;
  results: ReadonlyMap<MethodId, MethodResult>;
  reasons: ReadonlyMap<MethodId, string>;
}

/** Those of `ids` that have a result. */
export function comparedIn({ results }: Comparison, ids: readonly MethodId[]) {
  return ids.flatMap((id) =>
    results.has(id) ? [{ id, method: methodOf(id), result: results.get(id)! }] : [],
  );
}

interface Request extends Workspace {
  options: Assumptions['options'];
  show: (comparison: Comparison) => void;
}

/** Answers are shown in batches, since drawing the page costs more than most methods do. */
const BATCH_MS = 120;
/** How long the next method waits for a slow fit before it starts beside it. */
const PATIENCE_MS = 150;

const isSimulated = (id: MethodId) => 'simulations' in methodOf(id).options.entries;

async function runAll(request: Request, { signal, onProgress }: Control): Promise<void> {
  const results = new Map<MethodId, MethodResult>();
  const reasons = new Map<MethodId, string>();
  let batch: ReturnType<typeof setTimeout> | undefined;
  const show = () => {
    clearTimeout(batch);
    batch = undefined;
    if (!signal?.aborted) request.show({ request, results: new Map(results), reasons: new Map(reasons) });
  };
  const report = (share: number) => onProgress?.((results.size + reasons.size + share) / METHOD_IDS.length);
  const compute = async (method: MethodId) => {
    const options = optionsOf(request, method);
    results.set(method, await resultOf({ ...request, method, options }, { signal, onProgress: report }));
  };
  const attempt = async (id: MethodId) => {
    if (signal?.aborted) return;
    await compute(id).catch((error: unknown) => reasons.set(id, explain(error)));
    report(0);
    batch ??= setTimeout(show, BATCH_MS);
  };

  // First, since every answer is shown against it.
  await attempt('chain-ladder');
  const fits: Promise<void>[] = [];
  for (const id of METHOD_IDS.filter((each) => each !== 'chain-ladder' && !isSimulated(each))) {
    fits.push(attempt(id));
    await Promise.race([fits.at(-1), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  }
  for (const id of METHOD_IDS.filter(isSimulated)) await attempt(id);
  await Promise.all(fits);
  signal?.throwIfAborted();
  show();
}

/** Every method on the triangle on screen. The closed forms come first, and the simulations as they end. */
export function useComparison() {
  const workspace = useWorkspace();
  const options = useSegment((segment) => assumptionsOf(segment, workspace.input.measure).options);
  const [comparison, show] = useState<Comparison>();
  const request = useMemo((): Request => ({ ...workspace, options, show }), [workspace, options]);
  return { comparison, work: useWork(request, runAll), isCurrent: comparison?.request === request };
}
