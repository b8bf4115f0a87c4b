import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { figure, named } from '../phrases';
import { openingIn } from './lines';
import type { LineInput } from './model';
import type { Judgement, Opening, Scale } from './schema';
import type { Views } from './views';

/** By age of the sites, the coefficients of former article A. 331-21 of the Code des assurances. */
export const LEGAL_SCALE: Scale = [
  [0, 1],
  [0, 1],
  [3.4, 0.95],
  [2, 0.85],
  [1.4, 0.75],
  [1, 0.65],
  [0.7, 0.55],
  [0.5, 0.45],
  [0.35, 0.35],
  [0.25, 0.25],
  [0.2, 0.2],
  [0.15, 0.15],
  [0.1, 0.1],
  [0.05, 0.05],
].map(([claims, premiums]) => ({ claims, premiums }));

export const isLegal = (scale: Scale) => JSON.stringify(scale) === JSON.stringify(LEGAL_SCALE);

export interface ScaledYear {
  year: number;
  age: number;
  /** Case by case, so without IBNR. */
  claims: number;
  netPremium: number;
  byClaims: number;
  byPremiums: number;
  psnem: number;
}

export interface Regulatory {
  years: ScaledYear[];
  recoveries: number;
  total: number;
  warnings: string[];
  assumptions: string[];
}

/** The opening years that need a premium: those of the triangles, and older ones that the scale still reaches. */
export function firstOpeningOf({ start, closing, manifested }: Views): number {
  return Math.min(start, manifested.find(({ year }) => closing - year < LEGAL_SCALE.length)?.year ?? start);
}

export function netPremiumOf(
  { premium, netPremium }: Opening,
  { acquisitionCosts = 0 }: Judgement,
): number | undefined {
  return netPremium ?? (premium && premium * (1 - acquisitionCosts));
}

export function regulatoryOf({ views, judgement }: LineInput, scale: Scale = LEGAL_SCALE): Regulatory {
  const { acquisitionCosts, recoveries = 0 } = judgement;
  const openings = scale
    .map((_, age) => openingIn(judgement, views.closing - age))
    .filter(({ year, premium, netPremium }) => year >= firstOpeningOf(views) || (netPremium ?? premium))
    .toReversed();
  const yearsWhere = (test: (opening: Opening) => boolean) => openings.filter(test).map(({ year }) => year);
  const lacking = yearsWhere((opening) => netPremiumOf(opening, judgement) === undefined);
  if (lacking.length > 0) {
    throw new InputError(
      `The scale needs the premium of ${named('opening year', lacking)}. Type or import it on the Claims data tab, as 0 if nothing was written.`,
    );
  }
  const years = openings.map((opening) => {
    const { year } = opening;
    const netPremium = netPremiumOf(opening, judgement)!;
    const age = views.closing - year;
    const claims = views.manifested.find((each) => each.year === year)?.incurred ?? 0;
    const [byClaims, byPremiums] = [scale[age].claims * claims, scale[age].premiums * netPremium];
    return { year, age, claims, netPremium, byClaims, byPremiums, psnem: Math.max(byClaims, byPremiums) };
  });
  const gross = yearsWhere(({ netPremium }) => netPremium === undefined);
  return {
    years,
    recoveries,
    total: sum(years.map(({ psnem }) => psnem)) + recoveries,
    warnings: [
      ...views.warnings,
      gross.length > 0 &&
        acquisitionCosts === undefined &&
        'The scale applies to premiums net of acquisition costs, and none are deducted. Type their share, or net premiums on the Claims data tab.',
      sum(views.unknownOpening ?? []) !== 0 &&
        'Claims with no opening year are not in the amounts that the scale multiplies.',
    ].filter((warning) => warning !== false),
    assumptions: [
      isLegal(scale)
        ? 'Scale: former article A. 331-21 of the Code des assurances; not checked against ANC regulation 2015-11'
        : 'Scale: edited, so not that of former article A. 331-21 of the Code des assurances',
      ...(gross.length > 0
        ? [
            `Acquisition costs: ${figure(100 * (acquisitionCosts ?? 0))}% of premiums, where no net premium is typed`,
          ]
        : []),
      ...views.assumptions,
    ],
  };
}
