import { countOf, listOf } from '../phrases';
import type { Project, Segment, Units } from '../project/schema';
import { scenarioLabel } from '../scenarios/label';
import { frameToDate, valuationLabel } from '../triangle/frame';
import { triangleOf, type SegmentData } from '../triangle/segment';
import type { Context, ExhibitContext } from './exhibit';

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
): ExhibitContext {
  return { measure: '', kind: 'amount', scenario: '', ...about };
}

type Spanned = Pick<Segment, 'frame' | 'source'>;

/** Each date once, earliest first. */
export function valuationsOf(segments: readonly Spanned[]): string[] {
  const frames = segments.map(({ frame }) => frame).sort((a, b) => a.valuation - b.valuation);
  return [...new Set(frames.map(valuationLabel))];
}

/** The context of an exhibit that spans segments. Without a measure, it adds up amounts of any. */
export function contextAcross(
  segments: readonly Spanned[],
  { units, scenario, measure = '', kind = 'amount' }: Pick<Context, 'units' | 'scenario'> & Partial<Context>,
): ExhibitContext {
  return {
    segment: countOf(segments.length, 'segment'),
    measure,
    kind,
    valuation: listOf(valuationsOf(segments), 4),
    source: listOf([...new Set(segments.map(({ source }) => source))].filter(Boolean), 4),
    units,
    scenario,
  };
}

/** The context of an exhibit of the project's amounts, whichever triangle is on screen. */
export function projectContext(
  project: Project,
  segments: readonly Spanned[] = project.segments,
): ExhibitContext {
  const across = contextAcross(segments, { units: project.units, scenario: scenarioLabel(project) });
  return { ...across, segment: project.name };
}
