import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { figure } from '../phrases';
import { cellEnd, type Frame } from '../triangle/frame';
import { WEIGHT_TOLERANCE, type Blend, type Rule, type Selection, type Source, type Typed } from './schema';

export const NO_SELECTION: Selection = { origins: [] };

export const isTyped = (rule: Rule | undefined): rule is Typed => rule !== undefined && 'ultimate' in rule;

export const sourceKey = ({ measure, method }: Source) => `${method} ${measure}`;

export const sameSource = (a: Source, b: Source) => a.measure === b.measure && a.method === b.method;

export function distinctSources(sources: readonly Source[]): Source[] {
  return [
    ...new Map(
      sources.map(({ measure, method }) => [sourceKey({ measure, method }), { measure, method }]),
    ).values(),
  ];
}

/** Equal weights; of one source, that source alone. */
export function evenBlend(sources: readonly Source[]): Blend {
  return sources.map(({ measure, method }) => ({ measure, method, weight: 1 / sources.length }));
}

/** Chain-Ladder on `measure` until she says otherwise. */
export function standingBlend(selection: Selection, measure: string): Blend {
  return selection.standing ?? evenBlend([{ measure, method: 'chain-ladder' }]);
}

export function entryOf(selection: Selection, origin: string): Selection['origins'][number] {
  return selection.origins.find((entry) => entry.origin === origin) ?? { origin, comment: '' };
}

/** Development periods since the end of an origin's first cell. Unlike a date, it survives re-dating. */
function maturityOf(frame: Frame, origin: number): number {
  return (frame.valuation - cellEnd(frame, origin, 0)) / frame.developmentMonths;
}

/** Whether an origin's ultimate was typed at another valuation date, and not confirmed since. */
export function isCarried(rule: Rule | undefined, frame: Frame, origin: number): boolean {
  return isTyped(rule) && rule.maturity !== maturityOf(frame, origin);
}

export function typedRule(frame: Frame, origin: number, ultimate: number): Typed {
  if (!(Math.abs(ultimate) <= LIMITS.amount))
    throw new InputError(`An ultimate must lie within ±${LIMITS.amount.toExponential()}.`);
  return { ultimate, maturity: maturityOf(frame, origin) };
}

/** Leaves out zero weights, and refuses any that do not make a whole. */
export function checkedBlend(weights: Blend): Blend {
  if (weights.some(({ weight }) => !(weight >= 0))) throw new InputError('A weight cannot be negative.');
  const total = weights.reduce((sum, { weight }) => sum + weight, 0);
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE)
    throw new InputError(`The weights add up to ${figure(100 * total, 10)}%. Make them add up to 100%.`);
  return weights.filter(({ weight }) => weight > 0);
}

/** Sets the rule or the comment of some origins. An undefined rule returns them to the standing choice. */
export function select(
  selection: Selection,
  origins: readonly string[],
  change: { rule?: Rule; comment?: string },
): Selection {
  const changed = origins.flatMap((origin) => {
    const { rule, comment } = { ...entryOf(selection, origin), ...change };
    return rule || comment !== '' ? [{ origin, ...(rule && { rule }), comment }] : [];
  });
  return {
    ...selection,
    origins: [...selection.origins.filter(({ origin }) => !origins.includes(origin)), ...changed],
  };
}

/** Makes a blend the standing choice and puts every origin on it, but for typed ultimates. Comments stay. */
export function selectThroughout(selection: Selection, standing: Blend): Selection {
  const blended = selection.origins.filter(({ rule }) => !isTyped(rule)).map(({ origin }) => origin);
  return { ...select(selection, blended, { rule: undefined }), standing };
}

/**
 * Gives each origin the methods of the one `count` rows older, as is usual when a closing has passed: what suits
 * the newest origin is a matter of its age. Typed ultimates and comments belong to their origin, and stay.
 */
export function shiftByAge(selection: Selection, origins: readonly string[], count: number): Selection {
  return origins.reduce((shifted, origin, row) => {
    if (row < count || isTyped(entryOf(selection, origin).rule)) return shifted;
    const { rule } = entryOf(selection, origins[row - count]);
    return isTyped(rule) ? shifted : select(shifted, [origin], { rule });
  }, selection);
}

/** "Mack on paid", or "60% Chain-Ladder on paid + 40% Cape Cod on incurred". */
export function blendName(blend: Blend, nameOf: (source: Source) => string): string {
  return blend.length === 1
    ? nameOf(blend[0])
    : blend.map((part) => `${figure(100 * part.weight, 4)}% ${nameOf(part)}`).join(' + ');
}
