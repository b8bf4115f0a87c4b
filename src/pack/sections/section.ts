import type { Closing } from '../../closing/schema';
import type { Context, ExhibitContext } from '../../exhibits/exhibit';
import type { Project } from '../../project/schema';
import type { Source } from '../../selection/schema';
import type { Selected } from '../../selection/selected';
import type { Outcomes, Position } from '../../selection/sources';
import type { Content } from '../pack';

/** What the standard sections need of a segment. Plain data, so that it can go to a worker. */
export interface Subject {
  position: Position;
  closings?: Closing[];
  /** On the triangle that reserves are counted from. */
  context: Context;
  methodsDrawn?: string[];
}

/** A subject with the work that its sections share. */
export interface Workings extends Subject {
  selected: Selected;
  /** Runs those that have not been run yet. */
  outcomesOf: (sources: readonly Source[]) => Outcomes;
}

/** The project as a whole, for exhibits that span segments. */
export interface Whole {
  project: Project;
  segmentIds: readonly string[];
  context: ExhibitContext;
}

export interface Section<Finding = unknown> {
  /** The work on one segment. An `InputError` says why the section does not apply to it. */
  study?(workings: Workings): Finding;
  /** Quick. It is called only if some segment has a finding, or the section makes no study. */
  compose(findings: Finding[], whole: Whole): Pick<Content, 'exhibits'> & Partial<Content>;
}
