import { isMethodId, methodOf } from '../methods/registry';
import { capitalised, figure } from '../phrases';
import type { Range } from '../selection/range';
import type { Rule, Source } from '../selection/schema';
import { isNegative, type Selected, type SelectedFigures } from '../selection/selected';
import { blendName, isTyped, sameSource, sourceKey } from '../selection/selection';
import { sourceName, type Outcomes } from '../selection/sources';
import type { Working } from '../selection/working';
import { ageLabel } from '../triangle/frame';
import { GREY, PALE } from './colours';
import { amount, change, factor, ORIGIN, originAxis, percent, text } from './columns';
import { ratio, type Cell, type ChartExhibit, type Column, type Context, type TableExhibit } from './exhibit';

/** What the methods' columns show. */
export type Shown = 'ultimate' | 'reserve' | 'lossRatio';

/** The methods beside the selection. */
export interface Candidates {
  sources: readonly Source[];
  outcomes: Outcomes;
}

export function ruleName(rule: Rule): string {
  if (!isTyped(rule)) return blendName(rule, sourceName);
  if (!rule.claims) return 'Typed';
  const { loading } = rule.claims;
  return `Claim by claim, reported open claims${loading > 0 ? ` plus ${figure(100 * loading)}%` : ' only'}`;
}

export const weightOf = (rule: Rule, source: Source) =>
  isTyped(rule) ? 0 : (rule.find((part) => sameSource(part, source))?.weight ?? 0);

export const sourceColour = ({ method }: Source) => (isMethodId(method) ? methodOf(method).colour : GREY);

/** A source's figure for an origin, or for the total when `row` is left out. */
export function candidateFigure(
  selected: Selected,
  outcomes: Outcomes,
  source: Source,
  shown: Shown,
  row?: number,
): number | null {
  const outcome = outcomes.get(sourceKey(source));
  if (!outcome || 'error' in outcome) return null;
  const { ultimate } = row === undefined ? outcome.result.total : outcome.result.origins[row];
  const { paid, premium } = row === undefined ? selected.total : selected.origins[row];
  if (shown === 'reserve') return paid === null ? null : ultimate - paid;
  return shown === 'ultimate' ? ultimate : ratio(ultimate, premium ?? 0);
}

const SHOWN_NAMES = { ultimate: 'ultimate', reserve: 'reserve', lossRatio: 'loss ratio' };

export const hasPremiums = ({ origins }: Selected) => origins.some(({ premium }) => premium);

/** Each origin's selected ultimate with its basis and comment, and the methods beside it if any are given. */
export function selectionTable(
  selected: Selected,
  context: Context,
  { sources, outcomes }: Candidates = { sources: [], outcomes: new Map() },
  shown: Shown = 'ultimate',
): TableExhibit {
  const { origins, total, measure, incurredMeasure } = selected;
  const flagged = (figures: SelectedFigures, field: 'reserve' | 'ibnr'): Cell =>
    isNegative(figures, field)
      ? { value: figures[field], tone: 'flagged', note: 'Negative' }
      : figures[field];
  type Field = [Column, (figures: SelectedFigures, row?: number) => Cell];
  const when = (test: unknown, field: Field) => (test ? [field] : []);
  const fields: Field[] = [
    [amount(capitalised(measure)), ({ paid }) => paid],
    ...when(incurredMeasure, [amount(capitalised(incurredMeasure ?? '')), ({ incurred }) => incurred]),
    ...sources.map((source): Field => [
      (shown === 'lossRatio' ? percent : amount)(`${sourceName(source)}, ${SHOWN_NAMES[shown]}`),
      (_, row) => ({
        value: candidateFigure(selected, outcomes, source, shown, row),
        tone: row !== undefined && weightOf(origins[row].rule, source) > 0 ? 'chosen' : undefined,
      }),
    ]),
    [amount('Selected ultimate'), ({ ultimate }) => ({ value: ultimate, tone: 'strong' })],
    [amount('Reserve'), (figures) => flagged(figures, 'reserve')],
    ...when(incurredMeasure, [amount('IBNR'), (figures) => flagged(figures, 'ibnr')]),
    ...when(hasPremiums(selected), [percent('Loss ratio'), ({ lossRatio }) => lossRatio]),
  ];
  return {
    type: 'table',
    title: 'Selected ultimates',
    context,
    assumptions: selected.assumptions,
    warnings: [...selected.errors, ...selected.reminders, ...selected.warnings],
    columns: [ORIGIN, ...fields.map(([column]) => column), text('Basis'), text('Comment')],
    rows: origins.map((each, row) => [
      each.origin,
      ...fields.map(([, cell]) => cell(each, row)),
      ruleName(each.rule) +
        (each.isCarried ? ' at another date' : '') +
        (each.isOutdated ? ' (out of date)' : '') +
        (each.error ? ' (no figure)' : ''),
      each.comment,
    ]),
    footer: [['Total', ...fields.map(([, cell]) => cell(total))]],
  };
}

