import * as v from 'valibot';
import { InputError } from '../../input-error';
import { indices } from '../../numerics/statistics';
import { figure, named, percentage } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import type { Method } from '../method';
import { negativeReserves } from '../negative-reserves';
import { between, choice } from '../options';
import { reservesFrom } from '../study';
import type { PriorDetail } from './bornhuetter-ferguson';
import { patternOf, patternOption, WITHOUT_PATTERN } from './pattern';
import { checkPremiums, premiumsOf } from './premiums';

const SHAPE = 'a list of { origin }';

const options = v.strictObject({
  form: choice(
    ['standard', 'mean-ratio'],
    'Claims over used-up premium, or the plain mean of the Chain-Ladder loss ratios',
  ),
  trend: v.optional(between(-0.5, 1, 'Yearly growth of the loss ratio: 0.03 for 3%'), 0),
  decay: v.optional(between(0, 1, 'The weight of an origin one year away; 1 gives one ratio for all'), 1),
  excluded: v.optional(
    v.pipe(
      v.array(v.strictObject({ origin: v.string('an origin’s label, in quotes') }, SHAPE), SHAPE),
      v.description('Origins left out of the loss ratio: [{"origin":"2020"}]'),
    ),
    [],
  ),
  pattern: patternOption,
});

export interface CapeCodDetail extends PriorDetail {
  developed: number[];
  /** By origin: whether it enters the loss ratio, and the trend from it to the newest origin. */
  inGroup: boolean[];
  trendFactors: number[];
  /** By origin, its loss ratio at the level of the newest origin. */
  trendedRatios: number[];
}

export const capeCod: Method<v.InferOutput<typeof options>, CapeCodDetail> = {
  name: 'Cape Cod',
  colour: '#b83f7d',
  summary:
    'Bornhuetter-Ferguson with a loss ratio drawn from the triangle: claims to date over the premium used up so far. It needs no prior, but premiums must be at one rate level, or a trend must make up for it.',
  options,
  standsAlone: true,
  withinTriangle: WITHOUT_PATTERN,
  estimate(study, { form, trend, decay, excluded, pattern: typed }) {
    const { data, development } = study;
    const { cells } = development;
    const { frame, latest } = cells;
    const premiums = premiumsOf(data, cells.origins, cells.kind);
    const isLeftOut = frame.origins.map((label) => excluded.some(({ origin }) => origin === label));
    const { developed, ...pattern } = patternOf(development, typed);
    const warnings = checkPremiums(
      premiums,
      cells,
      (origin) => !isLeftOut[origin] || developed[origin] !== 1,
      '',
    );
    const inGroup = premiums.values.map((premium, origin) => !isLeftOut[origin] && premium! > 0);
    const group = indices(cells.origins).filter((origin) => inGroup[origin]);
    if (group.length === 0) {
      throw new InputError(
        `Needs an origin with a positive ${premiums.name} to draw the loss ratio from. Add one to the group.`,
      );
    }
    const unpriced = originsWhere(
      cells,
      (origin) => !isLeftOut[origin] && !inGroup[origin] && latest[origin] !== 0,
    );
    if (unpriced.length > 0)
      warnings.push(
        `The claims of ${named('origin', unpriced)} have no ${premiums.name}, so they stay out of the loss ratio.`,
      );

    const years = (from: number, to: number) => (Math.abs(to - from) * frame.originMonths) / 12;
    const trendFactors = indices(cells.origins).map(
      (origin) => (1 + trend) ** years(origin, cells.origins - 1),
    );
    const trendedRatios = frame.origins.map((label, origin) => {
      let claims = 0;
      let weights = 0;
      for (const other of group) {
        const usedUp = premiums.values[other]! * developed[other];
        const weight = decay ** years(origin, other) * (form === 'standard' ? usedUp : 1);
        claims += (weight * latest[other] * trendFactors[other]) / usedUp;
        weights += weight;
      }
      if (weights > 0) return claims / weights;
      throw new InputError(
        `With a decay of ${figure(decay)}, origin ${label} can only use its own loss ratio, and it is not in the group. Raise the decay.`,
      );
    });
    const priors = trendedRatios.map((trended, origin) => {
      const lossRatio = trended / trendFactors[origin];
      const premium = premiums.values[origin];
      return { lossRatio, ultimate: premium === null ? null : lossRatio * premium };
    });
    const reserves = reservesFrom(
      study,
      priors.map(({ ultimate }, origin) => latest[origin] + (1 - developed[origin]) * (ultimate ?? 0)),
    );
    const leftOut = originsWhere(cells, (origin) => isLeftOut[origin]);
    const ratio =
      form === 'standard' ? `claims over used-up ${premiums.name}` : 'mean of the Chain-Ladder ratios';
    return {
      reserves,
      warnings: [...warnings, ...pattern.warnings, ...negativeReserves(study, reserves)],
      assumptions: [
        ...pattern.assumptions,
        `Loss ratio: ${ratio}, all origins${leftOut.length > 0 ? ` but ${leftOut.join(', ')}` : ''}; trend ${percentage(trend)} a year; decay ${figure(decay, 12)}`,
      ],
      detail: {
        premiums,
        priors,
        developed,
        inGroup,
        trendFactors,
        trendedRatios,
      },
    };
  },
};
