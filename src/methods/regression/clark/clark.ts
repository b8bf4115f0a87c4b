import * as v from 'valibot';
import { InputError } from '../../../input-error';
import { indices, sum } from '../../../numerics/statistics';
import { figure, named } from '../../../phrases';
import { originsWhere, type Cells } from '../../../triangle/cells';
import { ageLabel, ageMonths } from '../../../triangle/frame';
import type { Method } from '../../method';
import { choice, distributionOption, flag, wholeBetween } from '../../options';
import { checkPremiums, premiumsOf, type Premiums } from '../../prior/premiums';
import { estimateGrowth, type GrowthDetail } from './estimate';
import type { Group } from './fit';
import { shareBetween } from './growth';
import { monthsAt, movementsOf, type Movement } from './movements';

const options = v.strictObject({
  curve: choice(['loglogistic', 'weibull'], 'The growth curve; the loglogistic has the heavier tail'),
  extrapolate: flag(true, 'Follow the curve beyond the triangle’s last age'),
  truncationMonths: v.optional(
    wholeBetween(
      1,
      12_000,
      'The age at which development stops, in months from the start of an origin; none by default',
    ),
  ),
  distribution: distributionOption,
});

export type ClarkOptions = v.InferOutput<typeof options>;

export interface ClarkDetail extends GrowthDetail {
  /** In the Cape Cod form. The ratio is to the end of the curve, before any truncation. */
  capeCod?: { premiums: Premiums; lossRatio: number; lossRatioSe: number };
}

/** Amounts of both signs can cancel and leave only rounding error. */
const hasPositiveSum = (movements: readonly Movement[]) =>
  sum(movements.map(({ amount }) => amount)) > 1e-14 * sum(movements.map(({ amount }) => Math.abs(amount)));

export const clark: Method<ClarkOptions, ClarkDetail> = {
  name: 'Clark growth curve',
  colour: '#c23b4b',
  summary:
    'Replaces the factors by a two-parameter growth curve, fitted with one ultimate an origin. It smooths a noisy pattern and brings its own tail, which can be most of the reserve: check the curve against the data, and choose where it stops.',
  options,
  withinTriangle: { extrapolate: false },
  estimate(study, chosen) {
    const { cells } = study.development;
    const { frame, latest, latestAge } = cells;
    const byOrigin = indices(cells.origins).map((): Movement[] => []);
    for (const movement of movementsOf(study.development)) byOrigin[movement.origin].push(movement);
    const unseen = originsWhere(cells, (origin) => byOrigin[origin].length === 0);
    byOrigin.forEach((movements, origin) => {
      const age = latestAge[origin];
      // Alone in its origin, this sets the level and has no say in the curve.
      if (movements.length === 0)
        movements.push({ origin, age, from: 0, to: monthsAt(frame, origin, age), amount: latest[origin] });
    });
    const isNil = (origin: number) => byOrigin[origin].every(({ amount }) => amount === 0);
    const negative = originsWhere(cells, (origin) => !isNil(origin) && !hasPositiveSum(byOrigin[origin]));
    if (negative.length > 0) {
      throw new InputError(
        `A growth curve needs a positive ultimate, but the increments add up to zero or less for ${named('origin', negative)}. Exclude the ratios behind the negative ones, or use Clark Cape Cod.`,
      );
    }
    const groups = byOrigin.flatMap((movements, origin): Group[] =>
      isNil(origin) ? [] : [{ movements, volumes: byOrigin.map((_, other) => Number(other === origin)) }],
    );

    const warnings: string[] = [];
    const nil = originsWhere(cells, isNil);
    if (nil.length > 0) {
      warnings.push(
        `No usable increment shows any movement for ${named('origin', nil)}, so the curve projects nothing there, with no standard error. Such an origin needs Clark Cape Cod.`,
      );
    }
    if (unseen.length > 0) {
      warnings.push(
        `No increment is usable for ${named('origin', unseen)}, so the level there comes from the latest cumulative amount.`,
      );
    }
    const estimate = estimateGrowth(study, groups, chosen, { form: 'one ultimate an origin', warnings });
    return { ...estimate, warnings: [...misfitWarnings(cells, estimate.detail), ...estimate.warnings] };
  },
};

/** The multiple by which the curve may miss the share developed at an origin's age before that is pointed out. */
const MISFIT = 1.5;

/** An ultimate is the latest amount over the curve's share, so a small miss at a young age is a large error. */
function misfitWarnings(
  { frame, ages, latest, latestAge }: Cells,
  { growth, observedShares }: GrowthDetail,
): string[] {
  const misses = frame.origins.flatMap((label, origin) => {
    const age = latestAge[origin];
    const seen = observedShares[age] ?? 0;
    const [fitted] = shareBetween(growth, 0, ageMonths(frame, age));
    const multiple = Math.max(seen / fitted, fitted / seen);
    return age < ages - 1 && latest[origin] > 0 && seen > 0 && multiple > MISFIT
      ? [{ label, age, seen, fitted, multiple }]
      : [];
  });
  return misses
    .sort((a, b) => b.multiple - a.multiple)
    .slice(0, 1)
    .map(
      ({ label, age, seen, fitted, multiple }) =>
        `The curve has ${figure(100 * fitted, 2)}% developed at age ${ageLabel(frame, age)}, where the increments show ${figure(100 * seen, 2)}%. That makes the ultimate of origin ${label} about ${figure(multiple, 2)} times too ${seen > fitted ? 'high' : 'low'}. Try the other curve, or Clark Cape Cod.`,
    );
}

export const clarkCapeCod: Method<ClarkOptions, ClarkDetail> = {
  name: 'Clark Cape Cod',
  colour: '#8f2a55',
  summary:
    'Fits a two-parameter growth curve with one loss ratio on the premium of every origin. With three parameters in all it is steady on young origins, but premiums must be at one rate level, and the curve’s tail can be most of the reserve.',
  options,
  withinTriangle: { extrapolate: false },
  estimate(study, chosen) {
    const { cells } = study.development;
    const premiums = premiumsOf(study.data, cells.origins, cells.kind);
    const warnings = checkPremiums(
      premiums,
      cells,
      () => true,
      ', or use the Clark growth curve, which needs none',
    );
    const volumes = premiums.values as number[];
    const movements = movementsOf(study.development).filter(({ origin }) => volumes[origin] > 0);
    if (!hasPositiveSum(movements)) {
      throw new InputError(
        `A growth curve needs a positive loss ratio, but the increments of the origins with a positive ${premiums.name} add up to zero or less. Check both.`,
      );
    }
    const unpriced = originsWhere(cells, (origin) => volumes[origin] === 0 && cells.latest[origin] !== 0);
    if (unpriced.length > 0) {
      warnings.push(
        `The claims of ${named('origin', unpriced)} have no ${premiums.name}, so they stay out of the fit.`,
      );
    }
    const form = `one ratio to ${premiums.name} for all origins`;
    const estimate = estimateGrowth(study, [{ movements, volumes }], chosen, { form, warnings });
    const [{ level, se }] = estimate.detail.levels;
    return {
      ...estimate,
      detail: { ...estimate.detail, capeCod: { premiums, lossRatio: level, lossRatioSe: se } },
    };
  },
};
