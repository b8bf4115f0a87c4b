import * as v from 'valibot';
import { create } from 'zustand';
import {
  experienceOf,
  experienceSchema,
  type Decrement,
  type DecrementKey,
  type Experience,
} from '../../src/experience/schema';
import { RefusedValue } from '../controls/refused-value';
import { changeProject } from '../store/edits';
import { useStore, type Gesture } from '../store/store';

const UNTOUCHED = experienceOf();

export const currentExperience = () => useStore.getState().project.experience ?? UNTOUCHED;

export const useExperience = () => useStore(({ project }) => project.experience ?? UNTOUCHED);

export const useUnits = () => useStore(({ project }) => project.units);

/** Refuses what a saved project could not be opened with. */
export function changeExperience(
  label: string,
  recipe: (experience: Experience) => Experience,
  gesture?: Gesture,
): void {
  const experience = recipe(currentExperience());
  const { issues } = v.safeParse(experienceSchema, experience);
  if (issues) throw new RefusedValue(issues[0]);
  changeProject(label, (project) => ({ ...project, experience }), gesture);
}

export type Change<Part> = (label: string, changes: Partial<Part>, gesture?: Gesture) => void;

type PartKey = 'study' | 'estimation' | 'benefit' | 'provision' | DecrementKey;

export function changerOf<Key extends PartKey>(key: Key): Change<Experience[Key]> {
  return (label, changes, gesture) =>
    changeExperience(
      label,
      (experience) => ({ ...experience, [key]: { ...experience[key], ...changes } }),
      gesture,
    );
}

/** The decrement on screen, which lasts from tab to tab. */
export const useDecrementKey = create<DecrementKey>(() => 'entry');

/** A change to the smoothing or the tests of one decrement. The trail says which decrement. */
export function settingsChangerOf<Part extends 'smoothing' | 'testing'>(
  key: DecrementKey,
  part: Part,
): Change<Decrement[Part]> {
  return (label, changes, gesture) => {
    const decrement = currentExperience()[key];
    changerOf(key)(`${label} (${decrement.label})`, { [part]: { ...decrement[part], ...changes } }, gesture);
  };
}
