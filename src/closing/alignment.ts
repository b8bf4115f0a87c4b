import { InputError } from '../input-error';
import { addMonths, type Month } from '../triangle/calendar';
import { cellEnd, type Frame } from '../triangle/frame';
import type { Closing } from './schema';

/** Where a closing lies on a later frame, which may since have been re-dated or have lost or gained origins. */
export interface Alignment {
  /** Row `origin` of the closing is row `origin + shift` of the frame, if it still has one. */
  shift: number;
  /** The closing's valuation date on the frame's calendar. */
  valuation: Month;
}

/** Null when no single shift lines the origins up. */
export function alignmentOf(closing: Closing, frame: Frame): Alignment | null {
  const locked = closing.frame;
  const rows = new Map(frame.origins.map((label, row) => [label, row]));
  const kept = closing.origins.flatMap(({ origin }, row) =>
    rows.has(origin) ? [{ row, shift: rows.get(origin)! - row }] : [],
  );
  if (kept.length === 0 || kept.some(({ shift }) => shift !== kept[0].shift)) return null;
  if (locked.originMonths / locked.developmentMonths !== frame.originMonths / frame.developmentMonths)
    return null;
  const { row, shift } = kept[0];
  const months =
    ((locked.valuation - cellEnd(locked, row, 0)) * frame.developmentMonths) / locked.developmentMonths;
  return { shift, valuation: addMonths(cellEnd(frame, row + shift, 0), Math.ceil(months)) };
}

export function requireAlignment(closing: Closing, frame: Frame): Alignment {
  const alignment = alignmentOf(closing, frame);
  if (alignment) return alignment;
  throw new InputError(
    `${closing.name} cannot be compared: its origins, ${closing.origins[0].origin} to ${closing.origins.at(-1)!.origin}, no longer line up with the segment’s. Its locked figures are unchanged.`,
  );
}

/** The closing locked at the frame's valuation date, if any. */
export function closingAt(closings: readonly Closing[] = [], frame: Frame): Closing | undefined {
  return closings.find((closing) => alignmentOf(closing, frame)?.valuation === frame.valuation);
}

/** The latest closing before the frame's valuation date, if any. */
export function closingBefore(closings: readonly Closing[] = [], frame: Frame): Closing | undefined {
  return closings.findLast(
    (closing) => (alignmentOf(closing, frame)?.valuation ?? Infinity) < frame.valuation,
  );
}
