import * as v from 'valibot';
import { factorsToUltimate } from '../development/development';
import { factorAssumptions, factorWarnings } from '../development/notes';
import { project } from '../development/projection';
import type { Method } from './method';
import { reservesFrom } from './study';

const options = v.strictObject({});

export interface ChainLadderDetail {
  /** By age. */
  factors: number[];
  toUltimateByAge: Float64Array;
  /** By origin, from its latest amount. */
  toUltimate: number[];
  latestAge: Int32Array;
  /** The completed square, row by row. NaN marks unknown history. */
  completed: Float64Array;
}

export const chainLadder: Method<v.InferOutput<typeof options>, ChainLadderDetail> = {
  name: 'Chain-Ladder',
  colour: '#3d4f63',
  summary:
    'Develops each origin’s latest amount by the selected factors. It assumes that the past pattern holds, so it is least reliable on young origins and after a change in claims handling.',
  options,
  estimate(study) {
    const { development } = study;
    const { completed, toUltimate, ultimates } = project(development);
    return {
      reserves: reservesFrom(study, ultimates),
      warnings: factorWarnings(development),
      assumptions: factorAssumptions(development),
      detail: {
        factors: development.steps.map((step) => step.factor),
        toUltimateByAge: factorsToUltimate(development.steps, development.tail),
        toUltimate,
        latestAge: development.cells.latestAge,
        completed,
      },
    };
  },
};
