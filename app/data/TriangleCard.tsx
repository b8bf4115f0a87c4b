import { useMemo, useState, type RefObject } from 'react';
import type { Finding } from '../../src/checks/checks';
import { triangleTable } from '../../src/exhibits/triangle';
import { editTriangle, setComment } from '../../src/project/segments';
import { grainName } from '../../src/triangle/calendar';
import { ageUnit, cellName } from '../../src/triangle/frame';
import { triangleOf } from '../../src/triangle/segment';
import type { Basis } from '../../src/triangle/triangle';
import { Segmented, TextField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Place, SheetEdit, SheetModel } from '../grid/range';
import { Sheet, type SheetHandle } from '../grid/Sheet';
import { changeSegment } from '../store/edits';
import { startImport } from '../store/importing';
import { useSegment, useWorkspace } from '../store/workspace';

interface Props {
  sheet: RefObject<SheetHandle | null>;
  findings: Finding[] | undefined;
}

const keyOf = (row: number, column: number) => `${row} ${column}`;

export function TriangleCard({ sheet, findings }: Props) {
  const { input, context } = useWorkspace();
  const { frame, measure, source } = context;
  const triangle = triangleOf(input.data, measure);
  const comments = useSegment((segment) => segment.comments);
  const formula = useSegment((segment) => segment.formulas.find((each) => each.measure === measure)?.formula);
  const [chosenView, setView] = useState<Basis>();
  const view = chosenView ?? triangle.basis;

  const table = useMemo(
    () => triangleTable(triangle, view, comments, context),
    [triangle, view, comments, context],
  );
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Origin',
      rowLabels: frame.origins,
      columnLabels: table.columns.slice(1).map(({ heading }) => heading),
      value(row, column) {
        const cell = table.rows[row]?.[column + 1];
        return typeof cell === 'number' || cell === undefined ? cell : null;
      },
      name: (row, column) => cellName(frame, row, column),
    }),
    [table, frame],
  );
  const flagged = useMemo(
    () => new Map(findings?.map(({ origin, age, message }) => [keyOf(origin, age), message])),
    [findings],
  );
  const commented = useMemo(
    () =>
      new Map(
        comments
          .filter((each) => each.measure === measure)
          .map(({ origin, age, text }) => [keyOf(frame.origins.indexOf(origin), age), text]),
      ),
    [comments, measure, frame],
  );

  const onEdit = (edits: SheetEdit[], label: string) =>
    changeSegment(label, (segment) =>
      editTriangle(
        segment,
        measure,
        view,
        edits.map(({ row, column, value }) => ({ origin: row, age: column, value })),
      ),
    );
  const detail = ({ row, column }: Place) =>
    model.value(row, column) !== undefined && (
      <>
        <TextField
          key={keyOf(row, column)}
          bare
          label="Comment on this cell"
          placeholder="Add a comment"
          value={commented.get(keyOf(row, column)) ?? ''}
          onCommit={(text) =>
            changeSegment('comment', (segment) =>
              setComment(segment, { measure, origin: frame.origins[row], age: column, text }),
            )
          }
        />
        <span className="clipped">{flagged.get(keyOf(row, column))}</span>
      </>
    );
  const layout = frame.dated
    ? `Origins by ${grainName(frame.originMonths)}, ages in ${ageUnit(frame)}.`
    : 'Undated origins, ages in periods.';
  return (
    <ExhibitCard
      exhibit={table}
      controls={
        <>
          <Segmented
            label="View"
            value={view}
            choices={[
              ['cumulative', 'Cumulative'],
              ['incremental', 'Incremental'],
            ]}
            onChange={setView}
          />
          <span className="muted unit">
            {[layout, formula && `Worked out as ${formula}.`, source && `${source}.`]
              .filter(Boolean)
              .join(' ')}
          </span>
        </>
      }
      view={
        <Sheet
          ref={sheet}
          model={model}
          height={Math.max(430, window.innerHeight - 290)}
          onEdit={onEdit}
          onTable={(text) => startImport({ text })}
          mark={(row, column) =>
            `${flagged.has(keyOf(row, column)) ? 'flagged' : ''} ${commented.has(keyOf(row, column)) ? 'commented' : ''}`
          }
          detail={detail}
        />
      }
    />
  );
}
