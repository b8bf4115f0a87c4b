import PptxGenJS from 'pptxgenjs';
import { sum } from '../../numerics/statistics';
import { officeWidth } from '../layout/office';
import { PRINT, remembering, shorten, wrap, type Box } from '../layout/shapes';
import { CELL, type Band, type SetRow } from '../layout/table';
import { printableText, stampOf, type Pack } from '../pack';
import { withChartParts } from './chart-parts';
import type { ChartPart } from './chart-xml';

/** In points, on a slide of 960 by 540. */
export const BODY: Box = { left: 44, top: 78, width: 872, height: 420 };

export const measure = remembering(officeWidth);

export interface Paragraph {
  text: string;
  size: number;
  colour?: string;
  bold?: boolean;
}

const LEADING = 1.2;
const spaceAfter = ({ size }: Paragraph) => Math.round(0.35 * size);

export const linesOf = ({ text, size, bold }: Paragraph, width: number) =>
  wrap(text, width / size, measure, bold ? 'bold' : 'sans');

export const heightOfText = (paragraphs: readonly Paragraph[], width: number) =>
  sum(paragraphs.map((each) => LEADING * each.size * linesOf(each, width).length + spaceAfter(each)));

const hex = (colour: string) => colour.slice(1).toUpperCase();
const inches = ({ left, top, width, height }: Box) => ({
  x: left / 72,
  y: top / 72,
  w: width / 72,
  h: height / 72,
});

/** A presentation, in our points and colours. Everything is added to the slide begun last. */
export class Deck {
  private readonly presentation = new PptxGenJS();
  private readonly parts = new Map<number, ChartPart>();
  private slide!: PptxGenJS.Slide;
  count = 0;

  constructor(pack: Pack) {
    const { presentation } = this;
    Object.assign(presentation, {
      layout: 'LAYOUT_WIDE',
      theme: { headFontFace: 'Georgia', bodyFontFace: 'Arial' },
      title: printableText(pack.title),
      subject: printableText(stampOf(pack)),
      author: 'Runoff',
      company: '',
    });
    const title = (box: Box, fontSize: number, colour: string, valign: 'bottom' | 'middle') => ({
      placeholder: {
        options: {
          name: 'title',
          type: 'title' as const,
          ...inches(box),
          fontFace: 'Georgia',
          fontSize,
          color: hex(colour),
          align: 'left' as const,
          valign,
          margin: 0,
        },
        text: '',
      },
    });
    presentation.defineSlideMaster({
      title: 'Cover',
      background: { color: 'FFFFFF' },
      objects: [
        {
          rect: {
            ...inches({ left: 0, top: 0, width: 960, height: 270 }),
            fill: { color: hex(PRINT.accent) },
          },
        },
        title({ left: 64, top: 60, width: 832, height: 130 }, 38, PRINT.paper, 'bottom'),
      ],
    });
    const small = { fontFace: 'Arial', fontSize: 8, color: hex(PRINT.muted), margin: 0 };
    presentation.defineSlideMaster({
      title: 'Exhibit',
      background: { color: 'FFFFFF' },
      objects: [
        {
          rect: { ...inches({ left: 0, top: 0, width: 960, height: 6 }), fill: { color: hex(PRINT.accent) } },
        },
        title({ ...BODY, top: 36, height: 34 }, 22, PRINT.ink, 'middle'),
        {
          text: {
            text: printableText(stampOf(pack)),
            options: { ...inches({ ...BODY, top: 508, width: 820, height: 22 }), ...small, valign: 'middle' },
          },
        },
      ],
      slideNumber: { ...inches({ left: 876, top: 513, width: 40, height: 14 }), ...small, align: 'right' },
    });
  }

  begin(masterName: 'Cover' | 'Exhibit', title: string): void {
    this.slide = this.presentation.addSlide({ masterName });
    this.count++;
    const [largest, room] = masterName === 'Cover' ? [38, 1500] : [22, BODY.width];
    const fontSize = Math.max(12, Math.min(largest, Math.floor(room / measure(title, 'serif'))));
    const text = shorten(printableText(title), (2 * room) / fontSize, measure, 'serif');
    this.slide.addText([{ text, options: { fontSize } }], { placeholder: 'title' });
  }

