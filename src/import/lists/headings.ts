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

const namesOf = ({ key, label, headings = [] }: RecordField) => [key, label, ...headings].map(keyOf);

/** A unit in brackets makes no difference. */
const readingsOf = (head: Cell) => ({
  whole: keyOf(head),
  bare: keyOf(String(head).replace(/(?<=\S)\s*[([][^()[\]]*[)\]]$/, '')),
});

/** 0 for the best match, and Infinity for none. */
function rankOf(names: readonly string[], { whole, bare }: ReturnType<typeof readingsOf>): number {
  if (whole === '') return Infinity;
  const exact = names.findIndex((name) => name === whole || name === bare);
  if (exact >= 0) return exact;
  const contained = names.findIndex((name) => name.length >= 4 && bare.includes(name));
  return contained < 0 ? Infinity : LOOSE + contained;
}

/** For each row of cells, how many fields it names. */
export function countFields({ fields }: RecordLayout, rows: readonly Cell[][]): number[] {
  const named = fields.map(namesOf);
  return rows.map((cells) => {
    const heads = cells.map(readingsOf);
    return named.filter((names) => heads.some((head) => rankOf(names, head) < LOOSE)).length;
  });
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
    .flatMap((field) =>
      columns.map(({ head }, column) => ({ field, column, rank: rankOf(namesOf(field), readingsOf(head)) })),
    )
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
