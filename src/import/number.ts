export type DecimalMark = '.' | ',';

const EMPTY =
  /^(?:[-‐‑‒–—−]{0,3}|[?_…]|\.{1,3}|#?n[./]?[ad]\.?|#nv|k\.? ?a\.?|nan|null|none|\(null\)|\\n|<na>|\((?:blank|vide|leer)\))$/i;
const CURRENCY =
  /(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}|EUR|euros?|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|BRL|MAD|TND|XOF|XAF|FCFA|S?Fr\.|kr\.?|zł|Kč/iu;
const BEFORE = new RegExp(`^([-+(]?) ?(?:(${CURRENCY.source}) ?)?([-+(]?) ?`, 'iu');
const AFTER = new RegExp(`^ ?([-)]?) ?(${CURRENCY.source}|%)? ?([-)]?)$`, 'iu');
const ACCOUNTING_ZERO = new RegExp(`^(?:(?:${CURRENCY.source}) ?-|- ?(?:${CURRENCY.source}))$`, 'iu');

const PLAIN = { '.': /^-?\d+(?:\.\d+)?$/, ',': /^-?\d+(?:,\d+)?$/ };
/** Whole part, fraction and exponent. Groups are of three digits, or in lakhs and crores. */
const DIGITS = {
  '.': /^([1-9]\d{0,2}([ ,'])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i,
  ',': /^([1-9]\d{0,2}([ .'])\d{3}(?:\2\d{3})*|\d*)(?:,(\d*))?(?:e([-+]?\d+))?$/i,
};

/**
 * A number as people and spreadsheets write it. Null for the usual marks for empty, and undefined
 * for text that is not a number under this decimal mark.
 */
export function readEntry(text: string, decimal: DecimalMark): number | null | undefined {
  if (PLAIN[decimal].test(text)) return finite(Number(decimal === ',' ? text.replace(',', '.') : text));
  const tidy = text
    .replace(/[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[’‘ʼ´]/g, "'")
    .replace(/^'(?=.)|^="(.*)"$/, '$1')
    .replace(/[‐‑‒–—−]/g, '-');
  if (EMPTY.test(tidy)) return null;
  if (ACCOUNTING_ZERO.test(tidy)) return 0;

  const [before, outerSign, currency, innerSign] = BEFORE.exec(tidy)!;
  const end = tidy.search(/\d[.,]?\D*$/);
  if (end < before.length) return undefined;
  const stop = end + (tidy[end + 1] === decimal ? 2 : 1);
  const digits = DIGITS[decimal].exec(tidy.slice(before.length, stop));
  const after = AFTER.exec(tidy.slice(stop));
  if (!digits || !after || (currency && after[2])) return undefined;

  const [, whole, , fraction = '', exponent = '0'] = digits;
  const signs = outerSign + innerSign + after[1] + after[3];
  if (whole + fraction === '' || !['', '+', '-', '()'].includes(signs)) return undefined;
  const power = Number(exponent) - (after[2] === '%' ? 2 : 0);
  const size = Number(`0${whole.replace(/\D/g, '')}.${fraction}0e${power}`);
  return finite(signs === '' || signs === '+' ? size : -size);
}

/** Adding 0 turns −0 into 0. */
function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value + 0 : undefined;
}

/**
 * The decimal mark that these texts prove: 'either' when it makes no difference, and 'ambiguous'
 * when it does but nothing settles it, as with "1,234" alone. Where they disagree the majority wins,
 * and the others are then not numbers.
 */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | 'either' | 'ambiguous' {
  let lead = 0;
  let matters = false;
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const withDot = readEntry(text, '.');
    const withComma = readEntry(text, ',');
    if (withDot === withComma) continue;
    matters = true;
    if (withComma === undefined) lead++;
    if (withDot === undefined) lead--;
  }
  if (lead !== 0) return lead > 0 ? '.' : ',';
  return matters ? 'ambiguous' : 'either';
}
