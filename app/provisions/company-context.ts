import { useMemo } from 'react';
import { projectContext } from '../../src/exhibits/context';
import type { Context } from '../../src/exhibits/exhibit';
import { valuationLabel } from '../../src/triangle/frame';
import { outsideScenario } from '../scenarios/NotHeld';
import { useStore } from '../store/store';
import { useWorkspace } from '../store/workspace';

export const withOwnInputs = (context: Context) => outsideScenario(context, 'the inputs of the provisions');

/** The company's accounts are drawn up at the date of the segment on screen. */
export function useCompanyContext(): Context {
  const project = useStore((state) => state.project);
  const { frame } = useWorkspace().context;
  return useMemo(
    () => withOwnInputs({ ...projectContext(project), frame, valuation: valuationLabel(frame) }),
    [project, frame],
  );
}
