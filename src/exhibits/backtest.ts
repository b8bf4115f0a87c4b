import { isPrediction, type Prediction } from '../backtest/backtest';
import type { Entry } from '../backtest/entries';
import type { Case, Report } from '../backtest/report';
import { actualUltimate, type Score } from '../backtest/scores';
import { quantileSorted } from '../numerics/statistics';
import { countOf } from '../phrases';
import { INK, tint } from './colours';
import { amount, change, percent, text } from './columns';
import {
  ratio,
  type Cell,
  type ChartExhibit,
  type Column,
  type ExhibitContext,
  type TableExhibit,
} from './exhibit';

export const described = (report: Report, context: ExhibitContext) => ({
  context,
  assumptions: report.conventions,
});

export const colourOf = ({ colour, hindsight }: Entry) => (hindsight ? tint(colour, 0.35) : colour);

export function predictionAt({ trials }: Case, entry: number): Prediction | undefined {
  return isPrediction(trials[entry]) ? trials[entry] : undefined;
}

export type Ranked = Entry & Score & { entry: number };

/** Best first. */
export function rankedOf({ entries, scores }: Report): Ranked[] {
  return scores
    .flatMap((score, entry) => (score ? { ...entries[entry], ...score, entry } : []))
    .sort((a, b) => a.rank - b.rank);
}

/** The error that the ranking goes by, as a multiple of Chain-Ladder's. */
export function againstChainLadder({ scores: [yardstick], isRelative }: Report, score: Score): number | null {
  const key = isRelative ? 'mae' : 'rmse';
  return yardstick && ratio(score[key], yardstick[key]);
}

/** The entries that predicted something. */
const runnersOf = ({ entries, cases }: Report) =>
  entries.flatMap((each, entry) => (cases.some((one) => predictionAt(one, entry)) ? { ...each, entry } : []));

const multiple = (heading: string): Column => ({ heading, format: 'factor', decimals: 2 });
export const whole = (heading: string): Column => ({ heading, format: 'whole' });
const share = (heading: string, signed = false): Column => ({ ...percent(heading), decimals: 2, signed });

export function rankingTable(report: Report, context: ExhibitContext): TableExhibit | null {
  const { common, isRelative, noun } = report;
  if (common.length === 0) return null;
  const closer = ({ entry }: Ranked) => {
    if (entry === 0 || !report.scores[0]) return null;
    const size = (each: Case, of: number) => Math.abs(predictionAt(each, of)!.error);
    const gaps = common.flatMap((each) => {
      const gap = size(each, entry) - size(each, 0);
      return Math.abs(gap) > 1e-9 * Math.abs(actualUltimate(each)) ? gap : [];
    });
    return ratio(gaps.filter((gap) => gap < 0).length, gaps.length);
  };
  const measures: [Column, (ranked: Ranked) => Cell][] = isRelative
    ? [
        [share('Mean absolute error'), ({ mae }) => mae],
        [multiple('Ratio to Chain-Ladder'), (ranked) => againstChainLadder(report, ranked)],
        [share('Median absolute error'), ({ median }) => median],
        [share('RMSE'), ({ rmse }) => rmse],
        [share('Bias', true), ({ bias }) => bias],
      ]
    : [
        [amount('RMSE'), ({ rmse }) => rmse],
        [multiple('Ratio to Chain-Ladder'), (ranked) => againstChainLadder(report, ranked)],
        [amount('Mean absolute error'), ({ mae }) => mae],
        [change('Bias'), ({ bias }) => bias],
        [share('Error on the ultimate'), ({ onUltimate }) => onUltimate],
      ];
  return {
    type: 'table',
    title: 'Ranking',
    note: `A back-test over ${countOf(common.length, noun)}${isRelative ? ', with errors as shares of the actual ultimate' : ''}. A positive bias means that the method held too much.`,
    ...described(report, context),
    columns: [
      text('Method'),
      whole('Rank'),
      ...measures.map(([column]) => column),
      { ...percent('Closer than Chain-Ladder'), decimals: 0 },
    ],
    rows: rankedOf(report).map((ranked) => [
      { value: ranked.name, tone: ranked.rank === 1 ? 'strong' : undefined },
      ranked.rank,
      ...measures.map(([, of]) => of(ranked)),
      closer(ranked),
    ]),
  };
}

function linesByCut(report: Report, context: ExhibitContext, field: 'estimate' | 'error') {
  return {
    type: 'chart',
    ...described(report, context),
    x: { label: 'Cut', format: 'text', values: report.cases.map(({ label }) => label) },
    series: runnersOf(report).map((each) => ({
      name: each.name,
      // A line needs two points.
      type: report.cases.length > 1 ? ('line' as const) : ('bar' as const),
      colour: colourOf(each),
      dashed: each.hindsight && report.cases.length > 1,
      values: report.cases.map((one) => predictionAt(one, each.entry)?.[field] ?? null),
    })),
  } as const;
}

export function errorsChart(report: Report, context: ExhibitContext): ChartExhibit {
  return {
    ...linesByCut(report, context, 'error'),
    title: 'Error by cut',
    note: 'Estimate less actual. Methods that agree lie on top of each other.',
    y: { label: 'Error', format: 'amount' },
  };
}

