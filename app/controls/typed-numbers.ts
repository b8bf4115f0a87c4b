import { LOCALES } from '../../src/exhibits/format';
import { decimalMarkOf, readEntry } from '../../src/import/number';
import type { Units } from '../../src/project/schema';

/**
 * A reader for what she types or pastes. The texts settle the decimal mark where they can; in "1,234" alone,
 * the mark groups digits only if her locale's does.
 */
export function readerFor(
  texts: readonly string[],
  locale: Units['locale'],
): (text: string) => number | null | undefined {
  const proven = decimalMarkOf(texts);
  const used = texts.some((text) => text.includes(',')) ? ',' : '.';
  const other = used === ',' ? '.' : ',';
  const decimal = proven === '.' || proven === ',' ? proven : LOCALES[locale].group === used ? other : used;
  return (text) => readEntry(text, decimal);
}

/** Every digit and no grouping, to edit or to copy. */
export function plainNumber(value: number, locale: Units['locale']): string {
  return String(value).replace('.', LOCALES[locale].decimal);
}

/** Where a percentage is asked for, 85 means 85%. */
export const inPercent = (text: string) => (/\d\s*$/.test(text) ? `${text}%` : text);
