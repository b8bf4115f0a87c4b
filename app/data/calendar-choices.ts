import { capitalised } from '../../src/phrases';
import { grainName, MONTH_NAMES } from '../../src/triangle/calendar';

export const MONTH_CHOICES = MONTH_NAMES.map((name, index) => [index + 1, name] as const);

export function grainChoices(grains: readonly number[]) {
  return [...new Set(grains)]
    .sort((a, b) => a - b)
    .map((months) => [months, capitalised(grainName(months))] as const);
}
