import { closingAt, closingBefore } from '../../closing/alignment';
import { lockedReserve } from '../../closing/locked-reserve';
import type { Exhibit } from '../../exhibits/exhibit';
import { amountWriter, formatValue, decimalsFor, inUnits, unitLabel } from '../../exhibits/format';
import { withoutEmptyColumns } from '../../exhibits/pack/trimming';
import { portfolioBars, portfolioTable, portfolioWarnings, totalName } from '../../exhibits/portfolio';
import { selectionChart, selectionTable } from '../../exhibits/selection';
import { withRepeats } from '../../project/repeats';
import { portfolioTotals, segmentSummary, type SegmentSummary } from '../../selection/portfolio';
import { columnsOf } from '../../selection/sources';
import { recipeOf } from '../recipe';
import type { Section, Workings } from './section';

/** A pack shows today's work, which a reader would take for the figures signed off at the same date. */
function departureFromClosing({ position, closings, selected, context }: Workings): string[] {
  const locked = closingAt(closings, position.data.frame);
  if (!locked) return [];
  const reserve = lockedReserve(locked);
  if (Math.abs((selected.total.reserve ?? Infinity) - reserve) <= 1e-9 * Math.abs(reserve)) return [];
  const written = `${amountWriter(reserve, context)(reserve)} ${unitLabel(context)}`.trim();
  return [
    `${position.data.name}: the work has changed since ${locked.name} was locked at this date with a reserve of ${written}. These are today’s figures.`,
  ];
}

export const summary: Section<{ figures: SegmentSummary; departures: string[]; basis: string[] }> = {
  study: (workings) => ({
    figures: segmentSummary(
      workings.position,
      closingBefore(workings.closings, workings.position.data.frame),
    ),
    departures: departureFromClosing(workings),
    basis: workings.selected.assumptions,
  }),
  compose(findings, whole) {
    const all = withRepeats(
      findings.map(({ figures }) => figures),
      whole.project.segments,
    );
    const totals = portfolioTotals(all);
    const main = totals.at(0);
    const context = { ...whole.context, kind: main?.kind ?? 'amount' };
    const warnings = portfolioWarnings(all);
    const table = portfolioTable(all, context);
    const bars = main && portfolioBars(all, main, context);
    const decimals = decimalsFor(inUnits(main?.reserve ?? 0, 'amount', context));
    const figure = (name: string, value: number | null, signed = false): [string, string][] =>
      value === null ? [] : [[name, formatValue(value, { format: 'amount', decimals, signed }, context)]];
    const unit = unitLabel(context) && `, ${unitLabel(context)}`;
    // A total that leaves something out needs the table's warnings beside it.
    const isWhole = main && warnings.length === 0 && all.length === whole.project.segments.length;
    const isListed = recipeOf(whole.project).items.some(
      (item) => 'section' in item && item.section === 'assumptions' && !item.segments,
    );
    const facts = table.facts!.map(([name, line]): [string, string] => [`Warning on ${name}`, line]);
    return {
      exhibits: [
        {
          // One date for all is in the byline.
          ...withoutEmptyColumns(
            table,
            all.every(({ valuation }) => valuation === context.valuation) ? 'Valued at' : undefined,
          ),
          assumptions: table.assumptions.filter((line) => !warnings.includes(line)),
          ...(isListed && facts.length > 0
            ? { note: 'The section Assumptions lists the warnings.', facts: [] }
            : { facts }),
          warnings: [...warnings, ...findings.flatMap(({ departures }) => departures)],
        },
        ...(bars ? [bars] : []),
      ],
      omissions: all.flatMap(({ name, errors }) =>
        errors.length > 0 ? [`${name} has no reserve. ${errors[0]}`] : [],
      ),
      headline: isWhole
        ? [
            ...figure(`${totalName(main, totals)} reserve${unit}`, main.reserve),
            ...figure('Ultimate', main.ultimate),
            ...figure('Boni/mali', main.boniMali, true),
          ]
        : [],
      basis: findings.flatMap(({ basis }) => basis),
    };
  },
};

export const ultimates: Section<Exhibit[]> = {
  study({ position, selected, context: own, outcomesOf }) {
    const context = { ...own, measure: '' };
    const sources = columnsOf(position);
    const table = selectionTable(selected, context);
    const candidates = { sources, outcomes: outcomesOf(sources) };
    const hasReserve = selected.origins.some(({ reserve }) => reserve !== null);
    return [
      { ...withoutEmptyColumns(table), warnings: [...table.warnings!, ...selected.methodWarnings] },
      ...(hasReserve ? [selectionChart(selected, context, candidates, 'reserve')] : []),
    ];
  },
  compose: (findings) => ({ exhibits: findings.flat() }),
};
