import { partialOutcomeNote, type Report } from '../../src/backtest/report';
import {
  againstChainLadder,
  declinesTable,
  errorBoxes,
  errorsChart,
  errorsTable,
  estimatesChart,
  rankedOf,
  rankingTable,
} from '../../src/exhibits/backtest';
import {
  calibratedOf,
  calibrationPlot,
  calibrationTable,
  percentilesTable,
} from '../../src/exhibits/backtest-calibration';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { capitalised, countOf } from '../../src/phrases';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Request } from './run';

export function Verdict({ report, context }: { report: Report; context: ExhibitContext }) {
  const ranked = rankedOf(report);
  // Hindsight is no evidence, so it wins only where nothing else ran.
  const fair = ranked.filter(({ hindsight }) => !hindsight);
  const best = (fair.length > 1 ? fair : ranked).at(0);
  const { isRelative, common, cases, noun } = report;
  return (
    <Figures
      context={context}
      figures={[
        {
          label: fair.length > 1 && fair.length < ranked.length ? 'Closest without hindsight' : 'Closest',
          value: best?.name ?? null,
          colour: best?.colour,
        },
        isRelative
          ? { label: 'Its mean error', value: best?.mae ?? null, format: 'percent', note: 'of the ultimate' }
          : { label: 'Its RMSE', value: best?.rmse ?? null },
        {
          label: 'Ratio to Chain-Ladder',
          value: best ? againstChainLadder(report, best) : null,
          format: 'factor',
        },
        {
          label: `${capitalised(noun)}s scored`,
          value: common.length,
          format: 'whole',
          note: common.length < cases.length ? `of ${cases.length}` : '',
        },
      ]}
    />
  );
}

export function drawResults(report: Report, { context, settings }: Request) {
  const declines = declinesTable(report, context);
  const partial = partialOutcomeNote(report);
  const isCalibrated = calibratedOf(report).length > 0;
  const hasHindsight = report.entries.some(({ hindsight }) => hindsight);
  return (
    <>
      <Warnings warnings={report.warnings} />
      {settings.assumptions !== 'defaults' && (
        <Message tone="info">
          {hasHindsight
            ? 'Runs marked “with hindsight” use your factors, exclusions and options. You chose those knowing what followed each cut, so their scores flatter them.'
            : 'You have set no factor, exclusion or option that these methods use, so they run on their defaults.'}
        </Message>
      )}
      <ExhibitCard exhibit={rankingTable(report, context)} height={700} />
      {report.isRelative ? (
        <ExhibitCard exhibit={errorBoxes(report, context)} />
      ) : (
        <div className="columns">
          <ExhibitCard exhibit={estimatesChart(report, context)} />
          <ExhibitCard exhibit={errorsChart(report, context)} />
        </div>
      )}
      {partial && (
        <Message tone="info">
          <p>{partial}</p>
          {settings.horizon === 'observed' && (
            <p>To test ranges on a triangle, set Score to “Ages that all origins reached”.</p>
          )}
        </Message>
      )}
      <ExhibitCard exhibit={errorsTable(report, context)} />
      {isCalibrated && (
        <>
          <ExhibitCard exhibit={calibrationTable(report, context)} height={700} />
          <div className="columns">
            <ExhibitCard exhibit={calibrationPlot(report, context)} height={300} />
            <ExhibitCard exhibit={percentilesTable(report, context)} height={330} />
          </div>
        </>
      )}
      {declines.rows.length > 0 && (
        <Fold title="Why methods declined" hint={countOf(declines.rows.length, 'fit')}>
          <div className="wrapping">
            <ExhibitCard exhibit={declines} />
          </div>
        </Fold>
      )}
    </>
  );
}
