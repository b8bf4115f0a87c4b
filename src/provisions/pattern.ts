import { factorsToUltimate, type Development } from '../development/development';
import { project } from '../development/projection';
import { InputError } from '../input-error';
import { indices, mean } from '../numerics/statistics';
import { countOf } from '../phrases';
import type { Cells } from '../triangle/cells';
import { ageMonths, isShort, stepLabel, type Frame } from '../triangle/frame';
import { filledRows, inPercent, rowError } from './line';
import type { Inputs } from './schema';

/** The share of an origin's ultimate that is paid so many months after the origin began. */
export interface Knot {
  months: number;
  share: number;
}

/** By rising age, ending at a share of 1. It starts from nothing at age 0 and is linear in between. */
export type Pattern = Knot[];

const LONGEST_MONTHS = 2400;

export function shareAt(pattern: Pattern, months: number): number {
  if (months <= 0) return 0;
  let low = 0;
  let high = pattern.length - 1;
  if (months >= pattern[high].months) return 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (pattern[middle].months < months) low = middle + 1;
    else high = middle;
  }
  const to = pattern[low];
  const from = pattern[low - 1] ?? { months: 0, share: 0 };
  return to.share - ((to.share - from.share) * (to.months - months)) / (to.months - from.months);
}

/** What is unpaid at the last knot is spread evenly over so many development periods. */
function closed(knots: Knot[], frame: Frame, tailPeriods: number): Pattern {
  const last = knots.at(-1)!;
  if (Math.abs(1 - last.share) < 1e-12) return knots.with(-1, { ...last, share: 1 });
  return [...knots, { months: last.months + tailPeriods * frame.developmentMonths, share: 1 }];
}

/** One over the factors to ultimate. A fitted or benchmark tail has its own timing, and a typed one has none. */
export function chainLadderPattern(development: Development, tailPeriods = 1): Pattern {
  project(development);
  const { cells, steps, tail, choices } = development;
  const nil = steps.findIndex(({ factor }) => !(factor > 0));
  if (nil >= 0)
    throw new InputError(
      `The ${cells.measure} factor for ${stepLabel(cells.frame, nil)} is not positive, so it gives no payment pattern. Select another factor, or type a pattern.`,
    );
  const products =
    typeof choices.tail === 'number'
      ? factorsToUltimate(steps, tail)
      : factorsToUltimate([...steps, ...tail.map((factor) => ({ factor }))]);
  const knots = Array.from(products, (product, age) => ({
    months: ageMonths(cells.frame, age),
    share: 1 / product,
  }));
  return closed(knots, cells.frame, tailPeriods);
}

/** The simple mean over origins of paid over ultimate, from full periods only. */
export function meanPattern(cells: Cells, ultimates: readonly number[], tailPeriods = 1): Pattern {
  const { frame, ages, cumulative } = cells;
  const knots = indices(ages).flatMap((age) => {
    const shares = ultimates
      .map((ultimate, origin) =>
        isShort(frame, origin, age) ? NaN : cumulative[origin * ages + age] / ultimate,
      )
      .filter(Number.isFinite);
    return shares.length > 0 ? [{ months: ageMonths(frame, age), share: mean(shares) }] : [];
  });
  if (knots.length === 0)
    throw new InputError('No origin has a full period of payments and an ultimate. Type a pattern.');
  return closed(knots, frame, tailPeriods);
}

export function typedPattern(rows: Inputs<'payments'>['typed'], frame: Frame, tailPeriods = 1): Pattern {
  const knots = filledRows(rows, 'the pattern', { months: 'age', share: 'share' });
  if (knots.length === 0) throw new InputError('Type the share paid at each age.');
  knots.forEach(({ months, share, row }, index) => {
    const before = knots[index - 1]?.months ?? 0;
    if (!(months > before && months <= LONGEST_MONTHS))
      throw rowError(
        row,
        'the pattern',
        `the age must be above ${before} months, and ${LONGEST_MONTHS} at most.`,
      );
    if (share < 0 || share > 3)
      throw rowError(
        row,
        'the pattern',
        `${inPercent(share)} of the ultimate is paid. Type a cumulative share.`,
      );
  });
  return closed(
    knots.map(({ months, share }) => ({ months, share })),
    frame,
    tailPeriods,
  );
}

export interface ChosenPattern {
  pattern: Pattern;
  /** In words, for exports. */
  basis: string;
  /** It has a remainder with no timing of its own. */
  spreadsTail: boolean;
}

export function chosenPattern(
  development: Development,
  ultimates: readonly number[],
  { pattern: choice = 'chain-ladder', typed, tailPeriods = 1 }: Inputs<'payments'>,
): ChosenPattern {
  const { cells } = development;
  const [name, build] = (
    {
      'chain-ladder': [
        `selected factors on ${cells.measure}`,
        (periods) => chainLadderPattern(development, periods),
      ],
      mean: [
        `mean share of the ultimate ${cells.measure}`,
        (periods) => meanPattern(cells, ultimates, periods),
      ],
      typed: ['typed', (periods) => typedPattern(typed, cells.frame, periods)],
    } satisfies Record<string, [string, (periods: number) => Pattern]>
  )[choice];
  const pattern = build(tailPeriods);
  const spreadsTail = build(tailPeriods + 1).at(-1)!.months !== pattern.at(-1)!.months;
  const tail = spreadsTail
    ? `, the last ${inPercent(Number((1 - pattern.at(-2)!.share).toPrecision(3)))} spread over ${countOf(tailPeriods, 'period')}`
    : '';
  return { pattern, basis: `Payment pattern: ${name}${tail}`, spreadsTail };
}
