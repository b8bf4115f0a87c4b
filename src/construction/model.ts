import { develop } from '../development/development';
import { dataWarnings, factorAssumptions, factorWarnings } from '../development/notes';
import { project } from '../development/projection';
import { paymentPattern } from '../inflation/patterns';
import { Spreading } from '../inflation/spreading';
import { InputError } from '../input-error';
import type { MethodInput, Study } from '../methods/method';
import { reservesFrom, studyOf } from '../methods/study';
import { countOf, figure } from '../phrases';
import { cellsOf } from '../triangle/cells';
import { triangleOf } from '../triangle/segment';
import { Allocation } from './allocation';
import { lossRatioModelOf, seriesOf, type LossRatioModel } from './latest-year';
import { viewWarnings } from './reconciliation';
import type { Judgement } from './schema';
import { segmentFrom, type Views } from './views';

/** Everything that a line's figures depend on. Plain data, so that it can go to a worker. */
export interface LineInput {
  views: Views;
  judgement: Judgement;
}

export type TriangleName = keyof Judgement['choices'];

/** A line as it stands today, before future inflation. */
export interface Model extends LineInput {
  /** Incurred by occurrence year. */
  occurred: Study;
  /** By occurrence year. */
  paid: Float64Array;
  ultimates: number[];
  owed: number[];
  pattern: number[];
  spreading: Spreading;
  allocation: Allocation;
  /** The allocated triangle, by opening year and delay. */
  allocated: Study;
  lossRatio?: LossRatioModel;
}

/** Mack's rule for the last σ needs as many. */
const LEAST_YEARS = 4;

function occurrenceInput({ views, judgement }: LineInput, measure: 'paid' | 'incurred'): MethodInput {
  const data = segmentFrom('By occurrence year', views.frame, views.byOccurrence);
  return { data, measure, choices: judgement.choices[measure] };
}

function allocate(input: LineInput) {
  const { frame, byDelay } = input.views;
  if (frame.ages < LEAST_YEARS) {
    throw new InputError(
      `The triangles cover ${countOf(frame.ages, 'year')} and need at least ${LEAST_YEARS}. Import a longer history, or choose an earlier start year.`,
    );
  }
  const occurred = studyOf(occurrenceInput(input, 'incurred'));
  const { ultimates } = project(occurred.development);
  const allocation = new Allocation(byDelay.incurred, occurred.development.cells.latest);
  allocation.allocate(ultimates);
  const triangle = {
    measure: 'allocated',
    kind: 'amount',
    basis: 'incremental',
    rows: allocation.rows(),
  } as const;
  const data = { name: 'By opening year', frame, triangles: [triangle], series: [] };
  const allocatedInput = { data, measure: 'allocated', choices: input.judgement.choices.allocated };
  return { occurred, ultimates, allocation, allocatedInput };
}

/** One of the three triangles that carry judgement, as any method would see it. */
export function triangleInput(input: LineInput, name: TriangleName): MethodInput {
  return name === 'allocated' ? allocate(input).allocatedInput : occurrenceInput(input, name);
}

export function lineModelOf(input: LineInput): Model {
  const { views, judgement } = input;
  const { occurred, ultimates, allocation, allocatedInput } = allocate(input);
  if (views.byDelay.incurred.flat().every((amount) => amount === 0)) {
    throw new InputError(
      `No claim belongs to a site opened in ${views.start} or later, so there is nothing to project a PSNEM from. Check the opening years, or choose an earlier start year.`,
    );
  }
  const paid = develop(cellsOf(views.frame, triangleOf(occurred.data, 'paid')), judgement.choices.paid);
  const pattern = paymentPattern(paid, judgement.pattern);
  const lossRatio = lossRatioModelOf(views, judgement);
  lossRatio?.fit(allocation);
  return {
    views,
    judgement,
    occurred,
    paid: paid.cells.latest,
    ultimates,
    owed: reservesFrom(occurred, ultimates),
    pattern,
    spreading: new Spreading(occurred.development.cells, pattern),
    allocation,
    allocated: studyOf(allocatedInput),
    lossRatio,
  };
}

export const aboutOccurred = (line: string) => `By occurrence year: ${line}`;
export const aboutAllocated = (line: string) => `By opening year: ${line}`;

/** Claims appear until about this many years after a site opens: the works, then ten years of cover. */
const YEARS_OF_COVER = 14;

export function modelWarnings(model: Model): string[] {
  const { views, judgement, occurred, allocated, allocation, lossRatio } = model;
  const { cells, tail } = allocated.development;
  const newest = cells.origins - 1;
  // What Chain-Ladder would make of the latest opening year does not matter where it is not used.
  const projected = lossRatio ? { ...cells, latest: cells.latest.with(newest, 1) } : cells;
  const premiums = seriesOf(views, judgement, 'premium');
  return [
    ...viewWarnings(views),
    ...[...dataWarnings(occurred.development.cells), ...factorWarnings(occurred.development)].map(
      aboutOccurred,
    ),
    ...factorWarnings({ ...allocated.development, cells: projected }).map(aboutAllocated),
    cells.ages < YEARS_OF_COVER &&
      tail.length === 0 &&
      `The triangles cover ${cells.ages} years, and claims appear for about ${YEARS_OF_COVER} after a site opens, so the PSNEM lacks the last of them. Type a tail for the allocated triangle on the Factors tab.`,
    judgement.latestYear === 'auto' &&
      !lossRatio &&
      `Opening year ${views.closing} is projected by its first link ratio, which is erratic. The loss-ratio model needs a positive premium for every opening year, and ${countOf(premiums.lacking.length, 'has', 'have')} none: type them on the Claims data tab.`,
    lossRatio !== undefined &&
      lossRatio.mean < allocation.latest[newest] &&
      `The loss-ratio model expects ${figure(lossRatio.mean)} for opening year ${views.closing} a year from now, less than the ${figure(allocation.latest[newest])} that it has already. Check its premium, or project it by Chain-Ladder.`,
  ].filter((warning) => warning !== false);
}

export function modelAssumptions({ views, judgement, occurred, allocated, lossRatio }: Model): string[] {
  const { pattern, choices } = judgement;
  const paid = studyOf(occurrenceInput({ views, judgement }, 'paid')).development;
  const isJudged =
    choices.paid.exclusions.length + choices.paid.selections.length > 0 || paid.tail.length > 0;
  return [
    `Years ${views.start} to ${views.closing}; gross of reinsurance and undiscounted`,
    ...views.assumptions,
    ...factorAssumptions(occurred.development).map(aboutOccurred),
    ...factorAssumptions(allocated.development).map(aboutAllocated),
    `Latest opening year: ${lossRatio ? `loss ratio of ${figure(100 * lossRatio.lossRatio)}% over its first two years` : 'Chain-Ladder'}`,
    `Payment pattern: ${typeof pattern === 'string' ? { average: 'mean shares paid', diagonal: 'paid Chain-Ladder' }[pattern] : `typed as ${pattern.map((share) => figure(share)).join(', ')}`}`,
    ...(isJudged || pattern === 'diagonal' ? factorAssumptions(paid).map((line) => `Paid: ${line}`) : []),
  ];
}
