import { InputError } from '../input-error';
import type { CodePage } from './code-pages';
import { readDelimited } from './delimited';
import { FILE_LIMITS, megabytes } from './limits';
import type { Sheet } from './sheet';

/** The sheets of a file. Its kind is told from its content, never from its name. */
export async function openFile(
  name: string,
  blob: Blob,
  { onProgress, codePage }: { onProgress?: (share: number) => void; codePage?: CodePage } = {},
): Promise<Sheet[]> {
  const head = String.fromCharCode(...new Uint8Array(await blob.slice(0, 2048).arrayBuffer()));
  const isWorkbook =
    head.startsWith('PK\x03\x04') ||
    head.startsWith('\xD0\xCF\x11\xE0') ||
    /^(?:\xEF\xBB\xBF)?\s*<(?:\?xml|html|table|!doctype html)/i.test(head);
  const limit = isWorkbook ? FILE_LIMITS.workbookBytes : FILE_LIMITS.textBytes;
  if (blob.size > limit) {
    throw new InputError(
      `This file is ${megabytes(blob.size)} and the limit is ${megabytes(limit)}. ${isWorkbook ? 'Save the sheet as CSV' : 'Sum it by month, or split it by segment'}.`,
    );
  }
  if (!isWorkbook) return [await readDelimited(name, blob, onProgress, codePage)];
  const { readWorkbook } = await import('./workbook');
  return readWorkbook(name, new Uint8Array(await blob.arrayBuffer()));
}
