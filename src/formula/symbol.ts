import { InputError } from '../input-error';

/** How a triangle or series is written in a formula: "earned premium" is earned_premium. */
export function symbolFor(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^(?=\d)/, '_');
}

/** Names that differ only in accents, or are both in another script, share a symbol. */
export function checkSymbols(formula: string, names: readonly string[]): void {
  for (const symbol of formula.match(/\w+/g) ?? []) {
    const meant = names.filter((name) => symbolFor(name) === symbol);
    if (meant.length > 1) {
      throw new InputError(
        `In a formula, ${symbol} could be ${meant.join(' or ')}. Give them names that differ in plain letters or digits.`,
      );
    }
  }
}
