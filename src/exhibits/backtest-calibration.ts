import { isInCentral90, ksLimit } from '../backtest/calibration';
import type { Report } from '../backtest/report';
import { indices } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { caseLabels, colourOf, described, predictionAt, rankedOf, whole } from './backtest';
import { GREY, PALE, tint } from './colours';
import { amount, percent, text } from './columns';
import type { Cell, ChartExhibit, ExhibitContext, Series, TableExhibit } from './exhibit';

/** The ranked entries that gave a distribution where the whole outcome is known. */
export function calibratedOf(report: Report) {
  return rankedOf(report).flatMap(({ calibration, ...ranked }) =>
    calibration ? { ...ranked, ...calibration } : [],
  );
}

/** Cuts of one segment share most of their outcome, so a test that needs independent cases does not apply to them. */
const isIndependent = ({ noun }: Report) => noun === 'segment';

export function calibrationTable(report: Report, context: ExhibitContext): TableExhibit {
  const isTested = isIndependent(report);
  const shareOf = (percentiles: number[], test: (level: number) => boolean) =>
    percentiles.filter(test).length / percentiles.length;
  return {
    type: 'table',
    title: 'Ranges against outcomes',
    note: `The 90% range should hold 90% of outcomes. A low KS distance means even percentiles, and a low CRPS a range both narrow and right. ${
      isTested
        ? 'A calibrated method passes the KS limit 19 times in 20, if the segments are independent.'
        : 'Cuts of one segment overlap, so these figures are a guide and not a test.'
    }`,
    ...described(report, context),
    columns: [
      text('Method'),
      whole(`${capitalised(report.noun)}s`),
      percent('Below the range'),
      percent('In the 90% range'),
      percent('Above the range'),
      percent('KS distance'),
      ...(isTested ? [percent('KS limit')] : []),
      report.isRelative ? { ...percent('CRPS'), decimals: 2 } : amount('CRPS'),
    ],
    rows: calibratedOf(report).map(({ name, percentiles, coverage, ks, crps }) => [
      name,
      percentiles.length,
      shareOf(percentiles, (level) => level < 0.05),
      coverage,
      shareOf(percentiles, (level) => level > 0.95),
      { value: ks, tone: isTested && ks > ksLimit(percentiles.length) ? 'flagged' : undefined },
      ...(isTested ? [ksLimit(percentiles.length)] : []),
      crps,
    ]),
  };
}

const LEVELS = indices(101).map((level) => level / 100);

export function calibrationPlot(report: Report, context: ExhibitContext): ChartExhibit {
  const calibrated = calibratedOf(report);
  const limit = ksLimit(Math.min(...calibrated.map(({ percentiles }) => percentiles.length)));
  const band: Series = {
    name: 'KS limit',
    type: 'band',
    colour: tint(PALE, 0.55),
    values: LEVELS,
    low: LEVELS.map((level) => Math.max(0, level - limit)),
    high: LEVELS.map((level) => Math.min(1, level + limit)),
  };
  return {
    type: 'chart',
    title: 'Calibration',
    note: 'Above the diagonal, outcomes were lower than predicted. Flatter than it, the ranges were too narrow.',
    ...described(report, context),
    x: { label: 'Predicted percentile', format: 'percent', values: LEVELS },
    y: { label: 'Outcomes at or below it', format: 'percent', domain: [0, 1] },
    series: [
      ...(isIndependent(report) ? [band] : []),
      { name: 'Calibrated', type: 'line', dashed: true, colour: GREY, values: LEVELS },
      ...calibrated.map((each): Series => ({
        name: each.name,
        type: 'line',
        colour: colourOf(each),
        dashed: each.hindsight,
        values: LEVELS.map(
          (level) => (each.percentiles.findLastIndex((own) => own <= level) + 1) / each.percentiles.length,
        ),
      })),
    ],
  };
}

export function percentilesTable(report: Report, context: ExhibitContext): TableExhibit {
  const calibrated = calibratedOf(report);
  const labels = caseLabels(report);
  return {
    type: 'table',
    title: 'Percentile of each outcome',
    note: 'The chance that the method gave to a lower outcome. Those outside its 90% range are marked.',
    ...described(report, context),
    columns: [...labels.columns, ...calibrated.map(({ name }) => percent(name))],
    rows: report.cases
      .filter((each) => each.scoredCells === each.futureCells)
      .map((each) => [
        ...labels.cellsOf(each),
        ...calibrated.map(({ entry }): Cell => {
          const value = predictionAt(each, entry)?.percentile ?? null;
          return value === null || isInCentral90(value) ? value : { value, tone: 'flagged' };
        }),
      ]),
  };
}