export function estimatesChart(report: Report, context: ExhibitContext): ChartExhibit {
  const lines = linesByCut(report, context, 'estimate');
  const actual = report.cases.map((each) => each.actual);
  return {
    ...lines,
    title: 'Estimates and outcomes',
    note: `The development of ${context.measure} after each cut, over the cells scored.`,
    y: { label: 'Development', format: 'amount' },
    series: [
      ...lines.series,
      { name: 'Actual', type: actual.length > 1 ? 'points' : 'bar', colour: INK, values: actual },
    ],
  };
}

export function errorBoxes(report: Report, context: ExhibitContext): ChartExhibit | null {
  const ranked = rankedOf(report);
  if (ranked.length === 0) return null;
  const errors = ranked.map(({ entry }) =>
    Float64Array.from(
      report.common,
      (each) => predictionAt(each, entry)!.error / actualUltimate(each),
    ).sort(),
  );
  return {
    type: 'chart',
    title: 'Spread of the errors',
    note: 'By rank. A box holds half of the errors, and its whiskers 90%.',
    ...described(report, context),
    x: { label: 'Method', format: 'text', values: ranked.map(({ name }) => name) },
    y: { label: 'Error on the ultimate', format: 'percent' },
    series: [
      {
        name: 'Error on the ultimate',
        type: 'box',
        colour: report.entries[0].colour,
        values: errors.map((sorted) => quantileSorted(sorted, 0.5)),
        low: errors.map((sorted) => quantileSorted(sorted, 0.05)),
        high: errors.map((sorted) => quantileSorted(sorted, 0.95)),
        quartiles: errors.map((sorted) => [quantileSorted(sorted, 0.25), quantileSorted(sorted, 0.75)]),
      },
    ],
  };
}

/** The columns and cells that say which case a row is. One that is out of the scores is muted. */
export function caseLabels({ isRelative, common }: Report) {
  const scored = new Set(common);
  return {
    columns: isRelative ? [text('Segment'), text('Cut')] : [text('Cut')],
    cellsOf: (each: Case): Cell[] =>
      (isRelative ? [each.segment, each.label] : [each.label]).map((value) =>
        scored.has(each) ? value : { value, tone: 'muted', note: 'Not in the scores' },
      ),
  };
}

export function errorsTable(report: Report, context: ExhibitContext): TableExhibit {
  const { cases, isRelative, scores } = report;
  const runners = runnersOf(report);
  const labels = caseLabels(report);
  const rivals = isRelative || runners[0]?.entry !== 0 ? [] : runners.slice(1);
  const isPartial = cases.some((each) => each.scoredCells < each.futureCells);
  const errorCell = (each: Case, entry: number): Cell => {
    const trial = each.trials[entry];
    if (!isPrediction(trial)) return { value: 'declined', tone: 'muted', note: trial.declined };
    if (!isRelative) return trial.error;
    return actualUltimate(each) > 0 ? trial.error / actualUltimate(each) : null;
  };
  const sizeRatio = (own?: number, yardstick?: number) =>
    own === undefined || yardstick === undefined ? null : ratio(Math.abs(own), Math.abs(yardstick));
  const leading = [
    ...labels.columns,
    ...(isPartial ? [whole('Cells scored'), whole('Cells predicted')] : []),
    amount(isRelative ? 'Actual ultimate' : 'Actual'),
  ];
  const total = (name: string, key: 'rmse' | 'mae' | 'bias'): Cell[] => [
    name,
    ...leading.slice(1).map(() => null),
    ...runners.map(({ entry }): Cell => {
      const value = scores[entry]?.[key] ?? null;
      // A size takes no sign.
      return key === 'bias' ? value : { value, format: isRelative ? 'percent' : 'amount' };
    }),
    ...rivals.map(({ entry }) => sizeRatio(scores[entry]?.[key], scores[0]?.[key])),
  ];
  return {
    type: 'table',
    title: isRelative ? 'Errors by segment' : 'Errors at each cut',
    note: isRelative
      ? 'Estimate less actual, as a share of the actual ultimate.'
      : 'Estimate less actual, then the size of each error as a multiple of Chain-Ladder’s.',
    ...described(report, context),
    columns: [
      ...leading,
      ...runners.map(({ name }) => (isRelative ? { ...percent(name), signed: true } : change(name))),
      ...rivals.map(({ name }) => multiple(`${name}, ratio`)),
    ],
    rows: cases.map((each) => [
      ...labels.cellsOf(each),
      ...(isPartial ? [each.scoredCells, each.futureCells] : []),
      isRelative ? actualUltimate(each) : each.actual,
      ...runners.map(({ entry }) => errorCell(each, entry)),
      ...rivals.map(({ entry }) => sizeRatio(predictionAt(each, entry)?.error, predictionAt(each, 0)?.error)),
    ]),
    footer:
      report.common.length > 0 ? [total('RMSE', 'rmse'), total('MAE', 'mae'), total('Bias', 'bias')] : [],
  };
}

export function declinesTable(report: Report, context: ExhibitContext): TableExhibit {
  const labels = caseLabels(report);
  return {
    type: 'table',
    title: 'Fits declined',
    ...described(report, context),
    columns: [...labels.columns, text('Method'), text('Reason')],
    rows: report.cases.flatMap((each) =>
      each.trials.flatMap((trial, entry) =>
        isPrediction(trial) ? [] : [[...labels.cellsOf(each), report.entries[entry].name, trial.declined]],
      ),
    ),
  };
}
