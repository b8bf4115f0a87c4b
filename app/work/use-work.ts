import { useLayoutEffect, useState } from 'react';
import { useStore } from 'zustand';
import { Runner, type Outcome, type Task } from './runner';

export interface Work<Request, Value> extends Outcome<Request, Value> {
  progress: Runner<Request, Value>['progress'];
  cancel: () => void;
  restart: () => void;
}

/**
 * Runs `task` whenever `request` becomes another object, so memoise it. Only the first `task` is used:
 * everything that varies belongs in the request.
 */
export function useWork<Request extends object, Value>(
  request: Request,
  task: Task<Request, Value>,
): Work<Request, Value> {
  const [runner] = useState(() => new Runner(task));
  // Before paint, so that the worker starts while the browser draws.
  useLayoutEffect(() => runner.ask(request), [runner, request]);
  useLayoutEffect(() => () => runner.stop(), [runner]);
  return {
    ...useStore(runner.outcome),
    progress: runner.progress,
    cancel: runner.cancel,
    restart: () => runner.ask(request),
  };
}
