import { DEFAULT_CHOICES, type DevelopmentChoices } from '../development/choices';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { countOf } from '../phrases';
import type { SegmentData } from '../triangle/segment';
import { dataOf } from './data';
import { rootsOf } from './repeats';
import {
  PROJECT_FORMAT,
  PROJECT_VERSION,
  type Assumptions,
  type Formula,
  type Project,
  type Segment,
  type Units,
} from './schema';

export const DEFAULT_UNITS: Units = { currency: '', entered: 1, shown: 1, locale: 'en-GB' };

export function emptyProject(name: string, units: Partial<Units> = {}): Project {
  return {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    name,
    units: { ...DEFAULT_UNITS, ...units },
    segments: [],
  };
}

/** `wanted`, or "wanted 2", "wanted 3"… if it is taken. */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

export function addSegments(project: Project, added: readonly SegmentData[], source = ''): Project {
  const count = project.segments.length + added.length;
  if (count > LIMITS.segments) {
    throw new InputError(
      `That would make ${countOf(count, 'segment')} and a project holds ${countOf(LIMITS.segments, 'segment')}. Split the data between projects.`,
    );
  }
  const names = new Set(project.segments.map((segment) => segment.name));
  const lastId = Math.max(
    project.lastSegmentId ?? 0,
    ...project.segments.map((segment) => Number(segment.id) || 0),
  );
  const segments = added.map(({ frame, triangles, series, name: wanted }, index): Segment => {
    const name = freeName(wanted, names);
    names.add(name);
    return {
      id: String(lastId + index + 1),
      name,
      source,
      frame,
      triangles,
      formulas: [],
      series,
      comments: [],
      assumptions: [],
    };
  });
  return { ...project, segments: [...project.segments, ...segments], lastSegmentId: lastId + added.length };
}

/**
 * Adds a segment made from another. Formulas come along where their operands have; judgement does not,
 * since the cells are new.
 */
export function addDerivedSegment(project: Project, data: SegmentData, from: Segment, how: string): Project {
  const added = addSegments(project, [data], [from.source, how].filter(Boolean).join('. '));
  const withFormula = (segment: Segment, formula: Formula) => {
    const extended = { ...segment, formulas: [...segment.formulas, formula] };
    try {
      dataOf(extended);
      return extended;
    } catch {
      return segment;
    }
  };
  return updateSegment(added, added.segments.at(-1)!.id, (segment) =>
    from.formulas.reduce(withFormula, { ...segment, madeFrom: rootsOf([from]) }),
  );
}

export function updateSegment(project: Project, id: string, change: (segment: Segment) => Segment): Project {
  return {
    ...project,
    segments: project.segments.map((segment) => (segment.id === id ? change(segment) : segment)),
  };
}

const NO_OPTIONS = {};

export function assumptionsOf({ assumptions }: Pick<Segment, 'assumptions'>, measure: string): Assumptions {
  return (
    assumptions.find((entry) => entry.measure === measure) ?? {
      measure,
      choices: DEFAULT_CHOICES,
      options: NO_OPTIONS,
    }
  );
}

export function optionsOf(
  assumptions: Pick<Assumptions, 'options'>,
  method: string,
): Record<string, unknown> {
  return assumptions.options[method] ?? NO_OPTIONS;
}

function updateAssumptions(
  segment: Segment,
  measure: string,
  change: (assumptions: Assumptions) => Assumptions,
): Segment {
  const others = segment.assumptions.filter((entry) => entry.measure !== measure);
  return { ...segment, assumptions: [...others, change(assumptionsOf(segment, measure))] };
}

export function updateChoices(
  segment: Segment,
  measure: string,
  change: (choices: DevelopmentChoices) => DevelopmentChoices,
): Segment {
  return updateAssumptions(segment, measure, (assumptions) => ({
    ...assumptions,
    choices: change(assumptions.choices),
  }));
}

/** An undefined value returns that option to its default. */
export function setOptions(
  segment: Segment,
  measure: string,
  method: string,
  changes: Record<string, unknown>,
): Segment {
  return updateAssumptions(segment, measure, (assumptions) => {
    const entries = Object.entries({ ...optionsOf(assumptions, method), ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    return { ...assumptions, options: { ...assumptions.options, [method]: Object.fromEntries(entries) } };
  });
}
