import type { Premiums } from '../methods/prior/premiums';
import { indices, mean, quantileSorted } from '../numerics/statistics';
import { named } from '../phrases';
import { originsWhere, type Cells } from '../triangle/cells';
import { monthsElapsed } from '../triangle/frame';

/** How large each origin was expected to be, before its claims were known. */
export interface Volumes {
  /** The origin has neither business nor claims. It stays out of the fit, with no reserve. */
  dormant: boolean[];
  /** Whether any premium is used. */
  hasPremium: boolean;
  /** The origin's own premium is used. */
  trusted: boolean[];
  /** The log of the premium over the mean premium, borrowed from the nearest origin where it is not trusted. */
  logs: number[];
  warnings: string[];
}

/** A premium this many times above or below its neighbours', with claims that do not follow, is taken for a slip. */
const IMPLAUSIBLE = 5;
const NEIGHBOURS = 4;
/** With no premium to say otherwise, an origin that has had no claims for this long had no business. */
const SILENT_MONTHS = 24;

export function volumesOf(sides: readonly Cells[], { name, values }: Premiums): Volumes {
  const cells = sides.at(-1)!;
  const all = indices(cells.origins);
  const premiumOf = (origin: number) => values[origin] ?? NaN;
  const dormant: boolean[] = [];
  for (const origin of all) {
    const isSilent = sides.every((side) => !rowOf(side, origin).some(Boolean));
    const isOver = monthsElapsed(cells.frame, origin) >= SILENT_MONTHS || Boolean(dormant[origin - 1]);
    dormant.push(isSilent && (values[origin] === null ? isOver : premiumOf(origin) <= 0));
  }
  const positive = all.filter((origin) => premiumOf(origin) > 0);
  const usable = positive.filter((origin) => !isImplausible(cells, premiumOf, positive, origin));
  const trusted = all.map((origin) => usable.includes(origin));
  const average = mean(usable.map(premiumOf));
  const logs = all.map((origin) =>
    usable.length === 0 ? 0 : Math.log(premiumOf(nearest(usable, origin)[0]) / average),
  );

  const warnings: string[] = [];
  const warn = (test: (origin: number) => boolean, sentence: (origins: string) => string) => {
    const labels = originsWhere(cells, test);
    if (labels.length > 0) warnings.push(sentence(named('origin', labels)));
  };
  warn(
    (origin) => dormant[origin],
    (origins) => `There are no claims and no ${name} for ${origins}, so nothing is reserved there.`,
  );
  warn(
    (origin) => values.some((value) => value !== null) && !dormant[origin] && !positive.includes(origin),
    (origins) => `The ${name} is unknown, zero or negative for ${origins}, so it is not used there.`,
  );
  warn(
    (origin) => positive.includes(origin) && !trusted[origin],
    (origins) =>
      `The ${name} of ${origins} is over ${IMPLAUSIBLE} times above or below its neighbours’ and the claims are not, so it is not used. Check its unit.`,
  );
  warn(
    (origin) => trusted[origin] && monthsElapsed(cells.frame, origin) < cells.frame.originMonths,
    (origins) => `The ${name} of ${origins} must cover its whole period, not only the part earned so far.`,
  );
  return { dormant, hasPremium: usable.length > 0, trusted, logs, warnings };
}

const rowOf = ({ cumulative, ages }: Cells, origin: number) =>
  cumulative.subarray(origin * ages, (origin + 1) * ages);

const nearest = (origins: readonly number[], origin: number) =>
  origins.toSorted((a, b) => Math.abs(a - origin) - Math.abs(b - origin));

function isImplausible(
  cells: Cells,
  premiumOf: (origin: number) => number,
  positive: readonly number[],
  origin: number,
): boolean {
  const neighbours = nearest(positive, origin).slice(1, 1 + NEIGHBOURS);
  if (neighbours.length < 2) return false;
  const against = (sizeOf: (origin: number) => number) =>
    Math.log(sizeOf(origin) / quantileSorted(Float64Array.from(neighbours, sizeOf).sort(), 0.5));
  const premiumGap = against(premiumOf);
  if (Math.abs(premiumGap) <= Math.log(IMPLAUSIBLE) + 1e-9) return false;
  const age = Math.min(...[origin, ...neighbours].map((each) => cells.latestAge[each]));
  const claimsGap = against((each) => Math.abs(rowOf(cells, each)[age]));
  return Number.isFinite(claimsGap) && claimsGap / premiumGap < 0.5;
}
