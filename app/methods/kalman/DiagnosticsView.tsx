import { memo, useMemo, useState } from 'react';
import { bandChart, pathChart, patternChart, reserveHistory } from '../../../src/exhibits/kalman-diagnostics';
import type { Span } from '../../../src/kalman/patterns';
import { indices } from '../../../src/numerics/statistics';
import { ageLabel } from '../../../src/triangle/frame';
import { SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useWorkspace } from '../../store/workspace';
import { Outcome } from '../../work/Outcome';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { useFilterWork, useRestedOptions, useSettings } from './use-filter';

export const DiagnosticsView = memo(function DiagnosticsView() {
  const { origins, ages } = useWorkspace().context.frame;
  // What she picks is a place in this frame, and goes with it.
  const shape = `${origins.join()} ${ages}`;
  return (
    <>
      <Patterns key={`patterns ${shape}`} />
      <History key={`history ${shape}`} />
    </>
  );
});

function Patterns() {
  const workspace = useWorkspace();
  const options = useSettings();
  const { frame } = workspace.context;
  const [group, setGroup] = useState<Span>([frame.origins.length >> 1, frame.origins.length - 1]);
  const [band, setBand] = useState<Span>([0, (frame.ages - 1) >> 2]);
  const work = useWork(
    useMemo(() => ({ ...workspace, options, group, band }), [workspace, options, group, band]),
    (request) =>
      workers.quick('kalman').comparePatterns(request.input, request.options, request.group, request.band),
  );
  const ages = indices(frame.ages).map((age) => ageLabel(frame, age));
  return (
    <Outcome work={work}>
      {(patterns, request) => (
        <div className="columns">
          <ExhibitCard
            exhibit={patternChart(patterns, request.group, request.context)}
            controls={
              <SpanFields of="origin of the group" labels={frame.origins} span={group} onChange={setGroup} />
            }
          />
          <ExhibitCard
            exhibit={bandChart(patterns, request.band, request.context)}
            controls={<SpanFields of="age of the band" labels={ages} span={band} onChange={setBand} />}
          />
        </div>
      )}
    </Outcome>
  );
}

function SpanFields({
  of,
  labels,
  span: [first, last],
  onChange,
}: {
  of: string;
  labels: string[];
  span: Span;
  onChange: (span: Span) => void;
}) {
  const choices = labels.map((label, index) => [index, label] as const);
  return (
    <div className="row">
      <SelectField
        bare
        label={`First ${of}`}
        value={first}
        choices={choices}
        onChange={(at) => onChange([at, Math.max(at, last)])}
      />
      to
      <SelectField
        bare
        label={`Last ${of}`}
        value={last}
        choices={choices}
        onChange={(at) => onChange([Math.min(at, first), at])}
      />
    </div>
  );
}

function History() {
  const { origins } = useWorkspace().context.frame;
  const [followed, setFollowed] = useState(origins.length >> 1);
  const work = useFilterWork(useRestedOptions(), ({ input, options }) =>
    workers.quick('kalman').filterHistory(input, options),
  );
  return (
    <Outcome work={work}>
      {(history, { context }) => (
        <div className="columns">
          <ExhibitCard exhibit={reserveHistory(history, context)} />
          <ExhibitCard
            exhibit={pathChart(history, followed, context)}
            controls={
              <SelectField
                bare
                label="Origin to follow"
                value={followed}
                choices={origins.map((label, origin) => [origin, label])}
                onChange={setFollowed}
              />
            }
          />
        </div>
      )}
    </Outcome>
  );
}
