/**
 * Adds as a spreadsheet does, to 15 significant digits of the larger amount, so that 0.1 + 0.2 − 0.3 is 0.
 * A cumulative amount of 5e-17 would otherwise become the denominator of a link ratio.
 */
export function addAmounts(a: number, b: number): number {
  const sum = a + b;
  if (Number.isInteger(sum) || a === 0 || b === 0) return sum;
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  if (!(decimals >= 0 && decimals <= 22)) return sum;
  const scale = 10 ** decimals;
  return Math.round(sum * scale) / scale + 0;
}
