import * as v from 'valibot';
import { DEFAULT_CHOICES } from '../../development/choices';
import { develop, differingAges, volumeWeighted } from '../../development/development';
import { factorAssumptions, negativeLatestWarnings, patternWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { tailWarnings } from '../../development/tail-notes';
import { LIMITS } from '../../limits';
import { figure, named } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { companionsOf, sideOf } from '../companions';
import { completionOf } from '../completion';
import type { Method } from '../method';
import { negativeReserves } from '../negative-reserves';
import { between, choice } from '../options';
import { requireFullDiagonal, reservesFrom } from '../study';
import { fitSide, stepOn, type Side } from './side';

const options = v.strictObject({
  sigmaRule: choice(['mack', 'log-linear'], 'How σ is extrapolated to an age with one ratio'),
  paidSigma: v.optional(between(0, LIMITS.amount, 'A typed σ for such ages of the paid triangle')),
  incurredSigma: v.optional(between(0, LIMITS.amount, 'The same for the incurred triangle')),
});

export interface MunichSide extends Side {
  /** By origin. The projections stop at the last age, so that the two sides compare. */
  latest: number[];
  projected: number[];
  /** By Chain-Ladder on this triangle alone. */
  separate: number[];
}

export interface MunichDetail {
  paid: MunichSide;
  incurred: MunichSide;
}

/** How much further from parity than under Chain-Ladder paid over incurred may end, before it is pointed out. */
const DRIFT = 0.05;

export const munich: Method<v.InferOutput<typeof options>, MunichDetail> = {
  name: 'Munich Chain-Ladder',
  colour: '#a37a00',
  summary:
    'Projects paid and incurred together: an origin that has paid little of its incurred gets higher paid factors and lower incurred ones. Use it when the two Chain-Ladders disagree.',
  options,
  estimate(study, { sigmaRule, paidSigma, incurredSigma }) {
    const studied = sideOf(study);
    const { paid, incurred } = companionsOf(study, ['paid', 'incurred']);
    const { cells } = study.development;
    const { ages, latestAge } = cells;
    requireFullDiagonal(cells, 'Munich Chain-Ladder');
    const modelled = volumeWeighted(study.development);
    const { average, selections, exclusions } = modelled.choices;
    // The same windows and exclusions on both sides, so that their residuals come from the same cells.
    const half = (own: Cells, other: Cells, sigma?: number) => {
      const development = develop(own, { ...DEFAULT_CHOICES, average, selections, exclusions });
      const { side, warnings } = fitSide(development, other, sigmaRule, sigma);
      const doubts = [...patternWarnings(development), ...negativeLatestWarnings(development)];
      if (side.lambda < 0)
        doubts.push(
          `λ is negative (${figure(side.lambda, 3)}), so its correction moves it away from the other triangle, not towards it.`,
        );
      return {
        side,
        completed: own.cumulative.slice(),
        separate: project(development).ultimates,
        latest: [...own.latest],
        warnings: [...doubts, ...warnings].map((warning) => `On ${own.measure}: ${warning}`),
      };
    };
    const halves = { paid: half(paid, incurred, paidSigma), incurred: half(incurred, paid, incurredSigma) };
    latestAge.forEach((last, origin) => {
      for (let age = last; age < ages - 1; age++) {
        const cell = origin * ages + age;
        const [paidNow, incurredNow] = [halves.paid.completed[cell], halves.incurred.completed[cell]];
        halves.paid.completed[cell + 1] = stepOn(halves.paid.side, age, paidNow, incurredNow);
        halves.incurred.completed[cell + 1] = stepOn(halves.incurred.side, age, incurredNow, paidNow);
      }
    });
    const detailOf = ({ side, completed, separate, latest }: typeof halves.paid): MunichSide => ({
      ...side,
      latest,
      separate,
      projected: latest.map((_, origin) => completed[(origin + 1) * ages - 1]),
    });
    const detail = { paid: detailOf(halves.paid), incurred: detailOf(halves.incurred) };
    const { ultimates, future } = completionOf(study.development, halves[studied].completed);
    const reserves = reservesFrom(study, ultimates);

    const warnings = [...halves.paid.warnings, ...halves.incurred.warnings, ...tailWarnings(modelled)];
    const unstable = originsWhere(cells, (origin) => isUnstable(detail, origin));
    if (unstable.length > 0) {
      warnings.unshift(
        `The correction leaves paid and incurred further apart than Chain-Ladder does, or below zero, for ${named('origin', unstable)}. Do not rely on it there: paid over incurred varies too little at some age, or λ is wrong.`,
      );
    }
    if (differingAges(study.development, modelled).length > 0)
      warnings.push(
        'Munich Chain-Ladder corrects volume-weighted factors. It follows your exclusions, window and tail, but not your other selections.',
      );
    const sigmaText = (typed?: number) =>
      typed === undefined
        ? `by ${sigmaRule === 'mack' ? 'Mack’s rule' : 'log-linear trend'}`
        : `typed as ${figure(typed, 15)}`;
    return {
      reserves,
      future,
      warnings: [...warnings, ...negativeReserves(study, reserves)],
      assumptions: [
        ...factorAssumptions(modelled),
        `Last σ: paid ${sigmaText(paidSigma)}, incurred ${sigmaText(incurredSigma)}`,
        `The reserve follows the ${studied} projection`,
      ],
      detail,
    };
  },
};

function isUnstable({ paid, incurred }: MunichDetail, origin: number): boolean {
  const gap = (kind: 'projected' | 'separate') => Math.abs(paid[kind][origin] - incurred[kind][origin]);
  const turnsNegative = [paid, incurred].some(
    (side) => side.projected[origin] < 0 && side.separate[origin] >= 0,
  );
  return turnsNegative || gap('projected') > gap('separate') + DRIFT * Math.abs(incurred.separate[origin]);
}
