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
    const oldest = starts[last];
    const byYearsBefore = [settled];
    for (let age = oldest - 1; age >= 0; age--)
      byYearsBefore.push(byPosition(cells[bandAt(starts, age)], laws, byYearsBefore[oldest - 1 - age]));
    return (age, position) => byYearsBefore[age < oldest ? oldest - age : 0][position];
  }
  const atStart = Array.from(starts, () => settled[0]);
  const within = (band: number, age: number) =>
    band === last ? settled[0] : timeBefore(cells[band][0], laws, starts[band + 1] - age, atStart[band + 1]);
  for (let band = last - 1; band >= 0; band--) atStart[band] = within(band, starts[band]);
  return (age) => within(bandAt(starts, age), age);
}

/** Not `map`, whose arrays change kind once it is compiled, which sends a thousand draws back to the interpreter. */
function byPosition(cells: Cell[], laws: Moments[], after: Moments[]): Moments[] {
  const moments = [yearBefore(cells[0], laws, after)];
  if (cells.length > 1) moments.push(yearBefore(cells[1], laws, after));
  return moments;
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
  const means = settle(cells, byPosition(cells, laws, [NOTHING, NOTHING]), 'mean');
  const after = [
    { mean: means[0], second: 0 },
    { mean: means[1], second: 0 },
  ];
  const seconds = settle(cells, byPosition(cells, laws, after), 'second');
  after[0].second = seconds[0];
  after[1].second = seconds[1];
  return after;
}

const closingRate = ({ rates }: Cell) => rates[OUTCOME.closure] + rates[OUTCOME.finalPayment];

/** One moment below and above the threshold, from what a single year adds to it. With one position, they are the same. */
function settle(cells: Cell[], yearly: Moments[], moment: keyof Moments): [number, number] {
  const below = yearly[0][moment];
  const closesBelow = closingRate(cells[0]);
  if (cells.length === 1) return [below / closesBelow, below / closesBelow];
  const above = yearly[1][moment];
  const closesAbove = closingRate(cells[1]);
  const up = cells[0].rates[OUTCOME.paymentAbove] + cells[0].rates[OUTCOME.nothingAbove];
  const down = cells[1].rates[OUTCOME.payment] + cells[1].rates[OUTCOME.nothing];
  const determinant = closesBelow * closesAbove + closesBelow * down + closesAbove * up;
  return [
    ((closesAbove + down) * below + up * above) / determinant,
    (down * below + (closesBelow + up) * above) / determinant,
  ];
}

/** On the continuous clock, `length` years before the moments are `end`. */
function timeBefore(cell: Cell, laws: Moments[], length: number, end: Moments): Moments {
  const { rates, laws: lawOf } = cell;
  const closing = closingRate(cell);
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
