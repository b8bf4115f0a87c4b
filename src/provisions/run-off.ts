import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { monthsElapsed, type Frame } from '../triangle/frame';
import { byYear, futurePeriods, weighted, type Period } from './flows';
import { shareAt, type Pattern } from './pattern';

/** Reserves spread over the future. Each origin's amounts add up to its reserve. */
export interface RunOff {
  periods: Period[];
  /** By origin, then period. */
  amounts: number[][];
  /** By year after the valuation date. */
  yearly: number[];
  warnings: string[];
}

/** Less than this is left of a pattern only by rounding. */
const SPENT = 1e-12;

/** Beyond this, flows that go out and come back dwarf the reserve that they add up to. */
const WIDE_SWING = 5;

/** Spreads each reserve over what the pattern has left at the origin's age on the valuation date. */
export function runOff(
  frame: Frame,
  reserves: readonly number[],
  pattern: Pattern,
  noun = 'payments',
): RunOff {
  const step = frame.developmentMonths;
  const youngest = monthsElapsed(frame, reserves.length - 1);
  const periods = futurePeriods(frame, Math.max(step, pattern.at(-1)!.months - youngest));
  const rounding = SPENT * sum(reserves.map(Math.abs));
  const where = { spent: [] as string[], negative: [] as string[], swinging: [] as string[] };

  const amounts = reserves.map((reserve, origin) => {
    const label = frame.origins[origin];
    const age = monthsElapsed(frame, origin);
    const left = 1 - shareAt(pattern, age);
    if (Math.abs(left) < SPENT) {
      if (Math.abs(reserve) > rounding) where.spent.push(label);
      return periods.map(({ from, to }) => (reserve * (Math.min(to, step) - Math.min(from, step))) / step);
    }
    const flows = periods.map(
      ({ from, to }) => (reserve * (shareAt(pattern, age + to) - shareAt(pattern, age + from))) / left + 0,
    );
    if (flows.some((flow) => flow < -rounding)) where.negative.push(label);
    if (sum(flows.map(Math.abs)) > WIDE_SWING * Math.abs(reserve) + rounding) where.swinging.push(label);
    return flows;
  });

  const about = (labels: string[], sentence: (origins: string) => string) =>
    labels.length > 0 ? [sentence(named('origin', labels))] : [];
  return {
    periods,
    amounts,
    yearly: byYear(periods, weighted(amounts.map((flows) => [1, flows]))),
    warnings: [
      ...about(
        where.spent,
        (origins) =>
          `The pattern of ${noun} has nothing left for ${origins}, so the reserve falls in the first period.`,
      ),
      ...about(
        where.negative,
        (origins) =>
          `Some future ${noun} are negative for ${origins}: the pattern falls, or the reserve is negative.`,
      ),
      ...about(
        where.swinging,
        (origins) =>
          `For ${origins}, ${noun} swing by over ${WIDE_SWING} times the reserve, because the pattern crosses 100%. Use a rising pattern before relying on their discounted value.`,
      ),
    ],
  };
}

/** The flows of all origins by period, each origin times its weight. */
export function totalFlows({ amounts }: RunOff, weights?: readonly number[]): number[] {
  return weighted(amounts.map((flows, origin) => [weights?.[origin] ?? 1, flows]));
}
