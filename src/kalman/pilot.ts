import * as v from 'valibot';
import { factorWarnings } from '../development/notes';
import { project } from '../development/projection';
import { InputError, isInputError } from '../input-error';
import { LIMITS } from '../limits';
import { chainLadder } from '../methods/chain-ladder';
import type { Method, Study } from '../methods/method';
import { between, parseOptions } from '../methods/options';
import { DETERMINISTIC_METHODS } from '../methods/deterministic';
import { REGRESSION_METHODS } from '../methods/regression/methods';
import { robustKalman } from './robust';
import { withoutTail } from './tail';

/** The methods that can give pilot ultimates. Not the registry, which holds the filter itself. */
export const PILOTS: Record<string, Method> = {
  'chain-ladder': chainLadder,
  'kalman-robust': robustKalman,
  ...DETERMINISTIC_METHODS,
  ...REGRESSION_METHODS,
};

export const PILOT_IDS = Object.keys(PILOTS) as [string, ...string[]];

export const priorSchema = v.strictObject(
  { origin: v.string('an origin’s label'), ultimate: between(-LIMITS.amount, LIMITS.amount, 'An ultimate') },
  'an entry with an origin and an ultimate',
);

export interface PilotSettings {
  pilot: string;
  pilotOptions: Record<string, unknown>;
  priors: readonly v.InferOutput<typeof priorSchema>[];
}

export interface Pilot {
  /** At the last age. */
  ultimates: number[];
  /** By origin, whether it is Chain-Ladder's, which moves in proportion to the origin's payments. */
  projected: boolean[];
  warnings: string[];
  assumptions: string[];
}

export function pilotOf(whole: Study, { pilot, pilotOptions, priors }: PilotSettings): Pilot {
  const study = { ...whole, development: withoutTail(whole.development) };
  const isChainLadder = pilot === 'chain-ladder';
  const { ultimates, warnings, assumptions } = isChainLadder
    ? { ...project(study.development), warnings: factorWarnings(study.development), assumptions: [] }
    : estimateBy(PILOTS[pilot], study, pilotOptions);
  const typed = study.development.cells.frame.origins.map((label) =>
    priors.findLast(({ origin }) => origin === label),
  );
  const typedLine = typed.flatMap((prior) => (prior ? `${prior.origin} = ${prior.ultimate}` : [])).join('; ');
  return {
    ultimates: ultimates.map((ultimate, origin) => typed[origin]?.ultimate ?? ultimate),
    projected: typed.map((prior) => isChainLadder && !prior),
    warnings: warnings.map((warning) => `Pilot: ${warning}`),
    assumptions: [
      `Pilot: ${PILOTS[pilot].name} to the last age`,
      ...assumptions.map((line) => `Pilot: ${line}`),
      ...(typedLine ? [`Typed pilot ultimates: ${typedLine}`] : []),
    ],
  };
}

function estimateBy(method: Method, study: Study, options: Record<string, unknown>) {
  try {
    const estimate = method.estimate(study, parseOptions(method, { ...options, ...method.withinTriangle }));
    if ('simulation' in estimate) throw new InputError('It is simulated. Choose a closed form.');
    const { latest } = study.development.cells;
    const ultimates = estimate.reserves.map(
      (reserve, origin) => latest[origin] + reserve - study.outstanding[origin],
    );
    return { ...estimate, ultimates };
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`${method.name} cannot give the pilot ultimates. ${error.message}`);
  }
}
