import type { IncreasingRiskLine } from '../experience/increasing-risk';
import { selectedFigures, type Selected } from '../selection/selected';
import { runSources, type Outcomes, type Position } from '../selection/sources';
import type { CompanyInputs, SegmentInputs } from './schema';
import { sourcesFor, spreadsOf, type Spreads } from './spreads';

/** What the provisions take from the methods. A change of curve leaves it as it is. */
export interface Reserves {
  selected: Selected;
  spreads: Spreads;
}

/** All that a segment's provisions depend on. Plain data, so that it can go to a worker. */
export interface ProvisionsJob extends Reserves {
  position: Position;
  inputs: SegmentInputs;
  company: CompanyInputs;
  /** What 1 stands for in the data. */
  entered: number;
  increasingRisk?: IncreasingRiskLine;
}

/** `outcomes` must hold `sourcesFor` the segment, which are run here if it is left out. */
export function reservesOf(
  position: Position,
  inputs: SegmentInputs,
  outcomes: Outcomes = runSources(position, sourcesFor(position, inputs)),
): Reserves {
  return { selected: selectedFigures(position, outcomes), spreads: spreadsOf(position, inputs, outcomes) };
}
