import { createStream, type Stream } from '../numerics/random';

const SOURCES = ['claims', 'inflation', 'unreported'] as const;

/** More than any simulation has. */
const MOST_BLOCKS = 2 ** 24;

/**
 * A block's stream for one source of randomness. Each source has its own, so that variants which use different
 * sources still share the draws of the others. That of `claims` is the stream of every bootstrap.
 */
export function streamOf(seed: number, source: (typeof SOURCES)[number], block: number): Stream {
  return createStream(seed, SOURCES.indexOf(source) * MOST_BLOCKS + block);
}
