import * as v from 'valibot';
import { LIMITS } from '../limits';
import { between, choice, parseOptions, wholeBetween } from '../methods/options';
import { dayFromIso } from '../records/day';
import type { StoredRecords } from '../records/stored';
import type { LargeClaims } from './schema';

const year = (description: string) => wholeBetween(1900, 2200, description);
const headings = (description: string) =>
  v.optional(v.pipe(v.array(v.string(), 'a list of column headings'), v.description(description)), []);

export const SCOPE_OPTIONS = v.strictObject({
  threshold: v.optional(
    between(0, LIMITS.amount, 'A claim is large once its incurred has reached this; 0 keeps all'),
    500_000,
  ),
  valuation: v.optional(year('The year at whose end claims are valued; by default the last in the files')),
  firstAccident: v.optional(
    v.pipe(
      v.string('a date such as 1996-01-01'),
      v.check((text) => dayFromIso(text) !== undefined, 'a date such as 1996-01-01'),
      v.description('Earlier accidents are left out'),
    ),
  ),
  delayLimit: v.optional(between(0.01, 200, 'Claims reported this many years late or more are left out'), 15),
  emptyPayments: choice(['missing', 'zero'], 'An empty payment rejects its claim, or is no payment'),
  indexRate: v.optional(between(-0.5, 1, 'Restates amounts to valuation prices at this yearly rate')),
  index: v.optional(
    v.pipe(
      v.array(
        v.strictObject({ year: year('Year'), value: between(1e-9, 1e9, 'Index') }),
        'a list of years and values',
      ),
      v.description('Restates amounts to valuation prices by this index, in place of a rate'),
    ),
  ),
  included: headings('Covariates to use although they would be set aside'),
  excluded: headings('Covariates to leave out'),
});

export type Scope = v.InferOutput<typeof SCOPE_OPTIONS>;

export function scopeOf(given?: unknown): Scope {
  return parseOptions<Scope>({ name: 'The scope of large claims', options: SCOPE_OPTIONS }, given);
}

/** All that a portfolio is made from. It is cheap to send to a worker. */
export interface ClaimsStudy {
  claims: StoredRecords;
  movements: StoredRecords;
  truth?: StoredRecords;
  scope: Scope;
}

/** Nothing until both files are there. */
export function studyOf(saved: LargeClaims | undefined): ClaimsStudy | undefined {
  if (!saved?.claims || !saved.movements) return undefined;
  return {
    claims: saved.claims,
    movements: saved.movements,
    truth: saved.truth,
    scope: scopeOf(saved.scope),
  };
}

/** Tells one study from another, for caches. */
export function keyOf({ claims, movements, truth, scope }: ClaimsStudy): string {
  return JSON.stringify([claims.digest, claims.file, movements.digest, movements.file, truth?.digest, scope]);
}
