import { indices, sum } from '../numerics/statistics';
import { emptyPosterior, filter, varianceOfSum, type Evidence, type Posterior } from './filter';
import type { KalmanModel } from './model';

/** The standard deviation of a step between ultimates, over their mean: 1% to 100%, evenly on a log scale. */
const STEPS = indices(11).map((point) => 10 ** (point / 5 - 2));
/** A few origins say little of the step, so it has a log-normal prior: most likely between 3% and 70%. */
const STEP_PRIOR = { median: 0.15, spread: 0.8 };
/** The part of a step's variance that lasts, with its prior odds. At 1 the ultimates are a random walk. */
const LASTING = [
  { part: 1, odds: 4 },
  { part: 0.5, odds: 2 },
  { part: 0.15, odds: 1 },
];
const GRID = STEPS.flatMap((step) =>
  LASTING.map(({ part, odds }) => ({
    q: part * step ** 2,
    scatter: ((1 - part) * step ** 2) / 2,
    logPrior: Math.log(odds) - (Math.log(step / STEP_PRIOR.median) / STEP_PRIOR.spread) ** 2 / 2,
  })),
);
/** A law less probable than this moves no digit. */
const NEGLIGIBLE = 1e-9;

/** An ultimate is a level that wanders, plus an effect of its own origin that the next does not inherit. */
interface Law {
  /** The variance of the level's step. */
  q: number;
  /** The variance of an origin's own effect. */
  scatter: number;
}

/** The posterior of the ultimates, averaged over the laws that are not negligible. */
export interface Mixture extends Omit<Posterior, 'links'> {
  laws: (Law & { probability: number })[];
}

/** Returns a function that filters under one law. Each call writes over the arrays of the last. */
function filterOf(model: KalmanModel, evidence: Evidence) {
  const { origins, cellVariance } = model;
  const levels = emptyPosterior(origins);
  const ultimates = new Float64Array(origins);
  /** By origin, the weight of the level in its ultimate. The rest is on its own data. */
  const onLevel = new Float64Array(origins);
  const ofLevels = { ...evidence, weights: new Float64Array(origins) };
  return ({ q, scatter }: Law) => {
    // To the level, an origin's own effect is more noise.
    for (let origin = 0; origin < origins; origin++) {
      onLevel[origin] = cellVariance / (cellVariance + scatter * evidence.weights[origin]);
      ofLevels.weights[origin] = evidence.weights[origin] * onLevel[origin];
    }
    filter(model, ofLevels, { alpha: 1, qFactor: q }, levels);
    for (let origin = 0; origin < origins; origin++) {
      const own = evidence.ultimates[origin];
      ultimates[origin] = own + onLevel[origin] * (levels.ultimates[origin] - own);
    }
    return { levels, onLevel, ultimates };
  };
}

/** Filters under each law of a grid, and weighs each by its prior and the likelihood of the origins' own ultimates. */
export function mixtureOf(model: KalmanModel, evidence: Evidence, level: number): Mixture {
  const grid = GRID.map(({ q, scatter }) => ({ q: q * level ** 2, scatter: scatter * level ** 2 }));
  const probabilities = probabilitiesOf(
    grid.map((law, at) => GRID[at].logPrior + logLikelihood(evidence, model.cellVariance, law)),
  );
  const filterAt = filterOf(model, evidence);
  const { ultimates, variances, credibility } = emptyPosterior(model.origins);
  const laws: Mixture['laws'] = [];
  let total = 0;
  grid.forEach(({ q, scatter }, at) => {
    const probability = probabilities[at];
    if (probability < NEGLIGIBLE) return;
    laws.push({ q, scatter, probability });
    total += probability;
    const { levels, onLevel, ultimates: found } = filterAt(grid[at]);
    for (let origin = 0; origin < model.origins; origin++) {
      const part = onLevel[origin];
      const gap = found[origin] - ultimates[origin];
      ultimates[origin] += (gap * probability) / total;
      const between = gap * (found[origin] - ultimates[origin]);
      variances[origin] += probability * (part * (scatter + part * levels.variances[origin]) + between);
      credibility[origin] += probability * (1 - part + part * levels.credibility[origin]);
    }
  });
  return { laws, ultimates, variances, credibility };
}

/** From logarithms of odds. */
export function probabilitiesOf(logs: readonly number[]): number[] {
  const best = Math.max(...logs);
  const odds = logs.map((log) => Math.exp(log - best));
  const total = sum(odds);
  return odds.map((each) => each / total);
}

/** Up to a constant, from a diffuse start. */
function logLikelihood({ weights, ultimates }: Evidence, noise: number, { q, scatter }: Law): number {
  let log = 0;
  let state = 0;
  let variance = Infinity;
  for (let origin = 0; origin < weights.length; origin++) {
    variance += q;
    if (weights[origin] === 0) continue;
    const own = noise / weights[origin] + scatter;
    const gap = ultimates[origin] - state;
    const trust = variance === Infinity ? 1 : variance / (variance + own);
    if (variance < Infinity) log -= (Math.log(variance + own) + (gap * gap) / (variance + own)) / 2;
    state += trust * gap;
    variance = trust * own;
  }
  return log;
}

/** Of Σ loading·ultimate: the variance under each law, and that between them. */
export function mixtureVariance(
  { model, evidence, mixture }: { model: KalmanModel; evidence: Evidence; mixture: Mixture },
  loadings: readonly number[],
): number {
  const filterAt = filterOf(model, evidence);
  return sum(
    mixture.laws.map((law) => {
      const { levels, onLevel, ultimates } = filterAt(law);
      const ofLevels = loadings.map((loading, origin) => loading * onLevel[origin]);
      const effects = law.scatter * sum(loadings.map((loading, origin) => loading * ofLevels[origin]));
      const gap = sum(
        loadings.map((loading, origin) => loading * (ultimates[origin] - mixture.ultimates[origin])),
      );
      return law.probability * (varianceOfSum(levels, ofLevels) + effects + gap ** 2);
    }),
  );
}

/** The standard deviation of a step from one ultimate to the next. */
export const stepOf = ({ laws }: Mixture) =>
  Math.sqrt(sum(laws.map(({ probability, q, scatter }) => probability * (q + 2 * scatter))));
