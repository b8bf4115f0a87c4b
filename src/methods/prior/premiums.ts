import { InputError } from '../../input-error';
import { named } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { monthsElapsed } from '../../triangle/frame';
import type { SegmentData } from '../../triangle/segment';
import type { Entry, Kind } from '../../triangle/triangle';

/** What a loss ratio applies to. */
export interface Premiums {
  name: 'premium' | 'exposure';
  /** By origin. */
  values: Entry[];
  /** Amounts over premiums are percentages. Anything else is a cost or a count per unit. */
  isPercent: boolean;
}

/** The premium series, else the exposure series. All unknown where the segment has neither. */
export function premiumsOf({ series }: SegmentData, origins: number, kind: Kind): Premiums {
  const held = (wanted: string) =>
    series.find(({ name, values }) => name === wanted && values.some((value) => value !== null));
  const name = !held('premium') && held('exposure') ? 'exposure' : 'premium';
  const values = held(name)?.values ?? [];
  return {
    name,
    values: Array.from({ length: origins }, (_, origin) => values[origin] ?? null),
    isPercent: name === 'premium' && kind === 'amount',
  };
}

/** Refuses unknown and negative premiums among the origins that need one, and returns the doubts about the rest. */
export function checkPremiums(
  { name, values }: Premiums,
  cells: Cells,
  isNeeded: (origin: number) => boolean,
  remedy: string,
): string[] {
  const where = (test: (origin: number) => boolean) =>
    originsWhere(cells, (origin) => isNeeded(origin) && test(origin));
  const unknown = where((origin) => values[origin] === null);
  if (unknown.length > 0) {
    const what = values.every((value) => value === null) ? 'each origin' : named('origin', unknown);
    throw new InputError(`Needs the ${name} of ${what}. Type or import it${remedy}.`);
  }
  const negative = where((origin) => values[origin]! < 0);
  if (negative.length > 0)
    throw new InputError(`The ${name} is negative for ${named('origin', negative)}. Correct it${remedy}.`);

  const warnings: string[] = [];
  const zero = where((origin) => values[origin] === 0);
  if (zero.length > 0)
    warnings.push(`The ${name} is zero for ${named('origin', zero)}, so no claims are expected there.`);
  const { frame } = cells;
  const running = where((origin) => monthsElapsed(frame, origin) < frame.originMonths);
  if (running.length > 0) {
    warnings.push(
      `The ${name} of ${named('origin', running)} must cover its whole period, not only the part earned so far.`,
    );
  }
  return warnings;
}
