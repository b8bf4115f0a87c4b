import type { Project, Segment } from '../project/schema';
import { selectedFigures } from '../selection/selected';
import { positionOf, runSources, type Outcomes } from '../selection/sources';
import type { Line } from './line';
import type { IncreasingRisk, ProvisionsJob } from './provisions';
import { sourcesFor, spreadsOf } from './spreads';

/** `outcomes` must hold `sourcesFor` the segment, which are run here if it is left out. */
export function jobOf(
  project: Pick<Project, 'provisions' | 'units'>,
  segment: Segment,
  { outcomes: given, increasingRisk }: { outcomes?: Outcomes; increasingRisk?: Line<IncreasingRisk> } = {},
): ProvisionsJob {
  const position = positionOf(segment);
  const { provisions: inputs = {} } = segment;
  const outcomes = given ?? runSources(position, sourcesFor(position, inputs));
  return {
    position,
    selected: selectedFigures(position, outcomes),
    spreads: spreadsOf(position, inputs, outcomes),
    inputs,
    company: project.provisions ?? {},
    entered: project.units.entered,
    increasingRisk,
  };
}
