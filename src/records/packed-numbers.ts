/** Whole numbers as their excess over `base`, each in `width` digits of base 32. An excess of 0 is an empty cell. */
interface Digits {
  base: number;
  width: number;
  digits: string;
}

/** Numbers as JSON holds them. An empty cell, NaN, is null in a list. */
export type PackedNumbers = (number | null)[] | Digits;

/** Fewer stay a list that anyone can read. */
const FEWEST_AS_DIGITS = 50_000;
const BITS = 5;
const MOST_WIDTH = 6;
/** The digits are the 32 characters from this one on, none of which JSON escapes. */
const ZERO = '0'.charCodeAt(0);

/** Digits take half the room of a list, and less time to write and to read. */
export function packNumbers(values: Float64Array | Int32Array): PackedNumbers {
  return (values.length >= FEWEST_AS_DIGITS && asDigits(values)) || Array.from(values);
}

function asDigits(values: Float64Array | Int32Array): Digits | undefined {
  const range = wholeRangeOf(values);
  if (!range) return undefined;
  const base = range.least - 1;
  let width = 1;
  while (range.most - base >= 2 ** (BITS * width)) width++;
  if (width > MOST_WIDTH) return undefined;
  return { base, width, digits: new TextDecoder().decode(digitsOf(values, base, width)) };
}

/** Nothing unless the values that are there are whole and fit 32 bits. */
function wholeRangeOf(values: Float64Array | Int32Array): { least: number; most: number } | undefined {
  let least = Infinity;
  let most = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if ((value | 0) !== value && !Number.isNaN(value)) return undefined;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least <= most ? { least, most } : { least: 0, most: 0 };
}

function digitsOf(values: Float64Array | Int32Array, base: number, width: number): Uint8Array {
  const bytes = new Uint8Array(width * values.length);
  for (let index = 0; index < values.length; index++) {
    let excess = (values[index] - base) | 0;
    for (let at = width * (index + 1) - 1; at >= width * index; at--, excess >>= BITS)
      bytes[at] = ZERO + (excess & ((1 << BITS) - 1));
  }
  return bytes;
}

export function unpackNumbers(packed: PackedNumbers): Float64Array {
  if (!Array.isArray(packed)) return fromDigits(packed.digits, packed.base, packed.width);
  const values = new Float64Array(packed.length);
  for (let index = 0; index < values.length; index++) values[index] = packed[index] ?? NaN;
  return values;
}

function fromDigits(digits: string, base: number, width: number): Float64Array {
  const values = new Float64Array(digits.length / width);
  for (let index = 0; index < values.length; index++) {
    let excess = 0;
    for (let at = width * index; at < width * (index + 1); at++)
      excess = (excess << BITS) | (digits.charCodeAt(at) - ZERO);
    values[index] = base + excess;
    if (excess === 0) values[index] = NaN;
  }
  return values;
}
