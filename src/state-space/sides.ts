import type { Study } from '../methods/method';
import { isIncurred, paidMeasureOf, paidTwinOf } from '../methods/study';
import { named } from '../phrases';
import { cellsOf, originsWhere, type Cells } from '../triangle/cells';
import { findTriangle, type SegmentData } from '../triangle/segment';
import type { StateSpaceOptions } from './options';

/** The index of a side. A triangle that is modelled alone takes the place of paid. */
export const PAID = 0;
export const INCURRED = 1;

export interface Sides {
  /** Paid and incurred, or the studied triangle alone. */
  cells: Cells[];
  /** The side that is studied, and so predicted. */
  target: number;
  warnings: string[];
}

/** The triangles that the model reads. One that would mislead it is left out, with a warning. */
export function sidesOf({ data, development: { cells } }: Study, options: StateSpaceOptions): Sides {
  const alone = (...warnings: string[]) => ({ cells: [cells], target: PAID, warnings });
  if (!options.incurred) return alone();
  const target = isIncurred(cells) ? INCURRED : PAID;
  const other = otherSide(data, cells, options.bulk === 'subtract');
  if (!other) return alone();

  const [paid, incurred] = target === PAID ? [cells, other] : [other, cells];
  const fault = faultOf(paid, incurred, cells);
  if (fault) return alone(`${fault}, so the model reads ${cells.measure} alone.`);
  return { cells: [paid, incurred], target, warnings: doubtsAbout(paid, incurred) };
}

/** Whether the segment has a second side for this measure, and a bulk triangle that would be taken out of it. */
export function sidesOffered(data: SegmentData, measure: string): { both: boolean; bulk: boolean } {
  const other = otherSide(data, read(data, measure)!, true);
  return { both: other !== undefined, bulk: other?.measure.endsWith(LESS_BULK) ?? false };
}

function otherSide(data: SegmentData, cells: Cells, subtractsBulk: boolean): Cells | undefined {
  if (cells.kind !== 'amount') return undefined;
  return isIncurred(cells)
    ? read(data, paidMeasureOf(data, cells.measure))
    : incurredBeside(data, cells, subtractsBulk);
}

function read(data: SegmentData, measure: string): Cells | undefined {
  const triangle = findTriangle(data, measure);
  return triangle && cellsOf(data.frame, triangle);
}

const LESS_BULK = ' less bulk';

/** Paid plus case reserves. Bulk and IBNR reserves are someone's estimate, not evidence. */
function incurredBeside(data: SegmentData, paid: Cells, subtractsBulk: boolean): Cells | undefined {
  const twins = data.triangles
    .filter((triangle) => isIncurred(triangle) && paidTwinOf(triangle.measure) === paid.measure)
    .map(({ measure }) => measure);
  const reported = twins.find((measure) => measure.includes('reported'));
  const sibling = (word: string) =>
    paid.measure.includes('paid') ? read(data, paid.measure.replace('paid', word)) : undefined;
  if (twins.length === 0) {
    const open = sibling('case');
    return open && combined(paid, open, 1, `${paid.measure} plus case`);
  }
  const incurred = read(data, reported ?? twins[0])!;
  const bulk = subtractsBulk && !reported && sibling('bulk');
  return bulk ? combined(incurred, bulk, -1, incurred.measure + LESS_BULK) : incurred;
}

/** Only the cumulative amounts are read. */
function combined(cells: Cells, other: Cells, sign: number, measure: string): Cells {
  const cumulative = cells.cumulative.map((amount, cell) => amount + sign * other.cumulative[cell]);
  return { ...cells, measure, cumulative };
}

const latestCell = ({ ages, latestAge }: Cells, origin: number) => origin * ages + latestAge[origin];

function faultOf(paid: Cells, incurred: Cells, studied: Cells): string | undefined {
  const open = incurred.cumulative.map((amount, cell) => amount - paid.cumulative[cell]);
  const both = `${paid.measure} and ${incurred.measure}`;
  const gaps = originsWhere(studied, (origin) => Number.isNaN(open[latestCell(studied, origin)]));
  if (gaps.length > 0) return `The latest amounts of ${both} are not both known for ${named('origin', gaps)}`;
  const known = open.filter(Number.isFinite);
  if (2 * known.length < studied.cumulative.filter(Number.isFinite).length)
    return `Fewer than half of the cells have both ${both}`;
  const size = paid.latest.reduce((total, amount) => total + Math.abs(amount), 0);
  if (known.reduce((total, amount) => total + amount, 0) <= 1e-9 * size)
    return `On the whole ${incurred.measure} is no higher than ${paid.measure}: it holds no case reserves`;
  return undefined;
}

function doubtsAbout(paid: Cells, incurred: Cells): string[] {
  const warnings: string[] = [];
  const below = originsWhere(paid, (origin) => {
    const cell = latestCell(paid, origin);
    return incurred.cumulative[cell] < paid.cumulative[cell] - 1e-9 * Math.abs(paid.cumulative[cell]);
  });
  if (below.length > 0) {
    warnings.push(
      `The latest ${incurred.measure} is below ${paid.measure} for ${named('origin', below)}. The model reads that as recoveries to come.`,
    );
  }
  if (incurred.measure.endsWith(LESS_BULK)) {
    warnings.push(
      'The bulk triangle is taken out of incurred, to leave paid plus case reserves. If incurred does not include it, say so on the State-space tab, or set bulk=ignore.',
    );
  }
  return warnings;
}
