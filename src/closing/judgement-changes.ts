import { DEFAULT_CHOICES } from '../development/choices';
import { capitalised, figure } from '../phrases';
import { assumptionsOf } from '../project/project';
import type { Assumptions, Segment } from '../project/schema';
import { differencesBetween } from '../scenarios/differences';
import { reserveMeasure } from '../selection/measure';
import type { Rule, Selection, Source } from '../selection/schema';
import { blendName, entryOf, isTyped, NO_SELECTION, standingBlend } from '../selection/selection';
import { valuationLabel, type Frame } from '../triangle/frame';
import { lockedReserve } from './locked-reserve';

/** A change, or a reason given elsewhere for something that did not itself change. */
export type Noted =
  | { what: string; from: string; to: string; why?: string }
  | { what: string; reason: string; replaced: string };

type Judgement = Pick<Assumptions, 'choices' | 'options'>;

const REASON_FIELDS = ['reason', 'tailReason'];

/** Reasons are set apart, so that typing one is not taken for a change in what it explains. */
function withoutReasons<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value), (key, each: unknown) =>
    REASON_FIELDS.includes(key) ? undefined : each,
  ) as Value;
}

/** By subject, the reasons typed beside factors, exclusions, the tail and entries of a method's options. */
function reasonsOf({ choices, options }: Judgement, frame: Frame): Map<string, string> {
  const reasons = new Map<string, string>();
  const nothing = { choices: DEFAULT_CHOICES, options: {} };
  const add = (reason: unknown, alone: Partial<Judgement>) => {
    if (typeof reason !== 'string' || reason === '') return;
    for (const { what } of differencesBetween(nothing, withoutReasons({ ...nothing, ...alone }), { frame }))
      reasons.set(what, reason);
  };
  for (const each of choices.exclusions)
    add(each.reason, { choices: { ...DEFAULT_CHOICES, exclusions: [each] } });
  for (const each of choices.selections)
    add(each.reason, { choices: { ...DEFAULT_CHOICES, selections: [each] } });
  add(choices.tailReason, { choices: { ...DEFAULT_CHOICES, tail: choices.tail } });
  for (const [method, values] of Object.entries(options)) {
    for (const [option, list] of Object.entries(values)) {
      if (!Array.isArray(list)) continue;
      for (const each of list as ({ reason?: unknown } | null)[])
        add(each?.reason, { options: { [method]: { [option]: [each] } } });
    }
  }
  return reasons;
}

/** Only the parts that differ from `other`, so that a slider costs nothing for a long list of exclusions. */
function partsUnlike({ choices, options }: Judgement, other: Judgement): Judgement {
  return {
    choices: choices === other.choices ? DEFAULT_CHOICES : choices,
    options: Object.fromEntries(
      Object.entries(options).filter(([method, values]) => values !== other.options[method]),
    ),
  };
}

export function assumptionChanges(before: Segment, after: Segment): Noted[] {
  if (before.assumptions === after.assumptions) return [];
  const { frame } = after;
  return [...after.triangles, ...after.formulas].flatMap(({ measure }): Noted[] => {
    const [old, now] = [assumptionsOf(before, measure), assumptionsOf(after, measure)];
    const [from, to] = [partsUnlike(old, now), partsUnlike(now, old)];
    const [oldReasons, reasons] = [reasonsOf(from, frame), reasonsOf(to, frame)];
    const differences = differencesBetween(withoutReasons(from), withoutReasons(to), { frame });
    const changed = new Set(differences.map(({ what }) => what));
    const on = (what: string) => `${what} (${measure})`;
    const newReason = (what: string) =>
      reasons.get(what) === oldReasons.get(what) ? undefined : reasons.get(what);
    return [
      ...differences.map((each) => ({
        what: on(each.what),
        from: each.from,
        to: each.to,
        why: newReason(each.what),
      })),
      ...[...new Set([...oldReasons.keys(), ...reasons.keys()])]
        .filter((what) => !changed.has(what) && oldReasons.get(what) !== reasons.get(what))
        .map((what) => ({
          what: on(what),
          reason: reasons.get(what) ?? '',
          replaced: oldReasons.get(what) ?? '',
        })),
    ];
  });
}

/** By id, since the registry of methods is too large for the first screen. */
const sourceId = ({ method, measure }: Source) =>
  `${method.split('-').map(capitalised).join('-')} on ${measure}`;

const ruleInWords = (rule: Rule) =>
  isTyped(rule) ? `typed as ${figure(rule.ultimate, 15)}` : blendName(rule, sourceId);

export function selectionChanges(before: Segment, after: Segment): Noted[] {
  if (before.selection === after.selection) return [];
  const [old, now] = [before.selection ?? NO_SELECTION, after.selection ?? NO_SELECTION];
  const measureOf = (selection: Selection) => selection.measure ?? reserveMeasure(after, selection);
  const standingOf = (selection: Selection) => standingBlend(selection, measureOf(selection));
  const changeIn = (what: string, words: (selection: Selection) => string): Noted[] =>
    words(old) === words(now) ? [] : [{ what, from: words(old), to: words(now) }];

  const origins = after.frame.origins.flatMap((origin): Noted[] => {
    const [from, to] = [entryOf(old, origin), entryOf(now, origin)];
    const what = `Ultimate of origin ${origin}`;
    const [was, is] = [ruleInWords(from.rule ?? standingOf(old)), ruleInWords(to.rule ?? standingOf(now))];
    const why = to.comment === from.comment ? undefined : to.comment;
    if (was !== is && (from.rule || to.rule)) return [{ what, from: was, to: is, why }];
    if (isTyped(from.rule) && isTyped(to.rule) && from.rule.maturity !== to.rule.maturity)
      return [{ what, from: was, to: `confirmed at ${valuationLabel(after.frame)}`, why }];
    return why === undefined ? [] : [{ what, reason: why, replaced: from.comment }];
  });
  return [
    ...changeIn('Reserves counted from', measureOf),
    ...changeIn('Standing choice of ultimates', (selection) => ruleInWords(standingOf(selection))),
    ...origins,
    ...changeIn('Range', ({ range }) => (range ? `${sourceId(range)}, ${range.scaling}` : 'default')),
  ];
}

export function closingChanges({ closings: old = [] }: Segment, { closings: now = [] }: Segment): Noted[] {
  const only = (these: typeof old, those: typeof old) =>
    these
      .filter(({ name }) => !those.some((other) => other.name === name))
      .map(({ name, note, origins }) => ({
        what: `Closing ${name}`,
        note,
        locked: `locked with a reserve of ${figure(lockedReserve({ origins }), 10)}`,
      }));
  return [
    ...only(old, now).map(({ what, locked }) => ({ what, from: locked, to: 'unlocked' })),
    ...only(now, old).map(({ what, locked, note }) => ({ what, from: 'open', to: locked, why: note })),
  ];
}
