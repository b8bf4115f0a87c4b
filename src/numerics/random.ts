/**
 * The state of an sfc32 generator. A typed array rather than an object, because 32-bit fields
 * would be boxed on every draw.
 */
export type Stream = Int32Array & { readonly generator: 'sfc32' };

/** Streams with one seed and different indices are independent, so blocks of runs can go to any worker. */
export function createStream(seed: number, index = 0): Stream {
  const stream = Int32Array.of(scramble(seed), scramble(index ^ 0x9e3779b9), 0x243f6a88, 1) as Stream;
  for (let round = 0; round < 15; round++) nextInt32(stream);
  return stream;
}

/** MurmurHash3's finaliser: one to one, and neighbouring seeds share no pattern. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export function nextInt32(stream: Stream): number {
  const b = stream[1];
  const c = stream[2];
  const counter = stream[3];
  const result = (((stream[0] + b) | 0) + counter) | 0;
  stream[0] = b ^ (b >>> 9);
  stream[1] = c + (c << 3);
  stream[2] = ((c << 21) | (c >>> 11)) + result;
  stream[3] = counter + 1;
  return result;
}

/** Strictly between 0 and 1, so its logarithm is finite. */
export function uniform(stream: Stream): number {
  return nextInt32(stream) * 2 ** -32 + (0.5 + 2 ** -33);
}

/** A whole number from 0 to count − 1. */
export function uniformIndex(stream: Stream, count: number): number {
  return (uniform(stream) * count) | 0;
}

let scratch = new Int32Array(1024);

/**
 * The next `count` outputs, in an array that the next call overwrites. The same numbers as `nextInt32`
 * gives, but the state stays in registers, which is several times faster.
 */
export function nextInt32s(stream: Stream, count: number): Int32Array {
  if (scratch.length < count) scratch = new Int32Array(count);
  const outputs = scratch;
  let a = stream[0];
  let b = stream[1];
  let c = stream[2];
  let counter = stream[3];
  for (let index = 0; index < count; index++) {
    const result = (((a + b) | 0) + counter) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    counter = (counter + 1) | 0;
    outputs[index] = result;
  }
  stream[0] = a;
  stream[1] = b;
  stream[2] = c;
  stream[3] = counter;
  return outputs;
}

/** Fills `draws` from `pool`, with replacement. */
export function resample(stream: Stream, pool: Float64Array, draws: Float64Array): void {
  const count = draws.length;
  const bits = nextInt32s(stream, count);
  const width = pool.length * 2 ** -31;
  for (let index = 0; index < count; index++) draws[index] = pool[((bits[index] >>> 1) * width) | 0];
}
