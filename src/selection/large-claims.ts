import type { LargeClaims } from '../claims/schema';
import { InputError } from '../input-error';
import { digestOf } from '../numerics/digest';
import { sum } from '../numerics/statistics';
import { countOf, figure, named } from '../phrases';
import { monthOf, type Month } from '../triangle/calendar';
import { valuationLabel, type Frame } from '../triangle/frame';
import type { Kind } from '../triangle/triangle';
import type { FromClaims, Rule, Typed } from './schema';
import { isTyped, typedRule } from './selection';

export type ClaimsModel = FromClaims['model'];
export type ClaimsDigests = Record<ClaimsModel, string>;

export const CLAIMS_MODELS: Record<ClaimsModel, string> = {
  state: 'state model',
  learning: 'learning model',
};

/** Of all that each model's reserves depend on. */
export function claimsDigests(saved: LargeClaims | undefined): ClaimsDigests {
  const sorted = (options = {}) => Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
  const digest = (options?: object) =>
    digestOf(
      JSON.stringify([
        saved?.claims?.digest,
        saved?.movements?.digest,
        sorted(saved?.scope),
        sorted(options),
      ]),
    );
  return { state: digest(saved?.stateModel), learning: digest(saved?.learning) };
}

export const fromClaimsOf = (rule: Rule) => (isTyped(rule) ? rule.claims : undefined);

/** Completes "taken from the …". Nothing for any other rule. */
export function claimsBasisOf(rule: Rule): string | undefined {
  const claims = fromClaimsOf(rule);
  if (!claims) return undefined;
  const rest = claims.loading === 0 ? 'and nothing is added' : `plus ${figure(100 * claims.loading)}%`;
  return `claim-by-claim ${CLAIMS_MODELS[claims.model]}, which covers reported open large claims only, ${rest} for other claims`;
}

export function isOutdated(rule: Rule, paid: number | null, digests?: ClaimsDigests): boolean {
  if (!isTyped(rule) || !rule.claims) return false;
  const { model, digest } = rule.claims;
  return (
    (digests !== undefined && digests[model] !== digest) ||
    paid === null ||
    ultimateOf(paid, rule.claims) !== rule.ultimate
  );
}

const ultimateOf = (paid: number, { reserve, loading }: FromClaims) => paid + reserve * (1 + loading);

export function ruleFromClaims(frame: Frame, origin: number, paid: number, claims: FromClaims): Typed {
  if (!(claims.loading >= 0)) throw new InputError('The loading cannot be negative.');
  return { ...typedRule(frame, origin, ultimateOf(paid, claims)), claims };
}

/** Every large claim, open or closed. A closed one has no reserve. */
export interface ClaimsToPlace {
  valuation: number;
  accident: Month[];
  isOpen: Uint8Array;
  paid: Float64Array;
  reserve: Float64Array;
  assumptions: string[];
  warnings: string[];
}

export interface PlacedClaims {
  /** `paid` is that of all the origin's large claims. */
  origins: { open: number; paid: number; reserve: number }[];
  assumptions: string[];
  warnings: string[];
}

/** What the claims are set beside. `paid` is null where it is unknown. */
interface Receiver {
  frame: Frame;
  measure: string;
  kind: Kind;
  isIbnrOnly: boolean;
  origins: readonly { origin: string; paid: number | null }[];
}

/** Large claims that have paid less than this share of a triangle are probably in thousands of its unit. */
const LEAST_SHARE = 0.002;

/** Sums the claims into a segment's origins by accident date. Throws where the two cannot be set side by side. */
export function placeClaims(
  claims: ClaimsToPlace,
  { frame, measure, kind, isIbnrOnly, origins: own }: Receiver,
): PlacedClaims {
  if (kind !== 'amount' || isIbnrOnly)
    throw new InputError(
      `Claim-by-claim reserves are future payments, and this selection is counted from ${measure}. Count it from a paid triangle.`,
    );
  if (!frame.dated)
    throw new InputError(
      'This segment’s origins have no dates, so the claims cannot be placed in them. Set its dates on the Data page.',
    );
  if (frame.valuation !== monthOf(claims.valuation, 12))
    throw new InputError(
      `The large claims are valued at ${claims.valuation}-12-31 and this segment at ${valuationLabel(frame)}. Value both at the same year end to set them side by side.`,
    );

  const origins = own.map(() => ({ open: 0, paid: 0, reserve: 0 }));
  const outside = { open: 0, paid: 0, reserve: 0 };
  claims.accident.forEach((month, claim) => {
    const origin = origins[Math.floor((month - frame.start) / frame.originMonths)] ?? outside;
    origin.open += claims.isOpen[claim];
    origin.paid += claims.paid[claim];
    origin.reserve += claims.reserve[claim];
  });
  const exceeding = own.filter(
    ({ paid }, row) => paid !== null && origins[row].paid > Math.max(0, 1.001 * paid),
  );
  const share = sum(origins.map(({ paid }) => paid)) / sum(own.map(({ paid }) => paid ?? 0));
  const warnings = [
    exceeding.length > 0 &&
      `The large claims have paid more than the whole segment in ${named(
        'origin',
        exceeding.map(({ origin }) => origin),
      )}. They may be in another unit, indexed, or of other business.`,
    share > 0 &&
      share < LEAST_SHARE &&
      `The large claims have paid only ${figure(100 * share, 2)}% of what the segment has. Check that both are in the same unit.`,
    outside.open > 0 &&
      `${countOf(outside.open, 'open claim')} with accidents outside these origins ${outside.open === 1 ? 'is' : 'are'} left out.`,
  ];
  return {
    origins,
    assumptions: claims.assumptions,
    warnings: [...warnings.filter((text) => typeof text === 'string'), ...claims.warnings],
  };
}
