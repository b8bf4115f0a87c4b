import { useMemo, useState } from 'react';
import { aboutRates, DECREMENT_COLOURS, type About } from '../../src/exhibits/experience/about';
import { basisOf, needsMembers, type Basis, type Provenance } from '../../src/experience/basis';
import { studyKey, type Observation } from '../../src/experience/observation';
import type { DecrementKey, Experience, Study } from '../../src/experience/schema';
import type { Units } from '../../src/project/schema';
import { onMembers } from '../../workers/experience';
import type { RemoteTasks } from '../../workers/workers';
import type { Task } from '../work/runner';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { useDecrementKey, useExperience, useUnits } from './document';

let latest: { key: string; observation: Promise<Observation> } | undefined;

/**
 * A worker reads the members once for each study, and every tab then works from the few kilobytes that come
 * back. The tabs share the one call, so none of them may cancel it.
 */
export function observationOf(study: Study): Promise<Observation> {
  const key = studyKey(study);
  if (latest?.key === key) return latest.observation;
  const observation = onMembers(workers).observationOf(study);
  latest = { key, observation };
  observation.catch(() => {
    if (latest?.observation === observation) latest = undefined;
  });
  return observation;
}

export interface RatesRequest {
  experience: Experience;
  key: DecrementKey;
  units: Units;
}

/** A result on one decrement, with what its exhibits need. */
export interface Rates<Value> {
  result: Value;
  about: About;
  colour: string;
}

/** Work on the decrement on screen, from its crude rates or, for `final`, from an imported final table if it has one. */
export function useRatesWork<Value extends Provenance>(
  stage: 'crude' | 'final',
  run: (tasks: RemoteTasks<'experience'>, basis: Basis) => Promise<Value>,
) {
  const [experience, key, units] = [useExperience(), useDecrementKey(), useUnits()];
  const [task] = useState((): Task<RatesRequest, Rates<Value>> => async (request, { signal }) => {
    const observation = needsMembers(request.experience, request.key, stage)
      ? await observationOf(request.experience.study)
      : undefined;
    const basis = basisOf(request.experience, request.key, observation);
    const result = await run(workers.quick('experience', signal), basis);
    const about = aboutRates(basis.decrement.label, result, request.units);
    return { result, about, colour: DECREMENT_COLOURS[request.key] };
  });
  return useWork(
    useMemo(() => ({ experience, key, units }), [experience, key, units]),
    task,
  );
}
