import type { RecordField, RecordLayout } from '../../records/layout';
import type { Context } from '../choices';
import { keyOf } from '../headings';
import { quote, type Cell } from '../sheet';
import type { Column } from '../table';

/** What a column may be given as, besides a field's key. */
export const NOT_USED = 'ignore';
export const KEPT = 'other';

/** Any heading that is only contained in a longer one ranks behind every exact one. */
const LOOSE = 1000;

/** 0 for the best match, and Infinity for none. A unit in brackets makes no difference. */
export function rankOf({ key, label, headings = [] }: RecordField, head: Cell): number {
  const whole = keyOf(head);
  if (whole === '') return Infinity;
  const bare = keyOf(String(head).replace(/(?<=\S)\s*[([][^()[\]]*[)\]]$/, ''));
  const names = [key, label, ...headings].map(keyOf);
  const exact = names.findIndex((name) => name === whole || name === bare);
  if (exact >= 0) return exact;
  const contained = names.findIndex((name) => name.length >= 4 && bare.includes(name));
  return contained < 0 ? Infinity : LOOSE + contained;
}

export function countFields({ fields }: RecordLayout, cells: readonly Cell[]): number {
  return fields.filter((field) => cells.some((cell) => rankOf(field, cell) < LOOSE)).length;
}

/** For each column, the key of its field, `KEPT` or `NOT_USED`. Her own choices come first. */
export function assignFields(
  columns: readonly Column[],
  layout: RecordLayout,
  chosen: Record<string, string>,
  context: Context,
): string[] {
  const byHeading = new Map(Object.entries(chosen).map(([heading, role]) => [keyOf(heading), role]));
  const roles = columns.map(({ name }) => byHeading.get(keyOf(name)));
  const isFree = (field: RecordField, column: number) => !roles.includes(field.key) && !roles[column];
  const matches = layout.fields
    .flatMap((field) => columns.map(({ head }, column) => ({ field, column, rank: rankOf(field, head) })))
    .filter(({ field, rank }) => rank < (field.required ? Infinity : LOOSE))
    .sort((a, b) => a.rank - b.rank);
  for (const { field, column, rank } of matches) {
    if (!isFree(field, column)) continue;
    roles[column] = field.key;
    const hasRival = matches.some(
      (other) => other.field === field && other.rank === rank && !roles[other.column],
    );
    if (rank >= LOOSE || hasRival)
      context.warn(
        `The column ${quote(columns[column].name)} is taken for ${field.label}. Check that it is.`,
      );
  }
  for (const field of layout.fields) {
    const column = field.position ?? columns.length;
    if (column >= columns.length || !isFree(field, column)) continue;
    roles[column] = field.key;
    context.note(`${field.label} is read from ${quote(columns[column].name)}.`);
  }
  // A column with no heading among headed ones is a row number or a margin note.
  const isHeaded = columns.some(({ head }) => head !== '');
  return roles.map(
    (role, column) => role ?? (layout.others && (columns[column].head !== '' || !isHeaded) ? KEPT : NOT_USED),
  );
}

/** The fields that the file still needs, for the form that it comes closest to. */
export function missingFields(
  { fields, forms = [[]] }: RecordLayout,
  roles: readonly string[],
): RecordField[] {
  const [closest] = forms
    .map((form) =>
      fields.filter(({ key, required }) => (required || form.includes(key)) && !roles.includes(key)),
    )
    .sort((a, b) => a.length - b.length);
  return closest;
}
