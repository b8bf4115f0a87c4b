import { useMemo } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { segmentsTable } from '../../src/exhibits/provisions/summary';
import { withRepeats } from '../../src/project/repeats';
import type { Project, Segment } from '../../src/project/schema';
import { companySummary, type NamedSummary } from '../../src/provisions/company';
import type { Reserves } from '../../src/provisions/job';
import { positionOf } from '../../src/selection/sources';
import { valuationLabel } from '../../src/triangle/frame';
import type { Control } from '../../workers/workers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { inTurns } from '../work/in-turns';
import { useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { givenOf } from './board';
import { useCompanyContext } from './company-context';
import { Overview } from './Overview';

/** So that a change of curve runs no method again. */
const known = new WeakMap<Segment, { reserves: Reserves; largeClaims: Project['largeClaims'] }>();

async function summarise({ project, whole }: { project: Project; whole: Context }, control: Control) {
  const tasks = workers.pooled('provisions', control.signal);
  const summaryOf = async (segment: Segment): Promise<NamedSummary> => {
    const position = positionOf(segment, project);
    const given = await givenOf(project, segment, control.signal);
    const { largeClaims } = project;
    const last = known.get(segment);
    const reserves =
      last && last.largeClaims === largeClaims
        ? last.reserves
        : await tasks.reservesOf(position, given.inputs);
    known.set(segment, { reserves, largeClaims });
    return { name: segment.name, ...(await tasks.summarise({ ...given, ...reserves, position })) };
  };
  const segments = withRepeats(await inTurns(project.segments, summaryOf, control), project.segments);
  const valuation = valuationLabel(whole.frame);
  const own = await tasks.companyLines(project.provisions ?? {}, whole.frame);
  const construction = project.construction?.lines.map(({ name }) => name);
  return { segments, total: companySummary(segments, own, valuation, construction), context: whole };
}

function show({ segments, total, context }: Awaited<ReturnType<typeof summarise>>) {
  return (
    <Overview summary={total} context={context} isCompany>
      <ExhibitCard exhibit={segmentsTable(segments, total, context)} />
    </Overview>
  );
}

export function PortfolioTab() {
  const project = useStore((state) => state.project);
  const whole = useCompanyContext();
  const work = useWork(
    useMemo(() => ({ project, whole }), [project, whole]),
    summarise,
  );
  return <Outcome work={work}>{show}</Outcome>;
}
