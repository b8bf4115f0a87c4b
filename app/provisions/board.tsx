import { useMemo, type ComponentType } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import type { IncreasingRiskLine } from '../../src/experience/increasing-risk';
import type { Project, Segment } from '../../src/project/schema';
import type { CompanyLines } from '../../src/provisions/company';
import { reservesOf, type ProvisionsJob } from '../../src/provisions/job';
import type { Provisions } from '../../src/provisions/provisions';
import { sourcesFor } from '../../src/provisions/spreads';
import type { Control } from '../../workers/workers';
import { onMembers } from '../../workers/experience';
import { outcomesOf, useSubject, type Subject } from '../selection/position';
import { useStore } from '../store/store';
import { useSegment } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { withOwnInputs } from './company-context';

/** A segment's provisions with what they were worked out from, all of one moment. */
export interface Board {
  job: ProvisionsJob;
  lines: Provisions & CompanyLines;
  context: Context;
}

const increasingRisks = new WeakMap<object, IncreasingRiskLine>();

/** The part of a job that comes from the project. The members go to a worker only when they change. */
export async function givenOf(
  { provisions, units, experience }: Project,
  segment: Segment,
  signal?: AbortSignal,
) {
  const { provisions: inputs = {} } = segment;
  const given = { inputs, company: provisions ?? {}, entered: units.entered };
  if (!inputs.increasingRisk || !experience) return given;
  const increasingRisk =
    increasingRisks.get(experience) ?? (await onMembers(workers, signal).increasingRiskLine(experience));
  increasingRisks.set(experience, increasingRisk);
  return { ...given, increasingRisk };
}

async function boardOf(
  request: { subject: Subject; project: Project; segment: Segment },
  control: Control,
): Promise<Board> {
  const { subject, project, segment } = request;
  const { position } = subject;
  const context = withOwnInputs(subject.context);
  const given = await givenOf(project, segment, control.signal);
  const outcomes = await outcomesOf(subject, sourcesFor(position, given.inputs), control);
  const job = { ...given, position, ...reservesOf(position, given.inputs, outcomes) };
  return { job, lines: await workers.quick('provisions', control.signal).allLines(job), context };
}

/** A view of the segment on screen. Its fields read the project themselves, so that they never wait for a result. */
export function onBoard(View: ComponentType<Board>): ComponentType {
  const show = (board: Board) => <View {...board} />;
  return function BoardView() {
    const subject = useSubject();
    const project = useStore((state) => state.project);
    const segment = useSegment((each) => each);
    const work = useWork(
      useMemo(() => ({ subject, project, segment }), [subject, project, segment]),
      boardOf,
    );
    return <Outcome work={work}>{show}</Outcome>;
  };
}
