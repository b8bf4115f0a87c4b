import * as v from 'valibot';
import { choicesSchema } from '../development/choices';
import { LIMITS } from '../limits';
import type { Month } from '../triangle/calendar';

export const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const month = v.pipe(
  whole(0, 12 * 9999),
  v.transform((value) => value as Month),
);
export const entry = v.nullable(v.pipe(v.number(), v.finite()));
export const kind = v.picklist(['amount', 'count', 'ratio']);

export const frameSchema = v.strictObject({
  origins: v.array(v.string()),
  ages: whole(1, LIMITS.periods),
  originMonths: whole(1, 1200),
  developmentMonths: whole(1, 1200),
  firstAge: whole(1, 1200),
  start: month,
  valuation: month,
  yearEnd: whole(1, 12),
  dated: v.boolean(),
});

export const triangleSchema = v.strictObject({
  measure: v.string(),
  kind,
  basis: v.picklist(['cumulative', 'incremental']),
  rows: v.array(v.array(entry)),
});

/** The judgement applied to one triangle. */
export const assumptionsSchema = v.strictObject({
  measure: v.string(),
  choices: choicesSchema,
  /** By method id, the options that differ from its defaults. The method checks them when it runs. */
  options: v.record(v.string(), v.record(v.string(), v.unknown())),
});
