import { figure, listOf } from '../phrases';
import { ageLabel, stepLabel } from '../triangle/frame';
import { CURVES, curveName, fitsOf } from './curves';
import { tailFactor, type Development } from './development';
import { curveOf, fitThrough, ultimateAgeOf } from './tail';

/** A change in the tail that is worth a warning, as a share of the ultimate. */
const MATERIAL = 0.005;

/** A model that refits the factors keeps the curve but not its smoothing. */
function usesCurve({ choices, steps }: Pick<Development, 'choices' | 'steps'>): boolean {
  return choices.tail === 'curve' || steps.some((step) => step.fitted);
}

/** What is doubtful about the tail and the fitted curve. */
export function tailWarnings(development: Development): string[] {
  const { cells, choices, steps, curve, tail } = development;
  const { frame } = cells;
  const warnings: string[] = [];
  if (choices.tail === 'benchmark') {
    const { firstAge = 0, factors = [] } = choices.benchmark ?? {};
    if (firstAge + factors.length <= steps.length) {
      warnings.push(
        `The benchmark has no factor after age ${ageLabel(frame, steps.length)}, so there is no tail.`,
      );
    } else if (firstAge > steps.length) {
      warnings.push(
        `The triangle ends at age ${ageLabel(frame, steps.length)} and the benchmark starts at ${ageLabel(frame, firstAge)}, so nothing develops in between. Add its earlier factors.`,
      );
    }
  }
  if (curve && 'factors' in curve && usesCurve(development)) {
    const settings = curveOf(choices);
    warnings.push(...curve.doubts.map((doubt) => `${CURVES[settings.shape].name} curve: ${lowered(doubt)}`));
    warnings.push(...smoothingWarnings(development));
    if (choices.tail === 'curve') warnings.push(...fittedTailWarnings(development, curve));
  }
  if (tailFactor(tail) > 2) {
    warnings.push(
      `The tail of ${figure(tailFactor(tail), 4)} puts more development after the last age than before it. Check it against a benchmark.`,
    );
  }
  return warnings;
}

/** Smoothing should move development between ages, not add or remove much of it. */
function smoothingWarnings({ steps }: Development): string[] {
  const replaced = steps.filter(({ fitted, observed }) => fitted && observed !== null);
  const fitted = tailFactor(replaced.map((step) => step.factor));
  const observed = tailFactor(replaced.map((step) => step.observed!));
  if (Math.abs(fitted - observed) <= 4 * MATERIAL * fitted) return [];
  return [
    `The fitted factors multiply to ${figure(fitted, 4)} and those they replace to ${figure(observed, 4)}. Check that the curve follows these ages.`,
  ];
}

function fittedTailWarnings(
  { cells: { frame }, choices, steps }: Development,
  { tail, longerTail }: { tail: number; longerTail: number },
): string[] {
  const settings = curveOf(choices);
  const ultimateAge = ultimateAgeOf(frame, settings);
  const warnings: string[] = [];
  if (ultimateAge <= steps.length) {
    warnings.push(
      `The triangle has reached the ultimate age of ${ageLabel(frame, ultimateAge)}, so there is no tail.`,
    );
  } else if (settings.ultimateAge === undefined && longerTail / tail > 1 + MATERIAL) {
    warnings.push(
      `The tail stops at age ${ageLabel(frame, ultimateAge)}, and 100 more periods would take it from ${figure(tail, 5)} to ${figure(longerTail, 5)}. Type the ultimate age that suits this business.`,
    );
  }
  if (settings.fit === 'direct' && fitsOf(settings.shape).includes('log-linear')) {
    const other = fitThrough(frame, { ...settings, fit: 'log-linear' }, steps);
    if ('tail' in other && Math.abs(other.tail - tail) > Math.max(MATERIAL, Math.min(tail, other.tail) - 1)) {
      warnings.push(
        `A direct fit follows the largest factors: its tail is ${figure(tail, 7)} and the log-linear one is ${figure(other.tail, 7)}. Compare them at the late ages, or fit from a later age.`,
      );
    }
  }
  return warnings;
}

/** "no tail", "tail typed as 1.05 (market study)". */
export function tailPhrase({ choices, tail }: Development): string {
  const product = figure(tailFactor(tail), 10);
  const phrase =
    choices.tail === undefined
      ? 'no tail'
      : typeof choices.tail === 'number'
        ? `tail typed as ${figure(choices.tail, 15)}`
        : `tail ${product} from ${choices.tail === 'curve' ? 'the curve' : 'a benchmark'}`;
  return choices.tailReason ? `${phrase} (${choices.tailReason})` : phrase;
}

/** What an auditor needs to rebuild the curve or the benchmark. */
export function tailAssumptions({ cells: { frame }, choices, steps, curve, tail }: Development): string[] {
  const lines: string[] = [];
  if (curve && 'factors' in curve && usesCurve({ choices, steps })) {
    const settings = curveOf(choices);
    const fitted = steps.flatMap((step, age) => (step.fitted ? [age] : []));
    const spans = (ages: number[]) =>
      listOf(
        runsOf(ages).map(([from, to]) => `${ageLabel(frame, from)}–${ageLabel(frame, to + 1)}`),
        Infinity,
      );
    const parts = [
      `${curveName(settings).toLowerCase()} fit${curve.ages.length > 0 ? ` over ages ${spans(curve.ages)}` : ''}`,
      curve.parameters.map((value, index) => `${'abc'[index]} = ${figure(value, 7)}`).join(', '),
      choices.tail === 'curve' && `ultimate age ${ageLabel(frame, ultimateAgeOf(frame, settings))}`,
      fitted.length > 0 && `replaces the factors over ages ${spans(fitted)}`,
    ];
    lines.push(`Curve: ${parts.filter(Boolean).join('; ')}`);
  }
  if (choices.tail === 'benchmark' && tail.length > 0) {
    lines.push(
      `Benchmark from ${stepLabel(frame, steps.length)}: ${tail.map((factor) => figure(factor, 15)).join(', ')}`,
    );
  }
  return lines;
}

/** The first and last of each run of consecutive ages. */
function runsOf(ages: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const age of ages) {
    if (runs.at(-1)?.[1] === age - 1) runs.at(-1)![1] = age;
    else runs.push([age, age]);
  }
  return runs;
}

const lowered = (sentence: string) => sentence.charAt(0).toLowerCase() + sentence.slice(1);
