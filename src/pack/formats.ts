import type { Pack } from './pack';

/** Each writer brings a large library, so it is loaded when it is asked for. */
const WRITERS = {
  xlsx: async (pack: Pack) => (await import('./workbook/workbook')).writeWorkbook(pack),
  pptx: async (pack: Pack) => (await import('./slides/slides')).writeSlides(pack),
  pdf: async (pack: Pack) => (await import('./pdf')).writePdf(pack),
};

export type DocumentFormat = keyof typeof WRITERS;

export const isDocumentFormat = (extension: string): extension is DocumentFormat =>
  Object.hasOwn(WRITERS, extension);

export const writePack = (pack: Pack, format: DocumentFormat): Promise<Uint8Array<ArrayBuffer>> =>
  WRITERS[format](pack);
