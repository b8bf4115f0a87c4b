import { tailFactor } from '../development/development';
import { requireCurve } from '../development/projection';
import type { Method } from '../methods/method';
import { negativeReserves } from '../methods/negative-reserves';
import { requireFullDiagonal, reservesFrom } from '../methods/study';
import { sum } from '../numerics/statistics';
import { distributionOf } from '../simulation/distribution';
import { ORIGIN_LEVELS } from '../simulation/summary';
import { effectsOf, type StateSpaceDetail } from './detail';
import { evidenceOf } from './evidence';
import { fitStateSpace } from './fit';
import { forecastOf, incrementsAhead, type Forecast } from './forecast';
import { predictiveLaw, restated } from './law';
import { assumptionsOf, warningsOf } from './notes';
import { stateSpaceOptions, type StateSpaceOptions } from './options';

export const stateSpace: Method<StateSpaceOptions, StateSpaceDetail> = {
  name: 'State-space',
  colour: '#a8198f',
  summary:
    'Reads paid, incurred and premium together, while the loss ratio, the speed of settlement and the strength of case reserves drift. Its range allows for those drifts and for calendar effects.',
  options: stateSpaceOptions,
  standsAlone: true,
  estimate(study, options) {
    const { development } = study;
    const { cells } = development;
    requireFullDiagonal(cells, 'The state-space model');
    if (development.choices.tail === 'curve') requireCurve(development);
    const evidence = evidenceOf(study, options);
    const { unit, premiums, volumes } = evidence;
    const fit = fitStateSpace(evidence, options);
    const forecast = forecastOf(fit, options.noiseFactor);

    const lawOf = ({ median, stateVariance, noiseVariance }: Forecast) =>
      predictiveLaw(unit * median, Math.abs(unit) * Math.sqrt(stateVariance + noiseVariance));
    const totalLaw = lawOf(forecast.total);
    const laws = forecast.origins.map(lawOf);
    // The skew lifts the total's mean above its median. Each origin takes a share by its own error.
    const lift = (totalLaw.mean - unit * forecast.total.median) / (sum(laws.map(({ sd }) => sd)) || 1);
    const movements = forecast.origins.map(({ median }, origin) => unit * median + lift * laws[origin].sd);

    const tail = tailFactor(development.tail);
    const ultimates = movements.map((movement, origin) => (cells.latest[origin] + movement) * tail);
    const reserves = reservesFrom(study, ultimates);
    const reserveLaws = laws.map((law, origin) => restated(law, reserves[origin], law.sd * tail));
    return {
      reserves,
      errors: { origins: reserveLaws.map(({ sd }) => sd), total: totalLaw.sd * tail },
      distribution: distributionOf(restated(totalLaw, sum(reserves), totalLaw.sd * tail)),
      future() {
        const future = new Float64Array(cells.origins * cells.ages);
        movements.forEach((movement, origin) => {
          const increments = incrementsAhead(fit.model, origin, movement / unit).map((each) => each * unit);
          future.set(increments, origin * cells.ages + cells.latestAge[origin] + 1);
        });
        return future;
      },
      warnings: [...warningsOf(development, evidence), ...negativeReserves(study, reserves)],
      assumptions: assumptionsOf(development, evidence, options),
      detail: {
        ...effectsOf(fit, options),
        measures: evidence.measures,
        premiums: volumes.hasPremium
          ? {
              ...premiums,
              values: premiums.values.map((value, origin) => (volumes.trusted[origin] ? value : null)),
            }
          : null,
        weights: evidence.measures.map((_, side) =>
          forecast.origins.map(({ median, responses }, origin) => {
            const ultimate = cells.latest[origin] / unit + median;
            return ultimate > 0 ? responses[side] / ultimate : null;
          }),
        ),
        ranges: reserveLaws.map(({ quantile }, origin) => {
          const held = ultimates[origin] - reserves[origin];
          return [held + quantile(0.05), held + quantile(0.95)];
        }),
        law: 'Skewed Student',
        originQuantiles: reserveLaws.map(({ quantile }) => ORIGIN_LEVELS.map(quantile)),
      },
    };
  },
};
