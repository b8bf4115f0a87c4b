import { nextInt32s, uniform, type Stream } from '../../numerics/random';
import { sum } from '../../numerics/statistics';
import { bandAt, NEXT_POSITION, OUTCOME, PAYS, type Chain } from './chain';
import { drawChain, streamFor } from './draws';
import { drawTotal, type Law } from './laws';
import type { Cohort, Dynamics } from './model';
import { refitsEachDraw, RUNS_A_BLOCK } from './options';

/** Where a draw of the parameters is a whole refit, this many runs share it. */
const RUNS_A_REFIT = 10;

/**
 * One block of runs of the total reserve. Under `process` the parameters are those fitted, and under `total`
 * they are drawn anew.
 */
export function simulateBlock(model: Dynamics, error: 'process' | 'total', block: number): Float64Array {
  const { clusters, options } = model;
  const stream = streamFor(options.seed, error, block);
  const runsADraw = refitsEachDraw(options) ? RUNS_A_REFIT : 1;
  const totals = new Float64Array(Math.min(RUNS_A_BLOCK, options.simulations - block * RUNS_A_BLOCK));
  for (const cluster of clusters) {
    let chain: Chain<Law> = cluster.chain;
    for (let run = 0; run < totals.length; run++) {
      if (error === 'total' && run % runsADraw === 0) chain = drawChain(stream, cluster, model);
      totals[run] += drawFuture(stream, chain, cluster.cohorts);
    }
  }
  return totals;
}

/** Runs every claim to its closure, counting the payments under each law, and then draws their amounts. */
export function drawFuture(stream: Stream, chain: Chain<Law>, cohorts: readonly Cohort[]): number {
  const payments = new Int32Array(chain.laws.length);
  if (chain.clock === 'annual') countByYear(stream, chain, cohorts, payments);
  else countByEvent(stream, chain, cohorts, payments);
  return sum(chain.laws.map((law, index) => drawTotal(stream, law, payments[index])));
}

/** Claims of one age and position are alike, so it is enough to follow how many there are. */
function countByYear(
  stream: Stream,
  { starts, cells }: Chain,
  cohorts: readonly Cohort[],
  payments: Int32Array,
): void {
  const lastStart = starts[starts.length - 1];
  let open = new Int32Array(2);
  let surviving = new Int32Array(2);
  let joined = 0;
  for (let age = 0; joined < cohorts.length || open[0] + open[1] > 0; age++) {
    // In the last band age no longer matters, so older claims join there.
    for (; joined < cohorts.length && Math.min(cohorts[joined].age, lastStart) === age; joined++)
      open[cohorts[joined].position] += cohorts[joined].count;
    const band = cells[bandAt(starts, age)];
    for (let position = 0; position < band.length; position++) {
      const { rates, laws } = band[position];
      const claims = open[position];
      const bits = nextInt32s(stream, claims);
      let chance = 0;
      let settled = 0;
      for (let outcome = 0; settled < claims; outcome++) {
        chance += rates[outcome];
        const count = (outcome === rates.length - 1 ? claims : countUnder(bits, claims, chance)) - settled;
        settled += count;
        if (PAYS[outcome]) payments[laws[outcome]] += count;
        if (outcome > OUTCOME.finalPayment) surviving[NEXT_POSITION[outcome]] += count;
      }
    }
    [open, surviving] = [surviving, open.fill(0)];
  }
}

/** How many of the first `count` random words, read as uniforms, lie under `chance`. It has no branch to mispredict. */
function countUnder(bits: Int32Array, count: number, chance: number): number {
  const limit = Math.round(chance * 2 ** 30) | 0;
  let under = 0;
  for (let index = 0; index < count; index++) under += ((bits[index] >>> 2) - limit) >>> 31;
  return under;
}

function countByEvent(
  stream: Stream,
  { starts, cells }: Chain,
  cohorts: readonly Cohort[],
  payments: Int32Array,
): void {
  for (const { age: today, count } of cohorts) {
    for (let claim = 0; claim < count; claim++) {
      let age = today;
      let band = bandAt(starts, age);
      for (;;) {
        const { rates, laws } = cells[band][0];
        const closing = rates[OUTCOME.closure] + rates[OUTCOME.finalPayment];
        const any = closing + rates[OUTCOME.payment];
        age -= Math.log(uniform(stream)) / any;
        if (band + 1 < starts.length && age >= starts[band + 1]) {
          // The wait has no memory, so it starts afresh at the edge of the band.
          age = starts[++band];
          continue;
        }
        const chosen = any * uniform(stream);
        if (chosen >= rates[OUTCOME.closure])
          payments[laws[chosen < closing ? OUTCOME.finalPayment : OUTCOME.payment]]++;
        if (chosen < closing) break;
      }
    }
  }
}
