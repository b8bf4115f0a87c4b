import { dataWarnings, factorWarnings } from '../development/notes';
import { InputError } from '../input-error';
import { reserveWarnings } from '../methods/reserve-notes';
import { indices, sum } from '../numerics/statistics';
import { countingOf, type Counting } from './counting';
import { datingWarnings } from './dating';
import { estimateAssumptions, methodWarnings, offsetWarnings } from './notes';
import { InflationPaths, moneyOf } from './paths';
import { futureCellsOf, incrementsOf, inflated, revise, type FutureCells } from './payments';
import { paidToDate, prepare, type InflationInput, type Prepared } from './preparation';
import type { InflationMethod } from './schema';
import type { Schedule } from './spreading';
import { paymentYears, Timeline } from './timeline';

export interface InflatedFigures {
  /** In nominal money, like the ultimate less the reserve. */
  latest: number;
  paid: number;
  /** The nominal triangle's reserve, with no future inflation beyond what its factors carry. */
  chainLadder: number;
  /** The same, or under as-if the reserve in today's money. */
  before: number;
  reserve: number;
  ultimate: number;
}

export interface InflationEstimate {
  origins: (InflatedFigures & { origin: string })[];
  total: InflatedFigures;
  /** By financial year. What has no date comes last. */
  cashFlows: { label: string; before: number; after: number }[];
  /** By future year, on the deterministic path. */
  rates: number[];
  index: number[];
  counting: Counting;
  warnings: string[];
  assumptions: string[];
}

/** Prices by future period: the index, and the yearly rate that the legacy method uses instead. */
export interface Prices {
  index: Float64Array;
  uplift: Float64Array;
}

/** A reserve by origin, and the part of it that is scheduled. */
export interface Outflow {
  reserves: number[];
  payments: Float64Array;
}

const byOrigin = ({ starts }: Schedule, values: Float64Array) =>
  indices(starts.length - 1).map((origin) => sum(values.subarray(starts[origin], starts[origin + 1])));

export function plainOutflow(
  { study, spreading }: Prepared,
  future: FutureCells,
  uplift?: Float64Array,
): Outflow {
  const increments = incrementsOf(future, study.development.cells.latest, uplift);
  const reserves = byOrigin(future, increments).map((toCome, origin) => toCome + study.outstanding[origin]);
  if (!spreading) return { reserves, payments: increments };
  const payments = new Float64Array(spreading.weights.length);
  spreading.spread(reserves, payments);
  return { reserves, payments };
}

export function inflatedOutflow(
  prepared: Prepared,
  future: FutureCells,
  method: InflationMethod,
  { index, uplift }: Prices,
): Outflow {
  if (method === 'legacy') return plainOutflow(prepared, future, uplift);
  const schedule = prepared.spreading?.schedule ?? future;
  const plain = plainOutflow(prepared, future);
  const payments = inflated(schedule, plain.payments, index);
  if (method === 'revised') revise(schedule, paidToDate(prepared.study), plain.payments, index, payments);
  const added = byOrigin(
    schedule,
    payments.map((payment, at) => payment - plain.payments[at]),
  );
  return { reserves: plain.reserves.map((reserve, origin) => reserve + added[origin]), payments };
}

/** The periods in which a model develops or pays. */
export function periodsOf({ spreading }: Prepared, future: Schedule): number {
  return Math.max(future.periods, spreading?.schedule.periods ?? 0);
}

/** The best estimate on the selected factors and the deterministic path, undiscounted. */
export function estimateInflation(input: InflationInput): InflationEstimate {
  const { settings } = input;
  const nominal = prepare(input, false);
  const prepared = settings.asIf ? prepare(input) : nominal;
  const { development } = prepared.study;
  const { frame } = development.cells;
  const future = futureCellsOf(development);
  const timeline = new Timeline(frame, periodsOf(prepared, future), settings.layers.timing);
  const paths = new InflationPaths(settings.layers, timeline.years, moneyOf(settings));
  const prices = { index: new Float64Array(timeline.periods), uplift: new Float64Array(timeline.periods) };
  timeline.indexFrom(paths.rates, prices.index);
  timeline.byPeriod(paths.growth, prices.uplift);

  const before = plainOutflow(prepared, future);
  const after = inflatedOutflow(prepared, future, settings.method, prices);
  const chainLadder = settings.asIf
    ? plainOutflow(nominal, futureCellsOf(nominal.study.development))
    : before;
  const paid = paidToDate(nominal.study);
  const figuresOf = (pick: (values: ArrayLike<number>) => number): InflatedFigures => ({
    latest: pick(nominal.study.development.cells.latest),
    paid: pick(paid),
    chainLadder: pick(chainLadder.reserves),
    before: pick(before.reserves),
    reserve: pick(after.reserves),
    ultimate: pick(paid) + pick(after.reserves),
  });
  const total = figuresOf(sum);
  if (!Number.isFinite(total.ultimate))
    throw new InputError('The inflated reserve overflows. Look for an extreme rate, amount or factor.');
  const cashFlows = cashFlowsOf(prepared, future, before, after);
  return {
    origins: frame.origins.map((label, origin) => ({ origin: label, ...figuresOf((all) => all[origin]) })),
    total,
    cashFlows,
    rates: [...paths.rates],
    index: [...paths.index],
    counting: countingOf(input, paths),
    warnings: [
      ...datingWarnings(settings.layers, frame),
      ...methodWarnings(input, prepared),
      ...paths.warnings(),
      ...(total.reserve === total.before ? [] : offsetWarnings(cashFlows.map((year) => year.before))),
      ...(prepared.spreading?.warnings(before.reserves) ?? []),
      ...reserveWarnings(prepared.study, before.reserves),
      ...dataWarnings(development.cells),
      ...factorWarnings(development),
    ],
    assumptions: estimateAssumptions(input, prepared),
  };
}

function cashFlowsOf(
  { study, spreading }: Prepared,
  future: FutureCells,
  ...outflows: [Outflow, Outflow]
): InflationEstimate['cashFlows'] {
  const { periodOf, periods } = spreading?.schedule ?? future;
  const years = paymentYears(study.development.cells.frame, periods);
  const [before, after] = outflows.map(({ reserves, payments }) => {
    const byPeriod = new Float64Array(periods);
    payments.forEach((payment, at) => (byPeriod[periodOf[at]] += payment));
    const undated = sum(spreading?.undated.map((origin) => reserves[origin]) ?? []);
    return [...years.map((year) => sum(year.periods.map((period) => byPeriod[period]))), undated];
  });
  const labels = years.map(({ label }) => label);
  if (before[years.length] !== 0 || after[years.length] !== 0) labels.push('No date');
  return labels.map((label, at) => ({ label, before: before[at], after: after[at] }));
}
