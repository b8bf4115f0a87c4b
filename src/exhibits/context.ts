import { countOf, listOf } from '../phrases';
import type { Segment, Units } from '../project/schema';
import { monthOf } from '../triangle/calendar';
import { frameToDate, regularFrame, valuationLabel } from '../triangle/frame';
import { triangleOf, type SegmentData } from '../triangle/segment';
import type { Context } from './exhibit';

export function contextOf(
  data: SegmentData,
  measure: string,
  about: { units: Units; source: string; scenario: string },
): Context {
  return {
    segment: data.name,
    measure,
    kind: triangleOf(data, measure).kind,
    frame: frameToDate(data.frame),
    ...about,
  };
}

/** The context of an exhibit that rests on no triangle. `segment` names what it is about. */
export function contextApart(
  about: Pick<Context, 'segment' | 'source' | 'units'> & { valuation: string },
): Context {
  return { measure: '', kind: 'amount', frame: NO_FRAME, scenario: '', ...about };
}

const NO_FRAME = regularFrame(monthOf(2000, 1), 1, 12);

/** The context of an exhibit that spans segments. */
export function contextAcross(
  segments: readonly Pick<Segment, 'frame' | 'source'>[],
  context: Context,
): Context {
  const frames = segments.map(({ frame }) => frame).sort((a, b) => a.valuation - b.valuation);
  const dates = new Set(frames.map(valuationLabel));
  return {
    ...context,
    segment: countOf(segments.length, 'segment'),
    valuation: listOf([...dates], 4),
    source: listOf([...new Set(segments.map(({ source }) => source))].filter(Boolean), 4),
    frame: frameToDate(frames.at(-1) ?? context.frame),
  };
}
