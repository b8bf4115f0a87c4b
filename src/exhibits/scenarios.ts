import type { MethodResult } from '../methods/method';
import { sum } from '../numerics/statistics';
import { listOf } from '../phrases';
import { repeatWarnings } from '../project/repeats';
import type { Contrast } from '../scenarios/comparison';
import { PERCENTILES } from '../simulation/distribution';
import { ACCENT, GREY } from './colours';
import { amount, change, ORIGIN, originAxis, percent, text } from './columns';
import {
  ratio,
  type Cell,
  type ChartExhibit,
  type Context,
  type ExhibitContext,
  type TableExhibit,
} from './exhibit';

/** One method under each scenario, the baseline first. A scenario in which it cannot run has no result. */
export interface ScenarioResults {
  method: string;
  sides: { name: string; note?: string; result: MethodResult | null }[];
  context: Context;
}

export const SCENARIO_COLOURS = [GREY, ACCENT, '#b85f0d', '#7b4fa8'];

/** The exhibits name the scenarios compared, rather than the one in use. */
function contextOf(results: ScenarioResults, context: ExhibitContext = results.context): ExhibitContext {
  const [baseline, ...others] = results.sides;
  return {
    ...context,
    scenario: [`${baseline.name} (baseline)`, ...others.map(({ name }) => name)].join('; '),
  };
}

function described(results: ScenarioResults, title: string) {
  const assumptions = results.sides.map(({ name, note, result }) => {
    const lines = result?.assumptions.join('; ') ?? 'the method cannot run';
    return `${name}${note ? ` (${note})` : ''}: ${lines}`;
  });
  return { title, context: contextOf(results), assumptions: [`Method: ${results.method}`, ...assumptions] };
}

type Amount = number | null | undefined;

export const moveOf = (from: Amount, to: Amount) =>
  typeof from === 'number' && typeof to === 'number' ? to - from : null;

export function relativeMove(from: Amount, to: Amount): number | null {
  const move = moveOf(from, to);
  return move === null ? null : ratio(move, Math.abs(from!));
}

export function scenarioTotals(results: ScenarioResults): TableExhibit {
  const baseline = results.sides[0].result?.total.reserve;
  const hasRisk = results.sides.some(({ result }) => result?.total.se !== undefined);
  const hasOneYear = results.sides.some(({ result }) => result?.total.oneYearSe !== undefined);
  return {
    type: 'table',
    ...described(results, 'Scenarios compared'),
    columns: [
      text('Scenario'),
      amount('Ultimate'),
      amount('Reserve'),
      change('Move'),
      { ...percent('Relative move'), signed: true },
      ...(hasRisk ? [amount('Standard error'), amount('VaR 99.5%')] : []),
      ...(hasOneYear ? [amount('One-year error')] : []),
    ],
    rows: results.sides.map(({ name, result }, side) => {
      const total = result?.total;
      const from = side === 0 ? null : baseline;
      const risk = [total?.se, total?.distribution?.quantiles[PERCENTILES.indexOf(0.995)]];
      return [
        name,
        total?.ultimate,
        total?.reserve,
        moveOf(from, total?.reserve),
        relativeMove(from, total?.reserve),
        ...(hasRisk ? risk : []),
        ...(hasOneYear ? [total?.oneYearSe] : []),
      ].map((value) => value ?? null);
    }),
  };
}

export function scenarioContrasts(results: ScenarioResults, contrasts: readonly Contrast[]): TableExhibit {
  return {
    type: 'table',
    title: 'Assumptions that differ',
    context: contextOf(results),
    assumptions: [],
    columns: [text('Assumption'), ...results.sides.map(({ name }) => text(name))],
    rows: contrasts.map(({ what, values }) => [
      what,
      ...values.map((value, side): Cell => {
        if (side === 0) return value;
        return value === null ? { value: 'as baseline', tone: 'muted' } : { value, tone: 'chosen' };
      }),
    ]),
  };
}

/** The baseline's reserve, then each other side's with its move. */
const reserveColumns = ({ sides }: ScenarioResults) =>
  sides.flatMap(({ name }, side) => (side === 0 ? amount(name) : [amount(name), change(`${name}, move`)]));

const reserveCells = (reserves: readonly Amount[]) =>
  reserves.flatMap((reserve = null, side) =>
    side === 0 ? reserve : [reserve, moveOf(reserves[0], reserve)],
  );

export function scenariosByOrigin(results: ScenarioResults): TableExhibit {
  const { sides, context } = results;
  return {
    type: 'table',
    ...described(results, 'Reserve by origin and scenario'),
    columns: [ORIGIN, ...reserveColumns(results)],
    rows: context.frame.origins.map((label, origin) => [
      label,
      ...reserveCells(sides.map(({ result }) => result?.origins[origin].reserve)),
    ]),
    footer: [['Total', ...reserveCells(sides.map(({ result }) => result?.total.reserve))]],
  };
}

export function scenarioMoves(results: ScenarioResults): ChartExhibit | null {
  const [{ name: baseline, result: from }, ...others] = results.sides;
  if (!from || !others.some(({ result }) => result)) return null;
  return {
    type: 'chart',
    ...described(results, 'Move in the reserve by origin'),
    x: originAxis(results.context.frame),
    y: { label: 'Move', format: 'amount' },
    note: `Against ${baseline}.`,
    series: others.map(({ name, result }, other) => ({
      name,
      type: 'bar',
      colour: SCENARIO_COLOURS[other + 1],
      values: from.origins.map(({ reserve }, origin) => moveOf(reserve, result?.origins[origin].reserve)),
    })),
  };
}

/** A segment's total reserve on each side, null where the method cannot run. */
export interface SegmentReserves {
  valuation: string;
  name: string;
  /** The segment whose claims it holds too, which keeps it out of the total. */
  repeats?: string;
  reserves: (number | null)[];
}

export function scenariosBySegment(
  results: ScenarioResults,
  segments: readonly SegmentReserves[],
  across: ExhibitContext,
): TableExhibit {
  const counted = segments.filter(({ repeats }) => !repeats);
  const whole = counted.filter(({ reserves }) => !reserves.includes(null));
  const totals = results.sides.map((_, side) => sum(whole.map(({ reserves }) => reserves[side]!)));
  const dates = [...new Set(whole.map(({ valuation }) => valuation))];
  const caveats = [
    ...repeatWarnings(segments),
    whole.length < counted.length &&
      `The total is of the ${whole.length} of ${counted.length} segments that have a result in every scenario.`,
    dates.length > 1 && `The total adds reserves valued at different dates: ${listOf(dates)}.`,
  ];
  return {
    type: 'table',
    title: 'Reserve by segment and scenario',
    note: caveats.filter(Boolean).join(' ') || undefined,
    context: contextOf(results, across),
    assumptions: [`Method: ${results.method}`],
    columns: [text('Segment'), ...reserveColumns(results)],
    rows: segments.map(({ name, reserves }) => [name, ...reserveCells(reserves)]),
    footer: whole.length > 0 ? [['Total', ...reserveCells(totals)]] : [],
  };
}
