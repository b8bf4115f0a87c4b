import { indices, mean, sum } from '../numerics/statistics';
import { amountAt, caseReserveAt, isJoint, movementOf, type Evidence, type Step } from './evidence';
import { PAID } from './sides';
import { clamp, interpolate, smoothLogs } from './smooth';

/** A rough first look at the triangles. It sets the scale of each effect, and where the fit starts. */
export interface Pilot {
  /** By origin, a rough ultimate, and the mean of those that are not dormant. */
  sizes: number[];
  meanSize: number;
  /** By band, the age at its middle. */
  bandMiddles: number[];
  /** By side and age, the usual size of a movement as a share of the ultimate, whatever its sign. */
  activity: number[][];
  /** By side and band, the mean movement over the usual size. */
  multiples: number[][];
  /** By side and age, what a unit of drift adds to the cumulative share. For incurred, the usual case reserves. */
  shapes: number[][];
  /** By age, the share of the case reserves open before it that is paid in it. */
  runOff: number[];
}

/** No age is taken to be quite dead: the least share of the ultimate that moves in a year. */
const LEAST_ACTIVITY = 0.002;
/** The weight of the premium in a rough ultimate, against the share developed. */
const PREMIUM_WEIGHT = 0.3;

/** The months that count as a year in the priors on patterns. A short triangle on a fine grain runs off faster. */
export function patternYear({ frame, ages }: Evidence): number {
  return frame.developmentMonths * clamp(ages / 10, 1, 12 / frame.developmentMonths);
}

export function pilotOf(evidence: Evidence): Pilot {
  const { frame, ages, bandEnds, bandOf, volumes } = evidence;
  const year = patternYear(evidence);
  const years = frame.developmentMonths / year;
  const sizes = roughSizes(evidence);
  const meanSize = mean(sizes.filter((_, origin) => !volumes.dormant[origin]));
  const widths = bandEnds.map((end, band) => end - (bandEnds[band - 1] ?? -1));
  const bandMiddles = bandEnds.map((end, band) => end - (widths[band] - 1) / 2);
  const middles = bandMiddles.map((age) => age * years);
  const curveOf = (rateOf: (step: Step) => number) => {
    const { rates, exposures } = byBand(evidence, sizes, (step) => Math.abs(rateOf(step)));
    const weights = exposures.map(
      (exposure) => (exposure / meanSize) * Math.min(1, frame.originMonths / year) * years,
    );
    const smoothed = smoothLogs(
      middles,
      rates.map((rate) => rate + LEAST_ACTIVITY),
      weights,
    );
    const logs = fadedWhereUnseen(
      smoothed,
      middles,
      exposures.map((exposure, band) => exposure / meanSize / widths[band]),
    );
    return indices(ages).map((age) => Math.exp(interpolate(middles, logs, age * years)));
  };

  const activity = evidence.cumulative.map((_, side) =>
    curveOf((step) => movementOf(evidence, side, step) / (step.to - step.from) / years).map(
      (yearly) => yearly * years,
    ),
  );
  const multiples = activity.map((usual, side) => {
    const { rates, exposures } = byBand(evidence, sizes, rateOn(evidence, side));
    return rates.map((rate, band) =>
      exposures[band] > 0
        ? rate / mean(usual.filter((_, age) => bandOf[age] === band))
        : Number(side === PAID || band === 0),
    );
  });
  const paid = activity[PAID];
  const open = isJoint(evidence)
    ? curveOf(({ origin, to }) => caseReserveAt(evidence, origin, to))
    : undefined;
  const speed = runningShares(paid, sum(paid)).map((share) => -share * Math.log(share));
  return {
    sizes,
    meanSize,
    bandMiddles,
    activity,
    multiples,
    shapes: open ? [speed, open] : [speed],
    runOff: paid.map((share, age) => (open ? share / (share + open[age]) : 0)),
  };
}

/** The share of a mean origin that must have reached an age for its movements to be believed. */
const THIN = 0.2;

/** At late ages that next to no business has reached, a curve at least halves each year rather than follow its trend. */
function fadedWhereUnseen(logs: number[], positions: number[], reached: number[]): number[] {
  let drop = 0;
  return logs.map((log, band) => {
    if (band === 0) return log;
    const doubt = Math.exp(-((Math.max(...reached.slice(band)) / THIN) ** 2));
    drop += doubt * Math.max(0, log - logs[band - 1] + Math.LN2 * (positions[band] - positions[band - 1]));
    return log - drop;
  });
}

const rateOn = (evidence: Evidence, side: number) => (step: Step) =>
  movementOf(evidence, side, step) / (step.to - step.from);

function runningShares(amounts: readonly number[], whole: number): number[] {
  let total = 0;
  return amounts.map((amount) => (total += amount) / whole);
}

/** By band, an amount an age per unit of size, from the steps that lie inside the band. */
function byBand(
  { steps, bandEnds, bandOf }: Evidence,
  sizes: readonly number[],
  rateOf: (step: Step) => number,
) {
  const totals = bandEnds.map(() => 0);
  const exposures = bandEnds.map(() => 0);
  for (const step of steps) {
    const band = bandOf[step.to];
    if (bandOf[step.from + 1] !== band) continue;
    totals[band] += rateOf(step) * (step.to - step.from);
    exposures[band] += sizes[step.origin] * (step.to - step.from);
  }
  return {
    exposures,
    rates: totals.map((total, band) => (exposures[band] > 0 ? total / exposures[band] : 0)),
  };
}

/** A few rounds between a pattern and ultimates that lean on the premium, on incurred where there is one. */
function roughSizes(evidence: Evidence): number[] {
  const { latestAge, bandOf, volumes } = evidence;
  const side = evidence.cumulative.length - 1;
  const premiums = volumes.logs.map((log, origin) => (volumes.dormant[origin] ? 0 : Math.exp(log)));
  const latest = premiums.map((_, origin) => amountAt(evidence, side, origin, latestAge[origin]));
  let sizes = premiums;
  for (let round = 0; round < 3; round++) {
    const { rates } = byBand(evidence, sizes, rateOn(evidence, side));
    const pattern = bandOf.map((band) => rates[band]);
    const whole = Math.max(sum(pattern), 0.2 * sum(pattern.map(Math.abs)), 1e-6);
    const shares = runningShares(pattern, whole).map((share) => clamp(share, 0.02, 1));
    const used = sum(premiums.map((premium, origin) => premium * shares[latestAge[origin]]));
    const lossRatio = sum(latest.map(Math.abs)) / used || 1;
    sizes = premiums.map(
      (premium, origin) =>
        (Math.max(0, latest[origin]) + PREMIUM_WEIGHT * lossRatio * premium) /
        (shares[latestAge[origin]] + PREMIUM_WEIGHT),
    );
  }
  return sizes;
}
