/** How a triangle or series is written in a formula: "earned premium" is earned_premium. */
export function symbolFor(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^(?=\d)/, '_');
}
