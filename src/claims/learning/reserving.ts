import { countOf, figure } from '../../phrases';
import type { Portfolio } from '../portfolio/portfolio';
import { claimReserves, type ClaimReserves } from '../reserves';
import { groupsIn } from '../trees/forest';
import { examplesOf, lessonOf, type Drawing } from './examples';
import { concluding, predicting, questionsOf, type Exercise } from './exercise';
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

/** Each open claim's reserve, from its latest view. */
export function reserving(
  portfolio: Portfolio,
  options: LearningOptions,
  drawing?: Drawing,
): Exercise<Learned> {
  const examples = examplesOf(portfolio, options);
  const lesson = lessonOf(examples, options, drawing);
  const exercise = predicting(examples, lesson, options, questionsOf(examples, examples.latest));
  return concluding(exercise, ({ ultimates, above, rounds }) => {
    const reserve = ultimates.map((ultimate, at) => ultimate - portfolio.paid[portfolio.open[at]]);
    const claims = groupsIn(lesson).length;
    const highest = lesson.rows.reduce((most, row) => Math.max(most, lesson.targets[row]), -Infinity);
    const beyond = portfolio.open.filter((claim) => portfolio.paid[claim] > highest).length;
    const nil = reserve.filter(
      (value, at) => value <= 0 && portfolio.caseReserve[portfolio.open[at]] > 0,
    ).length;
    const { training, structure, routing, pseudoUltimates, cohorts } = options;
    const warnings = [
      portfolio.open.length === 0 && `No claim is open at the end of ${portfolio.valuation}.`,
      claims < FEW_CLAIMS && `It learned from only ${countOf(claims, 'claim')}, too few to rely on.`,
      training === 'closed' &&
        'Closed claims are the quicker and cheaper ones, so a model of them alone tends to set reserves too low.',
      training === 'all' &&
        pseudoUltimates !== 'allocated' &&
        'Factors are estimated on open and closed claims but applied to open ones alone, so these pseudo-ultimates miss part of the reserve.',
      training === 'all' &&
        cohorts === 'accident' &&
        'Factors by accident year include claims that cross later, and so these pseudo-ultimates load the open claims with them.',
      training === 'all' && tailDoubt(portfolio),
      structure === 'two-part' &&
        !above &&
        'Too few claims end on one side of the threshold, so one model serves both.',
      above &&
        routing === 'incurred' &&
        'Many claims with incurred above the threshold end below it, so choosing the part by incurred overstates them.',
      beyond > 0 &&
        `${countOf(beyond, 'open claim has', 'open claims have')} paid more than any ultimate that it learned from (${figure(highest)}). Trees do not extrapolate, so reserve such claims by hand.`,
      nil > portfolio.open.length / 10 &&
        `${countOf(nil, 'open claim')} with a case reserve ${nil === 1 ? 'gets' : 'get'} no reserve, since the prediction is no more than paid to date.`,
    ];
    return {
      reserves: claimReserves(portfolio, reserve),
      claims,
      views: lesson.rows.length,
      features: examples.table.features.map(({ name }) => name),
      assumptions: learningAssumptions(options, rounds),
      warnings: warnings.filter((text) => typeof text === 'string'),
    };
  });
}
