import * as v from 'valibot';
import { dayFromIso } from '../records/day';
import { storedRecordsSchema } from '../records/stored';

export const OLDEST_AGE = 130;
export const MOST_ACCOUNT_YEARS = 50;
export const MOST_MODEL_POINTS = 5000;
export const MOST_BENEFIT_MONTHS = 120;

// The messages complete "Type …".
const between = (least: number, most: number) => {
  const remedy = `a number from ${least.toLocaleString('en-GB')} to ${most.toLocaleString('en-GB')}`;
  return v.pipe(v.number(remedy), v.minValue(least, remedy), v.maxValue(most, remedy));
};
const whole = (least: number, most: number) => {
  const remedy = `a whole number from ${least} to ${most}`;
  return v.pipe(v.number(remedy), v.integer(remedy), v.minValue(least, remedy), v.maxValue(most, remedy));
};
const oneOf = <const Values extends readonly [string, ...string[]]>(...values: Values) =>
  v.optional(v.picklist(values), values[0] as Values[0]);
const age = whole(0, OLDEST_AGE);
const year = whole(1900, 2200);
const share = between(0, 1);
const growth = between(-0.5, 1);
const finite = v.pipe(v.number(), v.finite('a number'));
const amount = v.pipe(finite, v.minValue(0, 'zero or more'));
const name = v.pipe(v.string(), v.nonEmpty('a name'));
const date = v.pipe(
  v.string(),
  v.check((text) => dayFromIso(text) !== undefined, 'a date as 2021-12-31'),
);
const formula = v.picklist(['55', '70', 'founder']);
const months = between(1, MOST_BENEFIT_MONTHS);

const smoothingSchema = v.strictObject({
  method: oneOf('whittaker-henderson', 'moving-average'),
  order: v.optional(whole(1, 20), 2),
  /** The h of Whittaker-Henderson. */
  strength: v.optional(between(0, 1e6), 10),
  /** Equal weights stand in where there are no headcounts. */
  weights: oneOf('headcount', 'equal'),
  gaps: oneOf('interpolate', 'close'),
  halfWidth: v.optional(whole(0, 20), 1),
  ends: oneOf('none', 'shrink', 'crude'),
  firstAge: v.optional(age),
  lastAge: v.optional(age),
});

const testingSchema = v.strictObject({
  /** The other values of h that are compared. */
  strengths: v.optional(v.pipe(v.array(between(0, 1e6)), v.maxLength(3)), [1, 100, 1000]),
  ages: oneOf('shared', 'own'),
  significance: v.optional(between(0.0001, 0.5), 0.05),
  variance: oneOf('poisson', 'binomial'),
  degrees: v.optional(between(0.1, 10_000)),
});

const tableOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject({
    file: v.string(),
    rows: v.pipe(v.array(v.strictObject({ age, rate: share, ...entries })), v.minLength(1)),
  });

const decrementSchema = v.strictObject({
  label: name,
  /** Imported rates take the place of the members', and an imported final table that of the smoothing. */
  crude: v.optional(tableOf({ headcount: v.optional(amount) })),
  final: v.optional(tableOf({ basis: v.optional(v.string()) })),
  smoothing: v.optional(smoothingSchema, {}),
  testing: v.optional(testingSchema, {}),
  overrides: v.optional(v.array(v.strictObject({ age, rate: share, comment: v.string() })), []),
});

/** All that the exposure depends on. */
const studySchema = v.strictObject({
  members: v.optional(storedRecordsSchema),
  from: v.optional(date),
  to: v.optional(date),
  /** What her words for a cause mean, where she has said. */
  causes: v.optional(
    v.array(v.strictObject({ word: v.string(), cause: v.picklist(['entry', 'lapse', 'other', 'none']) })),
    [],
  ),
});

const estimationSchema = v.strictObject({
  estimator: oneOf('kaplan-meier', 'nelson-aalen'),
  confidence: v.optional(between(0.5, 0.9999), 0.95),
  hazardVariance: oneOf('binomial', 'poisson'),
  survivalFrom: v.optional(age),
});

const membershipSchema = v.strictObject({ income: amount, formula, months });

/** In currency units, whatever the unit of the triangles. */
const benefitSchema = v.strictObject({
  /** The annual social security ceiling (PASS), and the year that it is for. */
  ceiling: v.optional(between(1, 1e9), 41_136),
  ceilingYear: v.optional(year, 2022),
  /** Where bands B and C end, in ceilings. */
  middleTop: v.optional(between(1, 100), 4),
  upperTop: v.optional(between(1, 100), 8),
  lowRate: v.optional(share, 0.55),
  highRate: v.optional(share, 0.7),
  founderDaily: v.optional(amount),
  founderMonths: v.optional(months, 12),
  waitingDays: v.optional(whole(0, 730), 30),
  utilisation: v.optional(share, 1),
  /** One person's, for the calculator. */
  memberships: v.optional(v.pipe(v.array(membershipSchema), v.minLength(1)), [
    { income: 60_000, formula: '70', months: 12 },
  ]),
});

