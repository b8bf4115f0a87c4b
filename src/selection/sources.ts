import { explain, InputError, isInputError } from '../input-error';
import type { MethodInput, MethodResult } from '../methods/method';
import { isMethodId, methodOf, METHOD_IDS, type MethodId } from '../methods/registry';
import { runMethod, startMethod } from '../methods/run';
import { isIncurred, paidMeasureOf } from '../methods/study';
import { dataOf } from '../project/data';
import { assumptionsOf, optionsOf } from '../project/project';
import type { Assumptions, Project, Segment } from '../project/schema';
import { frameToDate } from '../triangle/frame';
import { findTriangle, type SegmentData } from '../triangle/segment';
import { claimsDigests, type ClaimsDigests } from './large-claims';
import { reserveMeasure } from './measure';
import type { RangeChoice, Selection, Source } from './schema';
import { distinctSources, entryOf, isTyped, NO_SELECTION, sourceKey, standingBlend } from './selection';

/** All that a segment's selected figures depend on. Plain data, so that it can go to a worker. */
export interface Position {
  data: SegmentData;
  assumptions: Assumptions[];
  selection: Selection;
  /** Of the large claims as they are now. Without it, nothing tells whether a figure taken from them is out of date. */
  claimsDigests?: ClaimsDigests;
}

export function positionOf(segment: Segment, project?: Pick<Project, 'largeClaims'>): Position {
  return {
    data: dataOf(segment),
    assumptions: segment.assumptions,
    selection: segment.selection ?? NO_SELECTION,
    ...(project && { claimsDigests: claimsDigests(project.largeClaims) }),
  };
}

/** A source's result, or why it has none. */
export type SourceOutcome = { result: MethodResult } | { error: string };

/** By `sourceKey`. */
export type Outcomes = ReadonlyMap<string, SourceOutcome>;

export function methodName(method: string): string {
  return isMethodId(method) ? methodOf(method).name : method;
}

export const sourceName = ({ measure, method }: Source) => `${methodName(method)} on ${measure}`;

/** The triangles that lead to the same ultimate: paid, and any incurred that is counted from it. */
export function comparableMeasures({ data, selection }: Position): string[] {
  const measure = reserveMeasure(data, selection);
  const incurred = data.triangles.filter(
    (each) => isIncurred(each) && paidMeasureOf(data, each.measure) === measure,
  );
  return [measure, ...incurred.map((each) => each.measure)];
}

/** The sources that some origin's ultimate rests on. */
export function sourcesInUse({ data, selection }: Position): Source[] {
  const standing = standingBlend(selection, reserveMeasure(data, selection));
  return distinctSources(
    frameToDate(data.frame).origins.flatMap((origin) => {
      const rule = entryOf(selection, origin).rule ?? standing;
      return isTyped(rule) ? [] : rule;
    }),
  );
}

/** Her columns or the usual ones, and every source in use; by triangle, then in the order of the registry. */
export function columnsOf(position: Position): Source[] {
  const measures = comparableMeasures(position);
  const chosen = position.selection.columns?.filter(({ measure }) => measures.includes(measure));
  const rank = ({ measure, method }: Source) =>
    (measures.includes(measure) ? measures.indexOf(measure) : measures.length) * 1000 +
    METHOD_IDS.indexOf(method as MethodId);
  return distinctSources([
    ...(chosen?.length ? chosen : usualColumns(position, measures)),
    ...sourcesInUse(position),
  ]).sort((a, b) => rank(a) - rank(b));
}

/** Chain-Ladder and a method with a prior on each triangle, and the Kalman filter as a second view of the first. */
function usualColumns(position: Position, measures: readonly string[]): Source[] {
  const hasPremium = position.data.series.some(({ name }) => name === 'premium');
  return measures.flatMap((measure, index) => {
    const hasPrior =
      Object.keys(optionsOf(assumptionsOf(position, measure), 'bornhuetter-ferguson')).length > 0;
    const methods: (MethodId | false)[] = [
      'chain-ladder',
      hasPrior && 'bornhuetter-ferguson',
      hasPremium && (!hasPrior || measures.length === 1) && 'cape-cod',
      index === 0 && 'kalman',
    ];
    return methods.flatMap((method) => (method ? [{ measure, method }] : []));
  });
}

export function rangeChoiceOf({ data, selection }: Position): RangeChoice {
  return (
    selection.range ?? { measure: reserveMeasure(data, selection), method: 'mack', scaling: 'proportional' }
  );
}

/** What to run for a source. Throws if the segment or this release no longer has it. */
export function jobOf(
  position: Position,
  { measure, method }: Source,
): { method: MethodId; input: MethodInput; options: Record<string, unknown> } {
  const { data } = position;
  if (!isMethodId(method)) throw new InputError(`This release of Runoff has no method "${method}".`);
  if (!findTriangle(data, measure))
    throw new InputError(`${data.name} no longer has a triangle called ${measure}.`);
  const measures = comparableMeasures(position);
  if (!measures.includes(measure))
    throw new InputError(
      `Reserves are counted from ${measures[0]}, and ${measure} does not lead to the same ultimate.`,
    );
  const assumptions = assumptionsOf(position, measure);
  return {
    method,
    input: { data, measure, choices: assumptions.choices },
    options: optionsOf(assumptions, method),
  };
}

/** A refusal is an outcome; any other fault is ours, and goes on up. */
export function refusal(error: unknown): SourceOutcome {
  if (isInputError(error)) return { error: explain(error) };
  throw error;
}

/** Runs sources to their end in this thread. */
export function runSources(position: Position, sources: readonly Source[]): Outcomes {
  const outcomeOf = (source: Source): SourceOutcome => {
    try {
      const { method, input, options } = jobOf(position, source);
      return { result: runMethod(methodOf(method), input, options) };
    } catch (error) {
      return refusal(error);
    }
  };
  return new Map(distinctSources(sources).map((source) => [sourceKey(source), outcomeOf(source)]));
}

/** The sources that apply here and give a range. No runs are drawn to find out. */
export function stochasticSources(position: Position): Source[] {
  const sources = comparableMeasures(position).flatMap((measure) =>
    METHOD_IDS.map((method) => ({ measure, method })),
  );
  return sources.filter((source) => {
    try {
      const { method, input, options } = jobOf(position, source);
      const run = startMethod(methodOf(method), input, options);
      return 'simulation' in run || run.result.total.se !== undefined;
    } catch (error) {
      return !refusal(error);
    }
  });
}
