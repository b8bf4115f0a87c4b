import { useMemo } from 'react';
import type { AlphaSweep } from '../../../src/kalman/sweep';
import type { MethodInput } from '../../../src/methods/method';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import { useSegment, useWorkspace } from '../../store/workspace';

import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';

interface Request {
  input: MethodInput;
  settings: string;
}

const sweep = ({ input, settings }: Request) =>
  workers.quick('kalman').sweepAlpha(input, JSON.parse(settings));

/** The curves along the R factor. They do not depend on it, so a drag leaves them alone. */
export function useSweep(): AlphaSweep | undefined {
  const { input } = useWorkspace();
  const settings = useSegment((segment) =>
    JSON.stringify({ ...optionsOf(assumptionsOf(segment, input.measure), 'kalman'), alpha: undefined }),
  );
  return useWork(
    useMemo(() => ({ input, settings }), [input, settings]),
    sweep,
  ).answer?.value;
}
