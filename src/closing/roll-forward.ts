import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { capitalised, countOf, listOf, named } from '../phrases';
import { addAmounts } from '../triangle/amount';
import { grainName } from '../triangle/calendar';
import { cellsOf, originsWhere } from '../triangle/cells';
import { editCells, type CellEdit } from '../triangle/edit';
import {
  agesToDate,
  checkFrame,
  isShort,
  monthsElapsed,
  valuationLabel,
  type Frame,
} from '../triangle/frame';
import { findTriangle, type SegmentData, type Series } from '../triangle/segment';
import { rowOf, type Triangle } from '../triangle/triangle';
import { ageOn, extendedOrigins, misfit, placingOf } from './placing';
import { restatements, type Restatement } from './restatements';

export interface Rolled<Data> {
  data: Data;
  restated: Restatement[];
  /** What happened, in a sentence or two. */
  summary: string;
  warnings: string[];
}

/** Whether imported data is valued after the segment, so that it rolls the segment forward. */
export function isLater(base: SegmentData, added: SegmentData): boolean {
  const placing = placingOf(base.frame, added.frame);
  return added.triangles.length > 0 && placing !== null && placing.valuation > base.frame.valuation;
}

/**
 * Moves a segment to the valuation date of `added`, which holds the whole new triangle or only its new diagonals.
 * Origins keep their rows and labels, so all judgement stays on its cells. A blank in `added` erases nothing.
 */
export function rollForward<Data extends SegmentData & { formulas?: { measure: string }[] }>(
  base: Data,
  added: SegmentData,
): Rolled<Data> {
  const placing = placingOf(base.frame, added.frame);
  if (!placing) throw misfit(`These origins do not continue those of ${base.name}`);
  const { shift, valuation } = placing;
  if (valuation <= base.frame.valuation)
    throw misfit(`${base.name} is valued at ${valuationLabel(base.frame)}, and this data is no later`);
  if (!added.triangles.some(({ measure }) => findTriangle(base, measure))) {
    const names = ({ triangles }: SegmentData) =>
      listOf(triangles.map(({ measure }) => measure)) || 'no triangle';
    throw misfit(`${base.name} holds ${names(base)}, and this data ${names(added)}`);
  }

  const warnings: string[] = [];
  const isDerived = (measure: string) => base.formulas?.some((formula) => formula.measure === measure);
  const incoming = added.triangles.flatMap((triangle) => {
    if (!isDerived(triangle.measure))
      return [{ triangle, edits: editsOf(base, added.frame, triangle, shift, warnings) }];
    warnings.push(
      `${capitalised(triangle.measure)} is left out, since ${base.name} works it out by a formula.`,
    );
    return [];
  });
  const frame: Frame = {
    ...base.frame,
    valuation,
    origins: extendedOrigins(base.frame, added.frame, shift),
    ages: incoming
      .flatMap(({ edits }) => edits)
      .reduce((ages, { age }) => Math.max(ages, age + 1), base.frame.ages),
  };
  checkFrame(frame);

  const triangles = new Map(base.triangles.map((triangle) => [triangle.measure, triangle]));
  for (const { triangle, edits } of incoming) {
    const held = triangles.get(triangle.measure) ?? { ...triangle, rows: [] };
    triangles.set(triangle.measure, editCells(frame, held, triangle.basis, edits));
  }
  for (const { measure } of base.triangles) {
    const edits = incoming.find(({ triangle }) => triangle.measure === measure)?.edits ?? [];
    checkShortCells(base, measure, edits);
  }
  const series = mergedSeries(base.series, added.series, frame, shift);
  const data = { ...base, frame, triangles: [...triangles.values()], series };
  const restated = restatements(base, data);

  const history = sum(base.frame.origins.map((_, origin) => agesToDate(base.frame, origin)));
  if (restated.filter(({ age }) => age !== undefined).length > (history * incoming.length) / 2)
    warnings.push(
      `Most earlier amounts differ from those in ${base.name}. Check that this is the same segment, in the same unit and on the same basis.`,
    );
  if (shift < 0) {
    const older = named('origin', added.frame.origins.slice(0, -shift));
    warnings.push(`${base.name} starts at ${frame.origins[0]}, so it does not take ${older}.`);
  }
  const begun = frame.origins.slice(base.frame.origins.length);
  const summary = [
    `${base.name} moves from ${valuationLabel(base.frame)} to ${valuationLabel(frame)}`,
    begun.length > 0 ? ` and gains ${named('origin', begun)}. ` : '. ',
    restated.length > 0
      ? `${countOf(restated.length, 'earlier figure is', 'earlier figures are')} restated.`
      : 'No earlier figure changes.',
  ].join('');
  return { data, restated, summary, warnings: [...warnings, ...gaps(base.frame, data)] };
}

