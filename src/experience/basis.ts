import { InputError } from '../input-error';
import type { Tally } from './bands';
import { obstacleOf, type Observation } from './observation';
import type { Decrement, DecrementKey, Estimation, Experience } from './schema';

/** Where figures come from, and the doubts about them. */
export interface Provenance {
  source: string;
  assumptions: string[];
  warnings: string[];
}

/** All that one decrement's rates rest on: a few kilobytes, however many members there are. */
export interface Basis {
  decrement: Decrement;
  estimation: Estimation;
  observed?: Tally & Provenance;
}

export const hasCrudeRates = (experience: Experience, key: DecrementKey) =>
  experience.study.members !== undefined || experience[key].crude !== undefined;

export const hasFinalTable = (experience: Experience, key: DecrementKey) =>
  hasCrudeRates(experience, key) || experience[key].final !== undefined;

export function needsMembers(experience: Experience, key: DecrementKey, stage: 'crude' | 'final'): boolean {
  const { crude, final } = experience[key];
  return experience.study.members !== undefined && !crude && !(stage === 'final' && final);
}

export function basisOf(experience: Experience, key: DecrementKey, observation?: Observation): Basis {
  const basis = { decrement: experience[key], estimation: experience.estimation };
  if (!observation) return basis;
  const obstacle = obstacleOf(observation);
  if (obstacle) throw new InputError(obstacle);
  const { file, tallies, assumptions, warnings } = observation;
  return { ...basis, observed: { ...tallies[key], source: file, assumptions, warnings } };
}
