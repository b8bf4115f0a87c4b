import { useState } from 'react';
import { rangeTable } from '../../src/exhibits/selection';
import { isInputError } from '../../src/input-error';
import { scaledRange } from '../../src/selection/range';
import type { RangeChoice } from '../../src/selection/schema';
import { distinctSources, sourceKey } from '../../src/selection/selection';
import { rangeChoiceOf, sourceName, type Position } from '../../src/selection/sources';
import type { Control } from '../../workers/workers';
import { Segmented, SelectField } from '../controls/fields';
import { Popover } from '../controls/Menu';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import type { Board } from './board';
import { changeSelection, outcomesOf } from './position';

async function rangeOf(board: Board, control: Control) {
  const choice = rangeChoiceOf(board.position);
  const outcomes = await outcomesOf(board, [choice], control);
  const outcome = outcomes.get(sourceKey(choice))!;
  try {
    return scaledRange(board.selected.total.reserve!, choice, outcome);
  } catch (error) {
    // A default that she never asked for is no error of hers.
    if (isInputError(error) && !board.position.selection.range)
      return `There is no range yet. ${error.message}`;
    throw error;
  }
}

/** For a board that has a total reserve. */
export function RangeCard({ board }: { board: Board }) {
  const work = useWork(board, rangeOf);
  const { position } = board;
  const choice = rangeChoiceOf(position);
  return (
    <div className="stack range">
      <div className="row">
        <span className="muted">Range from</span>
        <Popover
          title="Range from"
          label={`${sourceName(choice)}, ${choice.scaling === 'shift' ? 'shifted' : 'scaled'}`}
        >
          <RangeFields position={position} />
        </Popover>
      </div>
      <Outcome work={work}>
        {(range, { context }) =>
          typeof range === 'string' ? (
            <Message tone="info">{range}</Message>
          ) : (
            <>
              <ExhibitCard exhibit={rangeTable(range, context)} />
              <Warnings warnings={range.warnings} />
            </>
          )
        }
      </Outcome>
    </div>
  );
}

const findSources = (position: Position, { signal }: Control) =>
  workers.pooled('closing', signal).stochasticSources(position);

function RangeFields({ position }: { position: Position }) {
  // Nothing that these fields change bears on which methods apply.
  const [opened] = useState(position);
  const work = useWork(opened, findSources);
  const choice = rangeChoiceOf(position);
  const change = (changes: Partial<RangeChoice>) =>
    changeSelection('choose the range', (selection) => ({ ...selection, range: { ...choice, ...changes } }));
  return (
    <>
      <Outcome work={work}>
        {(found) => {
          const sources = distinctSources([...found, choice]);
          return (
            <SelectField
              label="Stochastic method"
              value={sourceKey(choice)}
              choices={sources.map((source) => [sourceKey(source), sourceName(source)])}
              onChange={(key) => change(sources.find((source) => sourceKey(source) === key)!)}
            />
          );
        }}
      </Outcome>
      <div>
        <Segmented
          label="Moved to the selected reserve by"
          value={choice.scaling}
          choices={[
            ['proportional', 'Scale: keep the CV'],
            ['shift', 'Shift: keep the spread'],
          ]}
          onChange={(scaling) => change({ scaling })}
        />
      </div>
    </>
  );
}