/** A table's known cells, placed on the segment. */
function editsOf(
  base: SegmentData,
  added: Frame,
  triangle: Triangle,
  shift: number,
  warnings: string[],
): CellEdit[] {
  const { frame } = base;
  const { measure, basis } = triangle;
  const cells = triangle.rows.flatMap((row, origin) =>
    row.flatMap((value, age) =>
      value === null || origin + shift < 0 || age >= agesToDate(added, origin)
        ? []
        : [{ origin: origin + shift, age: ageOn(base, added, shift, origin, age), value }],
    ),
  );
  const held = findTriangle(base, measure);
  if (!held) return cells;

  const unbounded = { ...frame, ages: Infinity };
  const isHistory = ({ origin, age }: CellEdit) =>
    age < agesToDate(unbounded, origin) && !isShort(unbounded, origin, age);
  const givesHistory = cells.some((cell) => isHistory(cell) && cell.value !== 0);
  if (
    basis === 'incremental' &&
    givesHistory &&
    frame.dated &&
    added.dated &&
    added.developmentMonths !== frame.developmentMonths
  )
    throw misfit(
      `${base.name} develops by ${grainName(frame.developmentMonths)} and these increments by ${grainName(added.developmentMonths)}`,
    );
  if (givesHistory) return cells;

  // Transactions of the new period alone come with zeros for every earlier one, which restate nothing.
  const fresh = cells.filter((cell) => !isHistory(cell));
  const { latest } = cellsOf(frame, held);
  const growths = fresh.flatMap(({ origin, value }) => (latest[origin] > 0 ? [value / latest[origin]] : []));
  const mostly = (test: (growth: number) => boolean) =>
    growths.length > 1 && growths.filter(test).length > growths.length / 2;
  if (basis === 'cumulative') {
    if (measure === 'paid' && mostly((growth) => growth < 0.5))
      throw new InputError(
        `Most of these paid amounts are under half of what ${base.name} has paid already, so they look like the period’s payments. Read them as incremental.`,
      );
    return fresh;
  }
  if (mostly((growth) => growth >= 1))
    warnings.push(
      `Most new ${measure} increments exceed the whole amount to date. If they are cumulative amounts, read them as such.`,
    );
  if (!fresh.some(({ origin, age }) => isShort(frame, origin, age))) return fresh;
  warnings.push(
    `The ${measure} increments are taken as movements since ${valuationLabel(frame)}, and added to the short diagonal.`,
  );
  return fresh.map(({ origin, age, value }) => {
    const begun = isShort(frame, origin, age) ? rowOf(held, origin, basis, age + 1)[age] : 0;
    return { origin, age, value: begun === null ? null : addAmounts(begun, value) };
  });
}

/** A short cell that nothing updates would pass for an amount at the new date. */
function checkShortCells({ name, frame }: SegmentData, measure: string, edits: readonly CellEdit[]): void {
  const updated = new Set(edits.flatMap(({ origin, age }) => (isShort(frame, origin, age) ? [origin] : [])));
  const left = frame.origins.filter((_, origin) => {
    const last = agesToDate(frame, origin) - 1;
    return last >= 0 && isShort(frame, origin, last) && !updated.has(origin);
  });
  if (left.length === 0) return;
  throw new InputError(
    `The last diagonal of ${name} is short, and this data does not bring ${measure} up to date for ${named('origin', left)}. Add those amounts to it.`,
  );
}

function mergedSeries(held: Series[], added: Series[], frame: Frame, shift: number): Series[] {
  const series = new Map(held.map((each) => [each.name, each]));
  for (const { name, values } of added) {
    const old = series.get(name)?.values ?? [];
    series.set(name, {
      name,
      values: frame.origins.map((_, origin) => values[origin - shift] ?? old[origin] ?? null),
    });
  }
  return [...series.values()];
}

/** What the new valuation date calls for and the table did not bring. */
function gaps(before: Frame, { frame, triangles, series }: SegmentData): string[] {
  const warnings = triangles.flatMap((triangle) => {
    const cells = cellsOf(frame, triangle);
    const lacking = originsWhere(cells, (origin) => {
      const from = Math.max(0, Math.min(agesToDate(before, origin), cells.toDate[origin] - 1));
      return cells.cumulative
        .subarray(origin * cells.ages + from, origin * cells.ages + cells.toDate[origin])
        .some(Number.isNaN);
    });
    return lacking.length === 0
      ? []
      : [
          `New ${triangle.measure} amounts are missing for ${named('origin', lacking)}. Import them too, or type them on the Data page.`,
        ];
  });
  const count = frame.origins.length;
  if (monthsElapsed(before, before.origins.length) <= 0 && monthsElapsed(frame, count) > 0)
    warnings.push(
      `The data has no origin after ${frame.origins.at(-1)}. If business was written since, add a newer origin on the Data page.`,
    );
  for (const { name, values } of series) {
    const lacking = frame.origins.filter(
      (_, origin) => origin >= before.origins.length && (values[origin] ?? null) === null,
    );
    if (lacking.length > 0)
      warnings.push(`There is no ${name} for ${named('origin', lacking)} yet. Type it on the Data page.`);
  }
  return warnings;
}
