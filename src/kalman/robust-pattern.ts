import { probabilitiesOf } from './robust-ultimates';

/** Standard deviations of the first bend, or second difference, in the log shares. The k-th has 1/k of the variance. */
const BENDS = [0.04, 0.08, 0.16, 0.32, 0.64, 1.28];
/** Fewer ages that pay show no curve. */
const LEAST_AGES = 4;
const NEWTON_STEPS = 2;
/** Of a log share in one step, which would overshoot from far below. */
const LONGEST_STEP = 3;

/**
 * Whittaker-Henderson graduation of the log shares, averaged over its strength by likelihood. A share's variance is
 * itself over its `exposure`, as a Poisson rate's is, so a well-observed age hardly moves. A negative share counts
 * as zero and is then added back. An age without exposure keeps its share.
 */
export function graduate(shares: Float64Array, exposures: Float64Array): Float64Array {
  if (shares.filter((share) => share > 0).length < LEAST_AGES) return shares;
  const largest = Math.max(...shares);
  // On a log scale a zero seems vague however well it is observed, so no share rises by over three standard errors.
  const ceilings = shares.map((share, age) => {
    const [paid, unit] = [Math.max(share, 0), 1 / exposures[age]];
    return Math.min(largest, paid + 3 * Math.sqrt((paid + unit) * unit));
  });
  let curve = shares.map((share, age) => Math.min(ceilings[age], Math.max(share, 0) + 0.5 / exposures[age]));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const weights = curve.map((share, age) => share * exposures[age]);
    const logs = curve.map((share, age) =>
      weights[age] > 0 ? Math.log(share) + Math.min(LONGEST_STEP, Math.max(shares[age], 0) / share - 1) : 0,
    );
    const fits = BENDS.map((bend) => smooth(logs, weights, 1 / bend ** 2));
    const probabilities = probabilitiesOf(fits.map(({ logLikelihood }) => logLikelihood));
    curve = curve.map((_, age) => {
      let log = 0;
      for (let at = 0; at < fits.length; at++) log += probabilities[at] * fits[at].fitted[age];
      return Math.min(ceilings[age], Math.exp(log));
    });
  }
  // Weights that vanish beside the penalty leave the system singular.
  if (curve.some(Number.isNaN)) return shares;
  return shares.map((share, age) => (exposures[age] > 0 ? curve[age] + Math.min(share, 0) : share));
}

/** Minimises Σ weight·(value − fitted)² + stiffness·Σ k·(k-th bend)², by L·D·Lᵀ on the five bands of its equations. */
function smooth(values: Float64Array, weights: Float64Array, stiffness: number) {
  const count = values.length;
  const penalty = (centre: number) => (centre > 0 && centre < count - 1 ? stiffness * centre : 0);
  // L's entries one and two rows below the diagonal, by column.
  const [near, far, pivots, fitted]: number[][] = [[], [], [], []];
  let deviance = -(count - 2) * Math.log(stiffness);
  for (let age = 0; age < count; age++) {
    let pivot = weights[age] + penalty(age - 1) + 4 * penalty(age) + penalty(age + 1);
    let below = -2 * (penalty(age) + penalty(age + 1));
    let right = weights[age] * values[age];
    if (age > 0) {
      pivot -= near[age - 1] ** 2 * pivots[age - 1];
      below -= near[age - 1] * far[age - 1] * pivots[age - 1];
      right -= near[age - 1] * fitted[age - 1];
    }
    if (age > 1) {
      pivot -= far[age - 2] ** 2 * pivots[age - 2];
      right -= far[age - 2] * fitted[age - 2];
    }
    pivots.push(pivot);
    near.push(below / pivot);
    far.push(penalty(age + 1) / pivot);
    fitted.push(right);
    deviance += Math.log(pivot);
  }
  for (let age = count - 1; age >= 0; age--) {
    fitted[age] /= pivots[age];
    if (age < count - 1) fitted[age] -= near[age] * fitted[age + 1];
    if (age < count - 2) {
      fitted[age] -= far[age] * fitted[age + 2];
      deviance += penalty(age + 1) * (fitted[age] - 2 * fitted[age + 1] + fitted[age + 2]) ** 2;
    }
    deviance += weights[age] * (values[age] - fitted[age]) ** 2;
  }
  return { fitted, logLikelihood: -deviance / 2 };
}
