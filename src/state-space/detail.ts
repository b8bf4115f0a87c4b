import { quadraticForm } from '../numerics/cholesky';
import { indices } from '../numerics/statistics';
import { diagonalLabel, diagonalOf } from '../triangle/frame';
import type { Entry } from '../triangle/triangle';
import { isJoint } from './evidence';
import type { Fit } from './fit';
import type { Model } from './model';
import type { Factors } from './options';
import { INCURRED, PAID } from './sides';
import type { Path } from './state';

/** An effect through time, with its standard error. */
export interface Track {
  values: number[];
  errors: number[];
}

export interface Effects {
  /** The calendar periods observed, which `speed` and `calendar` run over. */
  periods: string[];
  speed: Track;
  calendar: Track;
  /** By origin, at the latest period. Only with incurred. */
  strength?: Track;
  couplings?: Model['couplings'];
  /** The standard deviations that were estimated, before and after the data, and after the analyst's factor. */
  spreads: { name: string; prior: number; fitted: number; used: number }[];
}

export interface StateSpaceDetail extends Effects {
  /** The triangles read, paid first. */
  measures: string[];
  /** By origin, null where it was not used. */
  premiums: { name: string; values: Entry[]; isPercent: boolean } | null;
  /** By side and origin: the share by which the ultimate follows the origin's own amounts on that side. */
  weights: Entry[][];
  /** By origin, the 5th and 95th percentiles of the ultimate. */
  ranges: [number, number][];
  /** The name of the reserve's law, and each origin's at `ORIGIN_LEVELS`. */
  law: string;
  originQuantiles: number[][];
}

export function effectsOf({ model, covariance }: Fit, factors: Factors): Effects {
  const { evidence, state, values } = model;
  const { frame } = evidence;
  const track = (count: number, placesOf: (time: number) => Path['places']): Track => {
    const loadings = indices(count).map((time) => {
      const loading = new Float64Array(state.size);
      for (const [entry, weight] of placesOf(time)) {
        loading[entry] += 1 - weight;
        if (weight > 0) loading[entry + 1] += weight;
      }
      return loading;
    });
    return {
      values: loadings.map((loading) =>
        loading.reduce((total, each, entry) => total + each * values[entry], 0),
      ),
      errors: loadings.map((loading) => Math.sqrt(Math.max(0, quadraticForm(covariance, loading)))),
    };
  };
  const overPeriods = ({ places }: Path) => track(state.now + 1, (time) => [places[time]]);
  return {
    periods: indices(state.now + 1).map((time) => diagonalLabel(frame, time + diagonalOf(frame, 0, 0))),
    speed: overPeriods(state.drifts[PAID]),
    calendar: overPeriods(state.calendar),
    ...(isJoint(evidence) && {
      strength: track(evidence.origins, (origin) => [
        state.strength!.places[origin],
        state.drifts[INCURRED].places[state.now],
      ]),
      couplings: model.couplings,
    }),
    spreads: state.blocks.flatMap(({ sources, factor }) =>
      sources.flatMap(({ name, priorSd, logVariance }) => {
        const fitted = Math.exp(logVariance / 2);
        const used = fitted * Math.sqrt(factor ? factors[factor] : 1);
        return name ? { name, prior: priorSd, fitted, used } : [];
      }),
    ),
  };
}
