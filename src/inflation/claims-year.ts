import { factorsOf, nextYear } from '../methods/bootstrap/horizon';
import { oneYearBootstrap } from '../methods/bootstrap/mack-bootstrap';
import { MackPaths } from '../methods/bootstrap/mack-paths';
import { modelOf, type Model } from '../methods/bootstrap/model';
import { Rereserving } from '../methods/bootstrap/rereserving';
import { variancesOf } from '../methods/mack/sigma';
import { parseOptions } from '../methods/options';
import type { Stream } from '../numerics/random';
import { periodsOf } from './estimate';
import { futureCellsOf, type FutureCells } from './payments';
import { paidToDate, type Prepared } from './preparation';
import type { Schedule } from './spreading';

const CONSTANT_TAIL = { sigmaSquared: 0, factorVariance: 0 };

/** One run of the one-year bootstrap after another, each with the payments that it leaves to be made. */
export class ClaimsYear {
  readonly model: Model;
  readonly sigmaSquared: number[];
  readonly warnings: string[];
  readonly paths: MackPaths;
  readonly schedule: Schedule;
  readonly periods: number;
  readonly paid: Float64Array;
  /** Of the latest run: next year's payments plus the reserve then, before inflation, and when they fall. */
  total = 0;
  readonly payments: Float64Array;
  readonly byPeriod: Float64Array;
  private readonly future: FutureCells;
  private readonly rereserving: Rereserving;
  private readonly factors: Float64Array;
  private readonly owed: Float64Array;

  constructor(
    private readonly prepared: Prepared,
    bootstrap: Record<string, unknown>,
  ) {
    const { sigmaRule, sigma } = parseOptions(oneYearBootstrap, bootstrap);
    this.model = modelOf(prepared.study);
    const { development } = this.model;
    const variances = variancesOf(development, sigmaRule, sigma);
    const horizon = nextYear(development);
    this.sigmaSquared = variances.sigmaSquared;
    this.warnings = [...this.model.warnings, ...variances.warnings];
    this.paths = new MackPaths(this.model, horizon, this.sigmaSquared, CONSTANT_TAIL, 'log-normal');
    this.rereserving = new Rereserving(this.model, horizon);
    this.factors = factorsOf(development);
    this.future = futureCellsOf(development);
    this.schedule = prepared.spreading?.schedule ?? this.future;
    this.periods = periodsOf(prepared, this.future);
    this.paid = paidToDate(prepared.study);
    this.owed = new Float64Array(this.paid.length);
    this.payments = new Float64Array(this.schedule.periodOf.length);
    this.byPeriod = new Float64Array(this.periods);
  }

  draw(stream: Stream): void {
    const { payments, byPeriod } = this;
    const { periodOf } = this.schedule;
    this.paths.uplift = null;
    this.paths.draw(stream);
    this.total = this.settle();
    if (this.prepared.spreading) this.prepared.spreading.spread(this.owed, payments);
    else this.projectPayments();
    byPeriod.fill(0);
    for (let at = 0; at < payments.length; at++) byPeriod[periodOf[at]] += payments[at];
  }

  /** A run of the legacy method, which inflates the new diagonal before the factors are refitted. Returns its total. */
  drawInflated(stream: Stream, uplift: Float64Array): number {
    this.paths.uplift = uplift;
    this.paths.draw(stream);
    if (this.model.development.tail.length > 0) this.inflateTail(uplift);
    let total = this.settle();
    const { closing, closingFactors } = this.rereserving;
    const { starts, periodOf, ages } = this.future;
    const { from, to } = this.paths.horizon;
    for (let origin = 0; origin < closing.length; origin++) {
      let plain = 1;
      let lifted = 1;
      for (let at = starts[origin] + to[origin] - from[origin]; at < starts[origin + 1]; at++) {
        const factor = closingFactors[ages[at] - 1];
        plain *= factor;
        lifted *= factor + uplift[periodOf[at]] * (factor - 1);
      }
      total += closing[origin] * (lifted - plain);
    }
    return total;
  }

  private settle(): number {
    const { owed } = this;
    this.rereserving.settle(this.paths.increments, owed, this.byPeriod);
    let total = 0;
    for (let origin = 0; origin < owed.length; origin++) total += owed[origin];
    return total;
  }

  /** On paid: the year's simulated increments, then those that the refitted factors project. */
  private projectPayments(): void {
    const { payments } = this;
    const { increments, horizon } = this.paths;
    const { closing, closingFactors } = this.rereserving;
    const { starts, ages } = this.future;
    for (let origin = 0, cell = 0; origin < closing.length; origin++) {
      let at = starts[origin];
      for (let age = horizon.from[origin]; age < horizon.to[origin]; age++)
        payments[at++] = increments[cell++];
      for (let amount = closing[origin], end = starts[origin + 1]; at < end; at++) {
        payments[at] = amount * (closingFactors[ages[at] - 1] - 1);
        amount += payments[at];
      }
    }
  }

  /** The tail is not drawn, so its cells of next year are inflated afterwards. */
  private inflateTail(uplift: Float64Array): void {
    const { steps } = this.model.development;
    const { increments } = this.paths;
    const { from, to, periodOf } = this.paths.horizon;
    for (let origin = 0, cell = 0; origin < from.length; origin++) {
      let added = 0;
      for (let age = from[origin]; age < to[origin]; age++, cell++) {
        if (age < steps.length) continue;
        const rate = uplift[periodOf[cell]];
        const extra = increments[cell] * rate + added * (this.factors[age] - 1) * (1 + rate);
        increments[cell] += extra;
        added += extra;
      }
    }
  }
}
