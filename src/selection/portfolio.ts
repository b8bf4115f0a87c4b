import { alignmentOf } from '../closing/alignment';
import { lockedReserve } from '../closing/locked-reserve';
import type { Closing } from '../closing/schema';
import { sum } from '../numerics/statistics';
import { valuationLabel } from '../triangle/frame';
import type { Kind } from '../triangle/triangle';
import { selectedFigures, type SelectedFigures } from './selected';
import type { Position } from './sources';

export interface PortfolioFigures extends SelectedFigures {
  /** At the last closing before the valuation date, and the gain on its origins since. */
  opening: number | null;
  boniMali: number | null;
}

export interface SegmentSummary extends PortfolioFigures {
  name: string;
  valuation: string;
  kind: Kind;
  isIbnrOnly: boolean;
  /** The segment whose claims it holds too, which keeps it out of the totals. */
  repeats?: string;
  errors: string[];
  warnings: string[];
}

export function segmentSummary(position: Position, previous?: Closing): SegmentSummary {
  const { frame, measure, kind, isIbnrOnly, origins, total, errors, reminders, warnings, methodWarnings } =
    selectedFigures(position);
  const alignment = previous?.measure === measure ? alignmentOf(previous, frame) : null;
  const gains =
    alignment &&
    previous!.origins.map(
      ({ ultimate }, row) => ultimate - (origins[row + alignment.shift]?.ultimate ?? ultimate),
    );
  return {
    name: position.data.name,
    valuation: valuationLabel(frame),
    kind,
    isIbnrOnly,
    errors,
    warnings: [...reminders, ...warnings, ...methodWarnings],
    ...total,
    ...(isIbnrOnly && { paid: null, incurred: total.paid, ibnr: total.reserve }),
    opening: alignment && lockedReserve(previous!),
    boniMali: errors.length > 0 ? null : gains && sum(gains),
  };
}

/** Segments that may be added up. */
export interface PortfolioTotal extends PortfolioFigures {
  valuation: string;
  kind: Kind;
  /** The segments in it, and those that belong in it but have no reserve. */
  count: number;
  leftOut: number;
}

/** One total for each valuation date and kind of figure, the largest group of amounts first. Ratios have none. */
export function portfolioTotals(summaries: readonly SegmentSummary[]): PortfolioTotal[] {
  const groups = new Map<string, SegmentSummary[]>();
  for (const summary of summaries.filter(({ kind, repeats }) => kind !== 'ratio' && !repeats)) {
    const key = `${summary.kind} ${summary.valuation}`;
    groups.set(key, [...(groups.get(key) ?? []), summary]);
  }
  const totals = Array.from(groups.values(), (group): PortfolioTotal => {
    const members = group.filter(({ errors }) => errors.length === 0);
    const totalOf = (field: keyof PortfolioFigures) => {
      const values = members.map((member) => member[field]);
      return values.length === 0 || values.includes(null) ? null : sum(values as number[]);
    };
    const [ultimate, premium] = [totalOf('ultimate'), totalOf('premium')];
    return {
      valuation: group[0].valuation,
      kind: group[0].kind,
      count: members.length,
      leftOut: group.length - members.length,
      paid: totalOf('paid'),
      incurred: totalOf('incurred'),
      premium,
      ultimate,
      reserve: totalOf('reserve'),
      ibnr: totalOf('ibnr'),
      lossRatio: ultimate === null || !premium ? null : ultimate / premium,
      opening: totalOf('opening'),
      boniMali: totalOf('boniMali'),
    };
  });
  return totals.sort((a, b) => a.kind.localeCompare(b.kind) || b.count - a.count);
}
