import { countOf, figure } from '../../phrases';
import type { Portfolio } from '../portfolio/portfolio';
import { openPositions, type ClaimReserves, type OpenPositions } from '../reserves';
import { groupsIn } from '../trees/forest';
import { examplesOf, lessonOf, type Drawing } from './examples';
import { concluding, predicting, questionsOf, type Exercise, type Problem } from './exercise';
import { tailDoubt } from './pseudo-ultimates';
import type { LearningOptions } from './schema';
import { learningAssumptions } from './variants';

export interface Learned {
  reserves: ClaimReserves;
  /** What it learned from. */
  claims: number;
  views: number;
  features: string[];
  assumptions: string[];
  warnings: string[];
}

const FEW_CLAIMS = 100;

/** What it takes to reserve the open claims, so that a worker can do it without the portfolio. */
export interface Brief {
  problem: Problem;
  open: OpenPositions;
  tailDoubt?: string;
}

export function briefOf(portfolio: Portfolio, options: LearningOptions, drawing?: Drawing): Brief {
  const examples = examplesOf(portfolio, options);
  const lesson = lessonOf(examples, options, drawing);
  const questions = questionsOf(examples, examples.latest);
  return {
    problem: { lesson, options, questions, threshold: portfolio.threshold },
    open: openPositions(portfolio),
    tailDoubt: tailDoubt(portfolio),
  };
}

/** Each open claim's reserve, from its latest view. */
export function reserving({ problem, open, tailDoubt: doubt }: Brief): Exercise<Learned> {
  const { lesson, options } = problem;
  return concluding(predicting(problem), ({ ultimates, above, rounds }) => {
    const reserve = ultimates.map((ultimate, at) => ultimate - open.paid[at]);
    const claims = groupsIn(lesson).length;
    const highest = lesson.rows.reduce((most, row) => Math.max(most, lesson.targets[row]), -Infinity);
    const beyond = open.paid.filter((paid) => paid > highest).length;
    const nil = reserve.filter((value, at) => value <= 0 && open.caseReserve[at] > 0).length;
    const { training, structure, routing, pseudoUltimates, cohorts } = options;
    const warnings = [
      reserve.length === 0 && `No claim is open at the end of ${open.valuation}.`,
      claims < FEW_CLAIMS && `It learned from only ${countOf(claims, 'claim')}, too few to rely on.`,
      training === 'closed' &&
        'Closed claims are the quicker and cheaper ones, so a model of them alone tends to set reserves too low.',
      training === 'all' &&
        pseudoUltimates !== 'allocated' &&
        'Factors are estimated on open and closed claims but applied to open ones alone, so these pseudo-ultimates miss part of the reserve.',
      training === 'all' &&
        cohorts === 'accident' &&
        'Factors by accident year include claims that cross later, and so these pseudo-ultimates load the open claims with them.',
      training === 'all' && doubt,
      structure === 'two-part' &&
        !above &&
        'Too few claims end on one side of the threshold, so one model serves both.',
      above &&
        routing === 'incurred' &&
        'Many claims with incurred above the threshold end below it, so choosing the part by incurred overstates them.',
      beyond > 0 &&
        `${countOf(beyond, 'open claim has', 'open claims have')} paid more than any ultimate that it learned from (${figure(highest)}). Trees do not extrapolate, so reserve such claims by hand.`,
      nil > reserve.length / 10 &&
        `${countOf(nil, 'open claim')} with a case reserve ${nil === 1 ? 'gets' : 'get'} no reserve, since the prediction is no more than paid to date.`,
    ];
    return {
      reserves: { ...open, reserve },
      claims,
      views: lesson.rows.length,
      features: lesson.table.features.map(({ name }) => name),
      assumptions: learningAssumptions(options, rounds),
      warnings: warnings.filter((text) => typeof text === 'string'),
    };
  });
}
