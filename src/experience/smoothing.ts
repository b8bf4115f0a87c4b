import { InputError } from '../input-error';
import { indices, mean, sum } from '../numerics/statistics';
import { figure } from '../phrases';
import type { CrudeRate } from './crude';
import { movingAverage } from './moving-average';
import type { Smoothing } from './schema';
import { whittaker } from './whittaker';
import { aboutAges } from './wording';

/** One value and one leverage for each crude age. */
export interface Smoothed {
  settings: Smoothing;
  /** "Whittaker-Henderson, order 2, h = 10", and the same with every setting. */
  name: string;
  description: string;
  values: (number | null)[];
  leverages: number[];
  criteria?: { misfit: number; roughness: number };
  /** Each follows the decrement's name. */
  warnings: string[];
}

const HIGHEST_USUAL_ORDER = 4;

/** Rounding may leave a rate of 0 or 1 just outside. */
export const isOutOfRange = (value: number | null) => value !== null && (value < -1e-12 || value > 1 + 1e-12);

const ENDS = {
  none: 'no value where the window meets an end or a gap',
  shrink: 'a narrower window at ends and gaps',
  crude: 'crude rates at ends and gaps',
};

export function smooth(rates: readonly CrudeRate[], settings: Smoothing): Smoothed {
  const places = placesOf(rates, settings);
  const rows = places.map((place) => rates[place]);
  const span = `ages ${rows[0].age} to ${rows.at(-1)!.age}`;
  const spread = <Value>(values: readonly Value[], empty: Value): Value[] => {
    const all = rates.map(() => empty);
    places.forEach((place, at) => (all[place] = values[at]));
    return all;
  };

  if (settings.method === 'moving-average') {
    const crude = rows.map(({ rate }) => rate);
    const { values, leverages } = movingAverage(crude, settings.halfWidth, settings.ends);
    const name = `Moving average, half-width ${settings.halfWidth}`;
    return {
      settings,
      name,
      description: `${name}, ${span}, ${ENDS[settings.ends]}`,
      values: spread<number | null>(values, null),
      leverages: spread(leverages, 0),
      warnings: [],
    };
  }

  const { order, strength } = settings;
  const { crude, weights, isWeighted } = weighted(rows, settings);
  const { misfit, roughness, ...fit } = whittaker(crude, weights, order, strength);
  const values = spread<number | null>(fit.values, null);
  const name = `Whittaker-Henderson, order ${order}, h = ${figure(strength)}`;
  const hasClosedGaps = rows.at(-1)!.age - rows[0].age >= rows.length;
  const warnings = aboutAges(
    rates,
    (_, at) => isOutOfRange(values[at]),
    (ages) => `the smoothed rate is outside 0 to 100% at ${ages}. The final table clips it.`,
  );
  if (order > HIGHEST_USUAL_ORDER)
    warnings.push(`order ${order} is above the usual 2 to ${HIGHEST_USUAL_ORDER}: the curve may oscillate.`);
  return {
    settings,
    name,
    description: `${name}, ${isWeighted ? 'weighted by headcount' : 'equal weights'}, ${span}${hasClosedGaps ? ', gaps closed' : ''}`,
    values,
    leverages: spread(fit.leverages, 0),
    criteria: { misfit, roughness },
    warnings,
  };
}

/** The rows that are smoothed. Nothing is extrapolated beyond the first and the last that have a rate. */
function placesOf(rates: readonly CrudeRate[], settings: Smoothing): number[] {
  const { firstAge = 0, lastAge = Infinity } = settings;
  const known = indices(rates.length).filter(
    (at) => rates[at].rate !== null && rates[at].age >= firstAge && rates[at].age <= lastAge,
  );
  if (known.length === 0)
    throw new InputError('No crude rate lies between the first and the last age smoothed. Widen them.');
  if (settings.method === 'whittaker-henderson' && settings.gaps === 'close') return known;
  return indices(known.at(-1)! - known[0] + 1).map((offset) => known[0] + offset);
}

function weighted(rows: readonly CrudeRate[], settings: Smoothing) {
  const known = rows.filter(({ rate }) => rate !== null);
  const isWeighted = settings.weights === 'headcount' && known.every(({ headcount }) => headcount !== null);
  const scale = isWeighted ? mean(known.map(({ headcount }) => headcount!)) || 1 : 1;
  return {
    isWeighted,
    crude: rows.map(({ rate }) => rate ?? 0),
    weights: rows.map(({ rate, headcount }) => (rate === null ? 0 : isWeighted ? headcount! / scale : 1)),
  };
}

export interface CrossValidation {
  strengths: number[];
  /** Null where the fit leaves no degree of freedom. */
  scores: (number | null)[];
  best?: number;
}

export const STRENGTH_DECADES = { least: -2, most: 6 };
const STEPS_A_DECADE = 10;

/** Generalised cross-validation, m·Σw(crude − smoothed)²/(m − parameters)², over a grid of h. */
export function crossValidate(rates: readonly CrudeRate[], settings: Smoothing): CrossValidation {
  const places = placesOf(rates, { ...settings, method: 'whittaker-henderson' });
  const rows = places.map((place) => rates[place]);
  const { crude, weights } = weighted(rows, settings);
  const ages = weights.filter((weight) => weight > 0).length;
  const { least, most } = STRENGTH_DECADES;
  const strengths = indices((most - least) * STEPS_A_DECADE + 1).map((step) =>
    Number((10 ** (least + step / STEPS_A_DECADE)).toPrecision(3)),
  );
  const scores = strengths.map((strength) => {
    const { misfit, leverages } = whittaker(crude, weights, settings.order, strength);
    const freedom = ages - sum(leverages);
    return freedom > 1e-6 ? (ages * misfit) / freedom ** 2 : null;
  });
  // Rates that every h leaves as they are would otherwise be ranked by rounding error.
  const noise = 1e-16 * sum(crude.map((rate, at) => weights[at] * rate ** 2));
  if (whittaker(crude, weights, settings.order, strengths.at(-1)!).misfit <= noise)
    return { strengths, scores: scores.map((score) => score && 0) };
  const lowest = Math.min(...scores.filter((score) => score !== null));
  return { strengths, scores, best: strengths[scores.indexOf(lowest)] };
}

/** Starting points, named by what they do. */
export const SMOOTHING_PRESETS: { name: string; settings: Partial<Smoothing> }[] = [
  {
    name: 'Straighten gently',
    settings: { order: 2, strength: 10, weights: 'headcount', gaps: 'interpolate' },
  },
  {
    name: 'Keep the curvature',
    settings: { order: 3, strength: 10, weights: 'headcount', gaps: 'interpolate' },
  },
  { name: 'Follow long waves', settings: { order: 14, strength: 90_000, weights: 'equal', gaps: 'close' } },
  { name: 'Follow short waves', settings: { order: 16, strength: 2000, weights: 'equal', gaps: 'close' } },
];
