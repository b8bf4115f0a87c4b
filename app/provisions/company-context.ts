import { useMemo } from 'react';
import { projectContext } from '../../src/exhibits/context';
import type { Context } from '../../src/exhibits/exhibit';
import { valuationLabel } from '../../src/triangle/frame';
import { useStore } from '../store/store';
import { useWorkspace } from '../store/workspace';

/** The company's accounts are drawn up at the date of the segment on screen. */
export function useCompanyContext(): Context {
  const project = useStore((state) => state.project);
  const { frame } = useWorkspace().context;
  return useMemo(
    () => ({ ...projectContext(project), frame, valuation: valuationLabel(frame) }),
    [project, frame],
  );
}
