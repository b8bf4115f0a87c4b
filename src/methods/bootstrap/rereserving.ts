import { volumeOf } from '../../development/development';
import { factorsOf, type Horizon } from './horizon';
import type { Model } from './model';

/** Chain-Ladder as it will be run a year from now: on today's ratios and those of the simulated diagonals. */
export class Rereserving {
  /** After `settle`: each origin's amount in a year's time, and each age's factor then. */
  readonly closing: Float64Array;
  readonly closingFactors: Float64Array;
  private readonly factors: Float64Array;
  /** By age, the amounts that today's ratios start from. Zero where the factor is held. */
  private readonly volumes: Float64Array;
  /** The same for the new ratios, and how far their next amounts are from today's forecast. */
  private readonly newVolumes: Float64Array;
  private readonly surprises: Float64Array;
  private readonly toUltimate: Float64Array;
  private readonly latest: Float64Array;
  private readonly outstanding: Float64Array;

  constructor(
    { development, refitted, outstanding }: Model,
    private readonly horizon: Horizon,
  ) {
    this.factors = factorsOf(development);
    this.volumes = this.factors.map((_, age) => (refitted[age] ? volumeOf(development.steps[age].used) : 0));
    this.closingFactors = new Float64Array(this.factors.length);
    this.newVolumes = new Float64Array(this.factors.length);
    this.surprises = new Float64Array(this.factors.length);
    this.toUltimate = new Float64Array(this.factors.length + 1).fill(1);
    this.latest = development.cells.latest;
    this.closing = new Float64Array(this.latest.length);
    this.outstanding = outstanding;
  }

  /** From the horizon's increments, writes each origin's one-year cost: what it pays, plus its reserve then. */
  settle(increments: Float64Array, byOrigin: Float64Array, byPeriod: Float64Array): void {
    const { factors, volumes, newVolumes, surprises, toUltimate, closing, latest, outstanding } = this;
    const { closingFactors } = this;
    const { from, to, periodOf } = this.horizon;
    for (let origin = 0, cell = 0; origin < latest.length; origin++) {
      let amount = latest[origin];
      for (let age = from[origin], last = to[origin]; age < last; age++, cell++) {
        const next = amount + increments[cell];
        newVolumes[age] += amount;
        surprises[age] += next - factors[age] * amount;
        byPeriod[periodOf[cell]] += increments[cell];
        amount = next;
      }
      closing[origin] = amount;
    }
    for (let age = factors.length - 1; age >= 0; age--) {
      const volume = volumes[age] + newVolumes[age];
      const change = volumes[age] === 0 || volume === 0 ? 0 : surprises[age] / volume;
      closingFactors[age] = factors[age] + change;
      toUltimate[age] = toUltimate[age + 1] * closingFactors[age];
      newVolumes[age] = surprises[age] = 0;
    }
    for (let origin = 0; origin < latest.length; origin++)
      byOrigin[origin] = closing[origin] * toUltimate[to[origin]] - latest[origin] + outstanding[origin];
  }
}
