import { develop, factorsToUltimate } from '../development/development';
import { PRIOR_SHARERS } from '../methods/prior/priors';
import { sum } from '../numerics/statistics';
import { countOf, figure, listOf } from '../phrases';
import { dataOf } from '../project/data';
import { assumptionsOf } from '../project/project';
import type { Segment } from '../project/schema';
import { cellsOf } from '../triangle/cells';
import { triangleOf } from '../triangle/segment';
import { isPrediction, type CutResult, type Prediction } from './backtest';
import { defaultRuns, judgementIn, type Entry } from './entries';
import { actualUltimate, standingsOf, type Standings } from './scores';
import { TRIMMED, type Settings } from './settings';

/** One segment at one cut. */
export interface Case extends CutResult {
  segment: string;
}

/** A finished back-test, of one segment in amounts or of several in shares of the ultimate. */
export interface Report extends Standings<Case> {
  isRelative: boolean;
  /** What a case is called: "cut", or "segment" where each of several has one. */
  noun: string;
  entries: Entry[];
  cases: Case[];
  /** How the figures were reached, for every export. */
  conventions: string[];
  /** What she must know before trusting the ranking. */
  warnings: string[];
}

type Draft = Omit<Report, 'conventions' | 'warnings'>;

/** `results` has each segment's cuts in order. */
export function reportOf(
  settings: Settings,
  entries: Entry[],
  segments: readonly Segment[],
  results: readonly CutResult[][],
  measure: string,
): Report {
  const cases = results.flatMap((cuts, index) =>
    cuts.map((cut) => ({ ...cut, segment: segments[index].name })),
  );
  const isRelative = settings.scope === 'project';
  const draft = {
    ...standingsOf(cases, isRelative ? 'relative' : 'amounts'),
    isRelative,
    noun: isRelative && results.every((cuts) => cuts.length <= 1) ? 'segment' : 'cut',
    entries,
    cases,
  };
  const barren = segments.filter((_, index) => results[index].length === 0).map(({ name }) => name);
  const overshoot = priorOvershoot(draft, segments, results, measure);
  return {
    ...draft,
    conventions: [
      ...conventionsOf(draft, settings),
      ...overshoot,
      ...hindsightOf(entries, segments, measure),
    ],
    warnings: [
      ...(barren.length > 0 ? [`Nothing has been observed after any cut of ${listOf(barren)}.`] : []),
      ...warningsOf(draft),
      ...overshoot,
      ...evidenceWarnings(draft),
    ],
  };
}

/** The names of the entries with a prediction that passes a test. */
function namesWhere(
  { entries, cases }: Draft,
  test: (prediction: Prediction) => boolean | undefined,
): string[] {
  const passes = (entry: number) =>
    cases.some(({ trials }) => isPrediction(trials[entry]) && test(trials[entry]));
  return entries.filter((_, entry) => passes(entry)).map(({ name }) => name);
}

