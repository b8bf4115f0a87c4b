import * as v from 'valibot';
import { DEFAULT_CHOICES } from '../../development/choices';
import {
  develop,
  differingAges,
  excludedIncrements,
  volumeWeighted,
  type Development,
} from '../../development/development';
import { tailAssumptions, tailPhrase, tailWarnings } from '../../development/tail-notes';
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { fitLine, indices } from '../../numerics/statistics';
import { listOf, named, percentage } from '../../phrases';
import { grainName } from '../../triangle/calendar';
import { ageLabel, cellName, diagonalLabel, diagonalOf, type Frame } from '../../triangle/frame';
import { completionOf } from '../completion';
import type { Method } from '../method';
import { negativeReserves } from '../negative-reserves';
import { between, choice, wholeBetween } from '../options';
import { isIncurred, requireFullDiagonal, reservesFrom } from '../study';
import { datingWarnings, ratesSetAtOption } from './dating';
import { separate, type Separation } from './separation';
import { VOLUME_NAMES, volumesOf, type Volume } from './volumes';

const options = v.strictObject({
  volume: choice(
    ['auto', 'count', 'exposure', 'premium', 'none'],
    'What each origin is divided by; auto takes the first of these that the segment has',
  ),
  inflation: v.optional(between(-0.9, 10, 'Full future inflation a year, in place of the past trend')),
  rates: v.optional(
    v.pipe(
      v.array(between(-0.9, 10, 'A year’s rate'), 'a list of rates'),
      v.description('Full inflation of the first future years, before the long-run rate'),
    ),
  ),
  ratesSetAt: ratesSetAtOption,
  trendPeriods: v.optional(
    wholeBetween(2, LIMITS.periods, 'How many of the latest calendar periods give the trend; all by default'),
  ),
});
type Options = v.InferOutput<typeof options>;

export interface VerbeekDetail {
  volume: Volume;
  /** By origin. */
  volumes: number[];
  /** By age. They add up to 1. */
  shares: number[];
  /** By calendar period to date. Null where no increment is fitted. */
  levels: (number | null)[];
  /** By calendar period to date, the growth of the level as a yearly rate. */
  impliedRates: (number | null)[];
  /** The yearly growth of a log-linear fit through the levels, where they allow one. */
  trend: number | null;
  /** By future period. The rates are yearly. */
  futureRates: number[];
  futureLevels: number[];
  /** Row by row: fitted and projected increments, then actual less fitted per unit of volume (NaN for none). */
  fitted: Float64Array;
  residuals: Float64Array;
}

export const verbeek: Method<Options, VerbeekDetail> = {
  name: 'Verbeek separation',
  colour: '#b5651d',
  summary:
    'Splits each increment per claim into an age’s share and a calendar period’s level. The levels show the inflation in the data, and future inflation is stated rather than implied.',
  options,
  estimate(study, given) {
    const { development } = study;
    const { cells } = development;
    const { frame, ages, latestAge } = cells;
    requireFullDiagonal(cells, 'Verbeek separation');
    requireOneGrain(frame);
    const { volume, volumes } = volumesOf(study, given.volume);
    const leftOut = excludedIncrements(development);
    const values = cells.incremental.map((amount, cell) =>
      leftOut[cell] ? NaN : amount / volumes[Math.floor(cell / ages)],
    );
    const fit = separate(values, ages, 1 - diagonalOf(frame, 0, 0));
    const { levels, ...calendar } = projectLevels(frame, fit.levels, given);

    const fitted = values.map((_, cell) => {
      const [origin, age] = [Math.floor(cell / ages), cell % ages];
      return volumes[origin] * fit.shares[age] * levels[origin + age];
    });
    const completed = cells.cumulative.slice();
    latestAge.forEach((last, origin) => {
      for (let cell = origin * ages + last + 1; cell < (origin + 1) * ages; cell++)
        completed[cell] = completed[cell - 1] + fitted[cell];
    });
    const { ultimates, future } = completionOf(development, completed);
    const reserves = reservesFrom(study, ultimates);

    const unsmoothed = volumeWeighted(development);
    const struck = indices(leftOut.length)
      .filter((cell) => leftOut[cell])
      .map((cell) => `(${cellName(frame, Math.floor(cell / ages), cell % ages)})`);
    return {
      reserves,
      future,
      warnings: [
        ...datingWarnings(given, frame),
        ...basisWarnings(development, volume, given),
        ...fitWarnings(frame, fit, values),
        ...tailWarnings(unsmoothed),
        ...negativeReserves(study, reserves),
      ],
      assumptions: [
        `Increments divided by ${VOLUME_NAMES[volume]}; ${tailPhrase(development)}`,
        inflationAssumption(given, calendar.trend),
        ...tailAssumptions(unsmoothed),
        ...(struck.length > 0 ? [`Increments left out: ${listOf(struck, struck.length)}`] : []),
      ],
      detail: {
        volume,
        volumes,
        shares: [...fit.shares],
        levels: Array.from(fit.levels, (level) => (Number.isNaN(level) ? null : level)),
        futureLevels: levels.slice(fit.levels.length),
        ...calendar,
        fitted,
        residuals: values.map((value, cell) => value - fitted[cell] / volumes[Math.floor(cell / ages)]),
      },
    };
  },
};