  /** Above the title. */
  kicker(text: string): void {
    this.text(
      [{ text: shorten(text, BODY.width / 10, measure, 'bold'), size: 10, bold: true, colour: PRINT.accent }],
      { ...BODY, top: 22, height: 14 },
    );
  }

  text(
    paragraphs: readonly Paragraph[],
    box: Box,
    { valign = 'top', fontFace = 'Arial' }: { valign?: 'top' | 'bottom'; fontFace?: string } = {},
  ): void {
    if (paragraphs.length === 0) return;
    const runs = paragraphs.flatMap((each) =>
      printableText(each.text)
        .split('\n')
        .map((text, index, all) => ({
          text: text || ' ',
          options: {
            fontFace,
            fontSize: each.size,
            bold: each.bold,
            color: hex(each.colour ?? PRINT.ink),
            breakLine: true,
            paraSpaceAfter: index === all.length - 1 ? spaceAfter(each) : 0,
          },
        })),
    );
    this.slide.addText(runs, { ...inches(box), valign, margin: 0 });
  }

  rectangle(box: Box, colour: string): void {
    this.slide.addShape('rect', { ...inches(box), fill: { color: hex(colour) } });
  }

  /** `stretch` makes the rows taller. */
  table(rows: readonly SetRow[], { widths, size }: Band, top: number, stretch: number): void {
    const rule = (isStrong: boolean): PptxGenJS.BorderProps => ({
      type: 'solid',
      pt: isStrong ? 1 : 0.5,
      color: hex(isStrong ? PRINT.ink : PRINT.faint),
    });
    const none: PptxGenJS.BorderProps = { type: 'none' };
    const isRuledUnder = (row: number) =>
      rows[row].role === 'head' || (rows[row].role === 'body' && rows[row + 1]?.role === 'foot');
    const [down, across] = [(0.8 * CELL.spacing) / 2, 0.8 * CELL.padding].map((share) => (share * size) / 72);
    const cells = rows.map(({ role, cells: row }, index) =>
      row.map(({ lines, align, indent, colour, fill, bold, struck }): PptxGenJS.TableCell => {
        // An empty cell would take the default size of type, and make its row taller.
        const text = lines.join('').trimEnd() || ' ';
        const options: PptxGenJS.TableCellProps = {
          fontFace: 'Arial',
          fontSize: size,
          color: hex(colour),
          bold,
          align,
          valign: role === 'head' ? 'bottom' : 'middle',
          margin: [down, across, down, across + (indent * size) / 72],
          border: [index === 0 ? none : rule(isRuledUnder(index - 1)), none, rule(isRuledUnder(index)), none],
          ...(fill && { fill: { color: hex(fill) } }),
        };
        return struck
          ? {
              text: [{ text, options: { ...options, strike: 'sngStrike' } as PptxGenJS.TableCellProps }],
              options,
            }
          : { text, options };
      }),
    );
    const heights = rows.map(({ height }) => height + stretch);
    this.slide.addTable(cells, {
      ...inches({ left: BODY.left, top, width: sum(widths), height: sum(heights) }),
      colW: widths.map((width) => width / 72),
      rowH: heights.map((height) => height / 72),
    });
  }

  chart(part: ChartPart, box: Box, description: string): void {
    this.slide.addChart('bar', [{ name: 'Stand-in', labels: ['1'], values: [1] }], {
      ...inches(box),
      altText: printableText(description),
    });
    this.parts.set(this.count, part);
  }

  notes(lines: readonly string[]): void {
    if (lines.length > 0) this.slide.addNotes(printableText(lines.join('\n')));
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return withChartParts(
      (await this.presentation.write({ outputType: 'uint8array' })) as Uint8Array,
      this.parts,
    );
  }
}
