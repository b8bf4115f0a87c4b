import { InputError } from '../input-error';
import { decodeAs, encodingOf, type CodePage, type Encoding } from './code-pages';

const CHUNK_BYTES = 2 ** 20;

export interface Chunk {
  text: string;
  bytesRead: number;
  /** Once the text has proved to be neither UTF-8 nor UTF-16. */
  encoding?: Encoding;
}

/** A text file piece by piece, so that its bytes are never all in memory. */
export async function* decodeText(blob: Blob, codePage?: CodePage): AsyncGenerator<Chunk> {
  const read = async (from: number, count: number) =>
    new Uint8Array(await blob.slice(from, from + count).arrayBuffer());
  const head = await read(0, 512);
  const wide = utf16Of(head);
  const wideDecoder = wide && new TextDecoder(wide);
  let encoding: Encoding | undefined;

  for (let at = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0; at < blob.size;) {
    let bytes = await read(at, CHUNK_BYTES);
    // Cut at a line end, which no code page uses inside a character.
    if (!wide && at + bytes.length < blob.size) {
      bytes = bytes.subarray(0, bytes.findLastIndex((byte) => byte === 10 || byte === 13) + 1 || undefined);
    }
    let text = wideDecoder ? wideDecoder.decode(bytes, { stream: true }) : utf8Of(bytes);
    if (text === undefined) {
      encoding ??= await encodingOf(bytes, codePage);
      text = decodeAs(encoding.codePage, bytes);
    }
    if (at === 0 && isBinary(text)) {
      throw new InputError('This is not a table. Runoff reads CSV, TSV, xlsx, xls and ods files.');
    }
    at += bytes.length;
    yield { text, bytesRead: at, encoding };
  }
}

function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(...zeros) < head.length / 3 || Math.min(...zeros) > head.length / 20) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function utf8Of(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function isBinary(text: string): boolean {
  const head = text.slice(0, 2000);
  return head.startsWith('%PDF') || (head.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 4 + head.length / 25;
}
