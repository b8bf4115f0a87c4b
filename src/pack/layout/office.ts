import type { Face } from './shapes';

const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ijl'’|]/, 0.23],
  [/[\s.,:;!/ftI·[\]]/, 0.28],
  [/[r()-]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mMW%@…—]/, 0.89],
  [/[w\p{Lu}&]/u, 0.72],
  [/[\0-\u2DFF]/, 0.56],
];

/**
 * About the width of a text in Arial, or for the serif in Georgia or whatever stands in for it. Slides and
 * workbooks are set by the reader's own program, so their rows and breaks are planned on this.
 */
export function officeWidth(text: string, face: Face = 'sans'): number {
  let width = 0;
  for (const character of text) width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1;
  return width * { sans: 1.02, bold: 1.09, serif: 1.22 }[face];
}
