import type { AuditEntry } from '../closing/schema';
import { text } from './columns';
import type { ExhibitContext, TableExhibit } from './exhibit';
import { unitLabel } from './format';

/** "2026-03-31 17:05", in the reader's time zone. */
export function localTime(instant: string): string {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) return instant;
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset())
    .toISOString()
    .slice(0, 16)
    .replace('T', ' ');
}

/** Times are in UTC, so that an export reads the same wherever it was made. */
export function auditTable(entries: readonly AuditEntry[], context: ExhibitContext): TableExhibit {
  const unit = unitLabel(context, 'entered');
  return {
    type: 'table',
    title: 'Audit trail',
    // Its amounts are text, written on the day, so they cannot follow the display unit.
    context: { ...context, units: { ...context.units, shown: context.units.entered } },
    assumptions: [`Amounts are in the unit of the data${unit && `: ${unit}`}`],
    columns: ['When (UTC)', 'Segment', 'What', 'From', 'To', 'Why'].map(text),
    rows: entries.map(({ at, segment, what, from, to, why }) => [
      at.slice(0, 19).replace('T', ' '),
      segment,
      what,
      from,
      to,
      why,
    ]),
  };
}
