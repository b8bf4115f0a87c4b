import { kalman } from '../kalman/kalman';
import { robustKalman } from '../kalman/robust';
import { stateSpace } from '../state-space/state-space';
import { BOOTSTRAP_METHODS } from './bootstrap/methods';
import { chainLadder } from './chain-ladder';
import { mack } from './mack/mack';
import { merzWuthrich } from './mack/merz-wuthrich';
import type { Method, MethodResult } from './method';
import { DETERMINISTIC_METHODS } from './deterministic';
import { REGRESSION_METHODS } from './regression/methods';
import { verbeek } from './verbeek/verbeek';

/** Every method, in the order shown. A line here gives it to the comparison, the workers and the command line. */
const REGISTRY = {
  'chain-ladder': chainLadder,
  mack,
  kalman,
  'kalman-robust': robustKalman,
  'state-space': stateSpace,
  ...DETERMINISTIC_METHODS,
  verbeek,
  ...REGRESSION_METHODS,
  ...BOOTSTRAP_METHODS,
  'merz-wuthrich': merzWuthrich,
};

export type MethodId = keyof typeof REGISTRY;
export type OptionsOf<Id extends MethodId> =
  (typeof REGISTRY)[Id] extends Method<infer Options> ? Options : never;
export type ResultOf<Id extends MethodId> =
  (typeof REGISTRY)[Id] extends Method<infer Options, infer Detail> ? MethodResult<Options, Detail> : never;

export const METHOD_IDS = Object.keys(REGISTRY) as MethodId[];

export function isMethodId(id: string): id is MethodId {
  return Object.hasOwn(REGISTRY, id);
}

export function methodOf<Id extends MethodId>(id: Id): Method<OptionsOf<Id>> {
  return REGISTRY[id] as Method as Method<OptionsOf<Id>>;
}
