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
  const { cells, steps, tail } = development;
  const { frame, ages, latest, latestAge } = cells;
  const stepsWhere = (test: (step: Step) => boolean) =>
    steps.flatMap((step, age) => (test(step) ? [stepLabel(frame, age)] : []));
  const warnings: string[] = [];

  const fromZero = stepsWhere((step) => step.pairs.some((pair) => pair.from === 0 && !pair.excluded));
  if (fromZero.length > 0) {
    warnings.push(
      `Ratios from a zero amount are undefined at ${listOf(fromZero)}. Their amounts count in volume-weighted factors, and stay out of other averages and of σ².`,
    );
  }
  const assumed = stepsWhere((step) => step.assumed);
  if (assumed.length > 0) {
    warnings.push(
      `No factor can be estimated at ${listOf(assumed)}, so 1 is used. Type a factor if you expect development there.`,
    );
  }
  const notPositive = stepsWhere((step) => step.factor <= 0);
  if (notPositive.length > 0) {
    warnings.push(
      `The factor at ${listOf(notPositive)} is zero or negative, which wipes out or reverses what it projects. Check the data, or type a factor.`,
    );
  }
  const isOpen = (origin: number) => latestAge[origin] < ages - 1 || tail.length > 0;
  const empty = originsWhere(cells, (origin) => isOpen(origin) && latest[origin] === 0);
  if (empty.length > 0) {
    warnings.push(
      `The latest amount is zero for ${named('origin', empty)}, so Chain-Ladder projects nothing there. Such an origin needs a method with a prior.`,
    );
  }
  const negative = originsWhere(cells, (origin) => isOpen(origin) && latest[origin] < 0);
  if (negative.length > 0) {
    warnings.push(
      `The latest amount is negative for ${named('origin', negative)}, and the factors scale it as it is. Check for recoveries.`,
    );
  }
  if (hasShortDiagonal(cells)) {
    warnings.push(
      'The last diagonal is shorter than a development period. It is kept out of the factors, and the pattern is interpolated linearly to its ages.',
    );
  }
  return [...warnings, ...tailWarnings(development)];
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
  const byReason = new Map<string, string[]>();
  for (const { origin, age, reason } of choices.exclusions) {
    const row = frame.origins.indexOf(origin);
    if (!steps[age]?.pairs.some((pair) => pair.origin === row)) continue;
    byReason.set(reason, [...(byReason.get(reason) ?? []), `${origin} at ${stepLabel(frame, age)}`]);
  }
  return [
    `Factors: ${averageName(choices.average).toLowerCase()}${selections.length > 0 ? `, except ${selections.join('; ')}` : ''}; ${tailPhrase(development)}`,
    ...tailAssumptions(development),
    ...Array.from(
      byReason,
      ([reason, ratios]) => `Excluded: ${ratios.join(', ')}${reason ? ` (${reason})` : ''}`,
    ),
  ];
}
