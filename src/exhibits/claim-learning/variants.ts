import { isEstimate, type YearEnd } from '../../claims/comparison/backtest';
import { METHOD_NAMES } from '../../claims/comparison/catalogue';
import type { LearningOptions } from '../../claims/learning/schema';
import type { Trial } from '../../claims/learning/tuning';
import { sum } from '../../numerics/statistics';
import { amount, number, text } from '../columns';
import { ratio, type Cell, type TableExhibit } from '../exhibit';
import { gap, whole, type About } from '../claims/common';

export function variantsTable({ claims, attempts }: YearEnd, chosen: string, about: About): TableExhibit {
  const paid = sum(claims.paid);
  const truth = claims.truth?.expectedReserve;
  const entries = Object.entries(attempts);
  return {
    type: 'table',
    title: 'The eight variants',
    note: 'On the same open claims, with the same options.',
    ...about,
    warnings: [...new Set(entries.flatMap(([, attempt]) => (isEstimate(attempt) ? [] : attempt.error)))],
    columns: [
      text('Variant'),
      amount('Reserve'),
      amount('Ultimate'),
      ...(truth ? [gap('Gap to the true reserve')] : []),
    ],
    rows: entries.map(([method, attempt]): Cell[] => {
      if (!isEstimate(attempt))
        return [METHOD_NAMES[method], { value: 'Declines', tone: 'muted', note: attempt.error }];
      const reserve = sum(attempt.reserve);
      const values = [METHOD_NAMES[method], reserve, paid + reserve, ...(truth ? [reserve / truth - 1] : [])];
      return values.map((value) => (method === chosen ? { value, tone: 'strong' } : value));
    }),
  };
}

const SETTINGS = {
  trees: whole('Trees'),
  featuresPerSplit: whole('Features a split'),
  depth: whole('Depth'),
  learningRate: number('Learning rate'),
  leastGain: number('Least gain'),
  rounds: whole('Rounds'),
} satisfies Partial<Record<keyof LearningOptions, unknown>>;

export function trialsTable(trials: readonly Trial[], about: About): TableExhibit {
  const [best] = trials;
  const keys = (Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]).filter((key) => key in best.settings);
  return {
    type: 'table',
    title: 'Settings by cross-validated error',
    note: `One model, on five folds of whole training claims.${best.settings.trees ? ' More trees never hurt: a small forest comes first by chance.' : ''}`,
    ...about,
    columns: [text('Rank'), ...keys.map((key) => SETTINGS[key]), amount('RMSE'), gap('Above the best')],
    rows: trials.map(({ settings, rmse }, rank) => [
      String(rank + 1),
      ...keys.map((key) => settings[key] ?? null),
      rmse,
      ratio(rmse - best.rmse, best.rmse),
    ]),
  };
}
