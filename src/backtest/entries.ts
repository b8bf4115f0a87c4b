import * as v from 'valibot';
import { DEFAULT_CHOICES, type DevelopmentChoices } from '../development/choices';
import { METHOD_IDS, methodOf, type MethodId } from '../methods/registry';
import { assumptionsOf, optionsOf } from '../project/project';
import type { Segment } from '../project/schema';
import { differencesBetween, type Difference } from '../scenarios/differences';
import { METHOD_NAMES } from '../scenarios/method-names';
import { withoutTail, withinTriangle } from './backtest';
import { TRIMMED, type Settings } from './settings';

/** A line of the ranking: a method on its defaults, or on the analyst's assumptions. */
export interface Entry {
  id: MethodId | typeof TRIMMED;
  name: string;
  colour: string;
  /** It uses her assumptions, which she made knowing the outcomes. */
  hindsight: boolean;
}

/** An entry on one segment, as plain data for a worker. */
export interface Setup {
  method: MethodId;
  choices: DevelopmentChoices;
  options: Record<string, unknown>;
}

/** Everything that can be tested. Chain-Ladder comes first, and is always run on its defaults as the yardstick. */
export const CANDIDATES: Entry[] = METHOD_IDS.flatMap((id): Entry[] => {
  const { name, colour } = methodOf(id);
  const entry = { id, name, colour, hindsight: false };
  if (id !== 'chain-ladder') return [entry];
  return [entry, { ...entry, id: TRIMMED, name: 'Trimmed Chain-Ladder', colour: '#74849a' }];
});

const TRIMMED_CHOICES: DevelopmentChoices = {
  ...DEFAULT_CHOICES,
  average: { weighting: 'volume', trimmed: true },
};

/** Her assumptions that would reach a method's fits in a segment. */
export function judgementIn(segment: Segment, measure: string, id: Entry['id']): Difference[] {
  if (id === TRIMMED) return [];
  const own = assumptionsOf(segment, measure);
  const judgement = (choices: DevelopmentChoices, options?: Setup['options']) => ({
    choices: withoutTail(choices),
    options: { [id]: withinTriangle(methodOf(id), options) },
  });
  return differencesBetween(judgement(DEFAULT_CHOICES), judgement(own.choices, optionsOf(own, id)), {
    frame: segment.frame,
    names: METHOD_NAMES,
  });
}

/** A method on which she has assumed nothing is entered once, without the label. */
export function entriesOf(
  { methods, assumptions }: Settings,
  segments: readonly Segment[],
  measure: string,
): Entry[] {
  return CANDIDATES.flatMap((entry, place) => {
    if (place > 0 && !methods.includes(entry.id)) return [];
    const isJudged = (segment: Segment) =>
      segment.assumptions.length > 0 && judgementIn(segment, measure, entry.id).length > 0;
    if (assumptions === 'defaults' || !segments.some(isJudged)) return [entry];
    const own = { ...entry, name: `${entry.name}, with hindsight`, hindsight: true };
    return assumptions === 'both' || place === 0 ? [entry, own] : [own];
  });
}

export function setupOf(
  { id, hindsight }: Entry,
  segment: Segment,
  measure: string,
  mostRuns: number,
): Setup {
  if (id === TRIMMED) return { method: 'chain-ladder', choices: TRIMMED_CHOICES, options: {} };
  const own = assumptionsOf(hindsight ? segment : { assumptions: [] }, measure);
  const options = optionsOf(own, id);
  const runs = options.simulations ?? defaultRuns(id);
  return {
    method: id,
    choices: own.choices,
    options: typeof runs === 'number' && runs > mostRuns ? { ...options, simulations: mostRuns } : options,
  };
}

/** Nothing for a method that does not simulate unless asked. */
export function defaultRuns(id: Entry['id']): number | undefined {
  const option = id === TRIMMED ? undefined : methodOf(id).options.entries.simulations;
  return (option && (v.getDefault(option) as number | undefined)) || undefined;
}
