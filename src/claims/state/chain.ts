/**
 * What can befall an open claim. The last two leave it above the threshold, and exist only where rates depend
 * on its position; the two before leave it below, or simply open.
 */
export const OUTCOME = {
  closure: 0,
  finalPayment: 1,
  payment: 2,
  nothing: 3,
  paymentAbove: 4,
  nothingAbove: 5,
} as const;

/** By outcome, the position that it leads to. */
export const NEXT_POSITION = [-1, -1, 0, 0, 1, 1];
export const PAYS = [false, true, true, false, true, false];

export const outcomeCount = (positions: number) => 2 + 2 * positions;

/** The first two moments of an amount. */
export interface Moments {
  mean: number;
  second: number;
}

/** One band of ages in one position. */
export interface Cell {
  /** By outcome: yearly probabilities on the annual clock, intensities on the continuous one. */
  rates: number[];
  /** By outcome, the index of its payment law, or −1. */
  laws: number[];
}

/** The law of a claim's future within one cluster. */
export interface Chain<Payment extends Moments = Moments> {
  clock: 'annual' | 'continuous';
  /** The age at which each band starts. The first is 0 and the last band never ends. */
  starts: number[];
  /** By band, then by position. */
  cells: Cell[][];
  laws: Payment[];
}

export function bandAt(starts: readonly number[], age: number): number {
  let band = starts.length - 1;
  while (starts[band] > age) band--;
  return band;
}

export const varianceOf = ({ mean, second }: Moments) => Math.max(0, second - mean * mean);

/** The moments of all payments from an age on, for a claim that is open then. */
export type Future = (age: number, position: number) => Moments;

const NOTHING: Moments = { mean: 0, second: 0 };

/** Works back from the last band, whose future looks the same at every age. */
export function futureOf(chain: Chain): Future {
  const { clock, starts, cells, laws } = chain;
  const last = starts.length - 1;
  const settled = stationary(cells[last], laws);
  if (clock === 'annual') {
    const byAge = [settled];
    for (let age = starts[last] - 1; age >= 0; age--)
      byAge.unshift(cells[bandAt(starts, age)].map((cell) => yearBefore(cell, laws, byAge[0])));
    return (age, position) => byAge[Math.min(age, starts[last])][position];
  }
  const atStart = Array.from(starts, () => settled[0]);
  const within = (band: number, age: number) =>
    band === last ? settled[0] : timeBefore(cells[band][0], laws, starts[band + 1] - age, atStart[band + 1]);
  for (let band = last - 1; band >= 0; band--) atStart[band] = within(band, starts[band]);
  return (age) => within(bandAt(starts, age), age);
}

/** One step of the recursion, given the moments that follow it by position. */
function yearBefore({ rates, laws: lawOf }: Cell, laws: Moments[], after: Moments[]): Moments {
  let mean = 0;
  let second = 0;
  for (let outcome = 0; outcome < rates.length; outcome++) {
    const now = PAYS[outcome] ? laws[lawOf[outcome]] : NOTHING;
    const later = outcome <= OUTCOME.finalPayment ? NOTHING : after[NEXT_POSITION[outcome]];
    mean += rates[outcome] * (now.mean + later.mean);
    second += rates[outcome] * (now.second + 2 * now.mean * later.mean + later.second);
  }
  return { mean, second };
}

/** The fixed point of `yearBefore`. Only the rates of leaving a position enter, so it serves both clocks. */
function stationary(cells: Cell[], laws: Moments[]): Moments[] {
  const closes = cells.map(({ rates }) => rates[OUTCOME.closure] + rates[OUTCOME.finalPayment]);
  const solve = (sources: number[]): number[] => {
    if (cells.length === 1) return [sources[0] / closes[0]];
    const up = cells[0].rates[OUTCOME.paymentAbove] + cells[0].rates[OUTCOME.nothingAbove];
    const down = cells[1].rates[OUTCOME.payment] + cells[1].rates[OUTCOME.nothing];
    const determinant = closes[0] * closes[1] + closes[0] * down + closes[1] * up;
    return [
      ((closes[1] + down) * sources[0] + up * sources[1]) / determinant,
      (down * sources[0] + (closes[0] + up) * sources[1]) / determinant,
    ];
  };
  const step = (after: Moments[]) => cells.map((cell) => yearBefore(cell, laws, after));
  const means = solve(step(cells.map(() => NOTHING)).map(({ mean }) => mean));
  const seconds = solve(step(means.map((mean) => ({ mean, second: 0 }))).map(({ second }) => second));
  return means.map((mean, position) => ({ mean, second: seconds[position] }));
}

/** On the continuous clock, `length` years before the moments are `end`. */
function timeBefore(cell: Cell, laws: Moments[], length: number, end: Moments): Moments {
  const { rates, laws: lawOf } = cell;
  const closing = rates[OUTCOME.closure] + rates[OUTCOME.finalPayment];
  const yearly = yearBefore(cell, laws, [NOTHING]);
  const cross = 2 * rates[OUTCOME.payment] * laws[lawOf[OUTCOME.payment]].mean;
  if (closing === 0) {
    return {
      mean: end.mean + yearly.mean * length,
      second:
        end.second + yearly.second * length + cross * (end.mean * length + (yearly.mean * length ** 2) / 2),
    };
  }
  const survival = Math.exp(-closing * length);
  const timeOpen = -Math.expm1(-closing * length) / closing;
  const level = yearly.mean / closing;
  return {
    mean: yearly.mean * timeOpen + end.mean * survival,
    second:
      survival * end.second +
      (yearly.second + cross * level) * timeOpen +
      cross * (end.mean - level) * length * survival,
  };
}
