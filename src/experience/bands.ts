import { indices } from '../numerics/statistics';
import { OLDEST_AGE, type DecrementKey } from './schema';
import { ENDINGS, type Spells } from './spells';

/** The ages in (age, age + 1], with the sums that both estimators and their variances need. */
export interface Band {
  age: number;
  /** Years at risk. */
  exposure: number;
  /** The exposure, with each event exposed to the end of its band. */
  headcount: number;
  events: number;
  /** Π(1 − d/n) over the event ages, with d events among n at risk. */
  survival: number;
  /** Σ d/(n(n − d)). Infinite once all at risk have left at once. */
  greenwood: number;
  /** Σ d/n. */
  hazard: number;
  hazardVariance: { binomial: number; poisson: number };
}

/** A drop of the survival curve: the share that gets past this age, and the hazard that it adds. */
export interface Step {
  age: number;
  survival: number;
  hazard: number;
}

export interface Tally {
  bands: Band[];
  steps: Step[];
}

/** Past this many events, those of one month of age share a step of the curve. Rates are never grouped. */
const MOST_SINGLE_STEPS = 500;

const bandOf = (age: number) => Math.ceil(age) - 1;

/** Sorts, then one pass for each decrement, so the cost grows as n log n at most. */
export function tally(spells: Spells): Record<DecrementKey, Tally> {
  const starts = sortedAges(spells.starts);
  const ends = sortedAges(spells.ends);
  const exposures = exposuresOf(spells);
  const first = Math.floor(starts[0]);
  const ages = starts.length === 0 ? [] : indices(bandOf(ends.at(-1)!) - first + 1).map((at) => first + at);

  const tallyOf = (decrement: DecrementKey): Tally => {
    const ending = ENDINGS.indexOf(decrement);
    const events = sortedAges(endsBy(spells, ending));
    const bands = ages.map((age) => emptyBand(age, exposures[age]));
    const steps: Step[] = [];
    let [joined, left, next] = [0, 0, 0];
    while (next < events.length) {
      const age = events[next];
      let count = 0;
      for (; events[next] === age; next++) count++;
      // Strictly below: a spell that starts at this age is not yet at risk, and one that ends at it still is.
      while (starts[joined] < age) joined++;
      while (ends[left] < age) left++;
      addEvents(bands[bandOf(age) - first], age, count, joined - left);
      const stepAge = events.length > MOST_SINGLE_STEPS ? Math.ceil(12 * age) / 12 : age;
      addStep(steps, stepAge, count / (joined - left));
    }
    return { bands, steps };
  };
  return { entry: tallyOf('entry'), lapse: tallyOf('lapse') };
}

function endsBy({ ends, endings }: Spells, ending: number): Float64Array {
  const own = new Float64Array(ends.length);
  let count = 0;
  for (let index = 0; index < ends.length; index++) if (endings[index] === ending) own[count++] = ends[index];
  return own.subarray(0, count);
}

/** More than the days of a year, so that the ages in one slot are all equal when they come from dates. */
const SLOTS_A_YEAR = 512;

/** Deals the ages into slots by size, and sorts only a slot that is then out of order. */
function sortedAges(ages: Float64Array): Float64Array {
  const starts = new Int32Array(SLOTS_A_YEAR * OLDEST_AGE + 2);
  for (let index = 0; index < ages.length; index++) starts[(SLOTS_A_YEAR * ages[index]) | 0]++;
  for (let slot = 1; slot < starts.length; slot++) starts[slot] += starts[slot - 1];
  const sorted = new Float64Array(ages.length);
  for (let index = 0; index < ages.length; index++)
    sorted[--starts[(SLOTS_A_YEAR * ages[index]) | 0]] = ages[index];
  for (let index = 1; index < sorted.length; index++) {
    if (sorted[index] >= sorted[index - 1]) continue;
    const slot = (SLOTS_A_YEAR * sorted[index]) | 0;
    sorted.subarray(starts[slot], starts[slot + 1]).sort();
  }
  return sorted;
}

/** By age. Whole years are counted apart, so a long spell costs no more than a short one. */
function exposuresOf({ starts, ends }: Spells): Float64Array {
  const exposures = new Float64Array(OLDEST_AGE + 1);
  const wholeYearChanges = new Int32Array(OLDEST_AGE + 1);
  starts.forEach((start, index) => {
    const end = ends[index];
    const [first, last] = [Math.floor(start), bandOf(end)];
    if (first === last) exposures[first] += end - start;
    else {
      exposures[first] += first + 1 - start;
      exposures[last] += end - last;
      wholeYearChanges[first + 1]++;
      wholeYearChanges[last]--;
    }
  });
  let wholeYears = 0;
  return exposures.map((parts, age) => parts + (wholeYears += wholeYearChanges[age]));
}

function emptyBand(age: number, exposure: number): Band {
  return {
    age,
    exposure,
    headcount: exposure,
    events: 0,
    survival: 1,
    greenwood: 0,
    hazard: 0,
    hazardVariance: { binomial: 0, poisson: 0 },
  };
}

function addEvents(band: Band, age: number, events: number, atRisk: number): void {
  band.events += events;
  band.headcount += events * (band.age + 1 - age);
  band.survival *= 1 - events / atRisk;
  band.greenwood += events / (atRisk * (atRisk - events));
  band.hazard += events / atRisk;
  band.hazardVariance.poisson += events / atRisk ** 2;
  band.hazardVariance.binomial +=
    atRisk === 1 ? 1 : (events * (atRisk - events)) / (atRisk ** 2 * (atRisk - 1));
}

function addStep(steps: Step[], age: number, share: number): void {
  if (steps.at(-1)?.age !== age) steps.push({ age, survival: 1, hazard: 0 });
  const step = steps.at(-1)!;
  step.survival *= 1 - share;
  step.hazard += share;
}
