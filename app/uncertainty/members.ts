import type { Aggregated } from '../../src/exhibits/aggregation';
import { contextAcross, valuationsOf } from '../../src/exhibits/context';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import type { Subject } from '../../src/exhibits/simulation';
import type { Outlook } from '../../src/exhibits/uncertainty';
import { InputError } from '../../src/input-error';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { countOf, figure, listOf, named } from '../../src/phrases';
import { dataOf } from '../../src/project/data';
import { assumptionsOf } from '../../src/project/project';
import { withRepeats } from '../../src/project/repeats';
import type { Project } from '../../src/project/schema';
import { accountsOf, memberOf } from '../../src/simulation/accounts';
import { aggregate } from '../../src/simulation/aggregation';
import { ACROSS_LINES, WITHIN_A_LINE, type Named } from '../../src/simulation/correlations';
import type { Uncertainty } from '../../src/simulation/schema';
import { defaultMeasure, findTriangle } from '../../src/triangle/segment';
import type { Job } from '../../workers/engine';
import type { Control } from '../../workers/workers';
import { workspaceOf, type Workspace } from '../store/workspace';
import { findingOf, jobOf, type Finding } from './outlooks';
import { accountsKeyOf } from './settings';

/** A matrix much larger could not be judged, or checked as she types. */
export const MOST_SEGMENTS = 300;

/** A segment that is in the total. */
export interface Included extends Named {
  line?: string;
  /** An earlier segment in the total whose claims it holds too. */
  repeats?: string;
  workspace: Workspace;
  job: Job;
}

export function includedIn(project: Project, settings: Uncertainty, method: MethodId): Included[] {
  const included = project.segments.flatMap((segment) => {
    const { leftOut, line, measure: wanted = '' } = memberOf(settings, segment.id);
    if (leftOut) return [];
    const data = dataOf(segment);
    const measure = findTriangle(data, wanted)?.measure ?? defaultMeasure(data);
    const workspace = workspaceOf(project, segment, measure);
    const job = jobOf(method, workspace.input, assumptionsOf(segment, measure));
    return [{ id: segment.id, name: segment.name, line, workspace, job }];
  });
  return withRepeats(included, project.segments);
}

export interface Request {
  included: Included[];
  settings: Uncertainty;
  subject: Subject;
}

/** One finding a segment. Those already worked out are not run again, so editing a correlation is instant. */
export async function findAll(
  { included, subject }: Request,
  { signal, onProgress }: Control,
): Promise<Finding[]> {
  if (included.length > MOST_SEGMENTS) {
    throw new InputError(
      `At most ${MOST_SEGMENTS} segments can be aggregated, and ${countOf(included.length, 'is', 'are')} ticked. Leave some out under Segments and lines, or add them up on the Data page.`,
    );
  }
  const findings: Finding[] = [];
  for (const { job, workspace } of included) {
    const control = {
      signal,
      onProgress: (share: number) => onProgress?.((findings.length + share) / included.length),
    };
    findings.push(
      workspace.context.kind === 'amount'
        ? await findingOf(job, subject, control)
        : {
            job,
            reason: `Its ${job.input.measure} triangle is not in money, so it cannot be added to the others.`,
          },
    );
  }
  return findings;
}

const contextsOf = (included: readonly Included[]) => included.map(({ workspace }) => workspace.context);

export function totalContext(included: readonly Included[]): ExhibitContext {
  const contexts = contextsOf(included);
  const scenario = [...new Set(contexts.map((context) => context.scenario))].filter(Boolean).join('; ');
  return contextAcross(contexts, { units: contexts[0].units, scenario });
}

/** Throws an `InputError` for correlations that are not possible, or a missing booked reserve. */
export function aggregatedOf(
  { included, settings, subject }: Request,
  outlooks: readonly Outlook[],
): Aggregated {
  const parts = included.map(({ id, name, line, workspace }, at) => {
    const { mean, sd } = outlooks[at].total;
    return { id, name, line, mean, sd, accounts: accountsOf(settings, accountsKeyOf(workspace)) };
  });
  const aggregation = aggregate(parts, settings);

  const dates = valuationsOf(contextsOf(included));
  const warned = included.filter((_, at) => outlooks[at].warnings.length > 0).map(({ name }) => name);
  const { name: methodName } = methodOf(included[0].job.method);
  const typedAmong = (items: readonly Named[]) =>
    settings.correlations.flatMap(({ between, correlation }) => {
      const [a, b] = between.map((id) => items.find((item) => item.id === id));
      return a && b ? [`Correlation of ${a.name} with ${b.name}: ${figure(correlation, 15)}`] : [];
    });
  const { lines } = aggregation;
  return {
    ...aggregation,
    subject,
    outlooks: new Map(included.map(({ id }, at) => [id, outlooks[at]])),
    context: totalContext(included),
    warnings: [
      ...(dates.length > 1
        ? [
            `The segments are valued at different dates (${listOf(dates)}), so their total belongs to no one date.`,
          ]
        : []),
      ...included.flatMap(({ name, repeats }) =>
        repeats
          ? `${name} holds claims of ${repeats}, so the total counts them twice. Leave one out under Segments and lines.`
          : [],
      ),
      ...aggregation.warnings,
      ...(warned.length > 0
        ? [`${methodName} has warnings on ${named('segment', warned)}: read them on its tab.`]
        : []),
    ],
    assumptions: [
      `${methodName}; best estimate: ${settings.basis === 'booked' ? 'as booked' : 'the method’s mean'}`,
      `Correlations are ${WITHIN_A_LINE} within a line and ${ACROSS_LINES} across lines, unless listed`,
      ...[lines, ...lines.map(({ segments }) => segments)].flatMap(typedAmong),
      ...included.map(
        ({ name, job }, at) => `${name}, ${job.input.measure}: ${outlooks[at].assumptions.join('. ')}`,
      ),
    ],
  };
}