/** What was scored where an outcome is incomplete. Nothing if all are whole. */
export function partialOutcomeNote(report: Draft): string | undefined {
  const partial = report.cases.filter((each) => each.scoredCells < each.futureCells);
  if (partial.length === 0) return undefined;
  const { cases, noun } = report;
  const share =
    partial.length === cases.length ? `every ${noun}` : `${partial.length} of ${countOf(cases.length, noun)}`;
  const spread = namesWhere(report, (prediction) => prediction.spread);
  return [
    `The outcome is incomplete for ${share}, so only the cells since observed are scored, with no percentile.`,
    spread.length > 0 &&
      `For ${listOf(spread, Infinity)}, each origin’s reserve is spread over its cells by the Chain-Ladder pattern at the cut.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function conventionsOf(report: Draft, settings: Settings): string[] {
  const { entries, cases, common, noun, isRelative } = report;
  const labels = [...new Set(cases.map(({ label }) => label))];
  const lines = [
    isRelative
      ? `Cuts: the latest ${settings.latestCuts > 1 ? `${settings.latestCuts} at most ` : ''}of each segment with an outcome (${listOf(labels)})`
      : `Cuts: ${labels[0]} to ${labels.at(-1)}`,
    isRelative && settings.filter.trim() !== '' && `Segments whose name contains "${settings.filter.trim()}"`,
    `Scores are over the ${common.length} of ${countOf(cases.length, noun)} common to the ranked methods`,
    `Each method is refitted on the data known at the cut, with no tail, on its defaults unless marked`,
    `Error: estimate less actual development${isRelative ? ', as a share of the actual ultimate' : ''}`,
    settings.horizon === 'complete' && 'Each fit stops at the last age that every origin has since reached',
    partialOutcomeNote(report),
    entries.some(({ id }) => id === TRIMMED) &&
      'Trimmed Chain-Ladder: volume-weighted without the highest and lowest ratio of each age that has four or more',
    entries.some(({ id }) => defaultRuns(id)) &&
      `A method that simulates makes at most ${figure(settings.simulations, 12)} runs a cut`,
  ];
  return lines.filter((line) => typeof line === 'string');
}

function hindsightOf(entries: readonly Entry[], segments: readonly Segment[], measure: string): string[] {
  return entries
    .filter(({ hindsight }) => hindsight)
    .map(({ id, name }) => {
      if (segments.length > 1) return `${name}: each segment’s own assumptions, made knowing the outcomes`;
      const lines = judgementIn(segments[0], measure, id).map(({ what, to }) => `${what} = ${to}`);
      return `${name}: ${lines.join('; ')}`;
    });
}

function warningsOf(report: Draft): string[] {
  const { entries, cases, common, noun, isRelative } = report;
  const warnings: string[] = [];
  const scorable = cases.filter((each) => !isRelative || actualUltimate(each) > 0);
  if (scorable.length < cases.length) {
    warnings.push(
      `Left out, since an error cannot be a share of an ultimate of zero or less: ${countOf(cases.length - scorable.length, noun)}.`,
    );
  }
  const choosy: string[] = [];
  for (const [entry, { name, hindsight }] of entries.entries()) {
    const reasons = scorable.flatMap(({ trials }) =>
      isPrediction(trials[entry]) ? [] : trials[entry].declined,
    );
    if (reasons.length === 0) continue;
    if (reasons.length < scorable.length) choosy.push(`${name} declined ${reasons.length}`);
    else
      warnings.push(
        `${name} declined every ${noun}${hindsight ? '' : ' on its defaults'}. ${reasons.at(-1)}`,
      );
  }
  if (choosy.length > 0) {
    const ranking =
      common.length > 0
        ? `The ranking uses the ${common.length} of ${countOf(scorable.length, noun)} that every method could fit`
        : `No ${noun} suits every method, so untick one to get a ranking`;
    warnings.unshift(`${ranking}: ${listOf(choosy, Infinity)}.`);
  }
  const overreaching = namesWhere(report, (prediction) => prediction.pastLastAge);
  if (overreaching.length > 0) {
    warnings.push(
      `A reserve on origins that had already reached the last age counts as error, since no outcome lies beyond it: ${listOf(overreaching, Infinity)}.`,
    );
  }
  return warnings;
}

/** Development after a cut's last age that is too small to mention. */
const SLIGHT = 0.01;

/**
 * A prior runs to ultimate, and a fit only to its cut's last age. Scaling the prior down would take what followed
 * the cut into the fit, so the handicap is stated instead, at its size by today's factors and tail.
 */
function priorOvershoot(
  { entries, cases }: Draft,
  segments: readonly Segment[],
  results: readonly CutResult[][],
  measure: string,
): string[] {
  const names = entries
    .filter(
      ({ id }, entry) =>
        PRIOR_SHARERS.some((each) => each === id) && cases.some(({ trials }) => isPrediction(trials[entry])),
    )
    .map(({ name }) => name);
  if (names.length === 0) return [];
  const gaps = segments.flatMap((segment, index) => {
    if (results[index].length === 0) return [];
    const cells = cellsOf(segment.frame, triangleOf(dataOf(segment), measure));
    const { steps, tail } = develop(cells, assumptionsOf(segment, measure).choices);
    const toUltimate = factorsToUltimate(steps, tail);
    return results[index].map(({ ages }) => Math.abs(toUltimate[ages - 1] - 1));
  });
  const widest = gaps.reduce((most, gap) => Math.max(most, gap), 0);
  if (widest <= SLIGHT) return [];
  return [
    `A prior runs to ultimate, but each fit stops at the last age of its cut, which today’s factors develop by up to ${figure(100 * widest, 2)}% more. That gap counts as error for ${names.join('; ')}, so read the latest cuts first.`,
  ];
}

const FEW_CASES = 3;

/** Says when the ranking rests on very few cases, or mostly on one. */
function evidenceWarnings({ common, scores, entries, noun, isRelative }: Draft): string[] {
  if (common.length === 0) return [];
  if (common.length <= FEW_CASES)
    return [`A ranking on ${countOf(common.length, noun)} is weak evidence. Add earlier cuts if you can.`];
  const entry = scores.findIndex((score) => score !== null);
  const losses = common.map((each) => {
    const { error } = each.trials[entry] as Prediction;
    return isRelative ? Math.abs(error) / actualUltimate(each) : error ** 2;
  });
  const worst = losses.reduce((most, loss, index) => (loss > losses[most] ? index : most), 0);
  const share = losses[worst] / sum(losses);
  // A quarter of the whole, and several times an even share.
  if (!(share > Math.max(0.25, 6 / common.length))) return [];
  const { segment, label } = common[worst];
  const part = `makes ${Math.floor(100 * share)}% of ${entries[entry].name}’s`;
  return isRelative
    ? [`${segment} at ${label} alone ${part} mean error. Read the medians too.`]
    : [`The cut at ${label} alone ${part} squared error, so the ranking turns on it.`];
}