/** With finer development, a calendar period meets only some of the ages, and the groups have no common scale. */
function requireOneGrain({ originMonths, developmentMonths }: Frame): void {
  if (originMonths === developmentMonths) return;
  throw new InputError(
    `Needs origins and ages of one grain, or a ${grainName(developmentMonths)}’s level cannot be told from its ages’ shares. Regroup the development by ${grainName(originMonths)} on the Data page.`,
  );
}

/** Every period's level, to the end of the square. A past period without one follows from its predecessor. */
function projectLevels(frame: Frame, past: Float64Array, { inflation, rates = [], trendPeriods }: Options) {
  const perYear = 12 / frame.developmentMonths;
  const known = indices(past.length).filter((period) => !Number.isNaN(past[period]));
  const window = known.slice(-(trendPeriods ?? known.length));
  const logs = window.map((period) => Math.log(past[period]));
  const trend =
    window.length > 1 && logs.every(Number.isFinite)
      ? Math.expm1(fitLine(window, logs).slope * perYear)
      : null;
  const longRun = inflation ?? trend;
  if (longRun === null) {
    throw new InputError(
      'The calendar levels give no trend, which takes two or more, all positive. Type the future inflation, or take the trend from fewer periods.',
    );
  }
  const futureRates = indices(Math.max(0, frame.origins.length + frame.ages - 1 - past.length)).map(
    (period) => rates[Math.floor(period / perYear)] ?? longRun,
  );
  const growth = (rate: number) => (1 + rate) ** (1 / perYear);
  const levels = [...past];
  for (let period = known[0] - 1; period >= 0; period--)
    levels[period] = levels[period + 1] / growth(trend ?? longRun);
  for (const period of indices(past.length).filter((each) => Number.isNaN(levels[each])))
    levels[period] = levels[period - 1] * growth(trend ?? longRun);
  for (const rate of futureRates) levels.push(levels.at(-1)! * growth(rate));

  const impliedRates = Array.from(past, (level, period) =>
    level > 0 && past[period - 1] > 0 ? (level / past[period - 1]) ** perYear - 1 : null,
  );
  return { levels, trend, futureRates, impliedRates };
}

function inflationAssumption({ inflation, rates = [], trendPeriods }: Options, trend: number | null): string {
  const longRun =
    inflation === undefined
      ? `${percentage(trend!, 6)} a year, the trend of ${trendPeriods ? `the latest ${trendPeriods}` : 'all the'} calendar levels`
      : `${percentage(inflation)} a year, as typed`;
  const first = rates.map((rate) => `${percentage(rate)}, `).join('');
  return `Future inflation: ${first}${first && 'then '}${longRun}`;
}

function basisWarnings(development: Development, volume: Volume, { inflation, rates }: Options): string[] {
  const { cells, choices } = development;
  const isTyped = inflation !== undefined || rates !== undefined;
  const plain = develop(cells, { ...DEFAULT_CHOICES, exclusions: choices.exclusions });
  return [
    volume === 'none' &&
      'The origins are not divided by a volume, so growth in business looks like inflation. Add a count triangle, or an exposure.',
    volume === 'premium' &&
      isTyped &&
      'The levels are per unit of premium, so they show inflation beyond that of premiums. Type future rates on that basis too.',
    isIncurred(cells) &&
      'Incurred increments mix payments with revised estimates, so their calendar levels are no measure of inflation. Prefer paid.',
    differingAges(development, plain).length > 0 &&
      'The separation fits its own pattern. It follows your exclusions and tail, but not your averages or typed factors.',
  ].filter((warning) => warning !== false);
}

function fitWarnings(frame: Frame, { shares, levels }: Separation, values: Float64Array): string[] {
  const agesWhere = (test: (age: number) => boolean) =>
    indices(frame.ages)
      .filter(test)
      .map((age) => ageLabel(frame, age));
  const periodsWhere = (test: (level: number, period: number) => boolean) =>
    indices(levels.length)
      .filter((period) => test(levels[period], period))
      .map((period) => diagonalLabel(frame, period + 1 - levels.length));
  const empty = agesWhere((age) =>
    frame.origins.every((_, origin) => Number.isNaN(values[origin * frame.ages + age])),
  );
  const negativeShares = agesWhere((age) => shares[age] < 0);
  const negativeLevels = periodsWhere((level) => level < 0);
  const unfitted = periodsWhere((level, period) => Number.isNaN(level) && period === levels.length - 1);
  return [
    empty.length > 0 &&
      `Nothing can estimate the share of ${named('age', empty)}, so no development is projected there.`,
    negativeShares.length > 0 &&
      `The share is negative at ${named('age', negativeShares)}, so inflation lowers the reserve there.`,
    negativeLevels.length > 0 && `The calendar level is negative in ${listOf(negativeLevels)}.`,
    unfitted.length > 0 &&
      `No increment of ${unfitted[0]} is fitted, so its level is carried on from the period before.`,
  ].filter((warning) => warning !== false);
}
