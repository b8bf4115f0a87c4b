import { GState, jsPDF } from 'jspdf';
import { countOf } from '../phrases';
import { FONTS } from './fonts';
import { layOutPack, PAGE } from './layout/pages';
import {
  PRINT,
  remembering,
  type Face,
  type Measure,
  type Path,
  type Shape,
  type Text,
} from './layout/shapes';
import { printableText, stampOf, type Pack } from './pack';

/** What jsPDF keeps of a TrueType font. */
interface FontFile {
  characterToGlyph(code: number): number;
  widthOfGlyph(glyph: number): number;
}

/** Stands for a character that the fonts lack. */
const MISSING = '□';

class Typesetter {
  private readonly files: Record<Face, FontFile>;

  constructor(doc: jsPDF) {
    const load = (face: Face) => {
      doc.addFileToVFS(`${face}.ttf`, FONTS[face]);
      doc.addFont(`${face}.ttf`, `runoff-${face}`, 'normal');
      return doc.setFont(`runoff-${face}`).getFont().metadata as FontFile;
    };
    this.files = { sans: load('sans'), bold: load('bold'), serif: load('serif') };
  }

  has(character: string, face: Face): boolean {
    return character.length === 1 && this.files[face].characterToGlyph(character.charCodeAt(0)) !== 0;
  }

  /** The serif has fewer signs, so a heading that needs one is set in the bold. */
  set(given: string, wanted: Face = 'sans'): { text: string; face: Face } {
    const characters = Array.from(printableText(given).replaceAll('\n', ' ').normalize());
    const face = wanted === 'serif' && !characters.every((each) => this.has(each, wanted)) ? 'bold' : wanted;
    return { face, text: characters.map((each) => (this.has(each, face) ? each : MISSING)).join('') };
  }

  readonly measure: Measure = remembering((given, wanted) => {
    const { text, face } = this.set(given, wanted);
    const file = this.files[face];
    return (
      Array.from(text).reduce(
        (width, each) => width + file.widthOfGlyph(file.characterToGlyph(each.charCodeAt(0))),
        0,
      ) / 1000
    );
  });
}

/** A4 pages on which text stays text and charts are drawn as lines. */
export function writePdf(pack: Pack): Uint8Array<ArrayBuffer> {
  const doc = new jsPDF({
    unit: 'pt',
    format: [PAGE.width, PAGE.height],
    compress: true,
    putOnlyUsedFonts: true,
    floatPrecision: 3,
  });
  const type = new Typesetter(doc);
  let document = layOutPack(pack, type.measure);
  const used = new Set(
    document.pages
      .flat()
      .flatMap((shape) => (shape.kind === 'text' ? Array.from(shape.text.normalize()) : [])),
  );
  const lacking = [...used].filter((each) => !type.has(each, 'sans')).length;
  if (lacking > 0) {
    const caution = `The PDF’s fonts lack ${countOf(lacking, 'character')} of your text, shown as ${MISSING}. The workbook and the slides have them.`;
    document = layOutPack(pack, type.measure, [caution]);
  }

  doc.setProperties({ title: `${pack.title}: ${pack.project}`, subject: stampOf(pack), creator: 'Runoff' });
  doc.setLanguage('en-GB');
  document.pages.forEach((shapes, index) => {
    if (index > 0) doc.addPage();
    doc.setLineJoin('round');
    for (const shape of shapes) paint(doc, shape, type);
  });
  pack.chapters.forEach(({ title }, index) =>
    doc.outline.add(null, title, { pageNumber: document.starts[index] }),
  );
  return new Uint8Array(doc.output('arraybuffer'));
}

function paint(doc: jsPDF, shape: Shape, type: Typesetter): void {
  if (shape.kind === 'text') return paintText(doc, shape, type);
  if (shape.kind === 'path') return paintPath(doc, shape);
  doc.setFillColor(shape.fill);
  for (const [x, y] of shape.points) doc.circle(x, y, shape.radius, 'F');
}

function paintText(doc: jsPDF, shape: Text, type: Typesetter): void {
  const {
    at: [x, y],
    size,
    colour = PRINT.ink,
    align = 'left',
    turned,
  } = shape;
  const { text, face } = type.set(shape.text, shape.face);
  const back = { left: 0, center: 0.5, right: 1 }[align] * size * type.measure(text, face);
  doc.setFont(`runoff-${face}`).setFontSize(size).setTextColor(colour);
  if (turned) doc.text(text, x, y + back, { angle: 90 });
  else doc.text(text, x - back, y);
}

function paintPath(doc: jsPDF, { points, fill, stroke, width = 0.5, dashed, opacity }: Path): void {
  if (opacity) doc.saveGraphicsState().setGState(new GState({ opacity }));
  if (fill) doc.setFillColor(fill);
  if (stroke)
    doc
      .setDrawColor(stroke)
      .setLineWidth(width)
      .setLineDashPattern(dashed ? [3.5, 2.5] : [], 0);
  points.forEach(([x, y], index) => (index === 0 ? doc.moveTo(x, y) : doc.lineTo(x, y)));
  if (!fill) doc.stroke();
  else if (stroke) doc.close().fillStroke();
  else doc.close().fill();
  if (opacity) doc.restoreGraphicsState();
}
