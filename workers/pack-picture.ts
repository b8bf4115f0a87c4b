import type { Exhibit } from '../src/exhibits/exhibit';
import { FONTS } from '../src/pack/fonts';
import { layOutPicture } from '../src/pack/layout/pages';
import { PRINT, remembering, type Face, type Measure, type Shape } from '../src/pack/layout/shapes';
import type { Pack } from '../src/pack/pack';

const PIXELS_PER_POINT = 3;
/** Browsers refuse a canvas much larger. */
const MOST_PIXELS = 16e6;

const fontOf = (size: number, face: Face = 'sans') => `${size}px runoff-${face}, sans-serif`;

async function loadFonts(): Promise<Measure> {
  for (const [face, base64] of Object.entries(FONTS)) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    (self as unknown as { fonts: Set<FontFace> }).fonts.add(
      await new FontFace(`runoff-${face}`, bytes).load(),
    );
  }
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  return remembering((text, face) => {
    context.font = fontOf(100, face);
    return context.measureText(text).width / 100;
  });
}

let measuring: Promise<Measure> | undefined;

/** A PNG laid out as in the PDF. It needs a browser's worker, and no page, so a pack's pictures are drawn side by side. */
export async function pictureOf(
  exhibit: Exhibit,
  pack: Pick<Pack, 'project' | 'facts'>,
): Promise<Uint8Array> {
  const { shapes, width, height } = layOutPicture(exhibit, pack, await (measuring ??= loadFonts()));
  const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = PRINT.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.lineJoin = 'round';
  context.textRendering = 'geometricPrecision';
  for (const shape of shapes) {
    context.save();
    paint(context, shape);
    context.restore();
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

function paint(context: OffscreenCanvasRenderingContext2D, shape: Shape): void {
  if (shape.kind === 'text') {
    context.font = fontOf(shape.size, shape.face);
    context.fillStyle = shape.colour ?? PRINT.ink;
    context.textAlign = shape.align ?? 'left';
    context.translate(...shape.at);
    if (shape.turned) context.rotate(-Math.PI / 2);
    return context.fillText(shape.text, 0, 0);
  }
  context.beginPath();
  context.fillStyle = shape.fill ?? PRINT.paper;
  if (shape.kind === 'dots') {
    for (const [x, y] of shape.points) {
      context.moveTo(x + shape.radius, y);
      context.arc(x, y, shape.radius, 0, 2 * Math.PI);
    }
    return context.fill();
  }
  for (const point of shape.points) context.lineTo(...point);
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) {
    context.closePath();
    context.fill();
  }
  if (!shape.stroke) return;
  context.strokeStyle = shape.stroke;
  context.lineWidth = shape.width ?? 0.5;
  context.setLineDash(shape.dashed ? [3.5, 2.5] : []);
  context.stroke();
}
