import type { Units } from '../project/schema';
import { frameToDate } from '../triangle/frame';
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
