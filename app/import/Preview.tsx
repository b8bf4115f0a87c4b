import { useState } from 'react';
import type { Context, TableExhibit } from '../../src/exhibits/exhibit';
import { SCALE_NAMES } from '../../src/exhibits/format';
import { seriesTable, triangleTable } from '../../src/exhibits/triangle';
import { capitalised, countOf } from '../../src/phrases';
import { DEFAULT_UNITS } from '../../src/project/project';
import type { Units } from '../../src/project/schema';
import { ageUnit, agesToDate, frameToDate, valuationLabel } from '../../src/triangle/frame';
import { defaultMeasure, findTriangle, type SegmentData } from '../../src/triangle/segment';
import { SelectField } from '../controls/fields';
import { Table } from '../exhibits/Table';

/** Origins and ages that are drawn: enough to check a triangle, few enough to draw at once. */
const DRAWN = 48;

/** No measure has an empty name, so this stands for the series. */
const BY_ORIGIN = '';

export function Preview({ segments, units }: { segments: SegmentData[]; units: Units }) {
  const [name, setName] = useState<string>();
  const [wanted, setWanted] = useState<string>();
  const data = segments.find((segment) => segment.name === name) ?? segments[0];
  const views = [
    ...data.triangles.map(({ measure }) => [measure, capitalised(measure)] as const),
    ...(data.series.length > 0
      ? [[BY_ORIGIN, capitalised(data.series.map((series) => series.name).join(', '))] as const]
      : []),
  ];
  const view =
    views.find(([value]) => value === wanted)?.[0] ??
    (data.triangles.length > 0 ? defaultMeasure(data) : BY_ORIGIN);
  const triangle = findTriangle(data, view);

  const whole = frameToDate(data.frame);
  const frame = triangle
    ? { ...whole, origins: whole.origins.slice(0, DRAWN), ages: Math.min(DRAWN, whole.ages) }
    : whole;
  const context: Context = {
    segment: data.name,
    source: '',
    measure: view,
    kind: triangle?.kind ?? 'amount',
    frame,
    units: { ...DEFAULT_UNITS, locale: units.locale },
    scenario: '',
  };
  const table = triangle
    ? triangleTable(triangle, triangle.basis, [], context)
    : seriesTable(data.series, context);
  const later = triangle?.rows.reduce(
    (sum, row, origin) => sum + Math.max(0, row.length - agesToDate(data.frame, origin)),
    0,
  );
  const facts = [
    countOf(whole.origins.length, 'origin'),
    triangle && `${countOf(whole.ages, 'age')} in ${ageUnit(whole)}`,
    triangle?.basis,
    units.entered > 1 &&
      `taken as ${SCALE_NAMES[units.entered].toLowerCase()}, like the project’s other data`,
    triangle && `valued at ${valuationLabel(whole)}`,
    later && `${countOf(later, 'later cell')} kept for back-tests`,
    Math.max(whole.origins.length, whole.ages) > DRAWN && triangle && `the first ${DRAWN} shown`,
  ];
  return (
    <section className="import-preview" aria-label="Preview">
      <div className="row">
        {segments.length > 1 ? (
          <SelectField
            bare
            label="Segment shown"
            value={data.name}
            choices={segments.map((one) => [one.name, one.name] as const)}
            onChange={setName}
          />
        ) : (
          <h3 className="clipped">{data.name}</h3>
        )}
        {views.length > 1 && (
          <SelectField bare label="Figures shown" value={view} choices={views} onChange={setWanted} />
        )}
        <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
      </div>
      <div className="import-table" role="region" aria-label="Figures as read" tabIndex={0}>
        <Table table={withAllDecimals(table)} />
      </div>
    </section>
  );
}

/** She is checking figures against her file, so they are not rounded as a result would be. */
function withAllDecimals(table: TableExhibit): TableExhibit {
  const figures = table.rows.flat().filter((cell) => typeof cell === 'number');
  const decimals =
    [0, 1, 2, 3].find((places) => figures.every((value) => Number(value.toFixed(places)) === value)) ?? 2;
  const columns = table.columns.map((column) =>
    column.format === 'entered' ? { ...column, decimals } : column,
  );
  return { ...table, columns };
}
