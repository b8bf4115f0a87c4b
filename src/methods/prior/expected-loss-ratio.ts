import * as v from 'valibot';
import type { Method } from '../method';
import { negativeReserves } from '../negative-reserves';
import { reservesFrom } from '../study';
import type { PriorDetail } from './bornhuetter-ferguson';
import { priorEntries, priorsOf } from './priors';

const options = v.strictObject(priorEntries);

export const expectedLossRatio: Method<v.InferOutput<typeof options>, PriorDetail> = {
  name: 'Expected loss ratio',
  colour: '#6f66b3',
  summary:
    'Takes the prior as the ultimate, whatever has been paid or reported. It suits a new line or the youngest origin, and never learns from experience.',
  options,
  standsAlone: true,
  estimate(study, given) {
    const { premiums, priors, warnings, assumption } = priorsOf(study, given, () => true);
    const reserves = reservesFrom(
      study,
      priors.map(({ ultimate }) => ultimate!),
    );
    return {
      reserves,
      warnings: [...warnings, ...negativeReserves(study, reserves)],
      assumptions: [assumption],
      detail: { premiums, priors },
    };
  },
};
