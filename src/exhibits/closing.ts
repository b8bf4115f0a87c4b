import { alignmentOf } from '../closing/alignment';
import { lockedReserve } from '../closing/locked-reserve';
import type { Closing } from '../closing/schema';
import { sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { entryOf, standingBlend } from '../selection/selection';
import { triangleOf } from '../triangle/segment';
import { localTime } from './audit';
import { amount, ORIGIN, text } from './columns';
import type { Context, TableExhibit } from './exhibit';
import { ruleName } from './selection';

/** The context of the day on which it was locked. */
export function closingContext(closing: Closing, context: Context): Context {
  const { kind } = triangleOf(closing, closing.measure);
  return { ...context, measure: '', kind, frame: closing.frame, scenario: closing.scenario };
}

/** The figures as they were signed off. */
export function closingTable(closing: Closing, context: Context): TableExhibit {
  const { name, note, lockedAt, frame, origins, selection, measure } = closing;
  const total = (field: 'paid' | 'ultimate' | 'expected') =>
    origins.some((each) => each[field] === null) ? null : sum(origins.map((each) => each[field]!));
  return {
    type: 'table',
    title: `Closing ${name}`,
    note: [`Locked ${localTime(lockedAt)}.`, note].join(' ').trim(),
    context: closingContext(closing, context),
    assumptions: closing.statements,
    columns: [
      ORIGIN,
      amount(capitalised(measure)),
      amount('Ultimate'),
      amount('Reserve'),
      amount('Expected in the next diagonal'),
      text('Basis'),
      text('Comment'),
    ],
    rows: origins.map(({ origin, paid, ultimate, expected }, row) => {
      const { rule = standingBlend(selection, measure), comment } = entryOf(selection, origin);
      return [frame.origins[row], paid, ultimate, ultimate - paid, expected, ruleName(rule), comment];
    }),
    footer: [['Total', total('paid'), total('ultimate'), lockedReserve(closing), total('expected')]],
  };
}

/** Each closing's ultimates side by side, under today's labels. Null until there are two to compare. */
export function ultimatesHistory(closings: readonly Closing[], context: Context): TableExhibit | null {
  const { frame } = context;
  const aligned = closings.flatMap((closing) => {
    const alignment = closing.measure === closings.at(-1)!.measure && alignmentOf(closing, frame);
    return alignment ? [{ ...closing, ...alignment }] : [];
  });
  if (aligned.length < 2) return null;
  return {
    type: 'table',
    title: 'Ultimates at each closing',
    context,
    assumptions: [],
    columns: [ORIGIN, ...aligned.map(({ name }) => amount(name))],
    rows: frame.origins.map((label, row) => [
      label,
      ...aligned.map(({ origins, shift }) => origins[row - shift]?.ultimate ?? null),
    ]),
    footer: [['Reserve', ...aligned.map(lockedReserve)]],
  };
}
