import * as v from 'valibot';
import { create } from 'zustand';
import { NO_CONSTRUCTION, updateLine } from '../../src/construction/lines';
import {
  constructionSchema,
  type Construction,
  type Judgement,
  type Line,
  type LineData,
} from '../../src/construction/schema';
import { RefusedValue } from '../controls/refused-value';
import { changeProject } from '../store/edits';
import { useStore, type Gesture } from '../store/store';

/** The line on screen is not part of the project, and lapses with it. */
const useShown = create(() => ({ id: '', opened: -1 }));

export const showLine = (id: string) => useShown.setState({ id, opened: useStore.getState().opened });

export function useConstruction(): Construction {
  return useStore(({ project }) => project.construction ?? NO_CONSTRUCTION);
}

export function useShownLine(): Line | undefined {
  const { lines } = useConstruction();
  const shown = useShown();
  const isCurrent = useStore(({ opened }) => opened === shown.opened);
  return lines.find(({ id }) => isCurrent && id === shown.id) ?? lines[0];
}

/** `label` completes "Undo …". It throws for a value that a saved project could not hold. */
export function changeConstruction(
  label: string,
  change: (last: Construction) => Construction,
  gesture?: Gesture,
): void {
  changeProject(
    label,
    (project) => {
      const construction = change(project.construction ?? NO_CONSTRUCTION);
      const { issues } = v.safeParse(constructionSchema, construction);
      if (issues) throw new RefusedValue(issues[0]);
      return { ...project, construction };
    },
    gesture,
  );
}

export function changeLine(
  { id, name }: Line,
  label: string,
  change: (last: Line) => Line,
  gesture?: Gesture,
): void {
  changeConstruction(`${label} in ${name}`, (last) => updateLine(last, id, change), gesture);
}

export function changeJudgement(
  line: Line,
  label: string,
  changes: Partial<Judgement>,
  gesture?: Gesture,
): void {
  changeLine(line, label, (last) => ({ ...last, judgement: { ...last.judgement, ...changes } }), gesture);
}

export function changeData(line: Line, label: string, changes: Partial<LineData>): void {
  changeLine(line, label, (last) => ({ ...last, data: { ...last.data, ...changes } }));
}
