import type { ScenarioResults, SegmentReserves } from '../../src/exhibits/scenarios';
import { isInputError } from '../../src/input-error';
import type { MethodResult } from '../../src/methods/method';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { dataOf } from '../../src/project/data';
import { optionsOf } from '../../src/project/project';
import { withRepeats } from '../../src/project/repeats';
import type { Project, Segment } from '../../src/project/schema';
import { assumptionsOn, type Side } from '../../src/scenarios/comparison';
import { findScenario } from '../../src/scenarios/saved';
import { CURRENT } from '../../src/scenarios/scenarios';
import { valuationLabel } from '../../src/triangle/frame';
import { findTriangle } from '../../src/triangle/segment';
import type { Control } from '../../workers/workers';
import type { Workspace } from '../store/workspace';
import { workers } from '../work/workers';

export interface Request extends Pick<Workspace, 'context'> {
  project: Project;
  segment: Segment;
  sides: Side[];
  method: MethodId;
}

/** A result for each side, or why there is none. Sides that share their assumptions are run once. */
async function runSides(
  { segment, sides, method, context: { measure } }: Request,
  { signal, onProgress }: Control,
) {
  const known = new Map<string, MethodResult | string>();
  const results: (MethodResult | string)[] = [];
  for (const [done, side] of sides.entries()) {
    const assumptions = assumptionsOn(segment, side, measure);
    const input = { data: dataOf(segment), measure, choices: assumptions.choices };
    const options = optionsOf(assumptions, method);
    const key = JSON.stringify([input.choices, options]);
    const control = { signal, onProgress: (share: number) => onProgress?.((done + share) / sides.length) };
    try {
      if (!known.has(key)) known.set(key, await workers.method({ method, input, options }, control));
    } catch (error) {
      if (!isInputError(error)) throw error;
      known.set(key, error.message);
    }
    results.push(known.get(key)!);
  }
  return results;
}

export interface Compared extends ScenarioResults {
  /** Why a side has no result, and each side's warnings. */
  problems: string[];
}

export async function compare(request: Request, control: Control): Promise<Compared> {
  const results = await runSides(request, control);
  const names = request.sides.map((side) => side ?? CURRENT);
  const said = results.map((result) => (typeof result === 'string' ? [result] : result.warnings));
  return {
    method: methodOf(request.method).name,
    context: request.context,
    sides: results.map((result, side) => ({
      name: names[side],
      note: findScenario(request.project, names[side])?.note,
      result: typeof result === 'string' ? null : result,
    })),
    problems: [...new Set(said.flat())].map((line) => {
      const about = names.filter((_, side) => said[side].includes(line));
      return about.length === names.length ? line : `${about.join(', ')}: ${line}`;
    }),
  };
}

export function segmentsWith({ segments }: Project, measure: string): Segment[] {
  return segments.filter((segment) => findTriangle(dataOf(segment), measure));
}

export async function compareSegments(request: Request, { signal, onProgress }: Control) {
  const segments = segmentsWith(request.project, request.context.measure);
  const rows: SegmentReserves[] = [];
  for (const segment of segments) {
    const results = await runSides({ ...request, segment }, { signal });
    const reserves = results.map((result) => (typeof result === 'string' ? null : result.total.reserve));
    onProgress?.(
      rows.push({ name: segment.name, valuation: valuationLabel(segment.frame), reserves }) / segments.length,
    );
  }
  return withRepeats(rows, segments);
}
