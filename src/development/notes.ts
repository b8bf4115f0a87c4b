import { capitalised, countOf, figure, listOf, named } from '../phrases';
import { hasShortDiagonal, originsWhere, type Cells } from '../triangle/cells';
import { cellName, monthsElapsed, stepLabel } from '../triangle/frame';
import { averageName } from './choices';
import type { Development, Step } from './development';
import { tailAssumptions, tailPhrase, tailWarnings } from './tail-notes';

/** What in the data the analyst should know about before trusting any method. */
export function dataWarnings(cells: Cells): string[] {
  const { frame, ages, latestAge, toDate, cumulative } = cells;
  const warnings: string[] = [];

  const holes: string[] = [];
  latestAge.forEach((last, origin) => {
    for (let age = 0; age < last; age++)
      if (Number.isNaN(cumulative[origin * ages + age])) holes.push(`(${cellName(frame, origin, age)})`);
  });
  if (holes.length > 0) {
    warnings.push(
      `${countOf(holes.length, 'cell is', 'cells are')} unknown, so the link ratios they touch are left out: ${listOf(holes, 4)}.`,
    );
  }
  const stale = originsWhere(cells, (origin) => latestAge[origin] < toDate[origin] - 1);
  if (stale.length > 0) {
    warnings.push(
      `The cumulative amount at the valuation date is unknown for ${named('origin', stale)}. Projection starts from the last known amount, so the reserve includes whatever was paid since.`,
    );
  }
  const unearned = originsWhere(cells, (origin) => monthsElapsed(frame, origin) < frame.originMonths);
  if (unearned.length > 0) {
    warnings.push(
      `${capitalised(named('origin', unearned))} is not over at the valuation date: its reserve includes unearned exposure.`,
    );
  }
  if (latestAge.every((age) => age === ages - 1)) {
    warnings.push(
      'Every origin has reached the last age, so nothing is left to develop but a tail. To reserve as at an earlier date, move the valuation date back.',
    );
  }
  return warnings;
}

/** What is doubtful about the selected factors and a projection by them. */
export function factorWarnings(development: Development): string[] {
  return [
    ...patternWarnings(development),
    ...zeroLatestWarnings(development),
    ...negativeLatestWarnings(development),
  ];
}

function stepsWhere({ cells, steps }: Development, test: (step: Step) => boolean): string[] {
  return steps.flatMap((step, age) => (test(step) ? [stepLabel(cells.frame, age)] : []));
}

function openOriginsWhere({ cells, tail }: Development, test: (latest: number) => boolean): string[] {
  const isOpen = (origin: number) => cells.latestAge[origin] < cells.ages - 1 || tail.length > 0;
  return originsWhere(cells, (origin) => isOpen(origin) && test(cells.latest[origin]));
}

/** One warning about these, or none if there are none. */
const about = (labels: string[], sentence: (labels: string[]) => string) =>
  labels.length > 0 ? [sentence(labels)] : [];

/** What is doubtful about the factors themselves, whatever they are applied to. */
export function patternWarnings(development: Development): string[] {
  return [
    ...about(
      stepsWhere(development, (step) => step.pairs.some((pair) => pair.from === 0 && !pair.excluded)),
      (ages) =>
        `Ratios from a zero amount are undefined at ${listOf(ages)}. Their amounts count in volume-weighted factors, and stay out of other averages and of σ².`,
    ),
    ...assumedFactorWarnings(development),
    ...about(
      stepsWhere(development, (step) => step.factor <= 0),
      (ages) =>
        `The factor at ${listOf(ages)} is zero or negative, which wipes out or reverses what it projects. Check the data, or type a factor.`,
    ),
    ...(hasShortDiagonal(development.cells)
      ? [
          'The last diagonal is shorter than a development period. It is kept out of the factors, and the pattern is interpolated linearly to its ages.',
        ]
      : []),
    ...tailWarnings(development),
  ];
}

export function assumedFactorWarnings(development: Development): string[] {
  return about(
    stepsWhere(development, (step) => step.assumed),
    (ages) =>
      `No factor can be estimated at ${listOf(ages)}, so 1 is used. Type a factor if you expect development there.`,
  );
}

function zeroLatestWarnings(development: Development): string[] {
  return about(
    openOriginsWhere(development, (latest) => latest === 0),
    (origins) =>
      `The latest amount is zero for ${named('origin', origins)}, so Chain-Ladder projects nothing there. Such an origin needs a method with a prior.`,
  );
}

export function negativeLatestWarnings(development: Development): string[] {
  return about(
    openOriginsWhere(development, (latest) => latest < 0),
    (origins) =>
      `The latest amount is negative for ${named('origin', origins)}, and the factors scale it as it is. Check for recoveries.`,
  );
}

/** The judgement behind the factors, in words, for exports. */
export function factorAssumptions(development: Development): string[] {
  const { cells, choices, steps } = development;
  const { frame } = cells;
  const selections = choices.selections
    .filter(({ age }) => age < steps.length)
    .map(
      ({ age, factor, reason }) =>
        `${stepLabel(frame, age)} ${typeof factor === 'number' ? `typed as ${figure(factor, 15)}` : averageName(factor).toLowerCase()}${reason ? ` (${reason})` : ''}`,
    );
  return [
    `Factors: ${averageName(choices.average).toLowerCase()}${selections.length > 0 ? `, except ${selections.join('; ')}` : ''}; ${tailPhrase(development)}`,
    ...tailAssumptions(development),
    ...exclusionAssumptions(development),
  ];
}

export function exclusionAssumptions({ cells: { frame }, choices, steps }: Development): string[] {
  const byReason = new Map<string, string[]>();
  for (const { origin, age, reason } of choices.exclusions) {
    const row = frame.origins.indexOf(origin);
    if (!steps[age]?.pairs.some((pair) => pair.origin === row)) continue;
    byReason.set(reason, [...(byReason.get(reason) ?? []), `${origin} at ${stepLabel(frame, age)}`]);
  }
  return Array.from(
    byReason,
    ([reason, ratios]) => `Excluded: ${ratios.join(', ')}${reason ? ` (${reason})` : ''}`,
  );
}
