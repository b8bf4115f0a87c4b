import * as v from 'valibot';
import { LIMITS } from '../limits';
import { entry } from '../project/parts';
import { storedRecordsSchema } from '../records/stored';

// Each message completes "Type …".
const between = (least: number, most: number) => {
  const message = `a number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
};
const count = (least: number, most: number) => v.pipe(between(least, most), v.integer('a whole number'));
const share = between(0, 1);
const ratio = between(0, 10);
const growth = between(-0.5, 1);
const amount = between(-LIMITS.amount, LIMITS.amount);
const balance = v.pipe(amount, v.minValue(0, 'zero or more'));

/** What 1 stands for in an imported list, which need not be in the unit of the triangles. */
const scale = v.picklist([1, 1e3, 1e6]);

/** Only what she has set. */
const settings = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.partial(v.strictObject(entries));

/** A table as she types it: any cell may be empty, and the calculation says which it lacks. */
const rows = <const Key extends string>(...keys: Key[]) =>
  v.array(settings(Object.fromEntries(keys.map((key) => [key, entry])) as Record<Key, typeof entry>));

const byOrigin = v.array(v.strictObject({ origin: v.string(), value: amount }));

export const LINES_OF_BUSINESS = [
  'motor-liability',
  'other-motor',
  'marine',
  'fire',
  'general-liability',
  'credit',
  'legal-expenses',
  'assistance',
  'miscellaneous',
  'non-proportional',
] as const;

export const EQUALISED_RISKS = [
  'hail',
  'natural-catastrophes',
  'other-natural-events',
  'space',
  'nuclear',
  'pollution',
  'terrorism',
  'cyber',
] as const;

/** A section that is absent does not apply to the segment. Amounts are in the unit of the data. */
export const segmentInputsSchema = settings({
  /** The valuation date at which these inputs were first given, or last confirmed. */
  reviewed: v.string(),
  outstanding: settings({
    reportedUltimates: byOrigin,
    floorsIbnr: v.boolean(),
    /** Takes out the claims of an unfinished origin that have not occurred yet. */
    occurredOnly: v.boolean(),
    /** The triangle of recoveries; empty for none. */
    recoveries: v.string(),
  }),
  handling: settings({
    method: v.picklist(['proportional', 'half-at-opening', 'in-triangle']),
    rate: share,
    years: count(1, 50),
    history: rows('year', 'expenses', 'paid'),
  }),
  payments: settings({
    pattern: v.picklist(['chain-ladder', 'mean', 'typed']),
    typed: rows('months', 'share'),
    tailPeriods: count(1, LIMITS.periods),
    inflation: growth,
  }),
  premiums: settings({
    method: v.picklist(['cash-flows', 'combined-ratio']),
    unearned: amount,
    /** One row a year from the valuation date. */
    future: rows('premium', 'earning'),
    lapse: share,
    lossRatio: ratio,
    administration: share,
    acquisition: share,
    receivedAtStart: v.boolean(),
  }),
  reinsurance: settings({
    basis: v.picklist(['quota-share', 'ratio', 'triangle']),
    share,
    shares: byOrigin,
    measure: v.string(),
    commission: share,
    dueOnClaims: balance,
    dueOnPremiums: balance,
    reinsurers: rows('share', 'step', 'probability', 'loss'),
    adjustment: v.picklist(['yearly', 'duration']),
  }),
  riskMargin: settings({
    basis: v.picklist(['standard', 'one-year', 'typed', 'path']),
    line: v.picklist(LINES_OF_BUSINESS),
    deviation: share,
    multiple: ratio,
    level: between(0.5, 0.9999),
    capital: balance,
    addOn: balance,
    path: rows('capital'),
  }),
  prudence: settings({ level: between(0.01, 0.9999) }),
  unearned: settings({
    contracts: storedRecordsSchema,
    scale,
    count: v.picklist(['days', 'months']),
    /** Where there is no list of contracts. */
    typed: amount,
    written: amount,
    opening: amount,
  }),
  unexpired: settings({
    history: rows('year', 'claims', 'expenses', 'earned'),
    years: count(1, 50),
    toBeWritten: amount,
    ratio,
    comment: v.string(),
  }),
  annuities: settings({
    annuitants: rows('age', 'amount', 'term'),
    scale,
    table: rows('age', 'survivors'),
    interest: growth,
    indexation: growth,
    loading: share,
    inAdvance: v.boolean(),
  }),
  equalisation: settings({
    classes: v.array(
      v.strictObject({
        risk: v.picklist(EQUALISED_RISKS),
        opening: rows('year', 'amount'),
        years: rows('year', 'result', 'premium', 'share', 'cap', 'life'),
      }),
    ),
  }),
  fund: settings({
    opening: rows('year', 'amount'),
    /** One row a contract and year, oldest contract first. */
    results: rows('year', 'result'),
    years: rows('year', 'booked', 'tariff', 'draw'),
    base: v.picklist(['booked', 'tariff']),
    life: count(1, 100),
    cap: ratio,
    floor: ratio,
    insurerShare: share,
  }),
  continuedCover: settings({
    premium: balance,
    lossRatio: ratio,
    growth,
    callRate: share,
    months: between(0, 120),
    isProRata: v.boolean(),
  }),
  increasingRisk: v.strictObject({}),
  account: settings({
    years: rows(
      'year',
      'written',
      'paid',
      'commissions',
      'expenses',
      'unearned',
      'outstanding',
      'other',
      'financial',
      'reinsurance',
    ),
    denominator: v.picklist(['written', 'earned']),
  }),
});

/** What all segments share, and the provisions of the company as a whole. */
export const companyInputsSchema = settings({
  /** As for a segment, of the liquidity risk provision and the capitalisation reserve. */
  reviewed: v.string(),
  curve: settings({ name: v.string(), date: v.string(), points: rows('term', 'rate') }),
  discounting: settings({ timing: v.picklist(['mid-year', 'year-end']) }),
  costOfCapital: settings({
    regime: v.picklist(['2016', '2027']),
    rate: share,
    decay: share,
    floor: share,
  }),
  liquidity: settings({ opening: balance, spread: count(1, 20), years: rows('year', 'book', 'market') }),
  capitalisation: settings({ opening: balance, tax: share, sales: rows('price', 'value') }),
});

export const PROVISIONS_PROJECT_ENTRIES = { provisions: v.optional(companyInputsSchema) };

export const PROVISIONS_SEGMENT_ENTRIES = { provisions: v.optional(segmentInputsSchema) };

export type SegmentInputs = v.InferOutput<typeof segmentInputsSchema>;
export type CompanyInputs = v.InferOutput<typeof companyInputsSchema>;

type Sections = Required<Omit<SegmentInputs & CompanyInputs, 'reviewed'>>;
export type Section = keyof Sections;
export type Inputs<Name extends Section> = Sections[Name];
