import { closingBefore } from '../../closing/alignment';
import { movementSince } from '../../closing/movement';
import { auditTable } from '../../exhibits/audit';
import { movementTable, waterfallChart } from '../../exhibits/closing-movement';
import type { Exhibit } from '../../exhibits/exhibit';
import { assumptionsTable, type Statements } from '../../exhibits/pack/across-segments';
import { warningsTable } from '../../exhibits/portfolio';
import { InputError } from '../../input-error';
import { countOf, named } from '../../phrases';
import { isTyped, sourceKey } from '../../selection/selection';
import { sourceName, sourcesInUse } from '../../selection/sources';
import type { Section } from './section';

export const movement: Section<Exhibit[]> = {
  study({ position, closings, context }) {
    const closing = closingBefore(closings, position.data.frame);
    if (!closing)
      throw new InputError(
        'No closing is locked before this valuation date, so there is no movement to show.',
      );
    const since = {
      closing,
      movement: movementSince(closing, position),
      context: { ...context, measure: '' },
    };
    return [waterfallChart(since), movementTable(since)];
  },
  compose: (findings) => ({ exhibits: findings.flat() }),
};

export const assumptions: Section<Statements> = {
  study({ position, selected, outcomesOf }) {
    const sources = sourcesInUse(position);
    const outcomes = outcomesOf(sources);
    const methods = sources.flatMap((source) => {
      const outcome = outcomes.get(sourceKey(source))!;
      return 'result' in outcome ? [{ basis: sourceName(source), lines: outcome.result.assumptions }] : [];
    });
    const typed = selected.origins
      .filter(({ rule }) => isTyped(rule))
      .map(({ origin, comment }) => `For ${named('origin', [origin])}: ${comment || 'no reason is given'}`);
    return {
      name: position.data.name,
      bases: [...methods, ...(typed.length > 0 ? [{ basis: 'Typed ultimates', lines: typed }] : [])],
      warnings: [...selected.errors, ...selected.reminders, ...selected.warnings, ...selected.methodWarnings],
    };
  },
  compose(findings, { context }) {
    const tables = [assumptionsTable(findings, context), warningsTable(findings, context)];
    return {
      exhibits: tables.filter(({ rows }) => rows.length > 0),
      remarks: tables[1].rows.length === 0 ? ['The selected figures carry no warning.'] : [],
      basis: findings.flatMap(({ bases }) => bases.flatMap(({ lines }) => lines)),
    };
  },
};

export const audit: Section<never> = {
  compose(_, { project: { audit: trail = [], segments }, segmentIds, context }) {
    // With every segment come those since deleted.
    const entries =
      segmentIds.length === segments.length
        ? trail
        : trail.filter(({ segmentId }) => segmentId === '' || segmentIds.includes(segmentId));
    if (entries.length === 0)
      return { exhibits: [], remarks: ['No change of data or judgement has been recorded.'] };
    const note = `${countOf(entries.length, 'entry', 'entries')}, newest first.`;
    return { exhibits: [{ ...auditTable(entries.toReversed(), context), note }] };
  },
};
