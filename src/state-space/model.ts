import type { Evidence, Step } from './evidence';
import type { Pilot } from './pilot';
import { INCURRED, PAID } from './sides';
import type { Path, State } from './state';

/** What the model expects of each cell, at the present value of the state. */
export class Model {
  readonly evidence: Evidence;
  readonly pilot: Pilot;
  readonly state: State;
  readonly values: Float64Array;

  constructor(evidence: Evidence, pilot: Pilot, state: State) {
    this.evidence = evidence;
    this.pilot = pilot;
    this.state = state;
    this.values = state.priorMean.slice();
    pilot.sizes.forEach((size, origin) => {
      if (size > 0) this.values[state.levels + origin] = Math.log(size);
    });
    pilot.multiples.forEach((multiples, side) => this.values.set(multiples, state.patterns[side].start));
  }

  sizeOf(origin: number): number {
    return Math.exp(this.values[this.state.levels + origin]);
  }

  /** What a unit of case reserve above the expected adds to paid and to incurred as it runs off, and the share of news that is paid at once. */
  get couplings(): { toPaid: number; toIncurred: number; atOnce: number } {
    const { values, state } = this;
    return {
      toPaid: values[state.couplings],
      toIncurred: values[state.couplings + 1],
      atOnce: values[state.couplings + 2],
    };
  }

  /** The expected movement over a step. Adds `weight` times its gradient in the state to `gradient`. */
  movement(side: number, step: Step, gradient?: Float64Array, weight = 1): number {
    return this.expect(side, step, true, gradient, weight);
  }

  /** The same for the case reserves at an age. Calendar effects move paid and incurred alike, so they drop out. */
  caseReserve(origin: number, age: number, gradient?: Float64Array, weight = 1): number {
    if (age < 0) return 0;
    const step = { origin, from: -1, to: age };
    return (
      this.expect(INCURRED, step, false, gradient, weight) - this.expect(PAID, step, false, gradient, -weight)
    );
  }

  /** The share of the case reserves open at the start of a step that is usually gone by its end. */
  runOff({ from, to }: Step): number {
    let left = 1;
    for (let age = from + 1; age <= to; age++) left *= 1 - this.pilot.runOff[age];
    return 1 - left;
  }

  private expect(
    side: number,
    { origin, from, to }: Step,
    hasCalendar: boolean,
    gradient: Float64Array | undefined,
    weight: number,
  ): number {
    const { values, state, pilot } = this;
    const size = this.sizeOf(origin);
    let total = 0;
    const add = (entry: number, share: number) => {
      total += size * share * values[entry];
      if (gradient) gradient[entry] += weight * size * share;
    };
    const addPath = ({ places }: Path, time: number, share: number) => {
      const place = places[time];
      add(place[0], share * (1 - place[1]));
      if (place[1] > 0) add(place[0] + 1, share * place[1]);
    };
    const addDrift = (age: number, sign: number) => {
      const share = sign * pilot.shapes[side][age];
      addPath(state.drifts[side], origin * state.stride + age, share);
      if (side === INCURRED) addPath(state.strength!, origin, share);
    };
    for (let age = from + 1; age <= to; age++) {
      addPath(state.patterns[side], age, pilot.activity[side][age]);
      if (hasCalendar) addPath(state.calendar, origin * state.stride + age, pilot.activity[PAID][age]);
    }
    addDrift(to, 1);
    if (from >= 0) addDrift(from, -1);
    if (gradient) gradient[state.levels + origin] += weight * total;
    return total;
  }
}
