import './backtest.css';
import { useMemo, type ReactNode } from 'react';
import { historyOf } from '../../src/backtest/outcomes';
import { cutsInRange, isQuickToFit, settingsOf, type Settings } from '../../src/backtest/settings';
import { contextAcross } from '../../src/exhibits/context';
import { listOf } from '../../src/phrases';
import { dataOf } from '../../src/project/data';
import { SAMPLES } from '../../src/samples/samples';
import { scenarioLabel } from '../../src/scenarios/label';
import { findTriangle } from '../../src/triangle/segment';
import { Segmented } from '../controls/fields';
import { Message } from '../controls/Message';
import { SampleButton } from '../projects/SampleButton';
import { PageHeader } from '../shell/PageHeader';
import { linkTo } from '../shell/route';
import { useStore } from '../store/store';
import { useSegment, useWorkspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeSettings, Controls, CutRange, SegmentChoice } from './Controls';
import { drawResults, Verdict } from './Results';
import { runBacktest, type Request } from './run';

export default function BacktestPage() {
  const stored = useStore(({ project }) => project.backtest);
  const count = useStore(({ project }) => project.segments.length);
  const isQuick = useStore(({ project }) => project.segments.every(isQuickToFit));
  const settings = useMemo(() => settingsOf(stored, isQuick), [stored, isQuick]);
  return (
    <>
      <PageHeader title="Back-test">
        {count > 1 && (
          <Segmented
            label="Scope"
            value={settings.scope}
            choices={[
              ['segment', 'This segment'],
              ['project', `All ${count} segments`],
            ]}
            onChange={(scope) => changeSettings('scope', { scope })}
          />
        )}
      </PageHeader>
      {count > 1 && settings.scope === 'project' ? (
        <AllSegments settings={settings} />
      ) : (
        <OneSegment settings={settings} />
      )}
    </>
  );
}

function OneSegment({ settings }: { settings: Settings }) {
  const { input, context } = useWorkspace();
  const segment = useSegment((whole) => whole);
  const range = useMemo(
    () => cutsInRange(historyOf(input.data, input.measure), settings.horizon, segment.backtestCuts),
    [input.data, input.measure, settings.horizon, segment.backtestCuts],
  );
  const request = useMemo(
    () => ({ segments: [segment], cuts: range.chosen, settings, context }),
    [segment, range, settings, context],
  );
  const lack = range.offered.length === 0 && (
    <>
      <p>
        A back-test needs amounts that became known after an earlier diagonal, and this triangle has none.{' '}
        <a href={linkTo('data')}>Add earlier diagonals or later outcomes.</a>
      </p>
      <div>
        <SampleButton sample={SAMPLES.credit}>Open a sample with its outcomes</SampleButton>
      </div>
    </>
  );
  return (
    <Backtest request={request} lack={lack}>
      <CutRange frame={input.data.frame} {...range} />
    </Backtest>
  );
}

function AllSegments({ settings }: { settings: Settings }) {
  const { context } = useWorkspace();
  const all = useStore(({ project }) => project.segments);
  const scenario = useStore(({ project }) => scenarioLabel(project));
  const { request, without } = useMemo(() => {
    const text = settings.filter.trim().toLowerCase();
    const named = all.filter(({ name }) => name.toLowerCase().includes(text));
    const segments = named.filter((segment) => findTriangle(dataOf(segment), context.measure));
    return {
      request: { segments, settings, context: contextAcross(segments, { ...context, scenario }) },
      without: named.filter((segment) => !segments.includes(segment)).map(({ name }) => name),
    };
  }, [all, settings, context, scenario]);
  const lack = request.segments.length === 0 && (
    <p>
      No segment with {context.measure} has “{settings.filter.trim()}” in its name. Change or empty that
      field.
    </p>
  );
  return (
    <>
      <Backtest request={request} lack={lack}>
        <SegmentChoice settings={settings} />
      </Backtest>
      {without.length > 0 && (
        <Message tone="info">
          Left out for want of {context.measure}: {listOf(without)}.
        </Message>
      )}
    </>
  );
}

/** `lack` says why there is nothing to test. The children choose the cuts. */
function Backtest({ request, lack, children }: { request: Request; lack: ReactNode; children: ReactNode }) {
  const work = useWork(request, runBacktest);
  const { answer } = work;
  return (
    <>
      <div className={work.slow ? 'backtest-verdict stale' : 'backtest-verdict'}>
        {answer && <Verdict report={answer.value} context={answer.request.context} />}
        <p className="muted">
          Each method is refitted on what was known at a past date, the cut, and set against what followed.
          Tails are off, since no outcome reaches them.
        </p>
      </div>
      <Controls settings={request.settings}>{children}</Controls>
      {lack ? <Message tone="info">{lack}</Message> : <Outcome work={work}>{drawResults}</Outcome>}
    </>
  );
}
