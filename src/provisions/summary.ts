import { valuationLabel } from '../triangle/frame';
import { amountIn, needed, negated, ownAmount, totalOf, type Line } from './line';
import type { Provisions } from './provisions';
import { afterDefault } from './reinsurance';
import type { Parameter } from './rules';

/** The French GAAP lines, in the order of the balance sheet. */
export const BOOK_ITEMS = {
  outstanding: 'Outstanding claims',
  handling: 'Claims handling (PFGS)',
  prudence: 'Prudence margin (PRI)',
  unearned: 'Unearned premium (PPNA)',
  unexpired: 'Unexpired risk (PREC)',
  annuities: 'Annuities (PM)',
  equalisation: 'Equalisation (PE)',
  fund: 'Balancing fund',
  continuedCover: 'Continued cover (PMG)',
  increasingRisk: 'Increasing risk (PRC)',
  liquidity: 'Liquidity risk (PRE)',
};

export const SOLVENCY_ITEMS = {
  claims: 'Best estimate of claims',
  annuityEstimate: 'Best estimate of annuities',
  premiums: 'Best estimate of premiums',
  riskMargin: 'Risk margin',
};

export const ITEM_NAMES = {
  ...BOOK_ITEMS,
  ...SOLVENCY_ITEMS,
  recoveries: 'Recoveries expected',
  capitalisation: 'Capitalisation reserve',
  recoverables: 'Reinsurance recoverables',
};

export type Item = keyof typeof ITEM_NAMES;

/** An item that was not added is absent. One that was, and could not be computed, has its reason. */
export type Amounts = { [Name in Item | 'undiscountedClaims']?: Line<number> };

/** A segment's provisions without their working. */
export interface Summary {
  valuation: string;
  amounts: Amounts;
  parameters: Parameter[];
  assumptions: string[];
  warnings: string[];
  /** The capital behind the risk margin leaves out the other risks. */
  isReserveRiskOnly: boolean;
}

const CONTRACTUAL =
  'The Solvency II total has no payments out of a balancing fund, continued cover or increasing risk. Allow for those that the contracts oblige.';

const NO_HANDLING = 'Handling expenses are not computed, so no total includes them.';

const NO_LONGEVITY =
  'The risk margin holds no capital for the annuities. Type an add-on for them on its tab.';

const NO_PREMIUMS = 'Premium provisions: not computed, and in no total';

interface Noted {
  basis?: string;
  assumptions?: string[];
  warnings?: string[];
  parameters?: Parameter[];
}

/** What those of these lines that were computed have to say. */
export function notesOf(
  ...lines: (Line<object> | undefined)[]
): Pick<Summary, 'parameters' | 'assumptions' | 'warnings'> {
  const noted = lines.flatMap((line): Noted[] => (line?.value ? [line.value] : []));
  return {
    parameters: noted.flatMap(({ parameters = [] }) => parameters),
    assumptions: noted.flatMap(({ basis, assumptions = [] }) =>
      basis ? [basis, ...assumptions] : assumptions,
    ),
    warnings: [...new Set(noted.flatMap(({ warnings = [] }) => warnings))],
  };
}

export function summaryOf({ frame, reminder, account: _account, ...lines }: Provisions): Summary {
  const { outstanding, claims, premiums, reinsurance } = lines;
  const notes = notesOf(...Object.values(lines));
  const isReserveRiskOnly = lines.riskMargin.value?.isReserveRiskOnly ?? false;
  return {
    valuation: valuationLabel(frame),
    amounts: {
      outstanding: amountIn(outstanding, ({ total }) => total.amount),
      handling: ownAmount(lines.handling),
      prudence: ownAmount(lines.prudence),
      unearned: ownAmount(lines.unearned),
      unexpired: ownAmount(lines.unexpired),
      annuities: ownAmount(lines.annuities),
      equalisation: ownAmount(lines.equalisation),
      fund: ownAmount(lines.fund),
      continuedCover: ownAmount(lines.continuedCover),
      increasingRisk: ownAmount(lines.increasingRisk),
      recoveries: ownAmount(lines.recoveries),
      undiscountedClaims: amountIn(claims, ({ undiscounted }) => undiscounted),
      claims: ownAmount(claims),
      annuityEstimate: ownAmount(lines.annuityEstimate),
      premiums: ownAmount(premiums),
      riskMargin: ownAmount(lines.riskMargin),
      recoverables: amountIn(reinsurance, (ceded) => {
        if (premiums) needed(premiums);
        return afterDefault(ceded.claims) + (ceded.premiums ? afterDefault(ceded.premiums) : 0);
      }),
    },
    ...notes,
    assumptions: [...notes.assumptions, ...(premiums ? [] : [NO_PREMIUMS])],
    warnings: [
      ...new Set([
        ...(reminder ? [reminder] : []),
        ...(lines.handling || !outstanding.value ? [] : [NO_HANDLING]),
        ...(lines.fund || lines.continuedCover || lines.increasingRisk ? [CONTRACTUAL] : []),
        ...(lines.annuities && isReserveRiskOnly ? [NO_LONGEVITY] : []),
        ...notes.warnings,
      ]),
    ],
    isReserveRiskOnly,
  };
}

export const BRIDGE_STEPS = {
  removed: 'Remove margins and funds',
  reestimated: 'Re-estimate claims',
  discounted: 'Discount',
  premiums: 'Replace premium provisions',
  riskMargin: 'Add the risk margin',
};

export interface Bridge {
  /** French GAAP and Solvency II technical provisions, both gross of reinsurance. */
  book?: Line<number>;
  steps: { [Step in keyof typeof BRIDGE_STEPS]?: Line<number> };
  solvency?: Line<number>;
  bestEstimate?: Line<number>;
  /** Solvency II, less reinsurance recoverables. */
  net?: Line<number>;
}

export function bridgeOf(amounts: Amounts): Bridge {
  const total = (...items: (keyof Amounts)[]) => totalOf(items.map((item) => amounts[item]));
  const less = (a?: Line<number>, b?: Line<number>) => totalOf([a, negated(b)]);
  const solvency = total(...(Object.keys(SOLVENCY_ITEMS) as Item[]));
  return {
    book: total(...(Object.keys(BOOK_ITEMS) as Item[])),
    steps: {
      removed: negated(
        total('prudence', 'equalisation', 'fund', 'continuedCover', 'increasingRisk', 'liquidity'),
      ),
      reestimated: less(total('undiscountedClaims'), total('outstanding', 'handling')),
      discounted: less(total('claims', 'annuityEstimate'), total('undiscountedClaims', 'annuities')),
      premiums: less(total('premiums'), total('unearned', 'unexpired')),
      riskMargin: total('riskMargin'),
    },
    solvency,
    bestEstimate: total('claims', 'annuityEstimate', 'premiums'),
    net: amounts.recoverables && less(solvency, amounts.recoverables),
  };
}
