import { develop } from '../development/development';
import { InputError } from '../input-error';
import { named } from '../phrases';
import { cellsOf, hasShortDiagonal, originsWhere, type Cells } from '../triangle/cells';
import { findTriangle, triangleOf, type SegmentData } from '../triangle/segment';
import type { Triangle } from '../triangle/triangle';
import type { MethodInput, Study } from './method';

const studies = new WeakMap<MethodInput, Study>();

/** The same object for the same input, so that a slider or a comparison works the triangle up once. Never change it. */
export function studyOf(input: MethodInput): Study {
  if (!studies.has(input)) studies.set(input, workUp(input));
  return studies.get(input)!;
}

function workUp({ data, measure, choices }: MethodInput): Study {
  const cells = cellsOf(data.frame, triangleOf(data, measure));
  return { data, development: develop(cells, choices), outstanding: caseReserves(data, cells) };
}

const INCURRED = /(?<![a-z])(incurred|reported)/;

/** Whether the triangle holds case reserves, so that its development is IBNR and not the whole reserve. */
export function isIncurred({ measure, kind }: Pick<Triangle, 'measure' | 'kind'>): boolean {
  return kind === 'amount' && INCURRED.test(measure);
}

/** "net paid" for "net incurred". */
export function paidTwinOf(measure: string): string {
  return measure.replace(INCURRED, 'paid');
}

/** What reserves on an incurred measure are counted from: its twin where the segment has one, else paid. */
export function paidMeasureOf(data: SegmentData, measure: string): string {
  return findTriangle(data, paidTwinOf(measure))?.measure ?? 'paid';
}

/** Whether reserves on this measure are only IBNR, for want of a paid triangle. */
export function lacksPaid(data: SegmentData, measure: string): boolean {
  return isIncurred(triangleOf(data, measure)) && !findTriangle(data, paidMeasureOf(data, measure));
}

function caseReserves(data: SegmentData, cells: Cells): number[] {
  if (!isIncurred(cells) || lacksPaid(data, cells.measure)) return cells.frame.origins.map(() => 0);
  const paid = cellsOf(data.frame, triangleOf(data, paidMeasureOf(data, cells.measure)));
  const behind = originsWhere(cells, (origin) => paid.latestAge[origin] < cells.latestAge[origin]);
  if (behind.length > 0) {
    throw new InputError(
      `A reserve on ${cells.measure} is the ultimate less paid to date, which is unknown for ${named('origin', behind)}. Fill in the latest paid amounts.`,
    );
  }
  return Array.from(cells.latest, (latest, origin) => latest - paid.latest[origin]);
}

export function requireFullDiagonal(cells: Cells, methodName: string): void {
  if (!hasShortDiagonal(cells)) return;
  throw new InputError(
    `${methodName} needs a last diagonal as long as the others, and this one is short. Use Chain-Ladder, or a triangle valued at the same point of every period.`,
  );
}

/** By origin, the reserve that these ultimates imply. */
export function reservesFrom({ development, outstanding }: Study, ultimates: readonly number[]): number[] {
  return ultimates.map(
    (ultimate, origin) => ultimate - development.cells.latest[origin] + outstanding[origin],
  );
}
