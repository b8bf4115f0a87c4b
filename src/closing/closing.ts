import { hasFactors } from '../development/development';
import { InputError } from '../input-error';
import { named } from '../phrases';
import type { Segment } from '../project/schema';
import { staleOrigins } from '../selection/measure';
import { completeOrigins, selectedFigures, type Selected } from '../selection/selected';
import { comparableMeasures, type Position } from '../selection/sources';
import { cellsOf } from '../triangle/cells';
import { agesToDate, valuationLabel } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import { alignmentOf, closingAt } from './alignment';
import { developmentOf, expectedBetween, latestPoint, patternOf } from './expected';
import type { Closing } from './schema';

export type Heading = Pick<Closing, 'name' | 'note' | 'lockedAt' | 'scenario'>;

/** Works out the selected figures, and records them with all that made them. */
export function closingOf(
  position: Position,
  heading: Heading,
  selected: Selected = selectedFigures(position),
): Closing {
  const { data, assumptions, selection } = position;
  const { frame, measure } = selected;
  const origins = completeOrigins(selected);
  const cells = cellsOf(frame, triangleOf(data, measure));
  const stale = staleOrigins(cells);
  if (stale.length > 0) {
    throw new InputError(
      `The ${measure} amount at the valuation date is unknown for ${named('origin', stale)}. Type it on the Data page.`,
    );
  }
  const patterns = comparableMeasures(position)
    .map((each) => developmentOf(position, each))
    .filter(hasFactors)
    .map((development) => ({ measure: development.cells.measure, factors: patternOf(development) }))
    .filter(({ factors }) => factors.every(Number.isFinite));
  const factors = patterns.find((pattern) => pattern.measure === measure)?.factors;
  return {
    ...heading,
    frame,
    triangles: data.triangles.map((triangle) => ({
      ...triangle,
      rows: frame.origins.map(
        (_, origin) => triangle.rows[origin]?.slice(0, agesToDate(frame, origin)) ?? [],
      ),
    })),
    series: data.series.map(({ name, values }) => ({ name, values: values.slice(0, origins.length) })),
    assumptions,
    selection,
    measure,
    origins: origins.map(({ origin, paid, ultimate }, row) => {
      const point = latestPoint(cells, row);
      const expected =
        factors && expectedBetween(factors, { latest: paid, ultimate }, point, Math.floor(point) + 1);
      return { origin, paid, ultimate, expected: expected ?? null };
    }),
    statements: selected.assumptions,
    patterns,
  };
}

/** The data and judgement as they were locked, under the labels that the judgement now has. */
export function lockedPosition(closing: Closing): Position {
  const { name, frame, origins, triangles, series, assumptions, selection } = closing;
  return {
    data: { name, frame: { ...frame, origins: origins.map(({ origin }) => origin) }, triangles, series },
    assumptions,
    selection,
  };
}

/** Runs a closing again from its own record, and says where that departs from its figures. Empty when nowhere. */
export function departuresOf(closing: Closing): string[] {
  const { origins, errors } = selectedFigures(lockedPosition(closing));
  if (errors.length > 0) return errors;
  const moved = closing.frame.origins.filter((_, row) => {
    const { ultimate } = closing.origins[row];
    return Math.abs(origins[row].ultimate! - ultimate) > 1e-9 * Math.abs(ultimate);
  });
  return moved.length > 0 ? [`The ultimate comes out differently for ${named('origin', moved)}.`] : [];
}

export function addClosing(segment: Segment, closing: Closing): Segment {
  const { frame, closings = [] } = segment;
  const locked = closingAt(closings, frame);
  if (locked) {
    throw new InputError(
      `${segment.name} is already locked at ${valuationLabel(frame)}, as ${locked.name}. Unlock that closing first.`,
    );
  }
  if (closings.some(({ name }) => name === closing.name))
    throw new InputError(
      `${segment.name} already has a closing called ${closing.name}. Choose another name.`,
    );
  const later = closings.findIndex((each) => (alignmentOf(each, frame)?.valuation ?? -1) > frame.valuation);
  return { ...segment, closings: closings.toSpliced(later < 0 ? closings.length : later, 0, closing) };
}

export function removeClosing(segment: Segment, name: string): Segment {
  return { ...segment, closings: segment.closings?.filter((closing) => closing.name !== name) };
}
