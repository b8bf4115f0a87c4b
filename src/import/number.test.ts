import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../testing/triangles';
import { splitClipboard } from './clipboard';
import { decimalMarkOf, readEntry } from './number';

it.each([
  ['1,234.5', '.', 1234.5],
  ['1.234,5', ',', 1234.5],
  ['1\u202F234\u00A0567,25 €', ',', 1234567.25],
  ["CHF 1'234.50", '.', 1234.5],
  ['1’234', ',', 1234],
  ['12,34,567', '.', 1234567],
  ['($1,200)', '.', -1200],
  ['$ (1,200)', '.', -1200],
  ['(1 200) €', ',', -1200],
  ['-£5', '.', -5],
  ['€-5', '.', -5],
  ['−12', '.', -12],
  ['120-', '.', -120],
  ['+.5', '.', 0.5],
  ['5.', '.', 5],
  ['1,5E+03', ',', 1500],
  ['1.1%', '.', 0.011],
  ["'42", '.', 42],
  ['="42"', '.', 42],
  ['-0', '.', 0],
  [' $ -   ', '.', 0],
])('reads %s', (text, decimal, value) => expect(readEntry(text, decimal)).toBe(value));

it.each(['', ' ', '?', '-', '—', 'NA', 'n/a', '#N/A', 'NULL', 'n.d.', '.'])('takes "%s" for empty', (text) =>
  expect(readEntry(text, '.')).toBeNull(),
);

it.each(
  '1,5|0,123|12,34|1 23|1,234 567|1.2.3|abc|12abc|(5|--5|-(5)|0x10|Infinity|1e999|e5|$|5k€|#REF!|2024-01|1/2'.split(
    '|',
  ),
)('does not take "%s" for a number', (text) => expect(readEntry(text, '.')).toBeUndefined());

it('reads back what any locale writes', () => {
  const locales = fc.constantFrom(
    ['en-GB', '.'],
    ['fr-FR', ','],
    ['de-DE', ','],
    ['de-CH', '.'],
    ['sv', ','],
  );
  forAll(fc.integer({ min: -1e12, max: 1e12 }), locales, fc.boolean(), (cents, [locale, decimal], money) => {
    const style = money ? { style: 'currency', currency: 'EUR', currencySign: 'accounting' } : {};
    return readEntry((cents / 100).toLocaleString(locale, style), decimal) === cents / 100;
  });
});

it('finds the decimal mark only where the texts prove it', () => {
  expect(decimalMarkOf(['12', '1 234', 'n.a.'])).toBe('either');
  expect(decimalMarkOf(['12', '1,234'])).toBe('ambiguous');
  expect(decimalMarkOf(['1,234', '1,234,567'])).toBe('.');
  expect(decimalMarkOf(['1.234', '0,5'])).toBe(',');
  expect(decimalMarkOf(['1.234', '0.125'])).toBe('.');
});

it('splits a block as Excel copies it', () => {
  expect(splitClipboard('1\t2\r\n3\t\r\n')).toEqual([
    ['1', '2'],
    ['3', ''],
  ]);
  expect(splitClipboard('"a\n""b"""\t5" pipe\t"open\n\n7\t')).toEqual([
    ['a\n"b"', '5" pipe', '"open'],
    [''],
    ['7', ''],
  ]);
  expect(splitClipboard('')).toEqual([]);
});
