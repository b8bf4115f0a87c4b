import { sum } from '../numerics/statistics';
import { linear, type Linear } from './equations';
import { isJoint } from './evidence';
import type { Model } from './model';
import { PRIORS } from './priors';
import { INCURRED, PAID } from './sides';

type Anchor = Linear & { variance: number };

/** The priors that tie entries of different blocks, or a whole block, together. They enter like observations. */
export function anchorsOf(model: Model): Anchor[] {
  return isJoint(model.evidence) ? [meanLevel(model), lastOpen(model)] : [meanLevel(model)];
}

/** Larger ultimates with a smaller pattern fit just as well, so the mean log ultimate is held where it started. */
function meanLevel({ evidence, pilot, state, values }: Model): Anchor {
  const amounts = pilot.sizes.map((size, origin) => size * (evidence.latestAge[origin] + 1));
  const total = sum(amounts);
  const gradient = new Float64Array(state.size);
  let residual = 0;
  amounts.forEach((amount, origin) => {
    if (amount === 0) return;
    gradient[state.levels + origin] = amount / total;
    residual += (amount / total) * (Math.log(pilot.sizes[origin]) - values[state.levels + origin]);
  });
  return { ...linear(residual, gradient), variance: 1e-6 };
}

/** The paid and incurred patterns end no further apart than case reserves usually are at the last age. */
function lastOpen({ evidence, pilot, state, values }: Model): Anchor {
  const gradient = new Float64Array(state.size);
  for (const side of [PAID, INCURRED]) {
    state.patterns[side].places.forEach(([entry, weight], age) => {
      const share = (side === PAID ? -1 : 1) * pilot.activity[side][age];
      gradient[entry] += share * (1 - weight);
      gradient[entry + 1] += share * weight;
    });
  }
  const usual = pilot.shapes[INCURRED][evidence.ages - 1];
  const fitted = sum(gradient.map((slope, entry) => slope * values[entry]));
  const { multiple, least } = PRIORS.lastOpen;
  return { ...linear(usual - fitted, gradient), variance: (multiple * usual + least) ** 2 };
}
