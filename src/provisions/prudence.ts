import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { fittedLaw } from '../simulation/distribution';
import { inPercent } from './line';

export const PRUDENCE_LEVEL = 0.7;

export interface Uncertain {
  reserve: number;
  se: number;
}

interface Margin extends Uncertain {
  /** Null for a reserve that is not positive. */
  quantile: number | null;
  /** Taken alone. */
  margin: number;
}

export interface Prudence {
  level: number;
  origins: (Margin & { origin: string; allocated: number })[];
  total: Margin;
  /** The margin on the total, which is the one booked. */
  amount: number;
  diversification: number;
  warnings: string[];
}

function marginOf({ reserve, se }: Uncertain, level: number): Margin {
  const quantile = reserve > 0 ? fittedLaw('log-normal', reserve, se).quantile(level) : null;
  return { reserve, se, quantile, margin: Math.max(0, (quantile ?? reserve) - reserve) };
}

/** The log-normal quantile less the reserve, worked out on the total and shared out by each origin's own margin. */
export function prudenceOf(
  origins: readonly (Uncertain & { origin: string })[],
  whole: Uncertain,
  level = PRUDENCE_LEVEL,
): Prudence {
  const alone = origins.map((each) => ({ origin: each.origin, ...marginOf(each, level) }));
  const total = marginOf(whole, level);
  const margins = alone.map(({ margin }) => margin);
  const keys = sum(margins) > 0 ? margins : alone.map(({ reserve }) => Math.max(0, reserve));
  const isFloored = ({ quantile, reserve }: Margin) => quantile !== null && quantile < reserve;
  const floored = alone.filter(isFloored).map(({ origin }) => origin);
  const places = [
    ...(isFloored(total) ? ['the total'] : []),
    ...(floored.length > 0 ? [named('origin', floored)] : []),
  ];
  return {
    level,
    origins: alone.map((each, row) => ({
      ...each,
      allocated: total.margin === 0 ? 0 : (total.margin * keys[row]) / sum(keys),
    })),
    total,
    amount: total.margin,
    diversification: sum(margins) - total.margin,
    warnings:
      places.length > 0
        ? [
            `The ${inPercent(level)} quantile is below the mean for ${places.join(' and ')}, so the prudence margin there is set to zero.`,
          ]
        : [],
  };
}
