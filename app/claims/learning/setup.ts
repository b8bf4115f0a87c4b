import { useMemo } from 'react';
import type { Setup } from '../../../src/claims/comparison/estimates';
import { learningOptionsSchema, type LearningOptions } from '../../../src/claims/learning/schema';
import { learningOptionsOf } from '../../../src/claims/learning/variants';
import type { LargeClaims } from '../../../src/claims/schema';
import { stateOptionsOf } from '../../../src/claims/state/options';
import { studyOf } from '../../../src/claims/study';
import type { Learning } from '../../../workers/tasks/claim-learning';
import { optionChanger, useClaims } from '../use-claims';

export function setupOf(saved: LargeClaims): Setup {
  return {
    study: studyOf(saved)!,
    state: stateOptionsOf(saved.stateModel),
    learning: learningOptionsOf(saved.learning),
    exclusions: saved.comparison?.exclusions ?? [],
  };
}

/** The same object until the claims or the learning options change. */
export function useLearning(): Learning {
  const { study, saved } = useClaims();
  return useMemo(() => ({ study, learning: learningOptionsOf(saved.learning) }), [study, saved.learning]);
}

export const changeLearning = optionChanger<LearningOptions>('learning', learningOptionsSchema);
