import { styled, type Exhibit } from '../exhibits/exhibit';
import { tableOf } from '../exhibits/export';
import { digestOf } from '../numerics/digest';
import type { Project } from '../project/schema';

const digests = new WeakMap<object, string>();

/** Keys are sorted, because opening a saved project puts them in another order. */
function digestOfValue(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (!digests.has(value)) digests.set(value, digestOf(JSON.stringify(value, withSortedKeys)));
  return digests.get(value)!;
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** They move no figure. */
const PRESENTATION = ['name', 'pack', 'audit', 'views', 'lastSegmentId'];

/** Tells one state of the data and judgement from another. It survives saving, and a change of display unit. */
export function fingerprintOf(project: Project): string {
  const { segments, units, ...rest } = project;
  const others = Object.entries(rest)
    .filter(([field, value]) => value !== undefined && !PRESENTATION.includes(field))
    .map(([field, value]) => `${field} ${digestOfValue(value)}`)
    .sort();
  const digest = digestOf(
    [units.currency, units.entered, ...segments.map(digestOfValue), ...others].join('\n'),
  );
  return digest.match(/.{4}/g)!.join('-');
}

/** Of an exhibit's numbers alone, to the digits that every browser agrees on. */
export function figuresDigest(exhibit: Exhibit): string {
  const { rows, footer = [] } = exhibit.type === 'table' ? exhibit : tableOf(exhibit);
  const numbers = [...rows, ...footer].map((row) =>
    row
      .map((cell) => styled(cell).value)
      .map((value) => (typeof value === 'number' ? value.toPrecision(6) : '')),
  );
  return digestOf(numbers.join('\n'));
}
