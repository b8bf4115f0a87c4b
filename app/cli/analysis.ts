import type { Method, MethodInput } from '../../src/methods/method';
import type { Project, Segment } from '../../src/project/schema';
import type { Workers } from '../../workers/workers';
import type { InputFlags } from './input-flags';
import type { Entry, Reported } from './report';

/** What `runoff run` offers besides the registered methods. `given` holds only the options set with `--set`, checked. */
export type Analysis = SegmentAnalysis | ClaimsAnalysis;

type Named = Pick<Method, 'name' | 'options'>;

/** It starts from a segment's triangle, so it takes the options common to all methods. */
export interface SegmentAnalysis extends Named {
  ofSegment(request: {
    /** For a table, a project made of its segments. */
    project: Project;
    segment: Segment;
    /** The triangle and its factors, after `--set`. */
    input: MethodInput;
    /** Whether `--set` gave a measure, an average or a tail. */
    isOverridden: boolean;
    given: Record<string, unknown>;
    workers: Workers;
  }): Reported | Promise<Reported>;
}

/** It reads its own files. */
export interface ClaimsAnalysis extends Named {
  ofClaims(request: {
    /** The movements, or a saved project. */
    file: string;
    claims?: string;
    flags: InputFlags;
    given: Record<string, unknown>;
    workers: Workers;
  }): Promise<Entry[]>;
}
