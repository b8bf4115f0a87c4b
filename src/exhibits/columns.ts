import { indices } from '../numerics/statistics';
import { ageLabel, ageUnit, stepLabel, type Frame } from '../triangle/frame';
import type { ChartExhibit, Column, Format } from './exhibit';

export const ORIGIN: Column = { heading: 'Origin', format: 'text' };

export const text = (heading: string): Column => ({ heading, format: 'text' });
export const amount = (heading: string): Column => ({ heading, format: 'amount' });
export const percent = (heading: string): Column => ({ heading, format: 'percent' });
export const change = (heading: string): Column => ({ heading, format: 'amount', signed: true });
export const factor = (heading: string): Column => ({ heading, format: 'factor', decimals: 4 });
export const number = (heading: string): Column => ({ heading, format: 'number' });

export function ageColumns(frame: Frame, format: Format): Column[] {
  return indices(frame.ages).map((age) => ({ heading: ageLabel(frame, age), format }));
}

export function stepColumns(frame: Frame, format: Format): Column[] {
  return indices(frame.ages - 1).map((age) => ({ heading: stepLabel(frame, age), format }));
}

export function originAxis(frame: Frame): ChartExhibit['x'] {
  return { label: 'Origin', format: 'text', values: frame.origins };
}

export function ageAxis(frame: Frame): ChartExhibit['x'] {
  return {
    label: `Age (${ageUnit(frame)})`,
    format: 'text',
    values: indices(frame.ages).map((age) => ageLabel(frame, age)),
  };
}
