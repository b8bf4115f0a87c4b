import { useMemo, useState, type ReactNode } from 'react';
import { toggled, type Benchmark } from '../../../src/claims/comparison/benchmark';
import type { Setup } from '../../../src/claims/comparison/estimates';
import { benchmarkTable } from '../../../src/exhibits/claim-learning/comparison';
import { linkRatioTable } from '../../../src/exhibits/link-ratios';
import { fanChart, mackTable } from '../../../src/exhibits/mack';
import { residualChart } from '../../../src/exhibits/residuals';
import { addSegments } from '../../../src/project/project';
import { quickOnClaims } from '../../../workers/claim-tasks';
import type { Control } from '../../../workers/workers';
import { Button } from '../../controls/Button';
import { SelectField } from '../../controls/fields';
import { Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { attempt, changeProject } from '../../store/edits';
import { show, useStore } from '../../store/store';
import { Outcome } from '../../work/Outcome';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { useAbout, useClaims } from '../use-claims';
import { changeComparison, type Request } from './compared';

const develop = (setup: Setup, { signal }: Control) =>
  quickOnClaims(workers, 'claimLearning', signal).benchmarks(setup);

export function BenchmarkView({ request: { setup } }: { request: Request }) {
  const work = useWork(setup, develop);
  const restore = setup.exclusions.length > 0 && (
    <Button
      onClick={() => changeComparison('restore the link ratios of large claims', { exclusions: undefined })}
    >
      Restore all
    </Button>
  );
  return (
    <Outcome work={work} remedy={restore && <div>{restore}</div>}>
      {(result) => <Triangles result={result} restore={restore} />}
    </Outcome>
  );
}

function Triangles({ result, restore }: { result: Awaited<ReturnType<typeof develop>>; restore: ReactNode }) {
  const { selected, standard, byCrossing, paidOnOpen, review, residuals, valuation } = result;
  const { mack, input } = selected;
  const { frame } = input.data;
  const about = useAbout(result);
  const { exclusions = [] } = useClaims().saved.comparison ?? {};
  const context = useMemo(() => ({ ...about.context, frame, measure: 'incurred' }), [about, frame]);
  const ratios = useMemo(() => linkRatioTable({ ...review, averages: [] }, context), [review, context]);
  const [back, setBack] = useState(0);
  const origin = Math.max(0, frame.origins.length - 1 - back);

  const runs: [string, Benchmark][] = [['By accident year', standard]];
  if (input.choices.exclusions.length > 0) runs.push(['By accident year, with your exclusions', selected]);
  runs.push(['By crossing year', byCrossing]);
  const toggle = (row: number, column: number) => {
    if (row >= ratios.rows.length) return;
    const year = valuation - frame.origins.length + 1 + row;
    const age = column === 0 ? undefined : column - 1;
    changeComparison(
      `exclude or restore ${age === undefined ? 'the link ratios' : `link ratio ${column}`} of large claims of ${year}`,
      {
        exclusions: toggled(exclusions, { year, age }, valuation),
      },
    );
  };
  const addSegment = () => {
    changeProject('add the large claims as a segment', (project) =>
      addSegments(project, [input.data], `${context.source}, copied at ${valuation}-12-31`),
    );
    show({ segmentId: useStore.getState().project.segments.at(-1)!.id });
    location.assign(linkTo('selection'));
  };
  return (
    <>
      <Warnings warnings={result.warnings} />
      <ExhibitCard
        exhibit={benchmarkTable(runs, paidOnOpen, about)}
        controls={
          <Button
            title="Copy the triangles by accident year, for every triangle method and the Selection page"
            onClick={() => attempt(addSegment)}
          >
            Add as a segment
          </Button>
        }
      />
      <ExhibitCard exhibit={ratios} height={460} controls={restore} onActivate={toggle}>
        <p className="muted note">
          Click a ratio to exclude or restore it, or an accident year for all of its ratios.
        </p>
      </ExhibitCard>
      <div className="columns">
        <ExhibitCard
          exhibit={fanChart(mack, origin, context)}
          controls={
            <SelectField
              bare
              label="Accident year"
              value={frame.origins.length - 1 - origin}
              choices={frame.origins.map((label, row) => [frame.origins.length - 1 - row, label])}
              onChange={setBack}
            />
          }
        />
        <ExhibitCard
          exhibit={residualChart({ residuals, assumptions: mack.assumptions }, 'origin', context)}
        />
      </div>
      <ExhibitCard exhibit={mackTable(mack, context)} height={720} />
    </>
  );
}
