import * as v from 'valibot';
import { factorAssumptions, factorWarnings } from '../development/notes';
import type { Method } from '../methods/method';
import { between, choice } from '../methods/options';
import { mean, sum } from '../numerics/statistics';
import { figure, listOf } from '../phrases';
import { distributionOf, fittedLaw } from '../simulation/distribution';
import { ageLabel } from '../triangle/frame';
import { filter, varianceOfSum } from './filter';
import { fitKalman, reservesOf, type KalmanFit } from './fit';
import { pilotSteps } from './model';

/** A covariance factor runs from 10⁻⁶ to 10⁶. */
export const FACTOR_DECADES = 6;

const factor = (description: string) => v.optional(between(1e-6, 1e6, description), 1);

const options = v.strictObject({
  alpha: factor('The factor on R, the variance of the data. Above 1 trusts the model, below 1 the data'),
  qFactor: factor('The factor on Q, the variance of the step from one ultimate to the next'),
  reserve: choice(
    ['increments', 'state'],
    'The sum of expected future cells, or the filtered ultimate less paid',
  ),
  start: choice(['pilot', 'diffuse'], 'Whether the first origin’s pilot ultimate is taken as certain'),
  steps: choice(
    ['all', 'expanding'],
    'Whether q comes from every step between pilots, or from those up to each origin',
  ),
  h: v.optional(
    v.pipe(
      v.array(between(-10, 10, 'A share'), 'a list of shares'),
      v.description('A typed share of the ultimate for each age'),
    ),
  ),
  q: v.optional(between(0, 1e30, 'A typed q')),
  r2: v.optional(between(0, 1e30, 'A typed r²')),
});

export type KalmanOptions = v.InferOutput<typeof options>;

export interface KalmanDetail {
  shares: number[];
  /** At the newest origin, and before any factor. */
  q: number;
  r2: number;
  gain: number;
  /** By origin. `own` is the ultimate from the origin's data alone, if it has any. */
  origins: { pilot: number; own: number | null; state: number; credibility: number }[];
  totals: Record<KalmanOptions['reserve'], number>;
}

export const kalman: Method<KalmanOptions, KalmanDetail> = {
  name: 'Kalman',
  colour: '#cf5416',
  summary:
    'Treats ultimates as a random walk from origin to origin and weighs each origin’s payments against its neighbours. It steadies young origins where volume is stable, and lags where it changes fast.',
  options,
  estimate(study, settings) {
    const fit = fitKalman(study, settings);
    const { model, evidence, remainingShares, remainingCells } = fit;
    const posterior = filter(model, evidence, settings);
    const both = reservesOf(fit, posterior);
    const reserves = both[settings.reserve];

    // The R factor expresses distrust of past cells; it does not make future ones noisier.
    const futureNoise = remainingCells.map((cells) => cells * model.cellVariance);
    const total = Math.sqrt(varianceOfSum(posterior, remainingShares) + sum(futureNoise));
    const origins = remainingShares.map((share, origin) =>
      Math.sqrt(share ** 2 * posterior.variances[origin] + futureNoise[origin]),
    );
    return {
      reserves,
      errors: { origins, total },
      distribution: distributionOf(fittedLaw('normal', sum(reserves), total)),
      warnings: [
        ...factorWarnings(study.development).map((warning) => `Pilot: ${warning}`),
        ...modelWarnings(fit, settings),
      ],
      assumptions: [...assumptionsOf(settings), ...factorAssumptions(study.development)],
      detail: {
        shares: Array.from(model.shares),
        q: model.stepVariances[model.origins - 1],
        r2: model.cellVariance,
        gain: posterior.gain,
        origins: fit.pilot.map((pilot, origin) => ({
          pilot,
          own: evidence.weights[origin] > 0 ? evidence.ultimates[origin] : null,
          state: posterior.ultimates[origin],
          credibility: posterior.credibility[origin],
        })),
        totals: { increments: sum(both.increments), state: sum(both.state) },
      },
    };
  },
};

function assumptionsOf({ alpha, qFactor, reserve, start, steps, h, q, r2 }: KalmanOptions): string[] {
  const typed = [
    h && `h = ${h.join(', ')}`,
    q !== undefined && `q = ${figure(q, 15)}`,
    r2 !== undefined && `r² = ${figure(r2, 15)}`,
  ].filter(Boolean);
  return [
    `R factor ${figure(alpha, 15)}, Q factor ${figure(qFactor, 15)}`,
    `Reserve: ${reserve === 'increments' ? 'expected future increments' : 'filtered ultimate less paid'}`,
    `Pilot: Chain-Ladder; ${start === 'pilot' ? 'first origin fixed at its pilot' : 'diffuse start'}${steps === 'expanding' ? '; q from the steps up to each origin' : ''}`,
    ...(typed.length > 0 ? [`Typed: ${typed.join('; ')}`] : []),
    'Errors are conditional on h, q and r²',
  ];
}

function modelWarnings({ study, model, pilot }: KalmanFit, { h, q }: KalmanOptions): string[] {
  const { frame } = study.development.cells;
  const warnings: string[] = [];
  if (model.origins < 6)
    warnings.push(
      `With only ${model.origins} origins, q rests on very few steps. Six or more are advisable.`,
    );

  const steps = pilotSteps(pilot);
  const centre = mean(steps);
  const squares = steps.map((step) => (step - centre) ** 2);
  const largest = squares.indexOf(Math.max(...squares));
  if (
    model.origins >= 6 &&
    q === undefined &&
    model.stepVariances.at(-1)! > 0 &&
    squares[largest] > sum(squares) / 2
  ) {
    warnings.push(
      `The step from origin ${frame.origins[largest]} to ${frame.origins[largest + 1]} makes ${figure((100 * squares[largest]) / sum(squares), 2)}% of q. If an outlier has inflated a pilot ultimate, the filter follows it: exclude the ratio, or lower the Q factor.`,
    );
  }
  const unseen = Array.from(model.shares, (_, age) => age).filter((age) =>
    pilot.every((_, origin) => Number.isNaN(model.increments[origin * model.ages + age])),
  );
  if (!h && unseen.length > 0) {
    warnings.push(
      `No increment is observed at age ${listOf(unseen.map((age) => ageLabel(frame, age)))}, so the filter expects nothing there. Type the pattern if you expect payments.`,
    );
  }
  return warnings;
}
