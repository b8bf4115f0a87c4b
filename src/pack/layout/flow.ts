import type { Exhibit, TableExhibit } from '../../exhibits/exhibit';
import { sum } from '../../numerics/statistics';
import { bylineOf, printableText, sentences, smallPrintOf } from '../pack';
import { chartHeight, chartShapes } from './chart';
import {
  label,
  line,
  PRINT,
  rectangle,
  wrap,
  type Box,
  type Measure,
  type Shape,
  type TextStyle,
} from './shapes';
import { CELL, heightOf, rowsFitting, setTable, type Band, type SetRow } from './table';

const LEADING = 1.35;

export const STYLES = {
  heading: { size: 12, face: 'serif' },
  byline: { size: 7.5, colour: PRINT.muted },
  note: { size: 8.5, colour: PRINT.muted },
  prose: { size: 10.5 },
  warning: { size: 8, colour: PRINT.warning },
  smallPrint: { size: 7.5, colour: PRINT.muted },
} satisfies Record<string, TextStyle>;

export const TABLE_SIZES = [9, 8.5, 8, 7.5];
const CHART_HEIGHT = 235;
/** In characters. More is not printed twice running. */
const LONG_SMALL_PRINT = 200;

type Paragraph = [text: string, style: TextStyle];

/** Sets text, tables and charts down a column, and turns the page when it is full. */
export class Flow {
  readonly pages: Shape[][] = [[]];
  y: number;

  constructor(
    readonly box: Box,
    readonly measure: Measure,
  ) {
    this.y = box.top;
  }

  get room(): number {
    return this.box.top + this.box.height - this.y;
  }

  add(shapes: readonly Shape[]): void {
    for (const shape of shapes) this.pages.at(-1)!.push(shape);
  }

  turn(): void {
    this.pages.push([]);
    this.y = this.box.top;
  }

  /** Turns the page unless this much fits, or the page is still empty. */
  need(height: number): void {
    if (height > this.room && this.y > this.box.top) this.turn();
  }

  skip(height: number): void {
    if (this.y > this.box.top) this.y += height;
  }

  rule(colour: string, width: number): void {
    const { left } = this.box;
    this.add([
      line(
        [
          [left, this.y],
          [left + this.box.width, this.y],
        ],
        colour,
        width,
      ),
    ]);
  }

  private linesOf([text, { size, face }]: Paragraph, inset = 0): string[] {
    return text === '' ? [] : wrap(printableText(text), (this.box.width - inset) / size, this.measure, face);
  }

  heightOf(paragraphs: readonly Paragraph[]): number {
    return sum(paragraphs.map((paragraph) => this.linesOf(paragraph).length * LEADING * paragraph[1].size));
  }

  /** `bar` is the colour of a rule down its left. */
  write(text: string, style: TextStyle, { inset = 0, bar }: { inset?: number; bar?: string } = {}): void {
    const height = LEADING * style.size;
    const { left } = this.box;
    for (const piece of this.linesOf([text, style], inset)) {
      this.need(height);
      if (bar) this.add([rectangle([left, this.y], [left + 2, this.y + height + 0.2], bar)]);
      this.add([label(piece.trimEnd(), [left + inset, this.y + style.size], style)]);
      this.y += height;
    }
  }

  /** An exhibit ready to draw, and the least room that it should start in. */
  prepare(
    exhibit: Exhibit,
    heading: string,
    { previous, chapter }: { previous?: Exhibit; chapter?: string } = {},
  ): { least: number; draw: () => void } {
    const { warnings, assumptions } = smallPrintOf(exhibit);
    const assumed = sentences(assumptions);
    const isRepeated =
      assumed.length > LONG_SMALL_PRINT &&
      previous &&
      assumed === sentences(smallPrintOf(previous).assumptions);
    // Under a chapter of the same title, the segment is all that is left to say.
    const own = exhibit.title === chapter ? heading.slice(0, -chapter.length).replace(/: $/, '') : heading;
    const above: Paragraph[] = [
      [own, STYLES.heading],
      [bylineOf(exhibit), STYLES.byline],
      [exhibit.note ?? '', STYLES.note],
    ];
    const below: Paragraph[] = [
      ...warnings.map((warning): Paragraph => [`Warning: ${warning}`, STYLES.warning]),
      [isRepeated ? 'The assumptions are those of the exhibit before.' : assumed, STYLES.smallPrint],
    ];
    const body = exhibit.type === 'chart' ? this.chart(exhibit) : this.table(exhibit, heading);
    const whole = this.heightOf([...above, ...below]) + body.height + 9;
    // What fits on a page is kept whole, unless that would leave most of this one empty.
    const least = whole < 0.62 * this.box.height ? whole : this.heightOf(above) + body.least + 4;
    const draw = () => {
      this.need(least);
      for (const paragraph of above) this.write(...paragraph);
      this.y += 4;
      body.draw();
      this.y += 5;
      for (const paragraph of below) this.write(...paragraph);
    };
    return { least, draw };
  }

