import { ACCENT, INK, tint } from '../../exhibits/colours';

/** Exports are on white whatever the theme, so their colours are fixed. */
export const PRINT = {
  ink: INK,
  muted: '#5c6670',
  rule: '#c3c6c4',
  faint: '#e6e6e1',
  ground: '#f7f6f2',
  paper: '#ffffff',
  accent: ACCENT,
  accentWash: tint(ACCENT, 0.89),
  warning: '#7a4b00',
  warningWash: '#fdf4e0',
};

export type Face = 'sans' | 'bold' | 'serif';

/** In points, from the top left corner. */
export type Point = [x: number, y: number];

export interface TextStyle {
  size: number;
  face?: Face;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

export interface Text extends TextStyle {
  kind: 'text';
  text: string;
  /** On the baseline. */
  at: Point;
  /** It reads upwards. */
  turned?: boolean;
}

export interface Path {
  kind: 'path';
  points: Point[];
  fill?: string;
  stroke?: string;
  width?: number;
  dashed?: boolean;
  opacity?: number;
}

export interface Dots {
  kind: 'dots';
  points: Point[];
  radius: number;
  fill: string;
}

/** All that a page or a picture is made of, so that the PDF and the PNG share one layout. */
export type Shape = Text | Path | Dots;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The width of a text at a size of 1. */
export type Measure = (text: string, face?: Face) => number;

/** Digits are all of one width, so a table of thousands of figures has few widths to find. */
export function remembering(measure: Measure): Measure {
  const widths = new Map<string, number>();
  return (text, face = 'sans') => {
    const pattern = text.replace(/\d/g, '0');
    const key = `${face} ${pattern}`;
    if (!widths.has(key)) widths.set(key, measure(pattern, face));
    return widths.get(key)!;
  };
}

export const label = (text: string, at: Point, style: TextStyle): Text => ({
  kind: 'text',
  text,
  at,
  ...style,
});

export const line = (points: Point[], stroke: string, width = 0.5, dashed = false): Path => ({
  kind: 'path',
  points,
  stroke,
  width,
  dashed,
});

export function rectangle([x1, y1]: Point, [x2, y2]: Point, fill: string, stroke?: string): Path {
  const points: Point[] = [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
  ];
  return { kind: 'path', points, fill, stroke, width: 0.6 };
}

/**
 * Breaks a text into lines no wider than `width` times the size of its type. Each keeps the space or
 * line break that ends it, so that joining them gives the text back.
 */
export function wrap(text: string, width: number, measure: Measure, face?: Face): string[] {
  const fits = (piece: string) => measure(piece.trimEnd(), face) <= width + 1e-6;
  if (!text.includes('\n') && fits(text)) return [text];
  const lines = [''];
  let used = 0;
  for (const word of text.match(/[^ \n-]*(?:-| *\n| +|$)/g)!) {
    for (const piece of fits(word) ? [word] : Array.from(word)) {
      const isFull = used > 0 && used + measure(piece.trimEnd(), face) > width + 1e-6;
      if (piece !== '' && (isFull || lines.at(-1)!.endsWith('\n'))) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += measure(piece.replace('\n', ''), face);
    }
  }
  return lines;
}

/** One line, cut short with an ellipsis if need be. */
export function shorten(text: string, width: number, measure: Measure, face?: Face): string {
  const characters = Array.from(text.replace(/\s*\n\s*/g, ' '));
  if (measure(characters.join(''), face) <= width) return characters.join('');
  let used = measure('…', face);
  return `${characters.filter((character) => (used += measure(character, face)) <= width).join('')}…`;
}
