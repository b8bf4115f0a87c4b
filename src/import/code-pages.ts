/** What text that is neither UTF-8 nor UTF-16 may be in, by the names that `TextDecoder` knows. */
export const CODE_PAGES = {
  'Windows-1252': 'Western',
  'Windows-1250': 'Central European',
  'Windows-1257': 'Baltic',
  'Windows-1254': 'Turkish',
  'Windows-1253': 'Greek',
  'Windows-1251': 'Cyrillic',
  'KOI8-R': 'Cyrillic',
  IBM866: 'Cyrillic',
  'Windows-1255': 'Hebrew',
  'Windows-1256': 'Arabic',
  'Windows-874': 'Thai',
  Shift_JIS: 'Japanese',
  'EUC-JP': 'Japanese',
  GB18030: 'Simplified Chinese',
  Big5: 'Traditional Chinese',
  'EUC-KR': 'Korean',
  Macintosh: 'Western',
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export const CODE_PAGE_NAMES = Object.keys(CODE_PAGES) as CodePage[];

export function codePageNamed(name: string): CodePage | undefined {
  return CODE_PAGE_NAMES.find((known) => known.toLowerCase() === name.toLowerCase());
}

/** A file's code page, with a field of the file by which she can judge it. */
export interface Encoding {
  codePage: CodePage;
  sample: Uint8Array;
}

/** Windows-1252 from 0x80 to 0x9F, which Node 20 decodes as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export function decodeAs(codePage: CodePage, bytes: Uint8Array): string {
  return codePage === 'Windows-1252' ? westernOf(bytes) : new TextDecoder(codePage).decode(bytes);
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

const OTHER_SCRIPTS = /^(?:Shift_JIS|EUC-JP|EUC-KR|GB18030|Big5|windows-125[1356]|KOI8-R)$/;
const LONGEST_SAMPLE = 24;

/** A few words are too little to guess from with any confidence, so the sample always goes with the guess. */
export async function encodingOf(bytes: Uint8Array, chosen?: CodePage): Promise<Encoding> {
  // Western text has its accents one or two at a time; only other scripts are worth the detector's guess.
  const run = bytes.findIndex((byte, at) => byte > 127 && bytes[at + 1] > 127 && bytes[at + 2] > 127);
  const sample = fieldAt(bytes, run < 0 ? bytes.findIndex((byte) => byte > 127) : run);
  if (chosen || run < 0) return { codePage: chosen ?? 'Windows-1252', sample };
  const { analyse } = await import('chardet');
  const isWhole = sample.length < LONGEST_SAMPLE;
  // The detector does not see where a field ends, so it may name a code page that cuts a character in two.
  const best = analyse(bytes.subarray(run, run + 65_536).filter((byte) => byte > 63 || byte === 32)).find(
    ({ name }) =>
      !OTHER_SCRIPTS.test(name) ||
      !new TextDecoder(name).decode(sample, { stream: !isWhole }).includes('\uFFFD'),
  );
  return {
    codePage: best && OTHER_SCRIPTS.test(best.name) ? codePageNamed(best.name)! : 'Windows-1252',
    sample,
  };
}

/** From the start of the word at `at` to the end of its field. No code page has these marks inside a character. */
function fieldAt(bytes: Uint8Array, at: number): Uint8Array {
  const endsField = (byte: number) => '\t\r\n",;'.includes(String.fromCharCode(byte));
  const from = bytes.subarray(0, at).findLastIndex((byte) => byte === 32 || endsField(byte)) + 1;
  const rest = bytes.slice(from, at + LONGEST_SAMPLE);
  const end = rest.findIndex(endsField);
  return end < 0 ? rest : rest.slice(0, end);
}
