import type { Line } from '../../construction/schema';
import type { Views } from '../../construction/views';
import type { Units } from '../../project/schema';
import { valuationLabel } from '../../triangle/frame';
import { ACCENT, WARM } from '../colours';
import { text } from '../columns';
import { contextApart } from '../context';
import type { ChartExhibit, Context } from '../exhibit';

export const PSAP_COLOUR = ACCENT;
export const PSNEM_COLOUR = WARM;

export const OPENING_YEAR = text('Opening year');

export function lineContext(name: string, { source }: Line['data'], { frame }: Views, units: Units): Context {
  return { ...contextApart({ segment: name, source, units, valuation: valuationLabel(frame) }), frame };
}

export function openingAxis(years: readonly string[]): ChartExhibit['x'] {
  return { label: 'Opening year (DROC)', format: 'text', values: years };
}