  private chart(chart: Extract<Exhibit, { type: 'chart' }>) {
    const { left, width } = this.box;
    const usual = (CHART_HEIGHT * width) / 500;
    const height = Math.min(chartHeight(chart, usual, width, this.measure), 0.85 * this.box.height);
    const draw = () => {
      this.add(chartShapes(chart, { left, top: this.y, width, height }, this.measure));
      this.y += height;
    };
    return { height, least: height, draw };
  }

  private table(table: TableExhibit, heading: string) {
    const bands = setTable(table, { measure: this.measure, width: this.box.width, sizes: TABLE_SIZES });
    const opening = ({ head, rows }: Band) => heightOf([head, ...rows.slice(0, 4)]) + 24;
    const draw = () => {
      for (const band of bands) {
        let rows = band.rows;
        let isFirst = band === bands[0];
        if (!isFirst) {
          const whole = heightOf([band.head, ...rows]) + 24;
          this.need(whole < this.box.height / 2 ? whole : opening(band));
          this.skip(10);
        }
        do {
          const caption = [isFirst ? '' : `${heading}, continued`, band.name].filter(Boolean).join(': ');
          this.write(caption, STYLES.note);
          const count = rowsFitting(rows, this.room - band.head.height);
          this.rows([band.head, ...rows.slice(0, count)], band);
          rows = rows.slice(count);
          isFirst = false;
          if (rows.length > 0) this.turn();
        } while (rows.length > 0);
      }
    };
    const height = sum(bands.map(({ name, head, rows }) => heightOf([head, ...rows]) + (name ? 22 : 0)));
    return { height, least: opening(bands[0]), draw };
  }

  private rows(rows: readonly SetRow[], { widths, size }: Band): void {
    const edges = [0, ...widths].map((_, column) => this.box.left + sum(widths.slice(0, column)));
    const rules: Shape[] = [];
    rows.forEach(({ role, cells, height }, row) => {
      cells.forEach(({ lines, align, indent, colour, fill, bold, struck }, column) => {
        if (fill) this.add([rectangle([edges[column], this.y], [edges[column + 1], this.y + height], fill)]);
        const x =
          align === 'left'
            ? edges[column] + (CELL.padding + indent) * size
            : edges[column + 1] - CELL.padding * size;
        // Headings sit on the rule.
        const drop = role === 'head' ? height - size * (CELL.spacing + CELL.leading * lines.length) : 0;
        const face = bold ? 'bold' : 'sans';
        lines.forEach((piece, index) => {
          const text = piece.trimEnd();
          const y = this.y + drop + size * (CELL.spacing / 2 + 0.93 + CELL.leading * index);
          if (text !== '') this.add([label(text, [x, y], { size, face, colour, align })]);
          if (!struck) return;
          const end = x + (align === 'left' ? size : -size) * this.measure(text, face);
          this.add([
            line(
              [
                [x, y - 0.3 * size],
                [end, y - 0.3 * size],
              ],
              colour,
            ),
          ]);
        });
      });
      this.y += height;
      const isStrong = role === 'head' || (role === 'body' && rows[row + 1]?.role === 'foot');
      rules.push(
        line(
          [
            [edges[0], this.y],
            [edges.at(-1)!, this.y],
          ],
          isStrong ? PRINT.ink : PRINT.faint,
          isStrong ? 0.6 : 0.4,
        ),
      );
    });
    this.add(rules);
  }
}
