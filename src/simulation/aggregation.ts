import { InputError } from '../input-error';
import { quadraticForm } from '../numerics/cholesky';
import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { checkedMatrix, ACROSS_LINES, linesOf, WITHIN_A_LINE, type Line, type Named } from './correlations';
import type { Accounts, Uncertainty } from './schema';

/** Φ⁻¹(0.995). */
const ONE_IN_200 = 2.5758293035489;

/** A segment, as its method sees it. */
export interface Part {
  id: string;
  name: string;
  line?: string;
  mean: number;
  sd: number;
  accounts: Partial<Accounts>;
}

export interface Risk {
  name: string;
  bestEstimate: number;
  /** Net of reinsurance and discounted, where the accounts say how. */
  net: number;
  sd: number;
  /** The coefficient of variation. Null without a positive best estimate. */
  variation: number | null;
  /** The 99.5% quantile less the mean of a log-normal law. Over one year, the reserve-risk SCR. */
  capital: number | null;
}

export interface Aggregation {
  lines: (Risk & Line<Risk & Named>)[];
  total: Risk;
  /** The segments added up, with no credit for diversification. */
  undiversified: Risk;
  warnings: string[];
}

/** Capital for each unit of best estimate, under a log-normal law with this coefficient of variation. */
export function capitalRatio(variation: number): number {
  const spread = Math.log1p(variation ** 2);
  return Math.expm1(ONE_IN_200 * Math.sqrt(spread) - spread / 2);
}

/** Standard deviations combine within a line, and capital across lines. */
export function aggregate(
  parts: readonly Part[],
  settings: Pick<Uncertainty, 'basis' | 'correlations'>,
): Aggregation {
  const unbooked = parts.filter(
    ({ accounts }) => settings.basis === 'booked' && accounts.booked === undefined,
  );
  if (unbooked.length > 0) {
    throw new InputError(
      `No reserve is booked at this valuation date for ${named(
        'segment',
        unbooked.map(({ name }) => name),
      )}. Type it under Booked and net provisions, or use the method’s mean.`,
    );
  }
  const lines = linesOf(parts).map(({ id, name, segments: members }) => {
    const segments = members.map((part) => segmentRisk(part, settings.basis));
    const matrix = checkedMatrix(segments, settings.correlations, WITHIN_A_LINE);
    const { bestEstimate, net } = addedUp(name, segments);
    return {
      ...riskOf(
        name,
        bestEstimate,
        net,
        combined(
          matrix,
          segments.map(({ sd }) => sd),
        ),
      ),
      id,
      segments,
    };
  });

  const matrix = checkedMatrix(lines, settings.correlations, ACROSS_LINES);
  const segments = lines.flatMap((line) => line.segments);
  const undiversified = addedUp('Sum of the segments', segments);
  const capitals = capitalsOf(lines);
  const total = {
    ...riskOf(
      'Diversified total',
      undiversified.bestEstimate,
      undiversified.net,
      combined(
        matrix,
        lines.map(({ sd }) => sd),
      ),
    ),
    capital: capitals && combined(matrix, capitals),
  };

  const warnings: string[] = [];
  const where = (test: (risk: Risk) => boolean) => segments.filter(test).map(({ name }) => name);
  const [without, wild] = [
    where(({ capital }) => capital === null),
    where(({ variation }) => (variation ?? 0) > 1),
  ];
  if (without.length > 0) {
    warnings.push(
      `A log-normal law needs a positive best estimate, gross and net, so there is no capital for ${named('segment', without)} taken alone. Put it in a line with others, or leave it out.`,
    );
  }
  if (wild.length > 0) {
    warnings.push(
      `The error exceeds the best estimate for ${named('segment', wild)}, where a log-normal law is a poor guide.`,
    );
  }
  return { lines, total, undiversified, warnings };
}

/** One segment alone. On the booked basis, its accounts must hold a booked reserve. */
export function segmentRisk(
  { id, name, mean, sd, accounts }: Part,
  basis: Uncertainty['basis'],
): Risk & Named {
  const {
    outside = 0,
    expenses = 0,
    reinsurerDefault = 0,
    grossDiscount = 0,
    ceded = 0,
    cededDiscount = 0,
  } = accounts;
  const own = basis === 'booked' ? accounts.booked! : mean;
  if (outside !== 0 && !(own > 0)) {
    throw new InputError(
      `${name} has no positive best estimate, so its provisions outside the triangle cannot borrow a coefficient of variation. Clear them, or leave the segment out.`,
    );
  }
  const gross = own + outside;
  const net = gross + expenses + reinsurerDefault + cededDiscount - grossDiscount - ceded;
  // What lies outside the triangle moves with it, so the coefficient of variation stays as it is.
  return { id, ...riskOf(name, gross, net, outside === 0 ? sd : sd * Math.abs(gross / own)) };
}

function riskOf(name: string, bestEstimate: number, net: number, sd: number): Risk {
  const variation = bestEstimate > 0 ? sd / bestEstimate : null;
  const capital = sd === 0 ? 0 : variation === null || net < 0 ? null : net * capitalRatio(variation);
  return { name, bestEstimate, net, sd, variation, capital };
}

function addedUp(name: string, risks: readonly Risk[]): Risk {
  const total = (field: 'bestEstimate' | 'net' | 'sd') => sum(risks.map((risk) => risk[field]));
  const capitals = capitalsOf(risks);
  return {
    ...riskOf(name, total('bestEstimate'), total('net'), total('sd')),
    capital: capitals && sum(capitals),
  };
}

function capitalsOf(risks: readonly Risk[]): number[] | null {
  const capitals = risks.flatMap(({ capital }) => capital ?? []);
  return capitals.length === risks.length ? capitals : null;
}

/** Risks that cancel exactly can leave a rounding error below zero. */
function combined(matrix: Float64Array, sizes: readonly number[]): number {
  return Math.sqrt(Math.max(0, quadraticForm(matrix, sizes)));
}