export function selectionChart(
  selected: Selected,
  context: Context,
  { sources, outcomes }: Candidates,
  shown: Shown,
): ChartExhibit {
  const lines = sources.flatMap((source) => {
    const values = selected.origins.map((_, row) => candidateFigure(selected, outcomes, source, shown, row));
    const dashed = source.measure !== selected.measure;
    return values.some((value) => value !== null)
      ? [{ name: sourceName(source), type: 'line' as const, colour: sourceColour(source), dashed, values }]
      : [];
  });
  return {
    type: 'chart',
    title: `Selected ${SHOWN_NAMES[shown]}s against the methods`,
    context,
    assumptions: selected.assumptions,
    x: originAxis(selected.frame),
    y: { label: capitalised(SHOWN_NAMES[shown]), format: shown === 'lossRatio' ? 'percent' : 'amount' },
    series: [
      {
        name: 'Selected',
        type: 'bar',
        colour: PALE,
        values: selected.origins.map((each) => each[shown]),
      },
      ...lines,
    ],
  };
}

export function rangeTable({ distribution, assumptions }: Range, context: Context): TableExhibit {
  const { mean, sd, risk } = distribution;
  return {
    type: 'table',
    title: 'Range of the selected reserve',
    context,
    assumptions,
    columns: [text('Level'), amount('VaR'), change('Above the selected'), amount('TVaR')],
    rows: risk.map((each) => [
      { value: each.level, format: 'percent' },
      each.valueAtRisk,
      each.valueAtRisk - mean,
      each.tailValueAtRisk,
    ]),
    footer: [
      ['Selected reserve', mean],
      ['Standard error', sd],
    ],
  };
}

/** From an origin's methods and weights down to its reserve. */
export function blendTable(
  selected: Selected,
  outcomes: Outcomes,
  row: number,
  context: Context,
): TableExhibit {
  const { origin, rule, paid, ultimate, reserve, comment } = selected.origins[row];
  const parts = isTyped(rule)
    ? [[ruleName(rule), rule.ultimate, 1, rule.ultimate]]
    : rule.map((part) => {
        const own = candidateFigure(selected, outcomes, part, 'ultimate', row);
        return [sourceName(part), own, part.weight, own === null ? null : own * part.weight];
      });
  return {
    type: 'table',
    title: `Reserve of origin ${origin}`,
    note: comment || undefined,
    context,
    assumptions: selected.assumptions,
    columns: [text('Basis'), amount('Ultimate'), percent('Weight'), amount('Amount')],
    rows: [
      ...parts,
      ['Selected ultimate', null, null, { value: ultimate, tone: 'strong' }],
      [`Less ${selected.measure} to date`, null, null, paid],
    ],
    footer: [['Reserve', null, null, reserve]],
  };
}

/** An origin's latest amount, carried by each factor in turn. */
export function workingTable(working: Working, origin: string, context: Context): TableExhibit {
  const { measure, latestAge, latest, steps, toUltimate, ultimate, assumptions } = working;
  return {
    type: 'table',
    title: `Development of origin ${origin} on ${measure}`,
    note: toUltimate > 0 ? `${figure(100 / toUltimate, 4)}% is developed by this pattern.` : undefined,
    context: { ...context, measure },
    assumptions,
    columns: [text('Ages'), text('Factor from'), factor('Factor'), amount('Amount')],
    rows: [
      [`At ${ageLabel(context.frame, latestAge)}`, 'Data', null, latest],
      ...steps.map((step) => [step.label, step.basis, step.factor, step.amount]),
    ],
    footer: [['To ultimate', 'Chain-Ladder', toUltimate, ultimate]],
  };
}
