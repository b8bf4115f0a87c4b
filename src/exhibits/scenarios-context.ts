import { countOf, listOf } from '../phrases';
import type { Segment } from '../project/schema';
import { frameToDate, valuationLabel } from '../triangle/frame';
import type { Context } from './exhibit';

/** The context of an exhibit that spans segments. It bears the latest valuation date, and says if there are others. */
export function contextAcross(
  segments: readonly Pick<Segment, 'frame' | 'source'>[],
  context: Context,
): Context {
  const frames = segments.map(({ frame }) => frame).sort((a, b) => a.valuation - b.valuation);
  const dates = new Set(frames.map(valuationLabel));
  const valued = dates.size > 1 ? `, valued at ${listOf([...dates], 4)}` : '';
  return {
    ...context,
    segment: countOf(segments.length, 'segment') + valued,
    source: listOf([...new Set(segments.map(({ source }) => source))].filter(Boolean), 4),
    frame: frameToDate(frames.at(-1) ?? context.frame),
  };
}
