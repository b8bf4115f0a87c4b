import type { Provenance } from '../../experience/basis';
import type { DecrementKey } from '../../experience/schema';
import type { Units } from '../../project/schema';
import { ACCENT, WARM } from '../colours';
import { contextApart } from '../context';
import type { ChartExhibit, Column, ExhibitContext } from '../exhibit';

export const DECREMENT_COLOURS: Record<DecrementKey, string> = { entry: ACCENT, lapse: WARM };

/** What every exhibit of one result says about it. */
export interface About {
  context: ExhibitContext;
  assumptions: readonly string[];
  warnings: readonly string[];
}

/** Members' amounts are in currency units, whatever the unit of the project's triangles. */
export function aboutOf(
  subject: string,
  { source, assumptions, warnings, valuation = '' }: Provenance & { valuation?: string },
  units: Units,
  entered: Units['entered'] = 1,
): About {
  const context = contextApart({ segment: subject, source, valuation, units: { ...units, entered } });
  return { context, assumptions, warnings };
}

/** For figures that are no amounts, so that an export names no currency. */
export const aboutRates = (subject: string, provenance: Provenance, units: Units) =>
  aboutOf(subject, provenance, { ...units, currency: '', shown: 1 });

/** A label, so that it is never written with a thousands separator or decimals. */
export const AGE: Column = { heading: 'Age', format: 'text' };

export const rate = (heading: string): Column => ({ heading, format: 'percent', decimals: 2 });
export const whole = (heading: string): Column => ({ heading, format: 'whole' });
export const decimal = (heading: string, decimals = 1): Column => ({ heading, format: 'number', decimals });

export const byAge = (rows: readonly { age: number }[]): ChartExhibit['x'] => ({
  label: 'Age',
  format: 'whole',
  values: rows.map(({ age }) => age),
});
