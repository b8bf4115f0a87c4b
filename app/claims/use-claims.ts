import { useMemo } from 'react';
import * as v from 'valibot';
import type { Basis } from '../../src/claims/overview';
import type { LargeClaims } from '../../src/claims/schema';
import { STATE_OPTIONS, stateOptionsOf, type StateOptions } from '../../src/claims/state/options';
import { SCOPE_OPTIONS, studyOf, type ClaimsStudy, type Scope } from '../../src/claims/study';
import type { About } from '../../src/exhibits/claims/common';
import { contextApart } from '../../src/exhibits/context';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { RefusedValue } from '../controls/refused-value';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';

export interface Claims {
  saved: LargeClaims;
  /** The same object until the files or the scope change. */
  study: ClaimsStudy;
  contextOf: (valuation: number) => ExhibitContext;
}

export const useSavedClaims = () => useStore(({ project }) => project.largeClaims);

/** For the steps, which are mounted only once both files are in. */
export function useClaims(): Claims {
  const saved = useSavedClaims()!;
  const units = useStore(({ project }) => project.units);
  const { claims, movements, truth, scope } = saved;
  const study = useMemo(
    () => studyOf({ claims, movements, truth, scope })!,
    [claims, movements, truth, scope],
  );
  const source = [...new Set([study.claims.file, study.movements.file])].join(' and ');
  const contextOf = useMemo(
    () => (valuation: number) =>
      contextApart({ segment: 'Large claims', source, units, valuation: `${valuation}-12-31` }),
    [source, units],
  );
  return { saved, study, contextOf };
}

/** What a result's exhibits state. */
export function useAbout({ valuation, assumptions, warnings }: Basis): About {
  const { contextOf } = useClaims();
  return useMemo(
    () => ({ context: contextOf(valuation), assumptions, warnings }),
    [contextOf, valuation, assumptions, warnings],
  );
}

export function useStateOptions(): StateOptions {
  const stored = useSavedClaims()?.stateModel;
  return useMemo(() => stateOptionsOf(stored), [stored]);
}

/** One undo step. `label` completes "Undo …", and an undefined value removes its field. */
export function changeClaims(label: string, changes: Partial<LargeClaims>): void {
  changeProject(label, (project) => {
    const kept = Object.entries({ ...project.largeClaims, ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    return { ...project, largeClaims: kept.length > 0 ? Object.fromEntries(kept) : undefined };
  });
}

/** Stores only what differs from the defaults, and throws for a value that the schema refuses. */
export function optionChanger<Options>(
  field: 'scope' | 'stateModel' | 'learning',
  schema: v.GenericSchema<unknown, Options>,
) {
  const defaults = v.parse(schema, {}) as Record<string, unknown>;
  return (label: string, changes: Partial<Options>): void => {
    const { issues } = v.safeParse(schema, changes);
    if (issues) throw new RefusedValue(issues[0]);
    const stored = useStore.getState().project.largeClaims?.[field];
    const departures = Object.entries({ ...stored, ...changes }).filter(
      ([key, value]) => value !== undefined && JSON.stringify(value) !== JSON.stringify(defaults[key]),
    );
    const options = departures.length > 0 ? Object.fromEntries(departures) : undefined;
    if (JSON.stringify(options) !== JSON.stringify(stored)) changeClaims(label, { [field]: options });
  };
}

export const changeScope = optionChanger<Scope>('scope', SCOPE_OPTIONS);
export const changeStateOptions = optionChanger<StateOptions>('stateModel', STATE_OPTIONS);
