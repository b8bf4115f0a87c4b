import { CalendarDays } from 'lucide-react';
import { indices } from '../../src/numerics/statistics';
import { capitalised } from '../../src/phrases';
import { revalue } from '../../src/reshape/redate';
import { endsOnDiagonal, hasLaterOutcomes } from '../../src/reshape/resize';
import { addMonths, type Month } from '../../src/triangle/calendar';
import { cellEnd, valuationLabel } from '../../src/triangle/frame';
import type { SegmentData } from '../../src/triangle/segment';
import { SelectField } from '../controls/fields';
import { Popover } from '../controls/Menu';
import { attempt, changeSegment } from '../store/edits';

export function ValuationPopover({ data }: { data: SegmentData }) {
  const label = data.frame.dated ? valuationLabel(data.frame) : 'Undated';
  return (
    <Popover look="quiet" icon={CalendarDays} title="Valuation date" label={label}>
      <ValuationField data={data} />
    </Popover>
  );
}

function ValuationField({ data }: { data: SegmentData }) {
  const { frame } = data;
  const choices = possibleDates(data).map((valuation) => {
    const isShort = !endsOnDiagonal({ ...frame, valuation });
    return [
      valuation,
      capitalised(valuationLabel({ ...frame, valuation })) + (isShort ? ', a short diagonal' : ''),
    ] as const;
  });
  const onChange = (valuation: Month) =>
    attempt(() =>
      changeSegment('change valuation date', (segment) => ({
        ...segment,
        frame: revalue(segment, valuation),
      })),
    );
  return (
    <>
      <SelectField
        label={`Value ${data.name} at`}
        value={frame.valuation}
        choices={choices}
        onChange={onChange}
      />
      <p className="muted">
        An earlier diagonal hides the later amounts from every method and deletes nothing.
        {hasLaterOutcomes(data) && ' This segment holds such later outcomes now.'}
      </p>
    </>
  );
}

/** Latest first: the end of each diagonal that has data, and any month of the last one. */
function possibleDates({ frame, triangles }: SegmentData): Month[] {
  const ends = triangles.flatMap(({ rows }) =>
    rows.map((row, origin) =>
      cellEnd(
        frame,
        origin,
        row.findLastIndex((value) => value !== null),
      ),
    ),
  );
  const first = cellEnd(frame, 0, 0);
  const diagonals = Math.ceil((Math.max(frame.valuation, ...ends) - first) / frame.developmentMonths);
  const last = cellEnd(frame, 0, Math.max(0, diagonals));
  const isLatest = frame.valuation > last - frame.developmentMonths;
  const within =
    isLatest && frame.dated
      ? indices(Math.min(frame.developmentMonths, last - frame.start + 1)).map((back) =>
          addMonths(last, -back),
        )
      : [];
  return [
    ...new Set([...within, frame.valuation, ...indices(diagonals + 1).map((age) => cellEnd(frame, 0, age))]),
  ].sort((a, b) => b - a);
}
