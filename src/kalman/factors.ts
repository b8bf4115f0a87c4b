import * as v from 'valibot';
import { LIMITS } from '../limits';
import { between, wholeBetween } from '../methods/options';
import { figure } from '../phrases';
import { agesToDate, cellName, diagonalLabel, diagonalOf, type Frame } from '../triangle/frame';

/** A covariance factor runs from 10⁻⁶ to 10⁶. */
export const FACTOR_DECADES = 6;

export const factorOption = (description: string) =>
  between(10 ** -FACTOR_DECADES, 10 ** FACTOR_DECADES, description);

const factorSchema = v.strictObject(
  {
    origin: v.string('an origin’s label'),
    age: wholeBetween(0, LIMITS.periods, 'The column, from 0'),
    factor: factorOption('What multiplies the variance'),
    reason: v.optional(v.string('text'), ''),
  },
  'an entry with an origin, an age, a factor and a reason',
);

/** A factor on the variance of a cell, or of the calendar period that the cell lies in. */
export type Factor = v.InferOutput<typeof factorSchema>;
export type Scope = 'cell' | 'period';

export const factorsOption = (description: string) =>
  v.optional(v.pipe(v.array(factorSchema, 'a list of factors'), v.description(description)), []);

/** What a click on an outlier applies. */
export const OUTLIER_FACTOR = 100;

/** The factors on a calendar period and on the next one. */
export const PRESETS = {
  outlier: { name: 'Outlier, reversed next period', factors: [OUTLIER_FACTOR, 1 / OUTLIER_FACTOR] },
  'outlier-alone': { name: 'Outlier', factors: [OUTLIER_FACTOR] },
  'pattern-change': { name: 'Pattern change', factors: [0.1, 10] },
};

/** Calendar periods count from 0, the first cell of the oldest origin. */
export const latestPeriod = (frame: Frame) => 0 - diagonalOf(frame, 0, 0);

export const periodName = (frame: Frame, period: number) =>
  diagonalLabel(frame, period - latestPeriod(frame));

/** A period goes by its newest cell, so that a factor stays on it when old origins are dropped. */
function periodAddress({ origins }: Frame, period: number): Pick<Factor, 'origin' | 'age'> {
  const origin = Math.min(period, origins.length - 1);
  return { origin: origins[origin], age: period - origin };
}

/** The cell's index, row by row, or the period's. −1 outside the frame or after its valuation date. */
export function placeOf(frame: Frame, scope: Scope, { origin, age }: Pick<Factor, 'origin' | 'age'>): number {
  const row = frame.origins.indexOf(origin);
  if (row < 0) return -1;
  if (scope === 'cell') return age < agesToDate(frame, row) ? row * frame.ages + age : -1;
  return row + age <= latestPeriod(frame) ? row + age : -1;
}

export function factorName(frame: Frame, scope: Scope, { origin, age }: Factor): string {
  const row = frame.origins.indexOf(origin);
  return scope === 'cell' ? cellName(frame, row, age) : `diagonal ${periodName(frame, row + age)}`;
}

/** Adds factors, in place of any on the same cell or period. */
export function withFactors(
  frame: Frame,
  scope: Scope,
  factors: readonly Factor[],
  added: readonly Factor[],
): Factor[] {
  const key = ({ origin, age }: Factor) =>
    scope === 'period' && frame.origins.includes(origin)
      ? frame.origins.indexOf(origin) + age
      : `${age} ${origin}`;
  const taken = new Set(added.map(key));
  return [...factors.filter((factor) => !taken.has(key(factor))), ...added];
}

export function presetFactors(frame: Frame, preset: keyof typeof PRESETS, period: number): Factor[] {
  const { name, factors } = PRESETS[preset];
  return factors.map((factor, later) => ({ ...periodAddress(frame, period + later), factor, reason: name }));
}

export interface Factors {
  cellFactors: readonly Factor[];
  periodFactors?: readonly Factor[];
}

/** Row by row, the product of the factors on each cell and on its period. */
export function factorGrid(frame: Frame, { cellFactors, periodFactors = [] }: Factors): Float64Array {
  const { ages, origins } = frame;
  const grid = new Float64Array(origins.length * ages).fill(1);
  for (const entry of cellFactors) {
    const cell = placeOf(frame, 'cell', entry);
    if (cell >= 0) grid[cell] *= entry.factor;
  }
  for (const entry of periodFactors) {
    const period = placeOf(frame, 'period', entry);
    for (let origin = Math.max(0, period - ages + 1); origin <= period && origin < origins.length; origin++)
      grid[origin * ages + period - origin] *= entry.factor;
  }
  return grid;
}

/** A line for each reason, naming the factors in force. */
export function factorLines(frame: Frame, { cellFactors, periodFactors = [] }: Factors): string[] {
  const byReason = new Map<string, string[]>();
  const note = (scope: Scope, entry: Factor) => {
    if (placeOf(frame, scope, entry) < 0) return;
    if (!byReason.has(entry.reason)) byReason.set(entry.reason, []);
    byReason.get(entry.reason)!.push(`×${figure(entry.factor, 15)} on ${factorName(frame, scope, entry)}`);
  };
  periodFactors.forEach((entry) => note('period', entry));
  cellFactors.forEach((entry) => note('cell', entry));
  return Array.from(
    byReason,
    ([reason, names]) => `Variance ${names.join('; ')} (${reason || 'no reason given'})`,
  );
}
