import { useMemo } from 'react';
import { closingBefore } from '../../src/closing/alignment';
import {
  portfolioBars,
  portfolioTable,
  portfolioWarnings,
  totalName,
  warningsTable,
} from '../../src/exhibits/portfolio';
import { countOf } from '../../src/phrases';
import { withRepeats } from '../../src/project/repeats';
import type { Project, Segment } from '../../src/project/schema';
import { portfolioTotals, type SegmentSummary } from '../../src/selection/portfolio';
import { positionOf } from '../../src/selection/sources';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Figures, type Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { show, useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { inTurns } from '../work/in-turns';
import { useProjectContext } from './position';

const MOST_FAILURES_SHOWN = 5;

/** So that a change to one segment works out that one alone. */
const summaries = new WeakMap<Segment, { summary: SegmentSummary; claims: Project['largeClaims'] }>();

async function summarise({ project }: { project: Project }, control: Control): Promise<SegmentSummary[]> {
  const tasks = workers.pooled('closing', control.signal);
  const summaryOf = async (segment: Segment) => {
    const known = summaries.get(segment);
    if (known && known.claims === project.largeClaims) return known.summary;
    const previous = closingBefore(segment.closings, segment.frame);
    const summary = await tasks.segmentSummary(positionOf(segment, project), previous);
    summaries.set(segment, { summary, claims: project.largeClaims });
    return summary;
  };
  return withRepeats(await inTurns(project.segments, summaryOf, control), project.segments);
}

export function PortfolioTab() {
  const project = useStore((state) => state.project);
  const whole = useProjectContext();
  const work = useWork(
    useMemo(() => ({ project, whole }), [project, whole]),
    summarise,
  );
  return (
    <Outcome work={work}>
      {(all, request) => {
        const totals = portfolioTotals(all);
        const main = totals.at(0);
        const context = { ...request.whole, kind: main?.kind ?? 'amount' };
        const failed = all.flatMap(({ name, errors }, index) =>
          errors.length > 0 ? [{ name, errors, id: request.project.segments[index].id }] : [],
        );
        const figures: Figure[] | undefined = main && [
          { label: totalName(main, totals).replace('Total', 'Reserve'), value: main.reserve },
          { label: 'Ultimate', value: main.ultimate },
          ...(main.boniMali === null ? [] : [{ label: 'Boni/mali', value: main.boniMali, signed: true }]),
          { label: 'Segments in it', value: main.count, format: 'whole', note: `of ${all.length}` },
        ];
        const warned = warningsTable(all, context);
        const open = (segmentId: string) => {
          show({ segmentId });
          location.assign(linkTo('selection'));
        };
        return (
          <>
            {figures && <Figures context={context} figures={figures} />}
            <Warnings warnings={portfolioWarnings(all)} />
            <ExhibitCard exhibit={portfolioTable(all, context)} />
            {failed.length > 0 && (
              <Message tone="error">
                {failed.slice(0, MOST_FAILURES_SHOWN).map(({ id, name, errors }) => (
                  <div key={id} className="row">
                    <Button onClick={() => open(id)}>{name}</Button> {errors[0]}
                  </div>
                ))}
                {failed.length > MOST_FAILURES_SHOWN && (
                  <p>
                    The CSV gives the reasons for{' '}
                    {countOf(failed.length - MOST_FAILURES_SHOWN, 'more segment')}.
                  </p>
                )}
              </Message>
            )}
            {warned.rows.length > 0 && (
              <Fold title="The segments’ warnings" hint={String(warned.rows.length)}>
                <div className="wrapping">
                  <ExhibitCard exhibit={warned} />
                </div>
              </Fold>
            )}
            {main && <ExhibitCard exhibit={portfolioBars(all, main, context)} />}
          </>
        );
      }}
    </Outcome>
  );
}
