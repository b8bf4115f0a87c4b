import * as v from 'valibot';
import {
  isEstimate,
  type Backtest,
  type YearEnd,
  type Yardstick,
} from '../../../src/claims/comparison/backtest';
import { FEWEST_YEARS, METHOD_NAMES } from '../../../src/claims/comparison/catalogue';
import type { Setup } from '../../../src/claims/comparison/estimates';
import { comparisonSchema, type ComparisonChoices } from '../../../src/claims/learning/schema';
import { YARDSTICKS } from '../../../src/exhibits/claim-learning/backtest';
import { indices } from '../../../src/numerics/statistics';
import { listOf } from '../../../src/phrases';
import { yearEndsOf } from '../../../workers/claim-learning';
import { quickOnClaims } from '../../../workers/claim-tasks';
import type { Control } from '../../../workers/workers';
import { RefusedValue } from '../../controls/refused-value';
import { useStore } from '../../store/store';
import { workers } from '../../work/workers';
import { changeClaims } from '../use-claims';

export interface Request {
  setup: Setup;
  methods: string[];
  years: number;
  yardstick?: Yardstick;
}

/** The methods today and at the past year ends, scored. */
export async function compare(
  { setup, methods, years, yardstick: wanted = 'truth' }: Request,
  control: Control,
) {
  const tasks = quickOnClaims(workers, 'claimLearning', control.signal);
  const outline = await tasks.outline(setup.study);
  const { valuation, firstYear } = outline;
  const latestFirst = indices(Math.min(years, valuation - firstYear) + 1).map((back) => valuation - back);
  const [today, ...past] = await yearEndsOf(workers, setup, methods, latestFirst, control);
  const yardstick = wanted === 'truth' && !today.claims.truth ? 'run-off' : wanted;
  const backtest = await tasks.scoreBacktest(past.reverse(), today, yardstick);
  const stated = methods.flatMap((method) => {
    const attempt = today.attempts[method];
    return isEstimate(attempt) && attempt.assumptions.length > 0
      ? `${METHOD_NAMES[method]}: ${attempt.assumptions.join('; ')}`
      : [];
  });
  return {
    ...outline,
    today,
    backtest,
    assumptions: [
      ...outline.assumptions,
      `Back-test: ${YARDSTICKS[yardstick].meaning} The claims file’s covariates count as known throughout.`,
      ...stated,
    ],
    warnings: [...outline.warnings, ...doubtsOf(today, past, backtest)],
  };
}

export type Compared = Awaited<ReturnType<typeof compare>>;

export interface ViewProps {
  compared: Compared;
  request: Request;
}

function doubtsOf(today: YearEnd, past: readonly YearEnd[], { years, yardstick }: Backtest): string[] {
  const declined = Object.keys(today.attempts).flatMap((method) => {
    const failures = [...past, today].flatMap(({ claims: { year }, attempts: { [method]: attempt } }) =>
      isEstimate(attempt) ? [] : { year, error: attempt.error },
    );
    if (failures.length === 0) return [];
    return `${METHOD_NAMES[method]} has no figure for ${listOf(
      failures.map(({ year }) => year),
      4,
    )}. ${failures.at(-1)!.error}`;
  });
  const ranked = years.filter(({ ranks }) => ranks).map(({ year }) => year);
  const doubts = [
    yardstick === 'closed' && YARDSTICKS.closed.meaning,
    ranked.length === 0 &&
      'No past year end can be scored, so the methods are not ranked. That takes claims that were open at an earlier year end.',
    ranked.length > 0 &&
      ranked.length < FEWEST_YEARS &&
      `Only ${listOf(ranked)} can be scored for every method, too little to rank them on.`,
    ranked.length >= FEWEST_YEARS &&
      ranked.length < years.length &&
      `The ranking rests on the ${ranked.length} year ends that every method covers.`,
  ];
  return [...doubts.filter((text) => typeof text === 'string'), ...declined];
}

/** Throws for a value that the project would refuse. */
export function changeComparison(label: string, changes: ComparisonChoices): void {
  const { issues } = v.safeParse(comparisonSchema, changes);
  if (issues) throw new RefusedValue(issues[0]);
  changeClaims(label, { comparison: { ...useStore.getState().project.largeClaims?.comparison, ...changes } });
}
