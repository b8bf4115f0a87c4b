import { InputError } from '../input-error';

const CHUNK_BYTES = 2 ** 20;

/** Windows-1252 from 0x80 to 0x9F, which Node 20 decodes as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const OTHER_SCRIPTS = /^(?:Shift_JIS|EUC-JP|EUC-KR|GB18030|Big5|windows-125[1356]|KOI8-R)$/;

export interface Chunk {
  text: string;
  bytesRead: number;
  /** The code page, once one has had to be guessed. */
  guessed?: string;
}

/** A text file piece by piece, so that its bytes are never all in memory. */
export async function* decodeText(blob: Blob): AsyncGenerator<Chunk> {
  const read = async (from: number, count: number) =>
    new Uint8Array(await blob.slice(from, from + count).arrayBuffer());
  const head = await read(0, 512);
  const wide = utf16Of(head);
  const wideDecoder = wide && new TextDecoder(wide);
  let guessed: string | undefined;

  for (let at = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0; at < blob.size;) {
    let bytes = await read(at, CHUNK_BYTES);
    // Cut at a line end, which no code page uses inside a character.
    if (!wide && at + bytes.length < blob.size) {
      bytes = bytes.subarray(0, bytes.findLastIndex((byte) => byte === 10 || byte === 13) + 1 || undefined);
    }
    let text = wideDecoder ? wideDecoder.decode(bytes, { stream: true }) : utf8Of(bytes);
    if (text === undefined) {
      guessed ??= await guessCodePage(bytes);
      text = guessed === 'Windows-1252' ? westernOf(bytes) : new TextDecoder(guessed).decode(bytes);
    }
    if (at === 0 && isBinary(text)) {
      throw new InputError('This is not a table. Runoff reads CSV, TSV, xlsx, xls and ods files.');
    }
    at += bytes.length;
    yield { text, bytesRead: at, guessed };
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

/** Western text has its accents one or two at a time; only other scripts are worth the detector's guess. */
async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const run = bytes.findIndex((byte, at) => byte > 127 && bytes[at + 1] > 127 && bytes[at + 2] > 127);
  if (run < 0) return 'Windows-1252';
  const { analyse } = await import('chardet');
  const [best] = analyse(bytes.subarray(run, run + 65_536).filter((byte) => byte > 63 || byte === 32));
  return best && OTHER_SCRIPTS.test(best.name) ? best.name : 'Windows-1252';
}

/** Keeps the UTF-8 of a file edited on two systems, or one label would become two segments. */
function westernOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return text.replace(/[\xC2\xC3\xC5][\x80-\xBF]|\xE2[\x80-\xBF]{2}|[\x80-\x9F]/g, (found) =>
    found.length === 1
      ? WINDOWS_1252[found.charCodeAt(0) - 0x80]
      : new TextDecoder().decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))),
  );
}

function isBinary(text: string): boolean {
  const head = text.slice(0, 2000);
  return head.startsWith('%PDF') || (head.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 4 + head.length / 25;
}
