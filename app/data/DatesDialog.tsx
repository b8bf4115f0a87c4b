import { useState } from 'react';
import { InputError } from '../../src/input-error';
import { relabel } from '../../src/project/segments';
import { redate } from '../../src/reshape/redate';
import { monthOf, monthOfYear, yearOf } from '../../src/triangle/calendar';
import { Dialog } from '../controls/Dialog';
import { NumberField, SelectField, TextField } from '../controls/fields';
import { changeSegment } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { grainChoices, MONTH_CHOICES } from './calendar-choices';

export function DatesDialog({ onClose }: { onClose: () => void }) {
  const { frame } = useWorkspace().input.data;
  const [year, setYear] = useState(frame.dated ? String(yearOf(frame.start)) : '');
  const [month, setMonth] = useState(monthOfYear(frame.start));
  const [originMonths, setOriginMonths] = useState(frame.originMonths);
  const [yearEnd, setYearEnd] = useState(frame.yearEnd);
  const [firstAge, setFirstAge] = useState(
    frame.firstAge === frame.developmentMonths ? undefined : frame.firstAge,
  );

  const run = () => {
    if (!/^\d{4}$/.test(year.trim()))
      throw new InputError('Type the year in which the oldest origin begins, in four digits.');
    if (firstAge !== undefined && !(Number.isInteger(firstAge) && firstAge >= 1 && firstAge <= 1200))
      throw new InputError('The first age is a whole number of months, from 1.');
    const fullPeriod = (originMonths * frame.developmentMonths) / frame.originMonths;
    const dating = {
      start: monthOf(Number(year), month),
      originMonths,
      yearEnd,
      firstAge: firstAge ?? fullPeriod,
    };
    changeSegment('change the dates', (segment) => relabel(segment, redate(segment.frame, dating)));
  };
  const changeYearEnd = (end: number) => {
    setYearEnd(end);
    if (originMonths === 12) setMonth((end % 12) + 1);
  };
  return (
    <Dialog title="Dates and year end" onClose={onClose} action={{ label: 'Apply', run }}>
      <p className="muted">
        Says when the cells fall. No amount moves, and exclusions and comments stay on their cells.
      </p>
      <div className="fields">
        <SelectField
          label="An origin is a"
          value={originMonths}
          choices={grainChoices([1, 3, 6, 12, frame.originMonths])}
          onChange={setOriginMonths}
        />
        <SelectField
          label="The year ends in"
          value={yearEnd}
          choices={MONTH_CHOICES}
          onChange={changeYearEnd}
        />
      </div>
      <div className="fields">
        <SelectField
          label="The oldest origin begins in"
          value={month}
          choices={MONTH_CHOICES}
          onChange={setMonth}
        />
        <TextField label="Year" inputMode="numeric" width={6} value={year} onCommit={setYear} />
      </div>
      <NumberField
        label="First age, in months"
        placeholder="a full period"
        width={12}
        hint="6 for yearly origins valued every mid-year."
        value={firstAge}
        onCommit={setFirstAge}
      />
    </Dialog>
  );
}