const modelPointSchema = v.strictObject({
  age: v.nullable(age),
  count: v.nullable(amount),
  cost: v.nullable(amount),
  premium: v.nullable(amount),
});

/** In currency units too. */
const provisionSchema = v.strictObject({
  portfolio: oneOf('members', 'points'),
  points: v.optional(v.pipe(v.array(modelPointSchema), v.maxLength(MOST_MODEL_POINTS)), []),
  /** For members whose record lacks them. */
  cost: v.optional(amount),
  premium: v.optional(amount),
  formula: v.optional(formula),
  months: v.optional(months),
  handling: v.optional(share, 0),
  commission: v.optional(share, 0),
  benefitInflation: v.optional(growth, 0),
  wageInflation: v.optional(growth, 0),
  interest: v.optional(growth, 0),
  callRate: v.optional(between(0, 10), 1),
  lastAge: v.optional(age),
  timing: oneOf('start-of-year', 'end-of-year'),
  survival: oneOf('additive', 'independent', 'lapse-only'),
  total: oneOf('by-member', 'pooled'),
  cover: oneOf('other', 'sickness'),
  isRevisable: v.optional(v.boolean()),
  oldestJoiner: v.optional(age),
});

/** The yearly inputs of an account, as they are typed side by side. */
export const ACCOUNT_SHEETS = {
  premiums: ['tariff', 'callRate', 'adjustment', 'lossRatio', 'prudence', 'earlierYears'],
  expenses: ['commission', 'distribution', 'operating', 'feeRate', 'financialIncome', 'draw'],
  offer: ['offerShare', 'offerLossRatio'],
  actuals: [
    'actualPremium',
    'actualLossRatio',
    'actualLoadedRatio',
    'actualFeeRatio',
    'actualExpenseRatio',
    'actualCombinedRatio',
  ],
} as const;

export const ACCOUNT_LINES = Object.values(ACCOUNT_SHEETS).flat();

const scenarioSchema = v.strictObject({
  name,
  /** Says so where the figures began as an example. */
  source: v.optional(v.string(), ''),
  firstYear: year,
  years: v.optional(whole(1, MOST_ACCOUNT_YEARS), 10),
  /** By line, what she typed for each year from the first. */
  typed: v.optional(v.record(v.picklist(ACCOUNT_LINES), v.array(v.nullable(finite))), {}),
  feeLag: v.optional(whole(0, 3), 1),
  /** Booked premiums, from the year before the first backwards. */
  earlierPremiums: v.optional(v.array(v.nullable(amount)), []),
  openingFund: v.optional(amount, 0),
  floor: v.optional(between(0, 10), 0.25),
  cap: v.optional(between(0, 10), 1),
  fundBase: oneOf('booked', 'tariff'),
  yearsKept: v.optional(whole(1, 100), 10),
  /** The share of the old offer that moves to the new one each year, from `offerYear`. */
  renewalRate: v.optional(share),
  offerYear: v.optional(year),
});

export const experienceSchema = v.strictObject({
  study: v.optional(studySchema, {}),
  estimation: v.optional(estimationSchema, {}),
  entry: v.optional(decrementSchema, { label: 'Entry' }),
  lapse: v.optional(decrementSchema, { label: 'Lapse' }),
  benefit: v.optional(benefitSchema, {}),
  provision: v.optional(provisionSchema, {}),
  /** What 1 stands for in the scenarios' amounts. */
  accountUnit: v.optional(v.picklist([1, 1e3, 1e6]), 1e3),
  scenarios: v.optional(v.array(scenarioSchema), []),
});

export const EXPERIENCE_PROJECT_ENTRIES = { experience: v.optional(experienceSchema) };

export type Experience = v.InferOutput<typeof experienceSchema>;
export type Study = Experience['study'];
export type Cause = Study['causes'][number]['cause'];
export type Estimation = Experience['estimation'];
export type Decrement = Experience['entry'];
export type Smoothing = Decrement['smoothing'];
export type Testing = Decrement['testing'];
export type Benefit = Experience['benefit'];
export type Membership = Benefit['memberships'][number];
export type ProvisionTerms = Experience['provision'];
export type ModelPoint = ProvisionTerms['points'][number];
export type Scenario = Experience['scenarios'][number];
export type AccountLine = (typeof ACCOUNT_LINES)[number];

export const DECREMENTS = ['entry', 'lapse'] as const;
export type DecrementKey = (typeof DECREMENTS)[number];

/** Fills in the defaults. */
export const experienceOf = (given: v.InferInput<typeof experienceSchema> = {}): Experience =>
  v.parse(experienceSchema, given);

export const scenarioOf = (given: v.InferInput<typeof scenarioSchema>): Scenario =>
  v.parse(scenarioSchema, given);
