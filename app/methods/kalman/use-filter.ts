import { useEffect, useMemo, useState } from 'react';
import * as v from 'valibot';
import type { Context } from '../../../src/exhibits/exhibit';
import { kalman } from '../../../src/kalman/kalman';
import type { KalmanOptions } from '../../../src/kalman/options';
import { parseOptions } from '../../../src/methods/options';
import type { ResultOf } from '../../../src/methods/registry';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import { useStore, type State } from '../../store/store';
import { currentSegment, currentWorkspace, useWorkspace, type Workspace } from '../../store/workspace';
import type { Task } from '../../work/runner';
import { changeOptions } from '../../work/use-method';
import { useWork, type Work } from '../../work/use-work';
import { checkOptions } from '../check-options';
import type { SetOptions } from '../use-options';
import { useDragging } from './dragging';

export interface Answer {
  result: ResultOf<'kalman'>;
  context: Context;
}

const REST_MS = 150;

function storedOptions(state: State): Record<string, unknown> {
  const segment = currentSegment(state);
  return segment ? optionsOf(assumptionsOf(segment, currentWorkspace(state)!.input.measure), 'kalman') : {};
}

export const setOptions: SetOptions<'kalman'> = (label, changes, gesture) => {
  checkOptions('kalman', changes);
  changeOptions('kalman', label, changes, gesture);
};

/** The options with the R factor at 1, and the Q factor too unless asked for: a drag leaves their readers alone. */
export function useSettings({ withQ = false } = {}): KalmanOptions {
  const text = useStore((state) =>
    JSON.stringify({ ...storedOptions(state), alpha: undefined, ...(!withQ && { qFactor: undefined }) }),
  );
  return useMemo(() => {
    const parsed = v.safeParse(kalman.options, JSON.parse(text));
    // The tab reports options that a file has wrong.
    return parsed.success ? parsed.output : parseOptions(kalman, {});
  }, [text]);
}

function tuningOf(state: State): string {
  const { alpha, qFactor } = storedOptions(state);
  return JSON.stringify({ alpha, qFactor });
}

/** Every option, with the two global factors as they were when the sliders last rested. */
export function useRestedOptions(): KalmanOptions {
  const settings = useSettings();
  const [tuning, setTuning] = useState(() => tuningOf(useStore.getState()));
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const settleLater = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        // A pause with the thumb still held is no rest: the work would stall the drag as it goes on.
        if (useDragging.getState()) settleLater();
        else setTuning(tuningOf(useStore.getState()));
      }, REST_MS);
    };
    const stop = useStore.subscribe(settleLater);
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return useMemo(() => ({ ...settings, ...(JSON.parse(tuning) as object) }), [settings, tuning]);
}

export interface FilterRequest extends Workspace {
  options: KalmanOptions;
}

/** Work on the triangle on screen, again whenever it or these options change. */
export function useFilterWork<Value>(
  options: KalmanOptions,
  task: Task<FilterRequest, Value>,
): Work<FilterRequest, Value> {
  const workspace = useWorkspace();
  return useWork(
    useMemo(() => ({ ...workspace, options }), [workspace, options]),
    task,
  );
}
