import { useState } from 'react';
import { METHOD_IDS } from '../../src/methods/registry';
import { capitalised } from '../../src/phrases';
import { reserveMeasure } from '../../src/selection/measure';
import type { Source } from '../../src/selection/schema';
import { NO_SELECTION, sameSource } from '../../src/selection/selection';
import {
  columnsOf,
  comparableMeasures,
  methodName,
  sourceName,
  sourcesInUse,
  type Position,
} from '../../src/selection/sources';
import { Dialog } from '../controls/Dialog';
import { SelectField } from '../controls/fields';
import { Message } from '../controls/Message';
import { changeSelection } from './position';

export function ColumnsDialog({ position, onClose }: { position: Position; onClose: () => void }) {
  const { data } = position;
  const held = reserveMeasure(data, position.selection);
  const [selection, setSelection] = useState(position.selection);
  const draft = { ...position, selection };
  const measures = comparableMeasures(draft);
  const [columns, inUse] = [columnsOf(draft), sourcesInUse(draft)];
  const among = (sources: Source[], source: Source) => sources.some((each) => sameSource(each, source));
  const toggle = (source: Source) =>
    setSelection({
      ...selection,
      columns: among(columns, source)
        ? columns.filter((each) => !sameSource(each, source))
        : [...columns, source],
    });
  const half = Math.ceil(METHOD_IDS.length / 2);
  const list = (methods: string[]) => (
    <table className="table" aria-label={`${methodName(methods[0])} to ${methodName(methods.at(-1)!)}`}>
      <thead>
        <tr>
          <th className="text">Method</th>
          {measures.map((measure) => (
            <th key={measure}>{capitalised(measure)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {methods.map((method) => (
          <tr key={method}>
            <th scope="row" className="text">
              {methodName(method)}
            </th>
            {measures.map((measure) => {
              const source = { measure, method };
              return (
                <td key={measure}>
                  <input
                    type="checkbox"
                    aria-label={sourceName(source)}
                    title={among(inUse, source) ? 'An ultimate rests on it' : undefined}
                    checked={among(columns, source)}
                    disabled={among(inUse, source)}
                    onChange={() => toggle(source)}
                  />
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
  const run = () => changeSelection('choose the columns', () => selection);
  return (
    <Dialog title="Methods side by side" width={760} onClose={onClose} action={{ label: 'Apply', run }}>
      <div className="columns method-lists">
        {list(METHOD_IDS.slice(0, half))}
        {list(METHOD_IDS.slice(half))}
      </div>
      {data.triangles.length > 1 && (
        <div className="fields">
          <SelectField
            label="The reserve is the ultimate less"
            value={measures[0]}
            choices={data.triangles.map(({ measure }) => [measure, `${measure} to date`])}
            onChange={(measure) =>
              setSelection(measure === held ? position.selection : { ...NO_SELECTION, measure })
            }
          />
        </div>
      )}
      {measures[0] !== held && (
        <Message tone="warning">
          The selection starts afresh on {measures[0]}, and closings locked on {held} can no longer be
          compared. Undo brings it back.
        </Message>
      )}
    </Dialog>
  );
}
