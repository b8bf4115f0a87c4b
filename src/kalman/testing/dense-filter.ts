import { add, diag, identity, inv, multiply, subtract, transpose } from 'mathjs';
import { indices } from '../../numerics/statistics';

/** The textbook filter on the state (newest ultimate, …, oldest), as an oracle for the fast form. */
export function denseFilter(model, { alpha, qFactor }, lastPeriod = model.origins - 1) {
  const {
    origins,
    ages,
    increments,
    shares,
    cellVariance,
    cellFactors,
    growth,
    drift,
    stepVariances,
    start,
  } = model;
  let state = [start ?? 0];
  // As good as diffuse, to the tolerance of the tests.
  let covariance = [[start === null ? 1e9 * alpha * cellVariance : 0]];
  let gain = 0;

  for (let period = 0; period <= lastPeriod; period++) {
    if (period > 0 && period < origins) {
      const shift = [
        state.map((_, place) => (place === 0 ? growth[period] : 0)),
        ...identity([period]).valueOf(),
      ];
      state = multiply(shift, state);
      state[0] += drift[period];
      covariance = multiply(shift, covariance, transpose(shift));
      covariance[0][0] += qFactor * stepVariances[period];
    }
    const observed = indices(state.length)
      .map((place) => ({ place, origin: state.length - 1 - place }))
      .map(({ place, origin }) => ({ place, age: period - origin, cell: origin * ages + period - origin }))
      .filter(({ age, cell }) => age < ages && !Number.isNaN(increments[cell]));
    gain = 0;
    if (observed.length === 0) continue;

    const design = observed.map(({ place, age }) =>
      state.map((_, other) => (other === place ? shares[age] : 0)),
    );
    const noise = diag(observed.map(({ cell }) => alpha * cellVariance * cellFactors[cell]));
    const innovation = subtract(
      observed.map(({ cell }) => increments[cell]),
      multiply(design, state),
    );
    const kalmanGain = multiply(
      covariance,
      transpose(design),
      inv(add(multiply(design, covariance, transpose(design)), noise)),
    );
    const kept = subtract(identity([state.length]).valueOf(), multiply(kalmanGain, design));
    state = add(state, multiply(kalmanGain, innovation));
    covariance = add(
      multiply(kept, covariance, transpose(kept)),
      multiply(kalmanGain, noise, transpose(kalmanGain)),
    );
    gain = Math.max(...multiply(kalmanGain, design).flat());
  }
  return {
    ultimates: state.toReversed(),
    covariance: covariance.map((row) => row.toReversed()).toReversed(),
    gain,
  };
}
