import { quadraticForm } from '../numerics/cholesky';
import { indices, sum } from '../numerics/statistics';
import { along } from './equations';
import { amountAt, caseReserveAt, isJoint, type Step } from './evidence';
import { times, type Fit } from './fit';
import type { Model } from './model';
import { degreesOf } from './noise';
import { INCURRED, PAID } from './sides';

/** The movement of the studied triangle up to its last age, in the unit of the evidence, given the variances. */
export interface Forecast {
  median: number;
  /** From the error in the state, and from the noise still to come. */
  stateVariance: number;
  noiseVariance: number;
}

export interface OriginForecast extends Forecast {
  /** By side, what the ultimate would gain if all the origin's own amounts on that side were doubled, to first order. */
  responses: number[];
}

const NUDGE = 1e-4;

export function forecastOf(fit: Fit, noiseFactor: number): { origins: OriginForecast[]; total: Forecast } {
  const { evidence, state } = fit.model;
  const degrees = degreesOf(evidence.frame);
  const totalGradient = new Float64Array(state.size);
  const origins = indices(evidence.origins).map((origin): OriginForecast => {
    const gradient = new Float64Array(state.size);
    const { median, noiseVariance, carried } = project(fit, origin, gradient);
    gradient.forEach((slope, entry) => (totalGradient[entry] += slope));
    return {
      median,
      noiseVariance: noiseVariance * (degrees / (degrees - 2)) * noiseFactor,
      stateVariance: Math.max(0, quadraticForm(fit.covariance, gradient)),
      responses: responsesOf(fit, origin, gradient, carried),
    };
  });
  const total = {
    median: sum(origins.map(({ median }) => median)),
    stateVariance: Math.max(0, quadraticForm(fit.covariance, totalGradient)),
    noiseVariance: sum(origins.map(({ noiseVariance }) => noiseVariance)),
  };
  return { origins, total };
}

/** An origin's future, cut at these ages. */
function stepsAhead({ evidence }: Model, origin: number, ends: readonly number[]): Step[] {
  if (evidence.volumes.dormant[origin]) return [];
  const stops = ends.filter((end) => end > evidence.latestAge[origin]);
  return stops.map((to, at) => ({ origin, from: stops[at - 1] ?? evidence.latestAge[origin], to }));
}

/** The share of a surplus of case reserves that is left after a step. */
const leftAfter = (runOff: number, { toPaid, toIncurred }: Model['couplings']) =>
  Math.max(0, 1 - (toPaid - toIncurred) * runOff);

/** What a unit of surplus case reserves at the start of each step, and after the last, adds to the studied side in all. */
function carriesOf(model: Model, steps: readonly Step[], couplings = model.couplings): number[] {
  const rate = model.evidence.target === PAID ? couplings.toPaid : couplings.toIncurred;
  const carries = [0];
  for (const step of steps.toReversed()) {
    const runOff = model.runOff(step);
    carries.unshift(rate * runOff + leftAfter(runOff, couplings) * carries[0]);
  }
  return carries;
}

function project({ model, noises }: Fit, origin: number, gradient: Float64Array) {
  const { evidence, state } = model;
  const steps = stepsAhead(model, origin, evidence.bandEnds);
  const usual = sum(steps.map((step) => model.movement(evidence.target, step, gradient)));
  if (!isJoint(evidence) || steps.length === 0)
    return {
      median: usual,
      noiseVariance: sum(steps.map((step) => noises[PAID].variance(step))),
      carried: 0,
    };

  const { couplings } = model;
  const { toPaid, toIncurred, atOnce } = couplings;
  const carries = carriesOf(model, steps);
  const [carried] = carries;
  const { from } = steps[0];
  const surplus = caseReserveAt(evidence, origin, from) - model.caseReserve(origin, from, gradient, -carried);
  [{ toPaid: toPaid + NUDGE }, { toIncurred: toIncurred + NUDGE }].forEach((nudged, at) => {
    const [moved] = carriesOf(model, steps, { ...couplings, ...nudged });
    gradient[state.couplings + at] = (surplus * (moved - carried)) / NUDGE;
  });

  let left = surplus;
  let noiseVariance = 0;
  steps.forEach((step, at) => {
    const open = left + model.caseReserve(origin, step.from);
    const later = carries[at + 1];
    // Noise in the timing of payments is mostly undone later. News in incurred is paid at once or later.
    const timing = Number(evidence.target === PAID) - later;
    const news = (evidence.target === PAID ? atOnce : 1) + (1 - atOnce) * later;
    noiseVariance +=
      timing ** 2 * noises[PAID].variance(step, open) + news ** 2 * noises[INCURRED].variance(step, open);
    left *= leftAfter(model.runOff(step), couplings);
  });
  return { median: usual + carried * surplus, noiseVariance, carried };
}

function responsesOf(fit: Fit, origin: number, gradient: Float64Array, carried: number): number[] {
  const { evidence } = fit.model;
  const gains = times(fit.covariance, gradient);
  const responses = evidence.cumulative.map((_, side) => {
    const direct = Number(side === evidence.target) + (side === PAID ? -carried : carried);
    return direct * amountAt(evidence, side, origin, evidence.latestAge[origin]);
  });
  fit.equations.forEach((equation, at) => {
    if (equation.step.origin !== origin) return;
    const gain = along(equation, gains) / fit.variances[at];
    responses.forEach((_, side) => (responses[side] += gain * equation.parts[side]));
  });
  return responses;
}

/** An origin's expected increments at each age after its latest, adjusted in proportion to add up to `total`. */
export function incrementsAhead(model: Model, origin: number, total: number): number[] {
  const { evidence } = model;
  const steps = stepsAhead(model, origin, indices(evidence.ages));
  const increments = steps.map((step) => model.movement(evidence.target, step));
  if (isJoint(evidence) && steps.length > 0) {
    const { couplings } = model;
    const rate = evidence.target === PAID ? couplings.toPaid : couplings.toIncurred;
    let surplus = caseReserveAt(evidence, origin, steps[0].from) - model.caseReserve(origin, steps[0].from);
    steps.forEach((step, at) => {
      increments[at] += rate * model.runOff(step) * surplus;
      surplus *= leftAfter(model.runOff(step), couplings);
    });
  }
  const gap = total - sum(increments);
  const whole = sum(increments.map(Math.abs));
  return increments.map((amount) => amount + gap * (whole > 0 ? Math.abs(amount) / whole : 1 / steps.length));
}
